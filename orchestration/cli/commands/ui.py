"""`cxc ui`."""

import os
import signal
import socket
import sys
import warnings
from typing import Annotated

import typer

from orchestration.cli.options import WorkspaceOption
from orchestration.cli.output import warn
from python_assets.errors import InputError
from python_assets.rules import load_rules
from python_assets.workspace import Workspace

HOST = "127.0.0.1"


def ui(
    port: Annotated[int, typer.Option(min=1, max=65535, help="The port to listen on.")] = 3000,
    workspace: WorkspaceOption = None,
) -> None:
    """Serve Dagster's web UI, with its daemon, on this workspace."""
    from orchestration.instance import enter_dagster_home, serving_instance
    from orchestration.partitions import months_per_run
    from python_assets.upkeep.inbox import inbox_folder

    opened = Workspace.open(workspace)
    require_free(port)
    load_rules()  # compile now, or the UI's own processes would each wait for it
    months_per_run()  # refused here, a bad value does not become a traceback in the UI
    serving_instance(opened).dispose()
    enter_dagster_home(opened)
    inbox_folder(opened).mkdir(parents=True, exist_ok=True)
    warn(f"Starting Dagster's UI at http://{HOST}:{port} for {opened.root}. Stop it with Ctrl+C.")
    warn(f"Files dropped into {inbox_folder(opened)} are loaded, and stale months are rebuilt.")

    from dagster._cli import main as dagster_main

    warnings.filterwarnings("ignore", message="Function `dev_command` is superseded")
    # Dagster treats SIGTERM as it does SIGINT, which a script's background process is told to ignore.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    sys.argv = [
        *("dagster", "dev", "--module-name", "orchestration.definitions", "--host", HOST, "--port", str(port)),
        *("--log-level", "warning", "--code-server-log-level", "warning"),
    ]
    dagster_main()


def require_free(port: int) -> None:
    with socket.socket() as probe:
        if os.name == "posix":  # as the server does, so that a port just closed counts as free
            probe.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        try:
            probe.bind((HOST, port))
        except OSError as error:
            raise InputError(f"Port {port} cannot be used ({error.strerror}). Choose another with --port.") from error


COMMANDS = (ui,)
