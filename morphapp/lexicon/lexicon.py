"""A set of entries, found by lemma."""

from collections.abc import Iterable, Iterator
from functools import cache, cached_property

from morphapp.lexicon.entry import Entry
from morphapp.lexicon.files import read_built_in
from morphapp.script.normalize import fold, fold_all


class Lexicon:
    def __init__(self, entries: Iterable[Entry]) -> None:
        self.entries = tuple(entries)
        self.by_folded_lemma: dict[str, tuple[Entry, ...]] = {}
        found = self.by_folded_lemma
        for key, entry in zip(fold_all([e.lemma for e in self.entries]), self.entries, strict=True):
            found[key] = (*found[key], entry) if key in found else (entry,)

    @staticmethod
    @cache
    def built_in() -> "Lexicon":
        return Lexicon(read_built_in())

    def with_overlay(self, overlay: Iterable[Entry]) -> "Lexicon":
        """A lexicon in which each edit replaces the entry with its key, or is added.

        An edit with the flag `disabled` removes the entry instead.
        """
        edits = {entry.key: entry for entry in overlay}
        if not edits:
            return self
        kept = [entry for key, entry in self._by_key.items() if key not in edits]
        return Lexicon(kept + [entry for entry in edits.values() if not entry.has_flag("disabled")])

    def get(self, key: str) -> Entry | None:
        return self._by_key.get(key)

    def find(self, lemma: str, pos: str | None = None) -> list[Entry]:
        """The entries with this clean lemma, however loosely spelt: exact and common ones first."""
        found = (e for e in self.by_folded_lemma.get(fold(lemma), ()) if pos in (None, e.pos))
        return sorted(found, key=lambda entry: (entry.lemma != lemma, -entry.frequency))

    def formal_entry(self, entry: Entry) -> Entry:
        """The entry of the formal counterpart, which is made up where the lexicon lacks it."""
        if not entry.formal:
            return entry
        found = self.find(entry.formal, entry.pos) or self.find(entry.formal)
        if found and found[0].lemma == entry.formal and not found[0].formal:
            return found[0]
        return Entry(entry.formal, entry.pos, entry.gloss, inflects=entry.inflects, flags=entry.flags)

    @cached_property
    def _by_key(self) -> dict[str, Entry]:
        return {entry.key: entry for entry in self.entries}

    def __iter__(self) -> Iterator[Entry]:
        return iter(self.entries)

    def __len__(self) -> int:
        return len(self.entries)
