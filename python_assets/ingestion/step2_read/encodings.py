"""Text in any usual encoding, as blocks of UTF-8."""

import codecs
from collections.abc import Callable, Iterable, Iterator

from python_assets.ingestion.common import limits
from python_assets.ingestion.common.problems import UnreadableFile

RESAVE = 'Save it as "CSV UTF-8", or name its encoding with --encoding.'
MARKS = {  # UTF-32's first, as one of them begins like UTF-16's
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
END_OF_FILE_MARK = b"\x1a"  # DOS programs write it
_WINDOWS_1252 = {0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(0x80, 0x100)}


def utf8_chunks(chunks: Iterable[bytes], encoding: str | None) -> Iterator[bytes]:
    """Converts text whose encoding is evident or was given. Other text is left for `as_utf8` to decide on."""
    decoder = None
    for number, chunk in enumerate(chunks):
        if number == 0 and (name := _shown_encoding(chunk) or encoding) and name != "utf-8":
            decoder = codecs.getincrementaldecoder(name)()
        yield _decoded(decoder, chunk) if decoder else chunk
    if decoder:
        yield _decoded(decoder, b"")


def _decoded(decoder: codecs.IncrementalDecoder, chunk: bytes) -> bytes:
    try:
        return decoder.decode(chunk, final=not chunk).encode()
    except UnicodeError as error:
        raise UnreadableFile(f"the text is cut short, or not valid in its encoding. {RESAVE}") from error


def _shown_encoding(start: bytes) -> str | None:
    for mark, name in MARKS.items():
        if start.startswith(mark):
            return name
    head = start[:200]
    for name, high, low in (("utf-16-le", head[1::2], head[::2]), ("utf-16-be", head[::2], head[1::2])):
        if high.count(0) > len(head) // 3 and 0 not in low:
            return name
    try:
        return None if start.isascii() or not codecs.utf_8_decode(start)[0] else "utf-8"
    except UnicodeDecodeError:
        return None


def whole_lines(chunks: Iterable[bytes]) -> Iterator[bytes]:
    """Blocks that end with a line, outside quotes; every line ends in a line feed."""
    rest = b""
    for chunk in chunks:
        if b"\0" in chunk:
            raise UnreadableFile(f"it holds binary data, not CSV text. {RESAVE}")
        text = rest + chunk
        held = b"\r" if text.endswith(b"\r") else b""  # its line feed may open the next chunk
        text = _with_line_feeds(text.removesuffix(held))
        end = text.rfind(b"\n") + 1
        limits.check_bytes(len(text) - end, limits.LINE_BYTES, "a line")
        if b'"' in text:
            end = _outside_quotes(text, end)
        if end:
            yield text[:end]
        rest = text[end:] + held
    if rest := _with_line_feeds(rest).rstrip(END_OF_FILE_MARK):
        yield rest if rest.endswith(b"\n") else rest + b"\n"


def _with_line_feeds(text: bytes) -> bytes:
    return text.replace(b"\r\n", b"\n").replace(b"\r", b"\n") if b"\r" in text else text


def _outside_quotes(text: bytes, end: int) -> int:
    """The last line end that is outside quotes. The search is short, as a quotation mark may be a stray one."""
    cut, quotes = end, text.count(b'"', 0, end)
    while quotes % 2:
        if end - cut > limits.LINE_BYTES:
            return end
        earlier = text.rfind(b"\n", 0, cut - 1) + 1
        cut, quotes = earlier, quotes - text.count(b'"', earlier, cut)
    return cut


def as_utf8(text: bytes, on_fallback: Callable[[], None]) -> bytes:
    """Bytes that are not UTF-8 are taken as Windows-1252, which Excel and XM write."""
    if text.isascii():
        return text
    text = text.replace(codecs.BOM_UTF8, b"")
    try:
        text.decode()
    except UnicodeDecodeError:
        on_fallback()
        return text.decode(errors="surrogateescape").translate(_WINDOWS_1252).encode()
    return text
