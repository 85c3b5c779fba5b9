"""How synthetic input is told from real input. Kept apart from the sample so that the loader need not import it."""

SYNTHETIC_MARKER = "SYNTHETIC.txt"
"""The files that sit beside a file of this name describe an invented market."""
