"""Studies: the questions that come before a settlement. `kinds` declares them; the rest reads, runs and stores them."""
