"""The `cxc` command. Each command imports what it needs when it runs, so that the others start fast."""

from orchestration.tuning import tune_interpreter

tune_interpreter()
