"""`cxc cluster`."""

import os
from importlib.util import find_spec
from typing import Annotated

import typer

from orchestration.cli.options import WorkspaceOption
from orchestration.cli.output import say, warn
from python_assets.errors import InputError
from python_assets.rules import load_rules
from python_assets.workspace import Workspace
from python_assets.workspace.files import write_atomically

cluster = typer.Typer(name="cluster", help="Spread runs over several machines.", no_args_is_help=True)


@cluster.command()
def init(workspace: WorkspaceOption = None) -> None:
    """Have this workspace keep Dagster's records in Postgres, and send its runs to Celery workers."""
    from orchestration.instance import settings_path, shipped_settings

    _require_extra()
    opened = Workspace.open(workspace)
    opened.create()
    path, settings = settings_path(opened), shipped_settings("cluster")
    if path.exists() and path.read_bytes() not in (settings, shipped_settings("local")):
        raise InputError(f"{path} has been edited. Move it away first, and carry your changes over afterwards.")
    write_atomically(path, settings)
    say(
        f"Wrote {path}. Set CXC_POSTGRES_URL and CXC_REDIS_URL on every machine.",
        "Next: `cxc ui` on one of them, and `cxc cluster worker` on each.",
    )


@cluster.command()
def worker(
    runs: Annotated[int, typer.Option(metavar="N", min=1, help="How many runs it takes at a time.")] = 1,
    workspace: WorkspaceOption = None,
) -> None:
    """Take runs from the queue until stopped. Ctrl+C lets the current ones finish."""
    _require_extra()
    from orchestration.deployment.celery import WatchedCeleryRunLauncher, worker_app
    from orchestration.instance import enter_dagster_home, serving_instance, settings_path

    opened = Workspace.open(workspace)
    if not settings_path(opened).is_file():
        raise InputError(f"{opened.root} is not set up for workers. Run `cxc cluster init` first.")
    with serving_instance(opened) as instance:
        launcher = instance.run_launcher
    if not isinstance(launcher, WatchedCeleryRunLauncher):
        raise InputError(f"{opened.root} is set up for one machine. Run `cxc cluster init` first.")
    load_rules()
    enter_dagster_home(opened)
    warn(f"Waiting for runs on {opened.root}. Stop with Ctrl+C.")
    worker_app(launcher).worker_main(
        [
            *("worker", f"--hostname=cxc-{os.getpid()}@%h", f"--concurrency={runs}", "--loglevel=WARNING"),
            "--disable-prefetch",  # or a busy worker would hold runs that an idle one could take
            "--max-tasks-per-child=1",  # each run starts clean, and gives its memory back
            *(["--pool=solo"] if os.name == "nt" else []),  # Celery cannot fork there
        ]
    )


def _require_extra() -> None:
    if not all(find_spec(name) for name in ("dagster_celery", "dagster_postgres", "redis")):
        raise InputError('Workers need the cluster extra. Install it from the checkout: pip install ".[cluster]"')


COMMANDS = (cluster,)
