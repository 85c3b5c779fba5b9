"""Runs the commands of docs/validation.md on XM's files, and requires the output that the page shows."""

import csv
import re
import shlex
import shutil

import pytest

from tests.support.reference import ROOT, reference_path

PAGE = (ROOT / "docs" / "validation.md").read_text(encoding="utf-8")
SESSIONS = re.findall(r"```console\n(.*?)```", PAGE, re.DOTALL)


def words(text):
    return [" ".join(line.split()) for line in text.splitlines()]


@pytest.mark.parametrize("session", SESSIONS, ids=[f"session_{number}" for number in range(len(SESSIONS))])
@pytest.mark.slow
def test_the_page_shows_what_its_commands_print(cxc, tmp_path, monkeypatch, session):
    folders = [reference_path("xm"), ROOT / "docs/reference/pme-stand-ins"]
    files = {path.name: path for folder in folders for path in folder.rglob("*") if path.is_file()}
    monkeypatch.chdir(tmp_path)
    for step in re.split(r"^\$ cxc ", session.replace("\\\n", ""), flags=re.MULTILINE)[1:]:
        command, *shown = step.splitlines()
        arguments = shlex.split(command)
        for name in set(arguments) & set(files):
            shutil.copyfile(files[name], name)
        finished = cxc(*arguments)
        assert finished.status == any(line.startswith("Beyond tolerance") for line in shown), finished.err
        printed = words(finished.out + finished.err)
        assert [line for line in words("\n".join(shown)) if line != "..." and line not in printed] == [], printed


def test_every_command_of_the_page_is_in_a_session_that_is_run():
    assert sum(len(re.findall(r"^\$ cxc ", session, re.MULTILINE)) for session in SESSIONS) == PAGE.count("$ cxc ") > 0


def rows_of(name, separator=";"):
    with reference_path(f"xm/{name}").open(encoding="latin-1", newline="") as file:
        return list(csv.DictReader(file, delimiter=separator))


def test_the_sums_on_xms_terms_are_as_the_page_says():
    trsm = {row["CODIGO"]: float(row["VALOR"]) for row in rows_of("asic/trsm10.txf") if row["VALOR"]}
    ptb, price = rows_of("asic/PTB0401.txf")[0], rows_of("simem/135c10_assignments.csv", ",")[0]
    indexed = float(price["PrecioCierre"]) * float(price["IPPUSADeflactor"]) / float(price["IPPUSABase"])
    for name, published, summed, decimals in (
        ("CEEE", trsm["CEEE"], trsm["OEFMP"] / trsm["CEE_ETDP"], 3),
        ("CERE_ETDR", trsm["CERE_ETDR"], trsm["CERE_GRDC"] + trsm["CERE_VEBO"] + trsm["CERE_RDV"], 2),
        ("DEM", ptb["DEM"], float(ptb["DdaCom"]) - float(ptb["GINAL_NDC"]), 2),
        ("PrecioActualizado", price["PrecioActualizado"], indexed, 2),
    ):
        assert round(summed, decimals) == float(published)
        assert f"| {name}, {published} |" in PAGE
    assert f"is {trsm['CRPC'] / trsm['CERE_ETDR']:.2f}, and the CERE is {trsm['CERE']:.2f}." in PAGE
