"""Studies: the questions that come before a settlement, answered by `cxc solve`.

Each module of `kinds` declares one study, in the terms of `model` and `parameters`; `catalogue` finds them. `auctions`,
`hydro` and `menus` hold the supporting code of those studies.

Start at `solving`. It gets the inputs from `reading`, runs the study, and saves it through `storing` and `revisions`.
`exporting` writes the files of --out.
"""
