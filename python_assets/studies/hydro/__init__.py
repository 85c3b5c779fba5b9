"""Between the hydro study's tables and its solver."""
