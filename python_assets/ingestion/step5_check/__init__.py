"""What typed rows must satisfy before they are stored. Start at `all_checks`."""
