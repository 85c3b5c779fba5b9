"""Each option that the loader offers as a remedy is taken from its message, and must then work."""

import json
import re
import shlex
from pathlib import Path

import pytest

import python_assets.ingestion
from tests.python_assets.ingestion.test_layouts import ASSIGNED, PLANTS, TRSD, sinergox
from tests.python_assets.ingestion.test_untidy_files import REGISTRY, frame, prices

pytestmark = pytest.mark.usefixtures("direct_checks")

DEMAND = "date,hour,kwh\n"
BY_AGENT = [{"Id": "Agente", "Values": {"code": code, **{f"Hour{h:02d}": "4" for h in range(1, 25)}}} for code in "AB"]
REAL_DEMAND = json.dumps({"Metric": {"Id": "DemaReal"}, "Items": [{"Date": "2025-04-01", "HourlyEntities": BY_AGENT}]})
NAMED = {"plants.csv": PLANTS, "g.csv": sinergox("Generación Real", "Recurso;", ("La Pena 2", 1))}
MONTHLY = "CodigoVariable,Fecha,Valor\nCERE,01/01/2024,80\nCERE,02/01/2024,81\n"
TOO_LARGE = {
    "demand.csv": DEMAND + "2024-12-01,1,5\n",
    "real_generation.csv": "date,hour,plant,kwh\n2024-12-01,1,A,5000",
}
PLACEHOLDERS = {"CODE": "AAA1", "VALUE": "21.3", "YYYY": "2024", "HEADER": "b"}

# The files, the options first given, and the pattern of the remedies in the message. Each one found is followed.
CASES = {
    "decimal mark": ({"demand.csv": "date;hour;kwh\n2024-12-01;1;1.234\n"}, "", r"--decimal \w+"),
    "date order": ({"demand.csv": DEMAND + "01/02/2024,1,5\n"}, "", r"--dates [\w-]+"),
    "months or days": ({"a.csv": MONTHLY}, "", r"--dates [\w-]+"),
    "hours": ({"demand.csv": DEMAND + "2024-12-01,05:00,5\n"}, "", r"--hours [\d-]+"),
    "look-alike": ({"a.csv": sinergox("Precio Bolsa TIE", "Tipo;", ("TIE", 90))}, "", r"--table \w+"),
    "real demand": ({"a.json": REAL_DEMAND}, "", r"--table \w+"),
    "frame of the system": ({"a.csv": frame("Sistema", Sistema=90).to_csv()}, "", r"--table \w+"),
    "frame by agent": ({"a.csv": frame("Agente", A=1, B=2).to_csv()}, "", r"--table \w+"),
    "two figures": ({"a.csv": "date,hour,a,b\n2024-12-01,1,5,6\n"}, "--table demand", r'--column "[^"]+"'),
    "price kind": ({"a.csv": ASSIGNED}, "", r"--map [\w:]+=\w+"),
    "XM's slip": ({"a.csv": ASSIGNED.replace("15.1", "21300")}, "--map price_kind=PE", r"--map \S+=VALUE"),
    "plant's name": (NAMED, "", r'--map "[^"]+"'),
    "agent's name": ({"r.csv": REGISTRY + "Z1,Z,ND,Una S.A.,SOLAR,2013-03-10,\n"}, "", r'--map "[^"]+"'),
    "unknown version": ({"a.csv": prices(TXA=90)}, "", r"--map \S+=TX1"),
    "year": ({"trsd1001.tx2": TRSD}, "", r"--month [\w-]+|--year \w+"),
    "magnitudes": (TOO_LARGE, "", "--accept-magnitudes"),
}
FOLLOWED_BELOW = {"--mapping", "--merge", "--encoding"}


@pytest.mark.parametrize("name", CASES)
def test_a_remedy_works(desk, cxc, name):
    files, options, pattern = CASES[name]
    command = ["load", *desk.write(files), *options.split()]
    remedies = re.findall(pattern, cxc(*command).err)
    assert remedies
    for number, remedy in enumerate(remedies):
        filled = re.sub("|".join(PLACEHOLDERS), lambda found: PLACEHOLDERS[found[0]], remedy)
        followed = cxc(*command, *shlex.split(filled), "--workspace", f"try-{number}", "--json")
        assert followed.json["changed"]
        assert not re.search(pattern, followed.err)


def test_every_option_that_the_loader_names_is_followed():
    folder = Path(python_assets.ingestion.__file__).parent
    text = "".join(
        path.read_text("utf-8") for path in folder.rglob("*.py") if path.name not in ("options.py", "data_docs.py")
    )
    followed = FOLLOWED_BELOW.union(*(re.findall("--[a-z-]+", pattern) for *_, pattern in CASES.values()))
    assert set(re.findall(r"--[a-z][a-z-]+", text)) <= followed


def test_all_unknown_names_come_at_once_with_a_mapping_file_to_fill_in(desk, cxc):
    later = sinergox("Generación Real", "Recurso;", ("=Vieja", 2)).replace("2024-12", "2025-01")
    command = [
        "load",
        *desk.write(NAMED | {"g.csv": NAMED["g.csv"] + later.split("\n", 2)[2], "plant-names.csv": "mine"}),
    ]
    command.remove("plant-names.csv")
    message = cxc(*command).err
    assert '"=VIEJA", "LA PENA 2" (nearest: La Peña 1 = AAA1)' in message
    assert "--mapping plant-names-2.csv" in message
    assert Path("plant-names.csv").read_text() == "mine"
    written = Path("plant-names-2.csv")
    assert "is empty" in cxc(*command, "--mapping", written).err
    written.write_bytes(written.read_bytes().replace(b"'=VIEJA,", b"'=VIEJA,VJ01").replace(b"PENA 2,", b"PENA 2,AAA1"))
    assert cxc(*command, "--mapping", written).status == 0
    assert set(desk.stored("real_generation", "plant", "kwh")) == {("AAA1", 1), ("VJ01", 2)}


def test_merging_brings_back_the_rows_that_a_load_removed(desk):
    desk.load({"demand.csv": DEMAND + "2024-12-01,1,5\n"})
    (warning,) = desk.load({"demand_2.csv": DEMAND + "2024-12-01,2,6\n"}).warnings
    assert "load their file again, and then this with --merge" in warning
    desk.load_paths("demand.csv")
    desk.load_paths("demand_2.csv", merge=True)
    assert desk.stored("demand", "kwh") == [5, 6]


def test_naming_the_encoding_mends_the_accents(desk):
    assert "--encoding" in desk.load({"plants.csv": PLANTS.encode("cp850")}).files[0].notes[0]
    desk.load_paths("plants.csv", encoding="cp850")
    assert desk.stored("plants", "name") == ["La Peña 1"]
