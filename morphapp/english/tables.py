"""The tables of data/english, each read when it is first needed."""

from functools import cache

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


def idiom(lemma: str, kind: str) -> str | None:
    return next((r["english"] for r in rows("idioms") if (r["lemma"], r["kind"]) == (lemma, kind)), None)
