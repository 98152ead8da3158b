"""Reads text files as people save them: UTF-8, UTF-16 or Windows-1256, with any line ends."""

import codecs
import io
import re
from collections.abc import Iterator

from morphapp.errors import BadInput

_UNDECODED = re.compile("[\udc80-\udcff]")
_ARABIC = re.compile("[\u0600-\u06ff]")
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# The high bytes of ASCII and of Arabic script in UTF-16. Other encodings have no use for them.
_HIGH_BYTES = (0x00, 0x06)


def read_lines(stream: io.BufferedReader) -> Iterator[str]:
    """Each line without its line end, as soon as it arrives."""
    encoding = _wide_encoding(stream.peek(256)[:256])
    text = io.TextIOWrapper(stream, encoding or "utf-8", "strict" if encoding else "surrogateescape")
    try:
        for line in text:
            if strays := len(_UNDECODED.findall(line)):
                # A few pairs of Windows-1256 letters are valid UTF-8; most of a damaged UTF-8 line is.
                encoded_as = "utf-8" if len(_ARABIC.findall(line)) > 2 * strays else "cp1256"
                line = line.encode("utf-8", "surrogateescape").decode(encoded_as, "replace")
            yield line.rstrip("\n").lstrip("\ufeff")
    except UnicodeError as error:
        raise BadInput(f"The text starts as {encoding} but is damaged: {error}.") from error
    finally:
        if not text.closed:
            text.detach()


def decode(data: bytes) -> str:
    """A whole file, with newlines for line ends."""
    return "\n".join(read_lines(io.BufferedReader(io.BytesIO(data))))


def _wide_encoding(start: bytes) -> str | None:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if start.startswith(mark):
            return encoding
    for encoding, high_bytes in (("utf-16-le", start[1::2]), ("utf-16-be", start[::2])):
        if sum(byte in _HIGH_BYTES for byte in high_bytes) * 2 > len(high_bytes):
            return encoding
    return None
