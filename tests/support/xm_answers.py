"""Rows in the forms of SIMEM and API XM."""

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
