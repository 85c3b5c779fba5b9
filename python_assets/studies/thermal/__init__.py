"""Between the thermal study's table and its solver."""
