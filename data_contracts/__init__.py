"""Every input table, declared once. Suites, dbt sources and the data dictionary derive from here."""

from data_contracts.model import Column, Kind, Replaces, Table
from data_contracts.tables import TABLES

__all__ = ["TABLES", "Column", "Kind", "Replaces", "Table"]
