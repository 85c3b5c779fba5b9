"""What a scenario can set, and the rules as it alters them."""
