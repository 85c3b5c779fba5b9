"""Whole settlements, from the command line, against results computed in exact fractions by a separate program."""

import pandas as pd
import pytest

from tests.support.reference import reference_path

KEYS = {"month", "date", "hour", "assignment", "plant", "fuel", "contract", "party", "role", "concept", "agent"}
TOLERANCE_COP = {"rrid": 0.02, "liquidation": 1, "agent_statements": 200}


def tolerance(table, column):
    if column.endswith("_cop"):
        return TOLERANCE_COP.get(table, 25)
    if column.endswith(("_cop_kwh", "_cop_mbtu", "_usd_mwh")):
        return 1e-6
    return 0.01 if column.endswith("_kwh") else 1e-9


def summed_by(keys, values, path):
    rows = pd.read_csv(path, dtype=str, keep_default_na=False)
    return rows[values].replace("", "0").astype(float).groupby([rows[key] for key in keys]).sum()


@pytest.mark.parametrize(
    ("case", "months"),
    [
        ("2017-11_2017-12", "2017-11..2017-12"),
        ("2025-02_2025-03", "2025-02..2025-03"),
        ("2026-06_2026-07", "2026-06..2026-07"),
        ("2024-12-xm", "2024-12"),
    ],
)
def test_case_agrees_within_its_tolerances(cxc, tmp_path, case, months):
    folder = reference_path(f"cases/{case}")
    for command in (("load", folder / "inputs"), ("run", months), ("export", months, "--out", tmp_path / "out")):
        finished = cxc(*command)
        assert finished.status == 0, finished.err

    expected_files = sorted((folder / "expected").glob("*.csv"))
    assert len(expected_files) == 17
    for expected in expected_files:
        columns = list(pd.read_csv(expected, nrows=0))
        keys, values = [name for name in columns if name in KEYS], [name for name in columns if name not in KEYS]
        ours = summed_by(keys, values, tmp_path / "out" / expected.name)
        differences = ours.sub(summed_by(keys, values, expected), fill_value=0).abs()
        for column in values:
            beyond = differences[differences[column] > tolerance(expected.stem, column)]
            assert beyond.empty, f"{expected.stem}.{column}:\n{beyond}"


def test_pme_of_december_2023_is_the_one_xm_published(cxc):
    assert cxc("load", reference_path("cases/2023-12-xm-pme/inputs")).status == 0
    assert cxc("run", "2023-12", "--select", "pme").status == 0
    (row,) = cxc("show", "pme", "2023-12", "--json").json
    assert row["pme_cop_kwh"] == 1144.0434363087
    assert (row["source"], row["marginal_plant"], row["marginal_fuel"]) == ("computed", "TEC1", "ACPM")
