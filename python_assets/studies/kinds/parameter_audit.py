"""The audit of declared parameters, and the obligations that a discrepancy zeroes."""

from dataclasses import dataclass, replace
from datetime import date
from decimal import ROUND_HALF_UP, Decimal

from data_contracts.registry_tables import OEF_ASSIGNMENTS
from data_contracts.studies.audit import FINDINGS, NOT_ABOVE, NOT_BELOW, NOT_DIFFERENT, TESTED
from python_assets.quantities import as_typed
from python_assets.studies.model import Example, InForce, Inputs, Result, StudyKind
from python_assets.studies.parameters import Parameter, share_parameter
from python_assets.studies.row_helpers import Row, rows_of

AUDITED_ASSIGNMENTS = replace(
    OEF_ASSIGNMENTS, optional=True, description="The obligations that were assigned on these parameters."
)
IN_FORCE_ON = Parameter("in_force_on", date, "Zero only the assignments in force on this day", optional=True)
TOLERANCES = {
    name: share_parameter(f"{name}_tolerance", "Share of the verified value", share, "annex 6.3")
    for name, share in {"heat_rate": 0.07, "conversion_factor": 0.13, "thermal_capacity": 0.07, "ihf": 0.1}.items()
}


@dataclass(frozen=True)
class Criterion:
    capped: bool = False  # a higher declaration would raise the ENFICC
    floored: bool = False
    decimals: int | None = None  # both figures are rounded first


CRITERIA = {
    "heat_rate": Criterion(floored=True, decimals=4),
    "conversion_factor": Criterion(capped=True, decimals=4),
    "thermal_capacity": Criterion(capped=True, decimals=2),
    "ihf": Criterion(floored=True, decimals=4),
    "connection_capacity": Criterion(capped=True, decimals=0),
    "metered_capacity": Criterion(capped=True, decimals=2),
    **dict.fromkeys(NOT_ABOVE, Criterion(capped=True)),
    **dict.fromkeys(NOT_BELOW, Criterion(floored=True)),
    **dict.fromkeys(NOT_DIFFERENT, Criterion(capped=True, floored=True)),
}


def solve(inputs: Inputs) -> Result:
    verdicts = [_verdict(inputs, row) for row in inputs.rows(FINDINGS)]
    at_fault = {row["plant"] for row in verdicts if row["discrepancy"]}
    assignments, day = inputs.rows(AUDITED_ASSIGNMENTS), inputs[IN_FORCE_ON]
    struck = {
        (row["assignment"], row["plant"])
        for row in assignments
        if row["plant"] in at_fault and (day is None or row["valid_from"] <= day <= row["valid_to"])
    }
    zeroed = [row | {"energy_kwh_year": 0.0} for row in assignments if (row["assignment"], row["plant"]) in struck]
    notes = []
    if zeroed:
        notes.append(
            "Once CREG's decision is final, load the zeroed assignments and run their months again: `cxc diff` then "
            "shows the payments to be returned."
        )
    if unlisted := sorted(at_fault - {row["plant"] for row in zeroed}):
        notes.append(f"No assignment of {', '.join(unlisted)} was zeroed, as none was given: see --oef-assignments.")
    figures = {
        "findings": len(verdicts),
        "discrepancies": sum(row["discrepancy"] for row in verdicts),
        "plants_at_fault": len(at_fault),
        "assignments_zeroed": len(struck),
    }
    loadable = [{name: row[name] for name in OEF_ASSIGNMENTS.column_names} for row in zeroed]
    return Result(figures, {"verdicts": verdicts}, loadable={OEF_ASSIGNMENTS.name: loadable}, notes=notes)


def _verdict(inputs: Inputs, finding: Row) -> Row:
    """Annex 6.3. A parameter that can be tested gets its tolerance only if a new test was run."""
    parameter = finding["parameter"]
    criterion = CRITERIA[parameter]
    tolerated = parameter in TOLERANCES and (finding["tested"] == "yes" or parameter not in TESTED)
    tolerance = as_typed(inputs[TOLERANCES[parameter]] if tolerated else 0)
    declared, verified = (_rounded(finding[name], criterion.decimals) for name in ("declared", "verified"))
    lowest, highest = verified * (1 - tolerance), verified * (1 + tolerance)
    return {
        **{name: finding[name] for name in FINDINGS.key},
        "declared": float(declared),
        "verified": float(verified),
        "tolerance": float(tolerance),
        "lowest_allowed": float(lowest) if criterion.floored else None,
        "highest_allowed": float(highest) if criterion.capped else None,
        "discrepancy": (criterion.floored and declared < lowest) or (criterion.capped and declared > highest),
    }


def _rounded(value: float, decimals: int | None) -> Decimal:
    return as_typed(value) if decimals is None else as_typed(value).quantize(Decimal(10) ** -decimals, ROUND_HALF_UP)


def example() -> Example:
    findings = rows_of(
        "plant parameter declared verified tested",
        ("COAL1", "heat_rate", 9.4, 10, "yes"),
        ("COAL1", "ihf", 0.07, 0.08, None),
        ("HYDRO1", "conversion_factor", 5.5, 5, "yes"),
        ("HYDRO1", "connection_capacity", 300.4, 300, None),
    )
    assignments = rows_of(
        " ".join(OEF_ASSIGNMENTS.column_names),
        ("A1", date(2024, 12, 1), date(2025, 11, 30), "COAL1", 1.1e9, 15.1, date(2019, 2, 28), "PME"),
        ("A2", date(2024, 12, 1), date(2025, 11, 30), "HYDRO1", 0.9e9, 15.1, date(2019, 2, 28), "PME"),
    )
    return Example({FINDINGS.name: findings, OEF_ASSIGNMENTS.name: assignments})


STUDY = StudyKind(
    "parameter-audit",
    "Find discrepancies in declared parameters.",
    "CREG 071/2006 art. 39, annex 6.3",
    "stated",
    InForce(2006, dated_by=IN_FORCE_ON.name),
    solve,
    example,
    (FINDINGS, AUDITED_ASSIGNMENTS),
    (IN_FORCE_ON, *TOLERANCES.values()),
)
