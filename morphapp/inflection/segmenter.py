"""Cuts letters into stems of the lexicon and derivational affixes, by spelling alone."""

from collections.abc import Iterable, Iterator
from functools import cache
from typing import NamedTuple

from morphapp.inflection.derivation import REPLACING_HE, Affix, AffixSpelling, affixes, inner_endings
from morphapp.inflection.index import StemIndex
from morphapp.inflection.notation import ending_of
from morphapp.inflection.stems import Stem
from morphapp.inflection.verb_stems import NO_JUNCTION
from morphapp.script.normalize import HALF_SPACE, fold

# These bound the search, whatever the length of the input.
MOST_SUFFIXES = 3
LONGEST_STEM = 20

_BASES = frozenset({"NOUN", "PROPN", "ADJ", "ADV", "NUM", "PRON", "DET", "ADP"})
_NOMINAL = frozenset({"NOUN", "ADJ"})
_VERB_STEMS = ("PRES", "PAST")


class Unit(NamedTuple):
    """A stem or an affix, whose letters stop at `end`. `text` has its silent ه even if they lack it."""

    text: str
    sound: str
    end: int
    ending: str
    stem: Stem | None = None
    affix: Affix | None = None
    spelling: AffixSpelling | None = None

    @property
    def role(self) -> str:
        """An affix's name, or a stem's class."""
        if self.stem:
            return self.stem.kind if self.stem.entry.pos == "VERB" else self.stem.entry.pos
        return self.affix.name if self.affix else ""


Units = tuple[Unit, ...]
_ByLetter = dict[str, list[tuple[str, str, Affix, AffixSpelling]]]


def starts_of(units: Units) -> list[int]:
    return [0, *(unit.end for unit in units[:-1])]


def gaps_in(text: str) -> list[int]:
    """After how many letters of its key each half-space or space comes."""
    return [len(fold(text[:at])) for at, letter in enumerate(text) if letter in (HALF_SPACE, " ")]


def boundaries(units: Units) -> set[int]:
    """Where a half-space may stand: between two units, or where a stem has its own."""
    own = (
        start + gap for unit, start in zip(units, starts_of(units), strict=True) for gap in gaps_in(unit.text)
    )
    return {*own, *(unit.end for unit in units)}


def sound_of(units: Iterable[Unit]) -> str:
    """The units' sounds joined, or nothing if one is not known."""
    sound = ""
    for unit in units:
        if not unit.sound:
            return ""
        if unit.spelling and unit.spelling.drops_e:
            sound = sound.removesuffix("e")
        glide = "y" if unit.affix and sound.endswith("i") and unit.sound[0] in "aâeiou" else ""
        hiatus = "-" if sound[-1:] in tuple("aâeiou") and unit.sound[0] in "aâeiou" and not glide else ""
        sound += glide + hiatus + unit.sound
    return sound


@cache
def _spelt(kind: str, after: str, productive: bool) -> _ByLetter:
    """The affixes of one kind after one ending, by first letter: their letters, and the ending they leave."""
    table: _ByLetter = {}
    for affix in (*affixes().values(), *inner_endings()):
        if (affix.kind == kind or (affix.kind, kind) == ("inflection", "suffix")) and (
            affix.productive or not productive
        ):
            for spelling in affix.spellings.get(after, ()):
                if productive and spelling.drops_e:
                    continue
                key, ending = spelling.key, ending_of(spelling.text, spelling.sound)
                rows = table.setdefault(key[0], [])
                rows.append((key, ending, affix, spelling))
                if kind == "suffix" and ending == "E":
                    # A participle's ه is the whole of it, so what follows may be all there is to see.
                    shortened = rows if key[:-1] else table.setdefault("گ", [])
                    shortened.append((key[:-1], REPLACING_HE, affix, spelling))
    return table


class Segmenter:
    """Finds each start of a key of the shape {prefix} stem {{infix or prefix} stem} {suffixes}."""

    def __init__(self, index: StemIndex, productive: bool = False) -> None:
        self._words = index.words
        self._verbs = index.verbs[""].get(NO_JUNCTION, {})
        self._productive = productive

    def starts(self, key: str) -> Iterator[Units]:
        for prefix in ((), *self._affixes("prefix", key, 0)):
            for stem in self._stems(key, prefix[0].end if prefix else 0):
                first = (*prefix, stem)
                yield from self._suffixed(key, first, {stem.role, *(_NOMINAL if prefix else ())})
                if stem.ending != REPLACING_HE:
                    yield from self._compounds(key, first)

    def _compounds(self, key: str, first: Units) -> Iterator[Units]:
        at = first[-1].end
        for stem in self._stems(key, at):
            yield from self._suffixed(key, (*first, stem), {stem.role, *_NOMINAL})
        for (between,) in (*self._affixes("infix", key, at), *self._affixes("prefix", key, at)):
            for stem in self._stems(key, between.end):
                if stem.role in _VERB_STEMS or (between.affix and between.affix.kind == "infix"):
                    yield from self._suffixed(key, (*first, between, stem), {stem.role, *_NOMINAL})

    def _suffixed(
        self, key: str, units: Units, classes: set[str], room: int = MOST_SUFFIXES
    ) -> Iterator[Units]:
        yield units
        last = units[-1]
        for (suffix,) in self._affixes("suffix", key, last.end, last.ending) if room else ():
            if suffix.affix and not classes.isdisjoint(suffix.affix.takes):
                made = {*suffix.affix.makes, *(classes & _NOMINAL if len(units) > 1 else ())}
                yield from self._suffixed(key, (*units, suffix), made, room - 1)

    def _affixes(self, kind: str, key: str, at: int, after: str = "C") -> list[Units]:
        return [
            (Unit(spelling.text, spelling.sound, at + len(letters), ending, None, affix, spelling),)
            for letters, ending, affix, spelling in _spelt(kind, after, self._productive).get(
                key[at : at + 1], ()
            )
            if key.startswith(letters, at)
        ]

    def _stems(self, key: str, at: int) -> Iterator[Unit]:
        for end in range(at + 1, min(len(key), at + LONGEST_STEM) + 1):
            letters = key[at:end]
            if end > at + 1 and letters in self._words.entries:
                for stem in self._words[letters]:
                    # The irregular stems of a word, such as the dovv of دوم, serve its inflection alone.
                    is_regular = stem.kind == "PLURAL" or stem.sound == stem.entry.romanized
                    if stem.taught and is_regular and stem.entry.pos in _BASES:
                        text = stem.text + "ه" * (stem.ending == REPLACING_HE)
                        yield Unit(text, stem.sound, end, stem.ending, stem)
            for stem in self._verbs.get(letters, ()):
                if stem.taught and stem.kind in _VERB_STEMS and not stem.colloquial:
                    yield Unit(stem.text, stem.sound, end, stem.ending, stem)
