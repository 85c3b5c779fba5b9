"""What the CND makes of a declared ENFICC, and whether a change allows or demands a new declaration."""

from collections.abc import Iterator
from dataclasses import asdict

from data_contracts.studies.firm_energy import DECLARATIONS
from python_assets.solvers.firm_energy import (
    ChangeThresholds,
    redeclaration,
    repowering_qualifies,
    verified_declaration,
)
from python_assets.studies.model import Example, InForce, Inputs, Result, StudyKind
from python_assets.studies.parameters import Parameter
from python_assets.studies.row_helpers import Row, place, refuse, rows_of

GROWTH = Parameter("demand_growth_kwh_year", float, "Last year's growth of national demand", optional=True)
THRESHOLDS = tuple(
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
    thresholds = ChangeThresholds(**{parameter.name: inputs[parameter] for parameter in THRESHOLDS})
    rows = [_verified(row, inputs[GROWTH], thresholds) for row in declarations]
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


def _verified(row: Row, growth_kwh_year: float | None, thresholds: ChangeThresholds) -> Row:
    base, previous = row["base_kwh_day"], row["previous_kwh_day"]
    declared = previous if row["declared_kwh_day"] is None else row["declared_kwh_day"]  # art. 41 par. 2
    verified = verified_declaration(declared, base, row["pss95_kwh_day"])
    # Repeating the last declaration must not hide a change that the calculation shows.
    current = base if row["declared_kwh_day"] is None and verified.outcome == "accepted" else verified.accepted_kwh_day
    return {
        "plant": row["plant"],
        "declared_kwh_day": declared,
        **asdict(verified),
        "redeclaration": "first" if previous is None else redeclaration(previous, current, growth_kwh_year, thresholds),
        "special_plant": repowering_qualifies(previous, current, thresholds) if row["repowered"] == "yes" else None,
    }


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
    (GROWTH, *THRESHOLDS),
)
