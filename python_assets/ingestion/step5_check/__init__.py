"""What typed rows must satisfy before they are stored."""
