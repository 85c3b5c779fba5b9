"""Rows in the forms of SIMEM and API XM."""

import csv
import gzip
import json

import numpy as np

from python_assets.months import days_of


def simem_record(variable, value, unit, duration, **fields):
    return {"CodigoVariable": variable, "CodigoDuracion": duration, "UnidadMedida": unit, "Valor": value, **fields}


def simem_hours(variable, days, value, unit="kWh", version="TX2", field="FechaHora", **fields):
    return [
        simem_record(variable, value, unit, "PT1H", Version=version, **{field: f"{day} {hour:02}:00:00"}, **fields)
        for day in days
        for hour in range(24)
    ]


def simem_prices(*months, value=100):
    return simem_hours("PB_Nal", [day for month in months for day in days_of(month)], value, "COP/kWh")


def simem_month(variable, month, value, field="Fecha", **fields):
    return [simem_record(variable, value, "COP/kWh", "P1M", **{field: f"{month}-01"}, **fields)]


def api_hours(days, value, entity="Sistema", code="Sistema"):
    values = {"code": code} | {f"Hour{hour:02}": str(value) for hour in range(1, 25)}
    return [{"Date": str(day), "HourlyEntities": [{"Id": entity, "Values": values}]} for day in days]


def api_days(days, value, entity="Sistema", kind="DailyEntities", **fields):
    return [{"Date": str(day), kind: [{"Id": entity, "Value": str(value), **fields}]} for day in days]


def simem_days(variable, days, value, unit="kWh", version="TX2", **fields):
    return [simem_record(variable, value, unit, "P1D", Version=version, FechaInicio=str(day), **fields) for day in days]


def publish_folder(services, folder, through="9999", untidy=False):
    """Serves downloaded answers, each named after its dataset or metric.

    Untidy ones come in single precision, under another date column, and beside an earlier version that is 10% off.
    """
    for path in folder.glob("*.json"):
        items = json.loads(path.read_bytes())["Items"]
        services.items[path.stem] += [item for item in items if item["Date"] <= through]
    for path in folder.glob("*.csv.gz"):
        records = services.records[path.name.partition(".")[0].lower()]
        with gzip.open(path, "rt", encoding="utf-8", newline="") as file:
            for record in csv.DictReader(file):
                if next(value for name, value in record.items() if name.startswith("Fecha"))[:10] <= through:
                    records += _untidy(record) if untidy and "Valor" in record else [record]


def _untidy(record):
    other_name = {"FechaInicio": "Fecha", "Fecha": "FechaInicio"}
    record = {other_name.get(name, name): value for name, value in record.items()}
    if record.get("UnidadMedida") == "COP/kWh":
        record["Valor"] = float(np.float32(record["Valor"]))
    earlier = {**record, "Version": "TX2", "Valor": float(record["Valor"]) * 0.9}
    return [record, earlier] if "Version" in record else [record]
