"""Generation: spells morphemes onto stems, with the tables that analysis reads."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import islice

from morphapp.inflection.chains import PREFIXES, Chain, empty_chain
from morphapp.inflection.index import StemIndex
from morphapp.inflection.morphemes import AFFIXES, FINAL_ENDINGS, Affix, Allomorph, spellings_of
from morphapp.inflection.readings import Part, Reading, Word
from morphapp.inflection.stems import EVERY_LISTED, IRREGULAR, Stem
from morphapp.inflection.tenses import Shape
from morphapp.inflection.verb_stems import junction_of
from morphapp.lexicon import Lexicon

# The spellings to try for the morpheme at a position, given the ending before it.
Choices = Callable[[int, str], Sequence[Allomorph]]


def prefix_for(shape: Shape) -> Chain:
    return next(p for p in PREFIXES if (p.slots, p.negative) == (shape.prefixes, shape.negative))


def spell(stem: Stem, affixes: Sequence[Affix], colloquial: bool) -> Sequence[Chain]:
    """Each right spelling of the suffixes on the stem in one register, the one to teach first."""
    chains = _spellings(stem.word_class, stem.ending, tuple(affixes), colloquial)
    return [chain for chain in chains if not chain.bits & stem.blocked]


@lru_cache(maxsize=4096)
def _spellings(
    word_class: str, ending: str, affixes: tuple[Affix, ...], colloquial: bool
) -> tuple[Chain, ...]:
    def choices(position: int, ending: str) -> Sequence[Allomorph]:
        spellings = spellings_of(affixes[position], ending)
        return spellings.colloquial if colloquial else spellings.formal

    return tuple(_completions(empty_chain(word_class, ending), affixes, choices))


@lru_cache(maxsize=4096)
def _respellings(
    word_class: str, ending: str, typed: tuple[Allomorph, ...], formal: bool
) -> tuple[Chain, ...]:
    """Standard spellings of typed suffixes, keeping each as it was where that is right."""

    def choices(position: int, ending: str) -> Sequence[Allomorph]:
        spellings = spellings_of(typed[position].affix, ending)
        if formal:
            options = spellings.formal
        elif typed[position].colloquial:
            options = spellings.colloquial
        else:
            options = (*(a for a in spellings.formal if a.status == "taught"), *spellings.colloquial)
        return sorted(options, key=lambda option: option is not typed[position])

    affixes = [allomorph.affix for allomorph in typed]
    return tuple(islice(_completions(empty_chain(word_class, ending), affixes, choices), 1))


def _completions(chain: Chain, affixes: Sequence[Affix], choices: Choices) -> Iterator[Chain]:
    position = len(chain.allomorphs)
    if position == len(affixes):
        if chain.ending in FINAL_ENDINGS:
            yield chain
    elif chain.allows(affixes[position]):
        for allomorph in choices(position, chain.ending):
            yield from _completions(chain.plus(allomorph), affixes, choices)


class Speller:
    """Rewrites readings in standard spelling, or in the formal register."""

    def __init__(self, lexicon: Lexicon, index: StemIndex) -> None:
        self.lexicon = lexicon
        self._index = index

    def standard(self, reading: Reading) -> Reading:
        return self._restyle(reading, formal=False)

    def formal(self, reading: Reading) -> Reading:
        return self._restyle(reading, formal=True)

    def _restyle(self, reading: Reading, formal: bool) -> Reading:
        if isinstance(reading, Word):
            return self._restyle_word(reading, formal)
        parts = tuple(Part(role, self._restyle_word(word, formal)) for role, word in reading.parts)
        return replace(reading, parts=parts)

    def _restyle_word(self, word: Word, formal: bool) -> Word:
        typed = word.suffix.allomorphs
        if formal and typed and typed[0].affix.name == "PL" and word.entry.has_flag("formal-plural-an"):
            typed = (spellings_of(AFFIXES["PL.AN"], "C").formal[0], *typed[1:])  # کسایی is کسانی.
        for stem, prefix in self._stems(word, formal):
            for suffix in _respellings(word.stem.word_class, stem.ending, typed, formal):
                # A counterpart keeps the word's plural, even one that its own entry does not list.
                if not suffix.bits & stem.blocked & ~EVERY_LISTED:
                    return Word(stem, prefix, suffix, pattern=word.pattern)
        return word

    def _stems(self, word: Word, formal: bool) -> Iterator[tuple[Stem, Chain]]:
        """The stems that could stand for the word's own, best first, each with its prefixes."""
        own = word.stem
        if formal and own.kind == "WORD" and own.entry.key in IRREGULAR:
            # The formal کیست has a stem of its own.
            yield from ((s, word.prefix) for s in self._index.stems_of(own.entry) if s.register == "formal")
        if own.taught and not (formal and own.colloquial):
            yield own, word.prefix
        for entry in (self.lexicon.formal_entry(own.entry), own.entry) if formal else (own.entry,):
            stems = [s for s in self._index.stems_of(entry) if s.taught and s.kind == own.kind]
            wanted = own.colloquial and not formal
            stems.sort(
                key=lambda stem: (stem.colloquial != wanted, stem.sound != own.sound and own.kind == "PLURAL")
            )
            for stem in stems:
                prefix = word.prefix if stem.conjugation is own.conjugation else _prefix_on(stem, word)
                if stem.junction == junction_of(prefix):
                    yield stem, prefix


def _prefix_on(stem: Stem, word: Word) -> Chain:
    """Another stem of the verb may build the tense another way: وایسا is بایست."""
    if stem.conjugation and word.pattern:
        for pattern in stem.conjugation.patterns[word.pattern.tense, word.pattern.negative]:
            return prefix_for(pattern.shape)
    return word.prefix
