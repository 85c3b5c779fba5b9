"""What a command costs. It needs a system with wait4: Linux or macOS."""

import os
import statistics
import subprocess
import sys
import time
from contextlib import suppress
from dataclasses import dataclass
from subprocess import PIPE

SECONDS_BETWEEN_LOOKS = 0.25
BYTES_IN_MAXRSS = 1 if sys.platform == "darwin" else 1024


@dataclass(frozen=True)
class Cost:
    wall_s: float
    cpu_s: float
    peak_mb: float

    def __add__(self, later: "Cost") -> "Cost":
        return Cost(self.wall_s + later.wall_s, self.cpu_s + later.cpu_s, max(self.peak_mb, later.peak_mb))


def measure(*command: object, statuses: tuple[int, ...] = (0,)) -> Cost:
    """From the start of a new process to its end. One that fails ends the benchmark."""
    words = [str(word) for word in command]
    os.sync()  # or the command would wait for the disk to take the files that were made for it
    # A child's peak memory starts at its parent's, so a small process stands between.
    launcher = subprocess.Popen([sys.executable, "-I", "-S", __file__, *words], stdout=PIPE, stderr=PIPE)
    together_mb, out, errors = 0.0, b"", b""
    while launcher.returncode is None:
        try:
            out, errors = launcher.communicate(timeout=SECONDS_BETWEEN_LOOKS)
        except subprocess.TimeoutExpired:
            together_mb = max(together_mb, _descendants_mb(launcher.pid))
    if launcher.returncode not in statuses or not out:
        sys.exit(f"{' '.join(words)} failed:\n{errors.decode(errors='replace')[-2000:]}")
    wall_s, cpu_s, largest_process_mb = map(float, out.split())
    return Cost(wall_s, cpu_s, max(largest_process_mb, together_mb))


def _descendants_mb(pid: int) -> float:
    """The system records only the peak of the largest process, and a command may have several."""
    import psutil  # late: the launcher runs this file without the installed packages

    with suppress(psutil.Error):
        return sum(process.memory_info().rss for process in psutil.Process(pid).children(recursive=True)) / 1e6
    return 0.0


def typical(costs: list[Cost]) -> Cost:
    return Cost(
        statistics.median(cost.wall_s for cost in costs),
        statistics.median(cost.cpu_s for cost in costs),
        max(cost.peak_mb for cost in costs),
    )


def _print_cost(words: list[str]) -> int:
    start = time.perf_counter()
    process = subprocess.Popen(words, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    print(time.perf_counter() - start, usage.ru_utime + usage.ru_stime, usage.ru_maxrss * BYTES_IN_MAXRSS / 1e6)
    process.returncode = os.waitstatus_to_exitcode(status)
    return process.returncode


if __name__ == "__main__":
    sys.exit(_print_cost(sys.argv[1:]))
