"""Writes entries to their table in bulk."""

import json
import uuid
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any, TypeVar

from django.db import connection, transaction

import morphapp
from learner import engine
from learner.curation.models import Entry, LexiconState, Origin
from morphapp.editing.cells import DISABLED
from morphapp.editing.checks import with_disabled
from morphapp.editing.wordlists import FIELDS
from morphapp.script.normalize import fold

Item = TypeVar("Item")
Values = dict[str, Any]

# Within every database's limit on the parameters of a query.
_BATCH = 900


def batches(items: Sequence[Item]) -> Iterator[Sequence[Item]]:
    return (items[start : start + _BATCH] for start in range(0, len(items), _BATCH))


@contextmanager
def locked() -> Iterator[LexiconState]:
    """A transaction in which nobody else writes the lexicon."""
    with transaction.atomic():
        yield LexiconState.objects.select_for_update().get_or_create(pk=1)[0]


def announce_change() -> None:
    LexiconState.objects.update(revision=uuid.uuid4())
    transaction.on_commit(engine.look_for_edits)


def cells_of(entry: morphapp.Entry) -> Values:
    return dict(zip(FIELDS, with_disabled(entry, False), strict=False))


def values_of(entry: morphapp.Entry, built_in: morphapp.Entry | None, version: int) -> Values:
    """Every column of an entry's row, given the built-in entry with its key."""
    cells, disabled = cells_of(entry), entry.has_flag(DISABLED)
    released = cells if built_in is entry else built_in and cells_of(built_in)
    is_changed = bool(released) and (disabled or cells != released)
    spellings = [entry.lemma, *entry.variants.split(), *(text for text, _ in entry.broken_plurals)]
    return cells | {
        "key": entry.key,
        DISABLED: disabled,
        "origin": (Origin.CHANGED if is_changed else Origin.BUILT_IN if released else Origin.ADDED).value,
        "version": version,
        "spellings": fold(f"|{'|'.join(spellings)}|"),
        "released": json.dumps(released) if is_changed else None,
    }


def upsert(rows: Sequence[Values]) -> None:
    if rows:
        updates = ", ".join(f"{name} = excluded.{name}" for name in _quoted(rows[0]))
        insert(Entry._meta.db_table, rows, f'ON CONFLICT ("key") DO UPDATE SET {updates}')


def insert(table: str, rows: Sequence[Values], on_conflict: str = "") -> None:
    """Rows with the same columns in the same order. `bulk_create` takes many times as long over so many."""
    if rows:
        columns, places = ", ".join(_quoted(rows[0])), ", ".join(["%s"] * len(rows[0]))
        statement = f"INSERT INTO {table} ({columns}) VALUES ({places}) {on_conflict}"
        with connection.cursor() as cursor:
            cursor.executemany(statement, [tuple(row.values()) for row in rows])


def _quoted(names: Iterable[str]) -> list[str]:
    return [connection.ops.quote_name(name) for name in names]
