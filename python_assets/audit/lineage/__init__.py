"""What each table and column depends on, read from the models' SQL."""
