"""What several steps of a load use."""
