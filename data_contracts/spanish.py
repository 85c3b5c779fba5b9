"""Spanish spellings that hold in every table. Accents, letter case, spaces and "de" never matter."""

# By choice.
CHOICES = {
    "hydro": ("hidráulica", "hidráulico", "hidro", "hidroeléctrica", "agua"),
    "thermal": ("térmica", "térmico", "termoeléctrica"),
    "wind": ("eólica", "eólico", "viento"),
    "solar": ("fotovoltaica",),
    "import": ("importación", "enlace"),
    "other": ("otra", "otro", "cogenerador", "cogeneración"),
    "central": ("DC", "despachado centralmente", "despachada centralmente", "despacho central"),
    "non_central": ("ND", "NDC", "no despachado centralmente", "no despachada centralmente", "no central"),
    "us_ppi": ("IPP USA", "IPP EEUU"),
    "pe": ("precio escasez",),
    "pme": ("precio marginal escasez", "precio escasez superior"),
    "pei": ("precio escasez inferior",),
    "pep": ("precio escasez ponderado",),
    "oef_daily": ("OEF diaria",),
    "fuel_reference_cost": ("costo referencia combustible",),
}

# By column, besides the aliases that it declares.
HEADERS = {
    "date": ("fecha operación", "fecha hora", "datetime", "timestamp"),
    "hour": ("periodo",),
    "month": ("año mes", "periodo", "fecha", "date"),
    "plant": ("código SIC", "código SIC planta", "values code", "recurso", "nombre recurso", "nombre planta"),
    "agent": ("código SIC agente", "código comercializador", "values code", "agente representante"),
    "valid_from": ("vigencia desde", "fecha inicial", "inicio"),
    "valid_to": ("vigencia hasta", "fecha final", "fin"),
    "technology": ("tipo generación",),
    "dispatch": ("tipo despacho",),
    "capacity_kw": ("capacidad", "capacidad efectiva neta"),
    "name": ("nombre planta", "nombre recurso"),
    "kwh": ("generación", "compras"),
}

# Under these, a plant or an agent is written by name, not by code.
NAME_HEADERS = ("recurso", "nombre recurso", "nombre planta", "agente representante")
# These could head any figure, so they do not tell which table a file holds.
VAGUE_HEADERS = ("valor",)

MONTHS = (
    "enero", "febrero", "marzo", "abril", "mayo", "junio",
    "julio", "agosto", "septiembre", "octubre", "noviembre", "diciembre",
)  # fmt: skip
WEEKDAYS = ("lunes", "martes", "miércoles", "jueves", "viernes", "sábado", "domingo")
