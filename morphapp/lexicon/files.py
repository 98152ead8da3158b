"""Reads and writes the lexicon's own tab-separated files."""

from collections.abc import Iterable, Sequence
from itertools import repeat, zip_longest
from pathlib import Path
from typing import Any

from morphapp.lexicon.entry import DEFAULT_FREQUENCY, Entry
from morphapp.tables import DATA

BUILT_IN = DATA / "lexicon"


def read_entries(path: Path) -> list[Entry]:
    """The entries of a well-formed file. It works by column, because start-up waits for it."""
    rows = (line.split("\t") for line in path.read_text(encoding="utf-8").splitlines() if line)
    columns: dict[str, Iterable[Any]] = {column[0]: column[1:] for column in zip_longest(*rows, fillvalue="")}
    columns["frequency"] = (
        float(cell) if cell else DEFAULT_FREQUENCY for cell in columns.get("frequency", repeat(""))
    )
    cells = zip(*(columns.get(name, repeat("")) for name in Entry._fields), strict=False)
    return list(map(Entry._make, cells))


def read_built_in() -> list[Entry]:
    return [entry for path in sorted(BUILT_IN.glob("*.tsv")) for entry in read_entries(path)]


def write_entries(path: Path, entries: Sequence[Entry]) -> None:
    """Writes entries in order of lemma, with only the columns that some entry uses."""
    names = [name for name in Entry._fields if any(getattr(entry, name) for entry in entries)]
    rows = [names]
    for entry in sorted(entries, key=lambda entry: entry.lemma):
        cells = entry._asdict() | {"frequency": f"{entry.frequency:g}"}
        rows.append([cells[name] for name in names])
    path.write_text("".join("\t".join(row).rstrip("\t") + "\n" for row in rows), encoding="utf-8")
