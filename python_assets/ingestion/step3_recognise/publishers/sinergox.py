"""SINERGOX's workbooks. The hourly ones look alike, so their title tells them apart."""

from python_assets.ingestion.common.layout_declarations import Cell, Extract, Format, Shape
from python_assets.ingestion.step3_recognise.publishers.shared import RETIRED, VERSION, agent_codes

PLANT = Cell("codigorecurso|codigoplanta|codigosic|recurso|nombrerecurso")
AGENT = Cell("codigoagente|codigocomercializador|codigosicagente|agente")
AGENT_NAME = "desagente|nombreagente|razonsocial"
FOREIGN = "internacional|tie(?![a-z])|ties|moneda"


def hourly(name: str, title: str, not_title: str, table: str, shape: Shape = Shape.SAME, **keys: Cell) -> Format:
    extract = Extract(table, {"date": Cell("fecha"), "version": VERSION, **keys}, shape=shape)
    headers = ("fecha", *(cell.header for cell in keys.values()))
    return Format(f"SINERGOX {name}", headers, (extract,), hours_across=True, title=title, not_title=not_title)


REGISTRY = Format(
    "SINERGOX plant registry",
    ("codigosic", "nombrerecurso", "tipodespacho", "agenterepresentante"),
    (
        Extract(
            "plants",
            {
                "plant": Cell("codigosic"),
                "valid_from": Cell("fechaoperacion"),
                "name": Cell("nombrerecurso"),
                "agent": Cell("agenterepresentante"),
                "technology": Cell("tipogeneracion"),
                "dispatch": Cell("tipodespacho"),
                "capacity_kw": Cell("capacidadefectivaneta(mw)?", optional=True, unit="MW"),
            },
            retired=RETIRED,
            caveat="Each plant has its present agent from the day it began to operate.",
        ),
    ),
)

AGENTS = Format(
    "SINERGOX list of agents",
    ("codigo(sic)?(agente)?", AGENT_NAME, "actividad"),
    (agent_codes(Cell(AGENT_NAME), Cell("codigo(sic)?(agente)?"), {"actividad": "genera.*"}),),
    subject=("actividad",),
)

FORMATS = (
    hourly("spot prices", "precio(en)?bolsa", f"{FOREIGN}|oferta", "spot_prices"),
    hourly("demand", "demandacomercial", f"{FOREIGN}|regulad|ciiu|noatendida", "demand", Shape.PARTS),
    hourly("exports", "exportaciones", "moneda", "exports", Shape.PARTS),
    hourly("ideal generation", "generacionideal", FOREIGN, "ideal_generation", Shape.PARTS, plant=PLANT),
    hourly(
        "real generation",
        "generacion(real|kwh|mwh|[0-9]|$)",
        "ideal|programada|seguridad|merito|desviacion",
        "real_generation",
        Shape.PARTS,  # a plant has a row for each fuel that it burnt
        plant=PLANT,
    ),
    hourly("availability", "disponibilidadcomercial", "", "availability", plant=PLANT),
    hourly("spot purchases", "compras?(en)?bolsa", FOREIGN, "spot_purchases", agent=AGENT),
    REGISTRY,
    AGENTS,
)
