"""Times `cxc solve hydro-enficc`, start-up included: python -m tests.benchmarks.studies [FOLDER OF XM'S INFLOWS]."""

import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from python_assets.results.writers import write_csv
from python_assets.studies.arrow import result_table
from python_assets.studies.hydro.example import MEAN_M3_S, example, invented_inflows
from python_assets.studies.row_helpers import rows_of

# Round figures chosen for the test. They are not the declared parameters of the plants on these rivers.
STAND_INS = rows_of(
    "plant rivers capacity_mw ihf mw_per_m3_s min_mm3 max_mm3 downstream",
    ("STAND_IN_1", "GUAVIO", 1200, 0.03, 10, 20, 780, None),
    ("STAND_IN_2", "BATA", 1000, 0.03, 7, 20, 600, None),
    ("STAND_IN_3", "NARE", 560, 0.03, 7, 100, 1100, "STAND_IN_4"),
    ("STAND_IN_4", "GUATAPE + SAN CARLOS", 1200, 0.03, 5, 10, 60, None),
)


def measure(label, tables, *arguments):
    with tempfile.TemporaryDirectory() as folder:
        files = [Path(folder) / f"{name}.csv" for name in tables]
        for file, rows in zip(files, tables.values(), strict=True):
            write_csv(result_table(rows), file, file.stem, ())
        command = [sys.executable, "-c", "from orchestration.cli.main import main; main()", "solve", "hydro-enficc"]
        started, before = time.perf_counter(), os.times()
        finished = subprocess.run(
            [*command, *files, *arguments, "--workspace", Path(folder) / "workspace", "--json"], capture_output=True
        )
        wall_s, after = time.perf_counter() - started, os.times()
    if finished.returncode:
        sys.exit(finished.stderr.decode())
    cpu_s = after.children_user + after.children_system - before.children_user - before.children_system
    print(f"{label}: {wall_s:.1f} s, of which {cpu_s:.1f} s of CPU")
    for row in json.loads(finished.stdout)["tables"]["enficc"]:
        print("  ", *(f"{name}={value}" for name, value in row.items()))


def main():
    tables = example().tables
    inflows, plants = invented_inflows(MEAN_M3_S, 1980, 40), tables["hydro_plants"]
    single = {"hydro_plants": [plants[0] | {"downstream": None}], "monthly_limits": tables["monthly_limits"]}
    measure("One plant with guide curves, 40 years", single | {"inflows": inflows})
    measure("A chain of three with a pump, 40 years", {"hydro_plants": plants[2:], "inflows": inflows})
    for folder in sys.argv[1:]:
        measure("Four stand-in plants on XM's inflows", {"hydro_plants": STAND_INS}, "--inflows", folder)


if __name__ == "__main__":
    main()
