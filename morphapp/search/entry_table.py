"""An index that a teacher's edit does not have to rebuild."""

from bisect import bisect_left
from collections.abc import Callable, Iterable
from functools import cache, cached_property
from typing import Generic, TypeVar

from morphapp.lexicon import Entry, Lexicon

T = TypeVar("T")
Filing = Callable[[Entry], Iterable[tuple[str, T]]]


class _Layer(Generic[T]):
    def __init__(self, entries: Iterable[Entry], filing: Filing[T]) -> None:
        self.values: dict[str, tuple[T, ...]] = {}
        for entry in entries:
            for key, value in filing(entry):
                # Most keys have one value, which a tuple holds in half the room of a list.
                self.values[key] = (*self.values.get(key, ()), value)

    def starting(self, start: str) -> list[T]:
        keys = self._in_order
        return [
            value
            for key in keys[bisect_left(keys, start) : bisect_left(keys, start + "~")]
            for value in self.values[key]
        ]

    @cached_property
    def _in_order(self) -> list[str]:
        return sorted(self.values)


@cache
def _built_in(filing: Filing[T]) -> _Layer[T]:
    return _Layer(Lexicon.built_in(), filing)


class Edits:
    """How a lexicon differs from the built-in one, with which it shares its unedited entries."""

    def __init__(self, lexicon: Lexicon) -> None:
        # An overlay keeps the order of what it leaves, and puts its own entries last.
        entries, kept = lexicon.entries, 0
        self.removed: set[int] = set()
        for entry in Lexicon.built_in():
            if kept < len(entries) and entries[kept] is entry:
                kept += 1
            else:
                self.removed.add(id(entry))
        self.added = entries[kept:]


class EntryTable(Generic[T]):
    """What `filing` gives for each entry, by key. The built-in entries are filed once for all lexicons."""

    def __init__(self, edits: Edits, filing: Filing[T], entry_of: Callable[[T], Entry]) -> None:
        self._shared, self._own = _built_in(filing), _Layer(edits.added, filing)
        self._removed, self._entry_of = edits.removed, entry_of

    def get(self, key: str) -> list[T]:
        return [*self._kept(self._shared.values.get(key, ())), *self._own.values.get(key, ())]

    def starting(self, start: str) -> list[T]:
        return [*self._kept(self._shared.starting(start)), *self._own.starting(start)]

    def _kept(self, values: Iterable[T]) -> list[T]:
        return [value for value in values if id(self._entry_of(value)) not in self._removed]
