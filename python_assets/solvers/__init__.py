"""Pure functions for rules that iterate or optimise. `backing` serves the settlement; the rest serve the studies."""
