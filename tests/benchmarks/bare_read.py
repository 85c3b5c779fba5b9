"""The floor under any load: DuckDB parses each CSV file of a folder and writes it as Parquet, checking nothing."""

import sys
from pathlib import Path

import duckdb

if __name__ == "__main__":
    folder, out = map(Path, sys.argv[1:])
    for file in sorted(folder.glob("*.csv")):
        duckdb.read_csv(str(file)).write_parquet(str(out / f"{file.stem}.parquet"))
