"""Checks the rows of hydro_plants and monthly_limits against each other, and builds the solver's sites."""

from collections.abc import Iterator, Mapping
from dataclasses import fields

from python_assets.solvers.hydro.system import MonthlyLimits, Site
from python_assets.studies.row_helpers import Row, Rows, by_column, place, refuse

TURBINE_COLUMNS = ("capacity_mw", "ihf", "mw_per_m3_s")
MONTHS_OF_YEAR = list(range(1, 13))


def read_sites(plants: Rows, monthly_limits: Rows) -> list[Site]:
    by_name = {row["plant"]: row for row in plants}
    limits = by_column(sorted(monthly_limits, key=lambda row: row["month_of_year"]), "plant")
    refuse(
        [
            *(f"{place(row)}: {row['plant']} {fault}" for row in plants for fault in _plant_faults(row, by_name)),
            *(problem for name, rows in limits.items() for problem in _limit_problems(rows, by_name.get(name))),
        ]
    )
    sites = [_site(row, limits.get(row["plant"], [])) for row in plants]
    refuse(
        f"{place(by_name[site.name])}: the minimum release of {site.name}, {site.min_release_m3_s:g} m3/s, is above "
        f"its turbine limit, {site.turbine_m3_s:g} m3/s. Lower min_release_m3_s."
        for site in sites
        if site.min_release_m3_s > site.turbine_m3_s
    )
    return sites


def rivers_of(plant: Row) -> list[str]:
    return [river.strip() for river in (plant["rivers"] or "").split("+") if river.strip()]


def _plant_faults(row: Row, by_name: Mapping[str, Row]) -> Iterator[str]:
    turbine = [row[name] is not None for name in TURBINE_COLUMNS]
    mates = [other for other in by_name.values() if row["chain"] and other["chain"] == row["chain"]]
    if any(turbine) and not (all(turbine) and row["mw_per_m3_s"]):
        yield "needs capacity_mw, ihf and a mw_per_m3_s above 0; or none of them, if it is a reservoir alone."
    if not any(turbine) and (row["max_release_m3_s"] is None or not any(mate["mw_per_m3_s"] for mate in mates)):
        yield "has no turbines, so it needs a max_release_m3_s, and the chain of the plant that it serves."
    if row["min_mm3"] > row["max_mm3"]:
        yield "has a min_mm3 above its max_mm3. Check both."
    for column in ("downstream", "pumps_to"):
        if row[column] and (row[column] not in by_name or row[column] == row["plant"]):
            yield f'has "{row[column]}" as {column}, which is not another plant of this table. Check the code.'
    if bool(row["pumps_to"]) != bool(row["pump_m3_s"]):
        yield "needs both pumps_to and pump_m3_s, or neither."
    if row["pumps_to"] in by_name and by_name[row["pumps_to"]] not in mates:
        yield f"pumps to {row['pumps_to']}, so the two must be optimised together. Give them the same chain."
    if row["chain"] in by_name and by_name[row["chain"]] not in mates:
        yield f"is in the chain {row['chain']}, which is also the code of a plant outside it. Rename the chain."
    if not rivers_of(row) and not any(row["plant"] in (o["downstream"], o["pumps_to"]) for o in by_name.values()):
        yield "gets no water. Name its rivers, or make it another plant's downstream."


def _limit_problems(rows: Rows, plant: Row | None) -> Iterator[str]:
    name = rows[0]["plant"]
    if plant is None:
        yield f"{place(rows[0])}: {name} is not in hydro_plants. Check the code."
        return
    if [row["month_of_year"] for row in rows] != MONTHS_OF_YEAR:
        yield f"{place(rows[0])}: {name} needs a row for each month_of_year, 1 to 12. Leave empty what does not apply."
    for row in rows:
        guides = [row[column] for column in ("min_guide_mm3", "max_guide_mm3") if row[column] is not None]
        levels = [plant["min_mm3"], *guides, plant["max_mm3"]]
        if guides and levels != sorted(levels):
            yield (
                f"{place(row)}: the guide curves of {name} must lie within its volumes, {plant['min_mm3']:g} to "
                f"{plant['max_mm3']:g} Mm3, with the minimum no higher than the maximum. Check them."
            )


def _site(row: Row, limits: Rows) -> Site:
    given = {field.name: row[field.name] for field in fields(Site) if row.get(field.name) is not None}
    months = [
        MonthlyLimits(each["min_guide_mm3"], each["max_guide_mm3"], each["withdrawal_m3_s"] or 0) for each in limits
    ]
    return Site(row["plant"], **given, limits=months or Site.limits)
