"""`cxc explore`."""

import signal
import tempfile
from contextlib import ExitStack, suppress
from pathlib import Path
from typing import Annotated

import typer

from orchestration.cli.commands.ui import HOST, require_free
from orchestration.cli.options import WorkspaceOption
from orchestration.cli.output import warn
from python_assets.workspace import Workspace


def explore(
    bundle: Annotated[
        Path | None, typer.Argument(metavar="[BUNDLE]", help="A file from `cxc bundle`, instead of the workspace.")
    ] = None,
    port: Annotated[int, typer.Option(min=1, max=65535, help="The port to listen on.")] = 8000,
    language: Annotated[str, typer.Option("--lang", metavar="es|en", help="The language that it opens in.")] = "es",
    workspace: WorkspaceOption = None,
) -> None:
    """Serve read-only pages for auditors, in which every figure leads to its input line."""
    import uvicorn

    from python_assets.audit.bundle import open_bundle
    from python_assets.explore.app import create_app, warm_up
    from python_assets.explore.site import Site
    from python_assets.wording.words import Words

    words = Words.of(language.lower())
    require_free(port)
    # uvicorn raises the signal again once it has stopped, which must not skip removing an unpacked bundle.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with suppress(KeyboardInterrupt), ExitStack() as held:
        if bundle and not bundle.is_dir():
            opened, _ = open_bundle(bundle, Path(held.enter_context(tempfile.TemporaryDirectory(prefix="cxc-"))))
        else:
            opened = Workspace.open(bundle or workspace)
        site = Site(opened.root, (bundle or opened.root).name)
        held.callback(site.close)
        if not site.months():
            raise opened.no_results()
        warm_up(site, words)
        app = create_app(site, words.language)
        warn(words("serving", address=f"http://{HOST}:{port}/", name=bundle or opened.root))
        uvicorn.run(app, host=HOST, port=port, log_level="warning", ws="none", lifespan="off", proxy_headers=False)


COMMANDS = (explore,)
