"""The audit of declared parameters, and the obligations that a discrepancy zeroes."""

from dataclasses import asdict, replace
from datetime import date

from data_contracts.registry_tables import OEF_ASSIGNMENTS
from data_contracts.studies.audit import FINDINGS
from python_assets.solvers.parameter_audit import audit
from python_assets.studies.model import Example, InForce, Inputs, Result, StudyKind
from python_assets.studies.parameters import Parameter
from python_assets.studies.row_helpers import rows_of

AUDITED_ASSIGNMENTS = replace(
    OEF_ASSIGNMENTS, optional=True, description="The obligations that were assigned on these parameters."
)
IN_FORCE_ON = Parameter("in_force_on", date, "Zero only the assignments in force on this day", optional=True)
TOLERANCES = {
    name: Parameter(
        f"{name}_tolerance", float, "Share of the verified value", share, citation="annex 6.3", minimum=0, maximum=1
    )
    for name, share in {"heat_rate": 0.07, "conversion_factor": 0.13, "thermal_capacity": 0.07, "ihf": 0.1}.items()
}


def solve(inputs: Inputs) -> Result:
    tolerances = {name: inputs[parameter] for name, parameter in TOLERANCES.items()}
    verdicts = [
        {name: row[name] for name in FINDINGS.key}
        | asdict(audit(row["parameter"], row["declared"], row["verified"], row["tested"] == "yes", tolerances))
        for row in inputs.rows(FINDINGS)
    ]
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
