"""From XM's web services to stored inputs. `fetch` runs the stages in order:

settings  what to ask for, and where (`settings.toml`, and the user's changes to it)
pieces    one request for each stretch of days that a service allows
client    HTTP, with its time-outs and retries; `answers` tells an answer from a fault
archive   the raw answers, kept in the workspace
download  one source's answers for the days that a series lacks
loading   the kept answers, through the same loader as any other file; `sifting` says which of their rows
needs     what a run still lacks
accounting  what became of each day, for the `report`
"""
