"""The shipped settings, changed by the user's file and then by the environment."""

import os
import re
from abc import abstractmethod
from collections.abc import Sequence
from pathlib import Path
from typing import Annotated, Any, ClassVar, Literal

from pydantic import AfterValidator, BaseModel, ConfigDict, Field, ValidationError

from data_contracts import TABLES
from data_contracts.market_tables import VARIABLES
from python_assets.errors import InputError, unknown_name
from python_assets.months import FIRST_MONTH, LAST_MONTH, MONTH_PATTERN
from python_assets.toml_files import read_toml

SHIPPED = Path(__file__).with_name("settings.toml")
FILE_VARIABLE = "CXC_FETCH_CONFIG"
ADDRESS_VARIABLES = {"simem": "CXC_SIMEM_URL", "api_xm": "CXC_API_XM_URL"}


def _web_address(text: str) -> str:
    if not re.fullmatch(r"https?://[^\s/?#]+(/[^\s?#]*)?", text):
        raise ValueError("it must be an address such as https://host/path")
    return text.rstrip("/")


Name = Annotated[str, Field(pattern=r"^[A-Za-z0-9_]+$")]  # it becomes part of a file's name
Month = Annotated[str, Field(pattern=f"^{MONTH_PATTERN}$")]
Address = Annotated[str, AfterValidator(_web_address)]
Seconds = Annotated[float, Field(gt=0, le=86_400)]


class Section(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


class Http(Section):
    connect_timeout_seconds: Seconds
    timeout_seconds: Seconds
    attempts: int = Field(ge=1, le=100)
    first_wait_seconds: float = Field(ge=0, le=86_400)
    longest_wait_seconds: Seconds
    largest_answer_mb: float = Field(gt=0)
    proxy: Annotated[str, AfterValidator(lambda text: text and _web_address(text))]


class Addresses(Section):
    simem: Address
    api_xm: Address


class Reuse(Section):
    recent_days: int = Field(ge=0, le=36_500)
    recent_hours: float = Field(ge=0, le=1e6)


class Dated(Section):
    since: Month = FIRST_MONTH
    until: Month = LAST_MONTH
    enabled: bool = True

    def applies_in(self, month: str) -> bool:
        return self.enabled and self.since <= month <= self.until


class Source(Dated):
    service: ClassVar[str]
    title: ClassVar[str]

    max_days: int = Field(default=31, ge=1)
    variables: tuple[str, ...] = ()  # the series' own, where a dataset holds several
    by_charge_year: bool = False  # dated by the December in which the charge year begins
    whole_history: bool = False  # ask for every year, as we do not know which date the service filters on
    unfinished_days: int = Field(default=0, ge=0, le=366)  # XM has not finished this many days before today
    needs: str = ""  # a series without which its figures cannot be used
    caution: str = ""

    @property
    @abstractmethod
    def name(self) -> str: ...

    @property
    def label(self) -> str:
        return f"{self.title} {self.name}"

    @property
    def is_dated(self) -> bool:
        return True


class Dataset(Source):
    service = "simem"
    title = "SIMEM"

    dataset: Name

    @property
    def name(self) -> str:
        return self.dataset


class Metric(Source):
    service = "api_xm"
    title = "API XM"

    endpoint: Literal["hourly", "daily", "monthly", "lists"]
    metric: Name
    entity: Name = "Sistema"

    @property
    def name(self) -> str:
        return f"{self.metric}_{self.entity}"

    @property
    def is_dated(self) -> bool:
        return self.endpoint != "lists"


class Series(Dated):
    every: Literal["day", "month", "any"] = "day"
    fills: tuple[str, ...] = ()  # tables, or variables of `published`; else the one of its own name
    extra: bool = False
    own_rows_stay: bool = False
    only_without_assignments: bool = False
    brings: tuple[str, ...] = ()
    kept_only: str = ""
    needs_mapping: bool = False
    simem: Dataset | None = None
    simem_fallback: Dataset | None = None
    api_xm: Metric | None = None

    def targets(self, name: str) -> tuple[str, ...]:
        """Empty for a series of the user's own that names none, which takes all that its answers hold."""
        return self.fills or ((name,) if name in TABLES or name in VARIABLES else ())

    def once_mapped(self) -> "Series":
        return self.model_copy(update={"kept_only": "", "extra": False}) if self.needs_mapping else self

    @property
    def sources(self) -> list[Source]:
        """SIMEM comes first, as it alone has XM's settlement versions."""
        return [source for source in (self.simem, self.simem_fallback, self.api_xm) if source and source.enabled]


class Settings(Section):
    http: Http
    addresses: Addresses
    reuse: Reuse
    series: dict[str, Series]

    def chosen(self, names: Sequence[str], service: str | None) -> dict[str, Series]:
        """These series, or all; from this service, or both."""
        if service is not None and service not in ADDRESS_VARIABLES:
            raise unknown_name("service", service, ADDRESS_VARIABLES)
        left_out = {other: None for other in ADDRESS_VARIABLES if service not in (None, other)}
        if "simem" in left_out:
            left_out["simem_fallback"] = None
        wanted = [name.lower() for name in names]
        for name in wanted:
            if name not in self.series:
                raise unknown_name("series", name, self.series)
        wanted += [other for name in wanted for other in self.series[name].brings]
        chosen = {
            name: series.model_copy(update=left_out)
            for name, series in self.series.items()
            if name in wanted or not wanted
        }
        if not any(series.sources for series in chosen.values()):
            raise InputError(f"No series among {', '.join(chosen)} has a source in {service or 'the settings'}.")
        return {name: series for name, series in chosen.items() if series.sources}


def read_settings(path: Path | None = None) -> Settings:
    document = read_toml(SHIPPED, "Install cxc again.")
    if own := path or os.environ.get(FILE_VARIABLE):
        document = _overlaid(document, read_toml(Path(own), f"{SHIPPED} is an example."))
    addresses = {service: value for service, name in ADDRESS_VARIABLES.items() if (value := os.environ.get(name))}
    try:
        return Settings.model_validate(_overlaid(document, {"addresses": addresses}) if addresses else document)
    except ValidationError as error:
        places = {f"addresses.{service}": f"${ADDRESS_VARIABLES[service]}" for service in addresses}
        problems = []
        for fault in error.errors():
            key = ".".join(map(str, fault["loc"]))
            cause = "there is no such key" if fault["type"] == "extra_forbidden" else fault["msg"]
            problems.append(f"{places.get(key, f'{own}, {key}')}: {cause.removeprefix('Value error, ')}.")
        raise InputError(*problems, f"Nothing was fetched. {SHIPPED} shows every key.") from error


def _overlaid(base: dict[str, Any], changes: dict[str, Any]) -> dict[str, Any]:
    merged = base | changes
    for key, change in changes.items():
        if isinstance(change, dict) and isinstance(base.get(key), dict):
            merged[key] = _overlaid(base[key], change)
    return merged
