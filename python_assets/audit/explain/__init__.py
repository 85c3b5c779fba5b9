"""How a stored figure came about, derived from the SQL of the rules that its revision was built with.

1. `request` finds the row that the user means, in the revision's `database`.
2. `explainer` builds a tree of `figure`s. It asks `tracer` which rows a row came from, `formula` and `aggregates` how
   their values combine, and `provenance` where each is stored or was loaded. `--json` prints this tree.
3. `narrator` puts the tree into Spanish or English, with `phrasing` for each formula and condition.
4. `terminal` lays that out as lines. `cxc explore` makes a page of it instead.
"""
