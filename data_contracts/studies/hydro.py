"""Inputs of the hydro ENFICC: the formats of CREG 071/2006 annex 5.2."""

from dataclasses import replace

from data_contracts import spanish
from data_contracts.columns import DATE, MONTH, PLANT
from data_contracts.model import Column, Kind
from data_contracts.studies.common import CAPACITY_MW, IHF, daily_energy, quantity, study_table

MAX_M3_S = MAX_MM3 = 1e5


def _flow(name: str, description: str, *aliases: str) -> Column:
    return quantity(name, description, "m3/s", *aliases, optional=True, maximum=MAX_M3_S)


def _volume(name: str, description: str, *aliases: str, optional: bool = False) -> Column:
    return quantity(name, description, "Mm3", *aliases, optional=optional, maximum=MAX_MM3)


def _factor(name: str, description: str, *aliases: str) -> Column:
    return quantity(name, description, "MW per m3/s", *aliases, optional=True, maximum=100)


HYDRO_PLANTS = study_table(
    "hydro_plants",
    "Each plant with its reservoir, or a reservoir alone, and where its water goes.",
    key=("plant",),
    fields=(
        PLANT,
        Column(
            "rivers",
            Kind.CODE,
            "Its own rivers in inflows, joined by +, as in NARE+GUATAPE; their flows add up",
            optional=True,
            aliases=("ríos", "river"),
        ),
        replace(CAPACITY_MW, optional=True),
        replace(IHF, optional=True),
        _factor("mw_per_m3_s", "Mean conversion factor; empty for a reservoir alone", "factor de conversión"),
        _volume("min_mm3", "Lowest volume of the reservoir", "volumen mínimo"),
        _volume("max_mm3", "Highest volume; the same as the lowest for a run-of-river plant", "volumen máximo"),
        _flow("min_release_m3_s", "Least flow to turbine while there is water", "turbinamiento mínimo"),
        _flow("max_release_m3_s", "Capacity of the tunnel or outlet", "descarga máxima"),
        _flow("seepage_m3_s", "Seepage, which is lost", "filtraciones"),
        quantity("return_share", "Share of withdrawals that returns downstream", "", optional=True, maximum=1),
        Column("downstream", Kind.CODE, "The plant that gets its water", optional=True, aliases=("aguas abajo",)),
        Column("chain", Kind.CODE, "Plants of a chain share one ENFICC", optional=True, aliases=("cadena",)),
        Column("pumps_to", Kind.CODE, "The plant of its chain that it pumps to", optional=True, aliases=("bombea a",)),
        _flow("pump_m3_s", "Pumping capacity", "bombeo"),
        _factor("pump_mw_per_m3_s", "Power that pumping takes from the chain"),
    ),
    aliases=("plants", "plantas", "reservoirs", "embalses"),
)

INFLOWS = study_table(
    "inflows",
    "River flows: a row for each day, as XM publishes them, or for each month (a column month, or year and month). "
    "Or a grid of monthly means: river, year, and a column for each month.",
    key=("river", "date"),
    fields=(
        replace(DATE, description="The day, or the month"),
        Column("river", Kind.CODE, "The river's name", aliases=("río", "nombre río")),
        replace(
            _flow("m3_s", "Mean flow over that day or month", "caudal", "aportes caudal m3/s"),
            optional=False,
            may_be_blank=True,
        ),
    ),
    aliases=("aportes", "caudales"),
)

# Other layouts of the inflows. That by year and month is format 4 of annex 5.2.
_RIVER, _FLOW = INFLOWS.column("river"), INFLOWS.column("m3_s")
_YEAR = Column("year", Kind.NUMBER, "Calendar year", minimum=1900, maximum=9999, aliases=("año", "anio"))
_ENGLISH = "january february march april may june july august september october november december"
_MONTH_NAMES = {
    english: (english[:3], name, name[:3], name[:4], str(number), f"{number:02d}")
    for number, (english, name) in enumerate(zip(_ENGLISH.split(), spanish.MONTHS, strict=True), 1)
}
MONTH_COLUMNS = tuple(_MONTH_NAMES)
_MONTH_OF_YEAR = Column(
    "month_of_year",
    Kind.CHOICE,
    "Its number or name",
    choices=MONTH_COLUMNS,
    synonyms={name: month for month, names in _MONTH_NAMES.items() for name in names},
    aliases=("month", "mes"),
)
INFLOWS_BY_MONTH = replace(INFLOWS, key=("river", "month"), fields=(MONTH, _RIVER, _FLOW))
INFLOWS_BY_YEAR_AND_MONTH = replace(
    INFLOWS, key=("river", "year", "month_of_year"), fields=(_RIVER, _YEAR, _MONTH_OF_YEAR, _FLOW)
)
INFLOW_GRID = replace(
    INFLOWS,
    key=("river", "year"),
    fields=(
        replace(_RIVER, optional=True),
        _YEAR,
        *(replace(_FLOW, name=month, aliases=names) for month, names in _MONTH_NAMES.items()),
    ),
)

MONTHLY_LIMITS = study_table(
    "monthly_limits",
    "Guide curves and withdrawals: twelve rows for each plant that has any.",
    key=("plant", "month_of_year"),
    fields=(
        PLANT,
        Column("month_of_year", Kind.NUMBER, "1 is January", minimum=1, maximum=12, aliases=("mes",)),
        _volume("min_guide_mm3", "Minimum guide curve", "curva guía mínima", optional=True),
        _volume("max_guide_mm3", "Maximum guide curve, or flood-control level", "curva guía máxima", optional=True),
        _flow("withdrawal_m3_s", "Aqueduct and irrigation, as the month's mean", "acueducto y riego"),
    ),
    optional=True,
    aliases=("curvas guía",),
)

DECLARED = study_table(
    "declared",
    "The ENFICC declared for a plant or chain, above which EDA is counted; Base by default.",
    key=("plant",),
    fields=(PLANT, daily_energy("declared_kwh_day", "Declared ENFICC", "enficc declarada")),
    optional=True,
)
