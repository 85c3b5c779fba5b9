"""Turns the auctions' input rows into their solvers' arguments, and the answers into tables and plots."""
