"""`cxc fetch`: downloads from XM's web services, keeps the raw answers, and loads them. Start at `fetch.py`.

A *series* is something to obtain, such as spot prices. It has up to three *sources*, each a dataset of SIMEM or a
metric of API XM; `settings.toml` lists them. A *query* asks one source for a range of days, and gets an *answer*.
Several series may share an answer, so each takes its *portion* of it.
"""
