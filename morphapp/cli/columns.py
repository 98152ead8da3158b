"""Plain-text tables."""

import unicodedata
from collections.abc import Sequence


def _width(text: str) -> int:
    return sum(unicodedata.category(character) not in ("Mn", "Cf") for character in text)


def columns(rows: Sequence[Sequence[str]]) -> str:
    """Rows of equal length as indented, aligned columns."""
    widths = [max(map(_width, column)) for column in zip(*rows, strict=True)]
    padded = (
        [cell + " " * (width - _width(cell)) for cell, width in zip(row, widths, strict=True)] for row in rows
    )
    return "\n".join(("  " + "  ".join(row)).rstrip() for row in padded)
