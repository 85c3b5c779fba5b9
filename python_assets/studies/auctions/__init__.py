"""Between the auctions' tables and their solvers."""
