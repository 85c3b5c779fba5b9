"""Times cxc on a synthetic market of real size, and prints the table of docs/performance.md."""

import argparse
import os
import platform
import re
import shlex
import sys
import tempfile
import time
from datetime import date
from importlib.metadata import version
from pathlib import Path

from python_assets.rules import load_rules
from tests.benchmarks.cases import CASES, Bench, Row

PAGE = Path(__file__).parents[2] / "docs" / "performance.md"
BLOCK = re.compile(r"(?<=<!-- benchmark -->\n).*?(?=<!-- /benchmark -->)", re.DOTALL)
HEADER = ["| Work | Wall, s | CPU, s | Peak, MB | Target | Outcome |", "|---|--:|--:|--:|---|---|"]


def line(row: Row) -> str:
    outcome = ": ".join(filter(None, ({True: "met", False: "**missed**", None: ""}[row.met], row.remark)))
    cost = f"{row.cost.wall_s:.2f} | {row.cost.cpu_s:.2f} | {row.cost.peak_mb:.0f}" if row.cost else " | | "
    return f"| {row.work} | {cost} | {row.target} | {outcome} |"


def conditions(minutes: float) -> str:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    memory_gb = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES") / 1e9
    return (
        f"Measured on {date.today()}, in {minutes:.0f} min: {platform.system()} {platform.machine()}, {cores} cores, "
        f"{memory_gb:.0f} GB; Python {platform.python_version()}, DuckDB {version('duckdb')}, "
        f"Dagster {version('dagster')}."
    )


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m tests.benchmarks", description=__doc__)
    parser.add_argument("cases", nargs="*", metavar="CASE", help=f"any of {', '.join(CASES)}; by default all")
    parser.add_argument("--peer", default="", help="a command, to which INPUT_DIR FIRST LAST OUT_DIR are added")
    parser.add_argument("--write", action="store_true", help="put the table into docs/performance.md")
    arguments = parser.parse_args()
    if unknown := set(arguments.cases) - set(CASES):
        parser.error(f"no such case: {', '.join(sorted(unknown))}")

    load_rules()  # compiling them is part of installing
    start, lines = time.monotonic(), list(HEADER)
    print(*lines, sep="\n", flush=True)
    with tempfile.TemporaryDirectory(prefix="cxc-bench-") as scratch:
        bench = Bench(Path(scratch), shlex.split(arguments.peer))
        for name in dict.fromkeys(arguments.cases or CASES):
            for row in CASES[name](bench):
                lines.append(line(row))
                print(lines[-1], flush=True)
    lines += ["", conditions((time.monotonic() - start) / 60), ""]
    print(*lines[-3:-1], sep="\n")
    if arguments.write:
        PAGE.write_text(BLOCK.sub(lambda _: "\n".join(lines), PAGE.read_text("utf-8")), "utf-8")
        print(f"Wrote {PAGE}.", file=sys.stderr)


if __name__ == "__main__":
    main()
