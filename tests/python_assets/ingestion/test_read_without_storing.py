import subprocess
from dataclasses import replace
from pathlib import Path

import pytest

from data_contracts import TABLES
from data_contracts.suites import rules_of
from python_assets.errors import InputError
from python_assets.ingestion.read_without_storing import read_table_file
from tests.support.servers import CXC

FAULTY = {
    "published": "variable,date,hour,key,value,version\npe,2024-12-02,25,A,-1,TX0\n"
    "x,2024-12-01,,,,\nptb,2024-12-01,,,1,",
    "indices": "series,month,value\nipc,2024-12,0\ncom_gas,2024-12,0",
    "oef_assignments": "assignment,valid_from,valid_to,plant,energy_kwh_year,price_usd_mwh,assigned_on,price_kind\n"
    "1,2024-12-02,2024-11-29,A,1,15,2019-02-28,PE",
    "backing_contracts": "contract,seller,buyer,valid_from,valid_to,kwh_day,registered_at\n"
    "1,A,A,2024-12-01,2024-12-01,1,2024-11-01",
}


@pytest.mark.parametrize("name", FAULTY)
def test_the_direct_checks_agree_with_great_expectations(desk, name):
    by_suite = desk.refusal({f"{name}.csv": FAULTY[name]})
    with pytest.raises(InputError) as refused:
        read_table_file(Path(f"{name}.csv"), TABLES[name])
    assert sorted(refused.value.problems) == sorted(by_suite)


@pytest.mark.slow
def test_the_program_refuses_the_same_although_it_imports_great_expectations_with_shortcuts(desk):
    files = {f"{name}.csv": text for name, text in FAULTY.items()}
    without_shortcuts = desk.refusal(files)
    done = subprocess.run([CXC, "load", *files], capture_output=True, encoding="utf-8")
    assert done.returncode == 2
    assert set(without_shortcuts) <= set(done.stderr.splitlines())


def test_those_cases_reach_every_kind_of_expectation():
    def kinds(names):
        return {rule.expectation for name in names for rule in rules_of(TABLES[name])}

    assert kinds(FAULTY) == kinds(TABLES)


def test_a_file_is_read_against_a_table_of_the_callers_own(desk):
    desk.write({"x.csv": "Tasas\nFecha;TRM;Nota\n14/12/2024;4.300,5;\n13/12/2024;4.200;\n"})
    warnings = []
    rows = read_table_file(Path("x.csv"), replace(TABLES["exchange_rates"], name="rates"), warnings=warnings)
    assert [(row["cop_usd"], row["source_line"]) for row in rows.to_pylist()] == [(4200, 4), (4300.5, 3)]
    assert warnings == ['x.csv: rates has no column "Nota", so it was ignored.']


def test_a_missing_file_is_an_input_error(desk):
    with pytest.raises(InputError, match="no such file"):
        read_table_file(Path("gone.csv"), TABLES["demand"])
