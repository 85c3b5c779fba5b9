"""From XM's web services to stored inputs. `fetch` runs the stages in order:

settings  what to ask for, and where (`settings.toml`, and the user's changes to it)
pieces    one request for each stretch of days that a service allows
client    HTTP, with its time-outs and retries; `answers` tells an answer from a fault
archive   the raw answers, kept in the workspace
download  each series from its first source, and the days it lacks from the next
loading   the kept answers, through the same loader as any other file
needs     what the user must still supply
"""
