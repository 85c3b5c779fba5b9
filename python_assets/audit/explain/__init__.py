"""How a stored figure came about, derived from the SQL of the rules that its revision was built with."""
