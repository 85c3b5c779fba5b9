"""Times the first visit to each kind of page: `python -m tests.benchmarks.pages WORKSPACE 2024-10/r1`."""

import statistics
import sys
from collections import defaultdict
from functools import partial
from pathlib import Path
from urllib.parse import urlsplit

from tests.support.pages import crawl, fetch, running_command

MOST_PAGES = 300


def main(workspace: str, revision: str) -> None:
    with running_command("--workspace", Path(workspace).absolute()) as port:
        answers = crawl(partial(fetch, port), f"/es/{revision}", MOST_PAGES)
    seconds = defaultdict(list)
    for path, answer in answers.items():
        if answer.status != 200:
            sys.exit(f"{path} answered {answer.status}.")
        seconds[(*urlsplit(path).path.split("/"), "month")[4]].append(answer.seconds)
    print("| Page | Visited | Median, s | Slowest, s |", "|---|--:|--:|--:|", sep="\n")
    for kind, own in seconds.items():
        print(f"| {kind} | {len(own)} | {statistics.median(own):.2f} | {max(own):.2f} |")


if __name__ == "__main__":
    main(*sys.argv[1:])
