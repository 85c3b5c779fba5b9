"""What a command costs. It needs a system with wait4: Linux or macOS."""

import os
import statistics
import subprocess
import sys
import time
from dataclasses import dataclass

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
    finished = subprocess.run([sys.executable, "-I", "-S", __file__, *words], capture_output=True)
    if finished.returncode not in statuses or not finished.stdout:
        sys.exit(f"{' '.join(words)} failed:\n{finished.stderr.decode(errors='replace')[-2000:]}")
    return Cost(*map(float, finished.stdout.split()))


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
