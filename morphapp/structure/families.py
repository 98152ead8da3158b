"""A word's family: common words from the same stem, and others with the same affix."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import islice

from morphapp.inflection.derivation import affixes
from morphapp.inflection.inflector import Inflector
from morphapp.lexicon import Entry
from morphapp.script.normalize import fold, fold_all
from morphapp.structure.entries import EntryStructures
from morphapp.structure.results import Linkage, Part

FAMILY_SIZE = 6
# Only so many of the commonest words with the right letters are looked into.
_MOST_CANDIDATES = 80
_FAMILIES_KEPT = 2000


@dataclass(frozen=True, slots=True)
class Family:
    """The commonest other words that have one part of a word."""

    part: Part
    entries: tuple[Entry, ...]


class Families:
    def __init__(self, inflector: Inflector, structures: EntryStructures) -> None:
        self._inflector = inflector
        self._structures = structures
        self._members = lru_cache(_FAMILIES_KEPT)(self._find_members)

    def of(self, linkage: Linkage) -> tuple[Family, ...]:
        """The stems' families, and then the affixes'. No word is listed twice, nor the word itself."""
        if linkage.source == "guessed":
            return ()
        derived = [part for part in linkage.parts if part.kind != "inflection"]
        listed = {fold("".join(part.text for part in parts)) for parts in (derived, linkage.parts)}
        families = []
        distinct = {part.entry_key or part.tag: part for part in derived}
        for name, part in sorted(distinct.items(), key=lambda pair: pair[1].kind != "stem"):
            members = self._members(part.kind, name)
            entries = tuple(islice((e for e in members if fold(e.lemma) not in listed), FAMILY_SIZE))
            listed.update(fold(entry.lemma) for entry in entries)
            if entries:
                families.append(Family(part, entries))
        return tuple(families)

    def _find_members(self, kind: str, name: str) -> tuple[Entry, ...]:
        members: dict[str, Entry] = {}
        for entry in islice(self._candidates(kind, name), _MOST_CANDIDATES):
            built = self._structures.of(entry)
            morphs = built.morphs if built else ()
            if any((m.entry.key if m.entry else m.role) == name for m in morphs):
                members.setdefault(entry.lemma, entry)
                if len(members) == 2 * FAMILY_SIZE:
                    break
        return tuple(members.values())

    def _candidates(self, kind: str, name: str) -> Iterator[Entry]:
        if kind == "stem":
            entry = self._inflector.lexicon.get(name)
            stems = self._inflector.index.stems_of(entry) if entry else []
            keys = {
                fold(s.text)
                for s in stems
                if s.taught and not s.junction and s.colloquial <= s.entry.colloquial
            }
            return (entry for key, entry in self._words if any(stem in key for stem in keys))
        affix = affixes()[name]
        spellings = tuple({spelling.key for row in affix.spellings.values() for spelling in row})
        if affix.kind == "prefix":
            return (entry for key, entry in self._words if key.startswith(spellings))
        if affix.kind == "suffix":
            return (e for key, e in self._words if e.pos in affix.makes and key.endswith(spellings))
        if affix.kind == "infix":
            return (e for key, e in self._words if any(infix in key[2:-2] for infix in spellings))
        return iter(())

    @cached_property
    def _words(self) -> list[tuple[str, Entry]]:
        entries = [
            e for e in self._inflector.lexicon if e.gloss and e.pos != "VERB" and not (e.vulgar or e.formal)
        ]
        entries.sort(key=lambda entry: -entry.frequency)
        return list(zip(fold_all([entry.lemma for entry in entries]), entries, strict=True))
