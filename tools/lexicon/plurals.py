"""Finds the plurals other than ها that the corpora and the lists show a word to take."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

from morphapp.inflection.inflector import Inflector
from morphapp.inflection.readings import Reading, Word
from morphapp.lexicon import Entry, Lexicon
from morphapp.script.normalize import read_typed

from .candidates import Candidate

_ENDINGS = ("ان", "ات")
_SHORTEST_STEM = 4
_LISTED_RATE = 0.2


class PluralFinder:
    """Reads words as if each noun and adjective took every plural."""

    def __init__(self, entries: Sequence[Entry]) -> None:
        plurals = " ".join(_ENDINGS)
        nouns = (e._replace(plurals=plurals) for e in entries if e.pos in ("NOUN", "ADJ") and not e.formal)
        self._inflector = Inflector(Lexicon(nouns))

    def plural_of(self, text: str) -> tuple[Entry, str] | None:
        """The entry with the longest stem that the word may be a plural of, and the ending."""
        found = [
            (word.entry, affix.listed_as)
            for word in self._inflector.read(read_typed(text))
            if isinstance(word, Word) and not word.suffix.colloquial and not word.suffix.loose
            for affix in word.suffix.affixes
            if affix.listed_as and len(word.entry.lemma) >= _SHORTEST_STEM
        ]
        return max(found, key=lambda pair: (len(pair[0].lemma), pair[0].pos == "NOUN"), default=None)


def has_standard(readings: Sequence[Reading]) -> bool:
    """Whether a reading has formal endings: any word in ان can be read as colloquial "they are …s"."""
    return any(not (r.suffix.colloquial or r.suffix.loose) for r in readings if isinstance(r, Word))


def attested_plurals(entries: Sequence[Entry], candidates: Mapping[str, Candidate]) -> dict[str, set[str]]:
    """By entry key, the endings that account for a word in use which nothing else does."""
    inflector, finder = Inflector(Lexicon(entries)), PluralFinder(entries)
    found = defaultdict(set)
    for key, candidate in candidates.items():
        in_use = candidate.occurrences or candidate.listed_rate >= _LISTED_RATE
        if not in_use or not key.endswith(_ENDINGS) or candidate.tags["PROPN"]:
            continue
        readings = inflector.read(read_typed(candidate.text))
        if not has_standard(readings) and (plural := finder.plural_of(candidate.text)):
            found[plural[0].key].add(plural[1])
    return found
