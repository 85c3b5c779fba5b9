"""How the CND verifies a declared ENFICC, and whether a change allows or requires a new declaration."""

from collections.abc import Iterator
from dataclasses import asdict

from data_contracts.studies.firm_energy import DECLARATIONS
from python_assets.quantities import as_typed
from python_assets.solvers.firm_energy import DAYS_PER_YEAR, verified_declaration
from python_assets.studies.model import Example, InForce, Inputs, Result, StudyKind
from python_assets.studies.parameters import Parameter
from python_assets.studies.row_helpers import Row, place, refuse, rows_of

GROWTH = Parameter("demand_growth_kwh_year", float, "Last year's growth of national demand", optional=True)
REPOWERING_SIZE, REPOWERING_SHARE, REPOWERING_KWH, CHANGE_SHARE, GROWTH_SHARE = (
    Parameter(name, float, description, default, citation=f"CREG 071/2006 art. {article}", minimum=0)
    for name, description, default, article in (
        ("repowering_size_kwh_year", "Up to this ENFICC, repowering must add a share", 2e9, 6),
        ("repowering_share", "That share", 0.4, 6),
        ("repowering_kwh_year", "What repowering must add to a larger plant", 0.8e9, 6),
        ("redeclaration_share", "A change above this share of the ENFICC is declared anew", 0.1, 41),
        ("demand_growth_share", "So may be an increase above this share of demand growth", 0.1, 41),
    )
)


def solve(inputs: Inputs) -> Result:
    declarations = inputs.rows(DECLARATIONS)
    refuse(problem for row in declarations for problem in _problems(row))
    rows = [_verified(inputs, row) for row in declarations]
    figures = {
        "plants": len(rows),
        "accepted_kwh_day": sum(row["accepted_kwh_day"] for row in rows),
        "fell_back": sum(row["outcome"] == "fell_back" for row in rows),
    }
    undecided = ", ".join(row["plant"] for row in rows if row["redeclaration"] == "undecided")
    notes = [f"Whether {undecided} may declare anew depends on {GROWTH.option}, which was not given."]
    return Result(figures, {"verified": rows}, notes=notes if undecided else [])


def _problems(row: Row) -> Iterator[str]:
    if row["declared_kwh_day"] is None and row["previous_kwh_day"] is None:
        yield f"{place(row)}: {row['plant']} has neither declared_kwh_day nor previous_kwh_day. Give one."
    if row["pss95_kwh_day"] is not None and row["technology"] != "hydro":
        yield f"{place(row)}: only a hydro plant has a pss95_kwh_day. Leave it empty."
    elif row["pss95_kwh_day"] is not None and row["pss95_kwh_day"] < row["base_kwh_day"]:
        yield f"{place(row)}: pss95_kwh_day is below base_kwh_day, which is the lowest year's. Check both."
    if row["repowered"] == "yes" and row["previous_kwh_day"] is None:
        yield f"{place(row)}: a repowered plant needs its previous_kwh_day."


def _verified(inputs: Inputs, row: Row) -> Row:
    base, previous = row["base_kwh_day"], row["previous_kwh_day"]
    declared = previous if row["declared_kwh_day"] is None else row["declared_kwh_day"]  # art. 41 par. 2
    verified = verified_declaration(declared, base, row["pss95_kwh_day"])
    # With no new declaration, compare the calculated Base: the old one, carried over, would always show no change.
    current = base if row["declared_kwh_day"] is None and verified.outcome == "accepted" else verified.accepted_kwh_day
    return {
        "plant": row["plant"],
        "declared_kwh_day": declared,
        **asdict(verified),
        "redeclaration": "first" if previous is None else _redeclaration(inputs, previous, current),
        "special_plant": _repowering_qualifies(inputs, previous, current) if row["repowered"] == "yes" else None,
    }


def _repowering_qualifies(inputs: Inputs, before_kwh_day: float, after_kwh_day: float) -> bool:
    """CREG 071/2006 art. 6: whether repowering adds enough to make the plant a special one."""
    before = as_typed(before_kwh_day) * DAYS_PER_YEAR
    increase = as_typed(after_kwh_day) * DAYS_PER_YEAR - before
    if before <= as_typed(inputs[REPOWERING_SIZE]):
        return increase > 0 and increase >= as_typed(inputs[REPOWERING_SHARE]) * before
    return increase >= as_typed(inputs[REPOWERING_KWH])


def _redeclaration(inputs: Inputs, before_kwh_day: float, after_kwh_day: float) -> str:
    """CREG 071/2006 art. 41: whether the change requires or allows a new declaration."""
    change = as_typed(after_kwh_day) - as_typed(before_kwh_day)
    if abs(change) > as_typed(inputs[CHANGE_SHARE]) * as_typed(before_kwh_day):
        return "allowed" if change > 0 else "required"
    if change <= 0:
        return "not_allowed"
    if inputs[GROWTH] is None:
        return "undecided"
    passes = change * DAYS_PER_YEAR > as_typed(inputs[GROWTH_SHARE]) * as_typed(inputs[GROWTH])
    return "allowed" if passes else "not_allowed"


def example() -> Example:
    rows = rows_of(
        " ".join(DECLARATIONS.column_names),
        ("HYDRO1", "hydro", 4_000_000, 4_600_000, 4_300_000, None, None),
        ("HYDRO2", "hydro", 2_000_000, 2_200_000, 2_500_000, 2_300_000, None),
        ("COAL1", "thermal", 3_000_000, None, 3_000_000, 2_000_000, "yes"),
    )
    return Example({DECLARATIONS.name: rows}, {GROWTH.name: 2.5e9})


STUDY = StudyKind(
    "declared-enficc",
    "Verify declared ENFICC, repowering and redeclaration.",
    "CREG 071/2006 arts. 6, 35, 41, annex 5.1",
    "stated",
    InForce(2006, remark="Since 2018 only plants then in operation may declare above Base, up to each call's X% PSS."),
    solve,
    example,
    (DECLARATIONS,),
    (GROWTH, REPOWERING_SIZE, REPOWERING_SHARE, REPOWERING_KWH, CHANGE_SHARE, GROWTH_SHARE),
)
