"""The system's monthly obligations (annex 1 step 3 of either resolution), computed by the settlement's own SQL."""

from collections.abc import Mapping

import pyarrow as pa

from data_contracts import TABLES
from python_assets.engine.input_queries import latest_versions_query
from python_assets.errors import InputError
from python_assets.months import charge_year, describe_months, parse_month
from python_assets.quantities import KWH_PER_MWH
from python_assets.rules import load_rules
from python_assets.rules.database import RuleDatabase
from python_assets.rules.queries import no_rows_sql

RULE = "oef_monthly"
READ = ("oef_assignments", "target_demand")


def system_oef_mwh(tables: Mapping[str, pa.Table], month: str) -> dict[str, float]:
    """The total obligation in each month of the charge year that contains `month`."""
    rules, months = load_rules(), charge_year(parse_month(month))
    given = {f"given_{name}": tables[name] for name in READ}
    with RuleDatabase(rules, months, {name: _query(name, tables[name]) for name in READ}, in_memory=given) as database:
        for name in rules.needed_for([RULE]):
            database.build(rules.models[name])
        missing = database.records("select target_month from month_targets where target_kwh is null")
        totals = database.records(f"select month, exact_sum(omefr_kwh) as kwh from {RULE} group by 1 having kwh > 0")
    if missing:
        lacking = describe_months(row["target_month"] for row in missing)
        raise InputError(f"target_demand lacks {lacking}. Add it, or choose another day with --on.")
    kwh = {row["month"]: row["kwh"] for row in totals}
    if empty := set(months) - kwh.keys():
        raise InputError(f"No obligation is in force in {describe_months(empty)}. Add them, or use another --on.")
    return {month: kwh[month] / KWH_PER_MWH for month in months}


def _query(name: str, rows: pa.Table) -> str:
    relation = f"(from given_{name} union all by name {no_rows_sql(TABLES[name])})"
    if "version" not in rows.column_names:
        return f"from {relation}"
    return latest_versions_query(TABLES[name], relation, rows["version"].drop_null().unique().to_pylist())
