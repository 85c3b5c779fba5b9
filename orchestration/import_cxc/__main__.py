"""`python -m cxc`, for where the command's folder is not on PATH."""

from orchestration.cli.main import run_as_program

run_as_program()
