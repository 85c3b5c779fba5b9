"""Tables of what happened in each day or hour of a month."""

from dataclasses import replace

from data_contracts.columns import (
    AGENT,
    DATE,
    HOUR,
    MAX_DAILY_KWH,
    MAX_HOURLY_KWH,
    PLANT,
    energy,
    hourly_kwh,
    price,
)
from data_contracts.model import Column, Replaces, Table


def operation_table(
    name: str,
    alias: str,
    description: str,
    key: tuple[Column, ...],
    *values: Column,
    optional: bool = False,
    needed_when: str = "",
) -> Table:
    return Table(
        name,
        description,
        key=tuple(column.name for column in key),
        fields=(*key, *values),
        replaces=Replaces.DAYS,
        stored_by_month=True,
        optional=optional,
        needed_when=needed_when,
        aliases=(alias,),
    )


TABLES = (
    operation_table(
        "spot_prices",
        "precio bolsa",
        "The national spot price (PB). A run needs every hour.",
        (DATE, HOUR),
        replace(price("cop_kwh", "Spot price", "precio", "precio bolsa", "valor"), may_be_blank=True),
    ),
    operation_table(
        "demand",
        "demanda",
        "Domestic demand (DC). A run needs every hour.",
        (DATE, HOUR),
        hourly_kwh("Domestic demand"),
    ),
    operation_table(
        "exports",
        "exportaciones",
        "Exports. They enter the liquidation under regime 071, and from 2018-05 come off the energy that collects.",
        (DATE, HOUR),
        hourly_kwh("Energy exported"),
        optional=True,
    ),
    operation_table(
        "rationing",
        "racionamiento",
        "Verified rationing (PGR).",
        (DATE, HOUR),
        hourly_kwh("Demand rationed"),
        optional=True,
    ),
    operation_table(
        "ideal_generation",
        "generación ideal",
        "National ideal generation (GI); under regime 071 it also serves exports. A run needs every critical day. "
        "A plant absent from a day that is present generated nothing.",
        (DATE, HOUR, PLANT),
        hourly_kwh("Ideal generation"),
        needed_when="an hour is critical",
    ),
    operation_table(
        "real_generation",
        "generación real",
        "Real generation. A run needs every day. A plant absent from a day that is present generated nothing.",
        (DATE, HOUR, PLANT),
        hourly_kwh("Real generation"),
    ),
    operation_table(
        "availability",
        "disponibilidad",
        "Commercial availability. A run needs every hour of every plant with OEF, or each day's total.",
        (DATE, replace(HOUR, description=f"{HOUR.description}; empty for the day's total", optional=True), PLANT),
        replace(
            energy("kw", "Availability; kWh in a total", MAX_HOURLY_KWH, "disponibilidad", "valor", "kwh", "kwh día"),
            unit="kW",
        ),
    ),
    operation_table(
        "spot_purchases",
        "compras bolsa",
        "Purchases in the spot market. A run needs every critical hour.",
        (DATE, HOUR, AGENT),
        hourly_kwh("Energy bought"),
        needed_when="an hour is critical",
    ),
    operation_table(
        "demand_response",
        "respuesta demanda",
        "Verified demand response (RDV), by retailer.",
        (DATE, HOUR, AGENT),
        energy("verified_kwh", "Verified reduction", MAX_HOURLY_KWH, "verificada kwh"),
        replace(price("offer_cop_kwh", "Price offered", "precio oferta"), optional=True),
        optional=True,
    ),
    operation_table(
        "ddv",
        "demanda desconectable",
        "Voluntary disconnectable demand that backs a plant.",
        (DATE, PLANT),
        energy("contracted_kwh", "Contracted", MAX_DAILY_KWH, "contratada kwh"),
        energy("verified_kwh", "Verified (DDVV)", MAX_DAILY_KWH, "verificada kwh"),
        optional=True,
    ),
    operation_table(
        "ndc_spot_sales",
        "ventas bolsa ndc",
        "Spot sales of plants that are not centrally dispatched.",
        (DATE, PLANT),
        energy("kwh", "Energy sold", MAX_DAILY_KWH, "energía", "energía kwh", "valor"),
        optional=True,
    ),
    operation_table(
        "energy_contracts",
        "contratos energía",
        "Each agent's dispatched energy contracts, which regime 101 097 leaves out of the price adjustment. "
        "Without them a run counts none, and warns.",
        (DATE, HOUR, AGENT),
        energy("sales_kwh", "Sold in contracts", MAX_HOURLY_KWH, "ventas kwh"),
        energy("purchases_kwh", "Bought in contracts", MAX_HOURLY_KWH, "compras kwh"),
        optional=True,
    ),
)
