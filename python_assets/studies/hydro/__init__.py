"""Turns the hydro study's input rows into its solver's arguments, and the answers into tables and plots."""
