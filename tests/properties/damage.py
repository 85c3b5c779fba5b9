"""Ways to damage a file: blindly, and by its structure, so that the damage gets past a reader's first check."""

import re
from datetime import date, datetime, time, timedelta
from decimal import Decimal

import pyarrow as pa

# fmt: off
WORDS = [
    "", " ", "0", "-1", "-0", "25", "1e308", "1e999", "1e-320", "nan", "inf", "9" * 20, "9" * 400, "9" * 5000, "1.234",
    "1,234", "(5)", "0x1F", "1_000", "\N{ARABIC-INDIC DIGIT THREE}", "\N{SUPERSCRIPT TWO}", "2147483648", "true",
    "null", "*", "0001-01-01", "9999-12-31", "1900-01-01", "9999-12", "2024-02-30", "13/13/2024", "31/12/9999 24:00",
    "24:00", "0001-01-01T00:00:00+14:00", "9999-12-31T23:59:59-12:00", "2024-12-01T05:00:00Z", "45628.5", '"', '""',
    "'", "=1+1", "\n", "\r", ",", ";", "\t", "\0", "\x1a", "\ufeff", "\u2028", "{}", "{0}", "[", "(", "\\", "%s", "<",
    "&#0;", "../x", "Total", "TX" + "9" * 30, "TXF", "date", "kwh", "plant", "hour", "version", "MWh", "ñ", "ß", "😀",
    "x" * 140_000,
]
JSON_VALUES = [None, True, 0, -1, 10**30, 10**400, 1e308, float("nan"), "\ud800", [], [[]], [1], {}, {"a": {}}, *WORDS]
ARROW_VALUES = [
    (None, pa.null()), (True, pa.bool_()), (-128, pa.int8()), (2**63 - 1, pa.int64()), (2**64 - 1, pa.uint64()),
    (float("nan"), pa.float64()), (float("inf"), pa.float32()), (1e308, pa.float64()), (1.5, pa.float16()),
    (Decimal("1.5"), pa.decimal128(5, 2)), (Decimal("9" * 70), pa.decimal256(76, 0)), (b"\xff", pa.binary()),
    (b"A", pa.binary(1)), ("A", pa.large_string()), ("A", pa.string_view()), (date.min, pa.date32()),
    (date.max, pa.date64()), (2**31 - 1, pa.date32()), (-(2**31), pa.date32()), (2**62, pa.timestamp("ms")),
    (1, pa.timestamp("ns")), (datetime(2024, 12, 1, 5), pa.timestamp("us", "UTC")), (0, pa.timestamp("s", "Nowhere")),
    (2**62, pa.timestamp("ms", "America/Bogota")), (time(5), pa.time64("us")), (timedelta(1), pa.duration("s")),
    ([1], pa.list_(pa.int8())), ({"a": 1}, pa.struct({"a": pa.int8()})), ([("a", 1)], pa.map_(pa.string(), pa.int8())),
    ({"text": "a", "number": 1}, pa.struct({"text": pa.string(), "number": pa.float64()})),
    ("A", pa.dictionary(pa.int8(), pa.string())), (b"\xff", pa.dictionary(pa.int8(), pa.binary())),
]
# fmt: on


def in_bytes(random, content):
    for _ in range(random.randint(1, 3)):
        start = random.randrange(len(content) + 1)
        end = start + random.choice((1, 1, 1, 4, 30))
        patch = random.choice((b"", random.randbytes(end - start), b"\xff" * (end - start), content[start:end] * 2))
        content = content[:start] if random.random() < 0.05 else content[:start] + patch + content[end:]
    return content


def in_records(random, content):
    """Keeps the length, so that offsets stay true, and mostly spares the padding."""
    damaged, filled = bytearray(content), [place for place, byte in enumerate(content) if byte not in (0, 32, 255)]
    for _ in range(random.choice((1, 1, 2, 4))):
        width = random.choice((1, 1, 2, 4))
        start = min(random.choice(filled) + random.randint(0, 3), len(content) - width)
        number = random.choice((0, 1, 256**width - 1, 256**width // 2 - 1, random.randrange(256**width)))
        damaged[start : start + width] = number.to_bytes(width, "little")
    return bytes(damaged)


def in_text(random, content, cell=rb'[^,;\t\n"]+'):
    """Replaces a cell, or drops, repeats or moves a line."""
    for _ in range(random.choice((1, 1, 2, 3))):
        cells, lines = list(re.finditer(cell, content)), content.splitlines(keepends=True)
        if cells and random.random() < 0.8:
            start, end = random.choice(cells).span()
            word = random.choice(WORDS).encode() if random.random() < 0.8 else random.choice(cells)[0]
            content = content[:start] + word + content[end:]
        elif lines:
            line = lines.pop(random.randrange(len(lines)))
            lines.insert(random.randint(0, len(lines)), line * random.randint(0, 2))
            content = b"".join(lines)
    return content


def in_xml(random, parts):
    name = random.choice([*parts, *[name for name in parts if re.search("sheet1|content.xml", name)] * 8])
    damaged = in_text(random, parts[name], rb'(?<==")[^"]*|(?<=>)[^<]+')
    return parts | {name: damaged if random.random() < 0.8 else in_bytes(random, parts[name])}


def in_json(random, node):
    if not isinstance(node, dict | list) or not node or random.random() < 0.08:
        return random.choice(JSON_VALUES[: random.choice((14, None))])
    copy = node.copy()
    place = random.choice(list(node) if isinstance(node, dict) else range(len(node)))
    if random.random() < 0.85:
        copy[place] = in_json(random, node[place])
    else:
        value = copy.pop(place)
        if isinstance(copy, dict):
            copy[random.choice([*WORDS, "\ud800"])] = value
    return copy


def in_columns(random, columns):
    value, kind = random.choice(ARROW_VALUES)
    return columns | {random.choice([*columns, "version"]): pa.array([value, random.choice((value, None))], kind)}
