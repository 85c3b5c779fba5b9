"""What the name of an ASIC file says: `trsd1001.tx2` is 1 October, version TX2. The year is not in it."""

import re
from datetime import date
from pathlib import Path

from data_contracts.versions import version_rank
from python_assets.ingestion.common.layout_declarations import FromName
from python_assets.ingestion.common.problems import Log, UnreadableFile
from python_assets.ingestion.options import LoadOptions
from python_assets.months import first_day, last_day

_DATED = re.compile(r"(?:pme140|[a-z]+)(0[1-9]|1[0-2])([0-3][0-9])?(?![0-9])", re.IGNORECASE)
_FOLDER = re.compile(r"(?:^|/)((?:19|20)[0-9]{2})[-_/]?(0[1-9]|1[0-2])$")


def from_name(part: FromName, path: Path, options: LoadOptions, log: Log) -> str:
    if part is FromName.VERSION:
        return next((word for word in re.split(r"[._ ]", path.name.upper())[1:] if version_rank(word)), "")
    named = _DATED.match(path.name)
    month = _month(named[1] if named else None, path, options)
    differs = named and month[5:] != named[1]
    if part is not FromName.DAY:
        if named and differs:
            log.warnings.add(str(path), f"its name gives the month {named[1]}, but it was loaded as {month}, as asked.")
        return str(first_day(month) if part is FromName.FIRST_DAY else last_day(month))
    if not named or not named[2]:
        raise UnreadableFile("its name does not give its day. Name it as XM does, such as trsd1231.tx2.")
    if differs:
        raise UnreadableFile(f"its name gives the month {named[1]}, not {month}. Give its own --month, or --year.")
    try:
        return str(date.fromisoformat(f"{month}-{named[2]}"))
    except ValueError as error:
        raise UnreadableFile(f"its name gives the day {named[2]}, which {month} lacks. Check --month.") from error


def _month(number: str | None, path: Path, options: LoadOptions) -> str:
    if options.month:
        return options.month
    if options.year and number:
        return f"{options.year}-{number}"
    folder = _FOLDER.search(path.absolute().parent.as_posix())
    if folder and number in (None, folder[2]):
        return f"{folder[1]}-{folder[2]}"
    example = f"YYYY-{number or 'MM'}"
    raise UnreadableFile(
        f"an ASIC file does not state its year. Give --month {example} or --year YYYY, "
        f"or keep it in a folder {example}."
    )
