"""Reads one word: each stem that it can start with, then the affix chains that the tables allow."""

import re

from morphapp.inflection.chains import NO_PREFIX, PREFIXES, SUFFIX_STARTS, Chain
from morphapp.inflection.index import StemIndex
from morphapp.inflection.readings import Word
from morphapp.inflection.stems import T_CLITIC_FIRST, Stem, word_stems
from morphapp.inflection.tenses import Pattern, Shape
from morphapp.inflection.verb_stems import junction_of
from morphapp.lexicon import Entry
from morphapp.script.normalize import EZAFE_MARK, fold

_NUMERAL = re.compile(r"[۰-۹]+(?:[.,/:٫٬][۰-۹]+)*")
_UNPREFIXED = ((NO_PREFIX, junction_of(NO_PREFIX)),)
_PREFIXES_BY_LETTER = {
    letter: _UNPREFIXED + tuple((p, junction_of(p)) for p in PREFIXES if p.key.startswith(letter))
    for letter in {prefix.key[0] for prefix in PREFIXES if prefix.key}
}


class WordParser:
    """Works on folded keys. These loops are the analyzer's hot path, so they call little."""

    def __init__(self, index: StemIndex) -> None:
        self._index = index

    def parse(self, key: str) -> list[Word]:
        words = self.nonverbal(key)
        for stem, prefix, suffix in self.verb_shapes(key):
            for pattern in patterns_of(stem, prefix, suffix):
                if pattern.auxiliary is None:
                    weight = stem.weight * prefix.weight * suffix.weight * pattern.weight
                    words.append(Word(stem, prefix, suffix, weight, pattern))
        if not words and key[:1].isdigit() and (numeral := _NUMERAL.match(key)):
            words = inflected(word_stems(Entry(numeral[0], "NUM"))[0], key[numeral.end() :])
        return words

    def nonverbal(self, key: str) -> list[Word]:
        table = self._index.words
        known = table.entries
        words = []
        if key in known:
            for stem in table[key]:
                for chain in stem.state.chains:
                    if not chain.bits & stem.blocked:
                        words.append(Word(stem, NO_PREFIX, chain, stem.weight * chain.weight))
        for end in range(len(key) - 1, 0, -1):
            if key[end] in SUFFIX_STARTS and (start := key[:end]) in known:
                rest = key[end:]
                for stem in table[start]:
                    for chain in stem.state.read(rest):
                        if not chain.bits & stem.blocked:
                            words.append(Word(stem, NO_PREFIX, chain, stem.weight * chain.weight))
        return words

    def with_marked_clitic(self, text: str) -> list[Word]:
        """The readings of دوسِت that دوست lacks."""
        key, table = fold(text), self._index.words
        if not text.endswith(EZAFE_MARK + key[-1:]) or key[:-1] not in table.entries:
            return []
        stems = (stem for stem in table[key[:-1]] if stem.blocked & T_CLITIC_FIRST and stem.entry.formal)
        return [
            Word(stem, NO_PREFIX, chain, stem.weight * chain.weight)
            for stem in stems
            for chain in stem.state.read(key[-1])
            if chain.bits & T_CLITIC_FIRST
        ]

    def verb_shapes(self, key: str) -> list[tuple[Stem, Chain, Chain]]:
        """Each way to cut the key into a verb stem and its affixes, whether or not it is a tense."""
        found = []
        for lead in self._index.leads_by_letter.get(key[:1], ("",)):
            if lead and not key.startswith(lead):
                continue
            tables, at = self._index.verbs[lead], len(lead)
            for prefix, junction in _PREFIXES_BY_LETTER.get(key[at : at + 1], _UNPREFIXED):
                table = tables.get(junction)
                if table is None or not key.startswith(prefix.key, at):
                    continue
                start = at + len(prefix.key)
                for end in range(start + 1, len(key) + 1):
                    stems = table.get(key[start:end])
                    if stems is None:
                        break
                    for stem in stems if key[end : end + 1] in SUFFIX_STARTS else ():
                        for suffix in stem.state.read(key[end:]):
                            if not suffix.bits & (stem.blocked | prefix.excluded):
                                found.append((stem, prefix, suffix))
        return found


def inflected(stem: Stem, rest: str) -> list[Word]:
    """The readings of a stem other than a verb's, followed by these letters."""
    chains = (chain for chain in stem.state.read(rest) if not chain.bits & stem.blocked)
    return [Word(stem, NO_PREFIX, chain, stem.weight * chain.weight) for chain in chains]


def shape_of(stem: Stem, prefix: Chain, suffix: Chain) -> Shape:
    return Shape(prefix.slots, stem.kind, suffix.slots, prefix.negative)


def patterns_of(stem: Stem, prefix: Chain, suffix: Chain) -> list[Pattern]:
    """The tenses of the stem's own verb in which a word of this shape is the main word."""
    patterns = stem.conjugation.by_shape.get(shape_of(stem, prefix, suffix), []) if stem.conjugation else []
    if stem.register == "colloquial" or suffix.colloquial:
        return [pattern for pattern in patterns if not pattern.formal_only]
    return patterns
