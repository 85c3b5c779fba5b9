"""The threads or processes that compute and store a plan's batches, while the caller publishes earlier ones."""

import atexit
import multiprocessing
import os
import signal
import threading
from concurrent.futures import BrokenExecutor, CancelledError, Executor, Future, ProcessPoolExecutor, ThreadPoolExecutor
from contextlib import ExitStack, suppress
from ctypes import c_bool

from python_assets.engine.batches import Batch, batches_of
from python_assets.engine.outcome import Draft, Outcome
from python_assets.engine.plan import Plan
from python_assets.errors import CxcError
from python_assets.interpreter import leave_out_pandas, tune_interpreter
from python_assets.rules import Rules
from python_assets.workspace import Workspace

SIDE_BY_SIDE = 2  # most queries are too small for DuckDB to share among cores

Drafts = dict[str, Draft | Outcome]  # by month

_stop_of_this_process = c_bool()  # a worker process is given its parent's flag as it starts


class Workers:
    """They begin at once. Close them when their months are published: until then `cxc gc` waits.

    Processes are faster than threads, which take turns at the interpreter with Dagster. But a new process imports the
    main script again, so only the `cxc` program may ask for them.
    """

    def __init__(self, workspace: Workspace, rules: Rules, plan: Plan, in_processes: bool = False) -> None:
        batches = batches_of(rules, plan)
        count = min(SIDE_BY_SIDE, len(batches))
        cores_each = max(1, (os.cpu_count() or 1) // count)
        self._plan, self._drafts = plan, dict[str, Future[Drafts]]()
        with ExitStack() as held, ExitStack() as starting:
            held.enter_context(workspace.storing())
            self._pool, self._stop = _new_pool(count, in_processes)
            held.callback(self._stop_and_wait)
            if in_processes:  # they inherit this, so that Ctrl+C draws no traceback from one that is still starting
                starting.callback(signal.signal, signal.SIGINT, signal.signal(signal.SIGINT, signal.SIG_IGN))
            stop = self._stop if isinstance(self._pool, ThreadPoolExecutor) else None
            for batch in batches:
                future = self._pool.submit(_work, workspace, batch, cores_each, stop)
                self._drafts |= dict.fromkeys(batch.months, future)
            self._held = held.pop_all()

    def are_building(self, plan: Plan) -> bool:
        """Whether all of the plan's months are among theirs, from the same inputs and with the same options."""
        own = self._plan
        is_alike = (own.load, own.options) == (plan.load, plan.options)
        return is_alike and plan.to_build.items() <= own.to_build.items() and not self._stop.value

    def wait_for(self, month: str) -> Draft | Outcome:
        """The month's draft, or the outcome that says why it has none."""
        try:
            return self._drafts[month].result()[month]
        except BrokenExecutor as error:
            raise CxcError(
                f"The process that was computing {month} has died, most likely for lack of memory. The months "
                "published so far stand. Close other programs or give fewer months, and run again."
            ) from error

    def close(self) -> None:
        self._held.close()

    def _stop_and_wait(self) -> None:
        self._stop.value = True
        self._pool.shutdown(cancel_futures=True)


def _new_pool(count: int, in_processes: bool) -> tuple[Executor, c_bool]:
    """With a flag that its workers can see, to tell them to stop."""
    if in_processes:
        os.environ["PYTHONSAFEPATH"] = "1"  # or they would import a user's signal.py from the current folder
        with suppress(OSError, NotImplementedError):  # some containers lack the shared memory that processes need
            context = multiprocessing.get_context("spawn")
            stop = context.RawValue(c_bool)
            return ProcessPoolExecutor(count, context, _prepare_process, (stop,)), stop
    return ThreadPoolExecutor(count), c_bool()


def _prepare_process(stop: c_bool) -> None:
    global _stop_of_this_process
    _stop_of_this_process = stop
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the parent, which then sets `stop`
    threading.Thread(target=_end_with_parent, daemon=True).start()
    tune_interpreter()
    leave_out_pandas()
    atexit.register(os._exit, 0)  # Arrow's threads can abort an interpreter that is tearing down


def _end_with_parent() -> None:
    """If the parent is killed, nobody else would end this process."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _work(workspace: Workspace, batch: Batch, cores: int, stop: c_bool | None) -> Drafts:
    from python_assets.engine.storing import compute_and_store  # late: only the workers need DuckDB and Arrow

    def end_if_stopped(_: str) -> None:
        if (_stop_of_this_process if stop is None else stop).value:
            raise CancelledError

    return dict(zip(batch.months, compute_and_store(workspace, batch, end_if_stopped, cores), strict=True))
