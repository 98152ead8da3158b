"""The tables of data/english, each read when it is first needed."""

from functools import cache

from morphapp.lexicon import Entry
from morphapp.tables import read_table

Row = dict[str, str]


@cache
def rows(name: str) -> list[Row]:
    return read_table(f"english/{name}.tsv")


@cache
def keyed(name: str) -> dict[str, Row]:
    """A table's rows by their first cell."""
    return {next(iter(row.values())): row for row in rows(name)}


@cache
def word_list(name: str) -> tuple[str, ...]:
    return tuple(keyed("word-lists")[name]["words"].split())


def is_limited(entry: Entry, name: str) -> bool:
    """Whether a list of search-limits.tsv has the entry."""
    return entry.lemma in keyed("search-limits")[name]["lemmas"].split()


def idiom(entry: Entry, kind: str) -> str | None:
    return _idioms().get((entry.lemma, entry.pos, kind))


@cache
def _idioms() -> dict[tuple[str, str, str], str]:
    return {(row["lemma"], row["pos"], row["kind"]): row["english"] for row in rows("idioms")}
