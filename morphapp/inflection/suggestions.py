"""Completion and near misses, from a ternary search tree of stems."""

from collections.abc import Iterable, Iterator
from itertools import islice

from morphapp.inflection.chains import PREFIXES, start_state
from morphapp.inflection.index import StemIndex
from morphapp.inflection.notation import ending_of
from morphapp.inflection.tenses import conjugation_for
from morphapp.inflection.verb_stems import junction_of
from morphapp.lexicon import Entry, Lexicon
from morphapp.lexicon.ternary import TernaryTree
from morphapp.script.normalize import fold

# How much less a verb's prefixed stem is wanted than a dictionary form that is as common.
_STEM_SHARE = 0.2
_COST_OF_AN_EDIT = 0.003
_LONGEST_NEAR_MISS = 24


class Suggestions:
    """Vulgar entries are never suggested."""

    def __init__(self, lexicon: Lexicon, index: StemIndex) -> None:
        self._entries: dict[str, dict[Entry, float]] = {}
        for entry in lexicon:
            if not entry.vulgar:
                for key, share in _keys(entry, index):
                    self._entries.setdefault(key, {}).setdefault(entry, entry.frequency * share)
        self._tree = TernaryTree({key: max(weights.values()) for key, weights in self._entries.items()})

    def complete(self, key: str, limit: int) -> list[Entry]:
        """Entries with a stem that starts this way: an exact match, then the commonest."""
        keys = (found for group in ([key], self._tree.completions(key)) for found in group)
        return _first_of_each_lemma((e for found in keys for e in self._commonest(found)), limit)

    def _commonest(self, key: str) -> list[Entry]:
        weights = self._entries.get(key, {})
        return sorted(weights, key=weights.__getitem__, reverse=True)

    def near_misses(self, key: str, limit: int) -> list[Entry]:
        """Entries a letter or two away from the word, or from what is left without its endings."""
        weights: dict[Entry, float] = {}
        for stem in _possible_stems(key) if len(key) <= _LONGEST_NEAR_MISS else ():
            for found, edits in self._tree.near(stem, 2 if stem == key and len(key) > 4 else 1):
                for entry, weight in self._entries[found].items():
                    weight *= _COST_OF_AN_EDIT ** (edits + (len(key) - len(stem)) / 4)
                    weights[entry] = max(weight, weights.get(entry, 0))
        return _first_of_each_lemma(sorted(weights, key=weights.__getitem__, reverse=True), limit)


def _keys(entry: Entry, index: StemIndex) -> Iterator[tuple[str, float]]:
    yield fold(entry.lemma), 1
    for spelling, _ in entry.broken_plurals:
        yield fold(spelling), _STEM_SHARE
    if entry.pos == "VERB" and not entry.is_compound_verb and entry.register != "literary":
        for stem in index.stems_of(entry):
            for prefix in PREFIXES if stem.taught and stem.conjugation else ():
                shape = (prefix.slots, stem.kind, prefix.negative)
                if stem.junction == junction_of(prefix) and prefix.weight == 1 and shape in _PREFIXED:
                    yield fold(stem.lead + prefix.key + stem.text), _STEM_SHARE


_PREFIXED = {(s.prefixes, s.stem, s.negative) for s in conjugation_for(frozenset()).by_shape} - {
    ("", "PRES", False)
}


def _possible_stems(key: str) -> Iterator[str]:
    yield key
    for end in range(len(key) - 1, 2, -1):
        classes = ("NOUN", "PRES.T", "PAST.T")
        if any(start_state(name, ending_of(key[:end])).read(key[end:]) for name in classes):
            yield key[:end]


def _first_of_each_lemma(entries: Iterable[Entry], limit: int) -> list[Entry]:
    def distinct() -> Iterator[Entry]:
        seen = set()
        for entry in entries:
            if entry.lemma not in seen:
                seen.add(entry.lemma)
                yield entry

    return list(islice(distinct(), limit))
