"""One lexicon joined to the grammar: the lexicon stage of analysis, and generation."""

from collections.abc import Sequence
from operator import attrgetter

from morphapp.inflection.analysis import Analysis, Context
from morphapp.inflection.conjugator import Conjugator
from morphapp.inflection.evidence import USUAL_READINGS, favour_usual, weigh_spelling, weigh_vowel_marks
from morphapp.inflection.index import StemIndex
from morphapp.inflection.morphemes import EVERY_AFFIX
from morphapp.inflection.parser import WordParser
from morphapp.inflection.phrases import PhraseParser
from morphapp.inflection.readings import Reading, Word
from morphapp.inflection.speller import Speller
from morphapp.inflection.verbs import Verbs
from morphapp.lexicon import Lexicon
from morphapp.script.normalize import EZAFE_MARK, Typed

_weight = attrgetter("weight")


class Inflector:
    def __init__(self, lexicon: Lexicon) -> None:
        self.lexicon = lexicon
        self.index = StemIndex(lexicon)
        self.verbs = Verbs(lexicon)
        self.parser = WordParser(self.index)
        self.phrases = PhraseParser(self.index, self.parser, self.verbs)
        self.speller = Speller(lexicon, self.index)
        self.conjugator = Conjugator(self.index, self.verbs, self.speller)

    def read(self, typed: Typed) -> Sequence[Reading]:
        """The readings that the lexicon gives, in no order."""
        words = self.parser.parse(typed.key)
        if typed.has_marks:
            words += self.parser.with_marked_clitic(typed.text)
        if typed.key in USUAL_READINGS:
            favour_usual(words, typed.key)
        readings: Sequence[Reading] = weigh_spelling(words, typed)
        if typed.spaces or (typed.half_spaces and not readings):
            readings = [*readings, *self.phrases.parse(typed)]
        if typed.key.endswith(EZAFE_MARK):
            # A final kasra may be the word's own last vowel (کهِ, برایِ), or a stray.
            unmarked = self.read(typed._replace(key=typed.key[:-1]))
            readings = [*readings, *filter(_ends_in_own_e, unmarked)] or unmarked
        return weigh_vowel_marks(readings, typed) if typed.has_marks else readings

    def rank(self, readings: Sequence[Reading]) -> list[Analysis]:
        """The distinct readings, likeliest first."""
        if len(readings) > 1:
            distinct: dict[object, Reading] = {}
            for reading in sorted(readings, key=_weight, reverse=True):
                distinct.setdefault(_identity(reading), reading)
            readings = list(distinct.values())
        context = Context(self.speller, readings, sum(map(_weight, readings)) or 1.0)
        return [Analysis(reading, context) for reading in readings]


def _ends_in_own_e(reading: Reading) -> bool:
    stem, suffix = reading.parts[-1].word.stem, reading.parts[-1].word.suffix
    return not suffix.key and stem.sound.endswith("e") and stem.ending != "E"


def _identity(reading: Reading) -> object:
    """Equal for readings that differ only in which spelling of a morpheme they saw."""
    if isinstance(reading, Word):
        pattern = reading.pattern
        bits = (reading.prefix.bits | reading.suffix.bits) & EVERY_AFFIX
        return id(reading.stem.entry), reading.stem.kind, bits, pattern and pattern.tense
    affixes = tuple((word.prefix.bits | word.suffix.bits) & EVERY_AFFIX for _, word in reading.parts)
    return (
        reading.entry.formal or reading.entry.key,
        reading.pattern and reading.pattern.tense,
        reading.passive,
        affixes,
    )
