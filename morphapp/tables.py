"""Reads the tab-separated tables in `morphapp/data`."""

from pathlib import Path

DATA = Path(__file__).parent / "data"


def read_table(name: str) -> list[dict[str, str]]:
    """The rows of a table, by column name. Lines that start with # are comments."""
    lines = (DATA / name).read_text(encoding="utf-8").splitlines()
    header, *rows = (line.split("\t") for line in lines if line and not line.startswith("#"))
    return [dict(zip(header, row + [""] * (len(header) - len(row)), strict=True)) for row in rows]


def parse_features(cell: str) -> dict[str, str]:
    """Reads Universal Dependencies features, as in `Number=Sing|Person=1`."""
    return dict(pair.split("=") for pair in cell.split("|") if pair)
