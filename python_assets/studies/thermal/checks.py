"""What a thermal plant's rows must give, and what in them may not be meant."""

import re
from collections.abc import Iterator

from python_assets.sequences import grouped
from python_assets.solvers.thermal import full_load_mbtu
from python_assets.studies.rows import Row, Rows, place

GAS_NAME = re.compile(r"(?<![A-Z])(GAS(?![ _-]*O[IÓ]?L)|GANI|GN[ILC]?(?![A-Z])|LNG|METANO|NATURAL)|NATGAS")
OTHER_NAME = re.compile(r"CARB|COAL|ACPM|DI[EÉ]SEL|FUEL|FO\d|COMBUST|OIL|JET|[KQ]U?ERO|CRUD|GLP|BAGA|BIO")
SAME_IN_A_MIX = ("capacity_mw", "ihf", "days", "mbtu_mwh")
IN_MBTU = ("supply_mbtu", "stored_mbtu", "transport_mbtu")
NEEDS = {  # a column, and those of which it needs one
    "backing_mbtu": IN_MBTU,
    "imm": ("supply_mbtu",),
    "tcr": ("transport_mbtu",),
    "mix": ("supply_mbtu", "stored_mbtu"),
}
DAYS_OF_A_SLIP = 2  # fuel for no longer than this is likely a day's figure


def burnt_together(rows: Rows) -> list[list[Row]]:
    """One plant's rows: each mix, and each fuel that is burnt alone."""
    return list(grouped(rows, lambda row: (row["mix"], None if row["mix"] else row["fuel"])).values())


def problems(rows: Rows, year_days: int, gas_fuels: set[str]) -> Iterator[str]:
    for row in rows:
        named = f"{place(row)}: {row['plant']} on {row['fuel']}"
        if _gives(row, "supply_index") == _gives(row, "supply_mbtu", "stored_mbtu"):
            yield f"{named} needs one of supply_index and supply_mbtu (with or without stored_mbtu)."
        by_index, is_gas = _gives(row, "transport_index"), row["fuel"] in gas_fuels or GAS_NAME.search(row["fuel"])
        if by_index == _gives(row, "transport_mbtu") and (by_index or is_gas):
            yield f"{named} needs one of transport_index and transport_mbtu. The index is 1 if it needs no pipeline."
        for column, needed in NEEDS.items():
            if _gives(row, column) and not _gives(row, *needed):
                yield f"{named} has {column}, which needs {' or '.join(needed)}."
        if _gives(row, *IN_MBTU) and not _gives(row, "mbtu_mwh"):
            yield f"{named} has figures in MBTU, which need the heat rate, mbtu_mwh."
    mixes = burnt_together(rows)
    for first, *others in mixes:
        for row in others:
            if differing := [column for column in SAME_IN_A_MIX if row[column] != first[column]]:
                yield f"{place(row)}: the fuels of {row['mix']} differ in {', '.join(differing)}. Give the mix's own."
    days = [mix[0]["days"] for mix in mixes]
    if round(sum(days), 6) != year_days or not all(days):
        yield (
            f"{place(rows[0])}: the fuels of {rows[0]['plant']} run for {' + '.join(f'{each:g}' for each in days)} "
            f"days. Give each some days, {year_days} in all, or the same mix to those burnt together; days without "
            "fuel have a supply_index of 0."
        )


def doubts(mix: Rows) -> Iterator[str]:
    for row in mix:
        if not _gives(row, "transport_index", "transport_mbtu") and not OTHER_NAME.search(row["fuel"]):
            yield (
                f"{place(row)}: the fuel {row['fuel']} is not known, and was taken not to be natural gas. Give its "
                "transport_index, which is 1 if it needs no pipeline."
            )
        for column in ("supply_mbtu", "transport_mbtu"):
            if row[column] and row["days"] > 10 * DAYS_OF_A_SLIP:
                days = row[column] / full_load_mbtu(row["capacity_mw"], row["mbtu_mwh"], 1)
                if days <= DAYS_OF_A_SLIP:
                    yield (
                        f"{place(row)}: the {column} of {row['plant']} lasts {days:.2g} days at full load. It must be "
                        f"the total for all {row['days']:g} days of the year on {row['fuel']}, not a daily figure."
                    )


def _gives(row: Row, *columns: str) -> bool:
    return any(row[column] is not None for column in columns)
