"""The exchange rate and the price indices, as their publishers give them."""

from data_contracts import spanish
from python_assets.ingestion.common.layout_declarations import Cell, Extract, Fixed, Format, Joined, Origin

MONTH_NAME = "mes(es)?|mesano|anomes"
PPI_SERIES = "wp[su]fd41312|wp[su]sop3200"  # capital equipment, under its present and its former code


def index(name: str, series: str, month: str, value: str, title: str = "") -> Format:
    columns: dict[str, Origin] = {"series": Fixed(series), "month": Cell(month), "value": Cell(value)}
    return Format(name, (month, value), (Extract("indices", columns),), title=title)


def rates(name: str, date: str, value: str) -> Format:
    return Format(name, (date, value), (Extract("exchange_rates", {"date": Cell(date), "cop_usd": Cell(value)}),))


TRM_RANGES = Format(
    "TRM by validity range",
    ("valor", "unidad", "vigenciadesde", "vigenciahasta"),
    (Extract("exchange_rates", {"date": Cell("vigenciadesde"), "cop_usd": Cell("valor")}),),
)

BLS_PPI = Format(
    "US PPI from the BLS",
    ("seriesid", "year", "period", "value"),
    (
        Extract(
            "indices",
            {"series": Fixed("us_ppi"), "month": Joined("{}{}", ("year", "period")), "value": Cell("value")},
            {"seriesid": PPI_SERIES, "period": "m(0[1-9]|1[0-2])"},
        ),
    ),
    subject=("seriesid",),
)

DANE_CPI = Format(
    "DANE's CPI, with years across",
    (MONTH_NAME,),
    tuple(
        Extract(
            "indices",
            {"series": Fixed("ipc"), "month": Joined(f"{{}} {year}", (MONTH_NAME,)), "value": Cell(f"{year}p?")},
            {MONTH_NAME: f"({'|'.join(name[:3] for name in spanish.MONTHS)}|set)[a-z]{{0,7}}"},
        )
        for year in range(1954, 2100)
    ),
    years_across=True,
    title="consumidor|ipc",
    not_title="variacion",
)

FORMATS = (
    TRM_RANGES,
    rates("TRM by day", "fecha|periodo", "tasa(cambio)?representativamercado(trm)?"),
    index("Colombian CPI", "ipc", "anomes|fecha|periodo", "indice(ipc)?", title="consumidor|ipc"),
    index("Colombian CPI", "ipc", "anomes|fecha|periodo|mes", "ipc|indiceprecios(al)?consumidor(ipc)?"),
    index("US PPI from FRED", "us_ppi", "observationdate|date", PPI_SERIES),
    BLS_PPI,
    DANE_CPI,
)
