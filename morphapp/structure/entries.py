"""Finds how an entry is built from other entries and affixes.

One step is found at a time, and each stem in it is then replaced by its own structure. So a correction to
دانش reaches دانشمند and دانشگاه too, and a stem that is flagged `opaque` stays whole inside other words.
"""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise
from math import log10

from morphapp.inflection.derivation import REPLACING_HE
from morphapp.inflection.inflector import Inflector
from morphapp.inflection.segmenter import Segmenter, Unit, Units, sound_of
from morphapp.lexicon import Entry
from morphapp.script.normalize import HALF_SPACE, fold
from morphapp.structure.labels import head_link, word_kinds
from morphapp.structure.linker import RawLinkage
from morphapp.structure.morphs import Built, Morph, choices_for, joined, linkages_of, word_for
from morphapp.structure.verb_stems import split_verb_stem

# Names and function words are split only where their entry lists its parts.
_OPEN_CLASSES = ("NOUN", "ADJ", "ADV")
_MOST_UNITS = 4
_ENTRIES_KEPT = 20_000

# Costs of a choice of stem, beside those of the link dictionary.
_RARITY_COST = 0.08
_UNUSUAL_STEM_COST = 0.4
_BOUND_TOO_EARLY_COST = 1.5
_WRONG_SENSE_COST = 0.6
_NOMINAL_HEAD_COST = 0.1

# Differences between the sound of a word and of its parts that say nothing about its structure.
_SOUND_FOLDS = tuple(
    (re.compile(pattern), folded)
    for pattern, folded in (
        ("[-' ]", ""),
        ("ow|av", "o"),
        ("(?<=i)y|y(?=i)", ""),
        ("nb", "mb"),
        (r"(.)\1", r"\1"),
    )
)


class EntryStructures:
    def __init__(self, inflector: Inflector) -> None:
        self._index = inflector.index
        self._lexicon = inflector.lexicon
        self._segmenter = Segmenter(inflector.index)
        self.of = lru_cache(_ENTRIES_KEPT)(self._of)

    def _of(self, entry: Entry) -> Built | None:
        """The entry's morphemes, or None if it is all one piece."""
        step = self.first_step(entry)
        if step is None:
            return None
        units, linkage = step
        words = []
        for unit, start, (_, word) in zip(units, _starts(units), linkage.words, strict=True):
            morph = _morph(unit, start)._replace(choices={word: 0.0})
            words.append(self._opened(unit, morph) or Built((morph,)))
        return joined(words, head=head_link(linkage).right - 1)

    def first_step(self, entry: Entry) -> tuple[Units, RawLinkage] | None:
        """The words and affixes that the entry is directly made of, with their cheapest linkage."""
        if entry.has_flag("opaque") or not (entry.parts or entry.pos in _OPEN_CLASSES):
            return None
        ranked = []
        for units in self._segmentations(entry):
            built = Built(tuple(map(_morph, units, _starts(units))))
            linkages = linkages_of(built, word_kinds(entry.pos))
            if linkages:
                # At equal cost a suffix binds last: (نا+امید)+انه.
                best = min(linkages, key=lambda linkage: (linkage.cost, -head_link(linkage).right))
                ranked.append((best.cost + self._cost(units, entry), len(ranked), units, best))
        return min(ranked)[2:] if ranked else None

    def _segmentations(self, entry: Entry) -> Iterator[Units]:
        key = fold(entry.lemma)
        for units in self._segmenter.starts(key):
            last = units[-1]
            if len(units) == 1 or last.end < len(key) or last.ending == REPLACING_HE:
                continue
            if any(
                unit.stem
                and len(fold(unit.stem.entry.lemma)) >= len(key)
                and unit.stem.kind in ("WORD", "PLURAL")
                for unit in units
            ):
                continue
            if entry.parts:
                if _are_listed(units, entry.parts):
                    yield units
            elif (
                len(units) <= _MOST_UNITS and _keeps_gaps(units, entry.lemma) and _sounds_right(units, entry)
            ):
                yield units

    def _opened(self, unit: Unit, morph: Morph) -> Built | None:
        """A stem's own structure, covering the same letters."""
        if unit.stem is None or unit.stem.kind == "PLURAL":
            return None
        if unit.stem.entry.pos == "VERB":
            return split_verb_stem(self._index, unit.stem)
        built = self.of(unit.stem.entry)
        if built is None:
            return None
        *others, last = built.morphs
        letters = morph.letters - sum(other.letters for other in others)
        return built._replace(morphs=(*others, last._replace(letters=letters)))

    def _cost(self, units: Units, entry: Entry) -> float:
        cost = 0.0
        stems = [unit.stem for unit in units if unit.stem]
        for stem in stems:
            cost -= _RARITY_COST * log10(max(stem.weight, 1e-3) / 1e4)
            cost += _UNUSUAL_STEM_COST * (
                stem.entry.pos == "PROPN" or (stem.colloquial and not entry.colloquial)
            )
        last = units[-1]
        if len(stems) == 2 and stems[1].kind == "WORD":
            # Where the second stem could be a verb's, it mostly is: دانش‌آموز, آهنگ‌ساز.
            cost += _NOMINAL_HEAD_COST
        if last.stem and len(stems) == 2 and last.ending == "I":
            # کتاب‌فروشی is کتاب‌فروش + ی, though فروشی is a word too.
            inner = self.of(last.stem.entry)
            cost += _BOUND_TOO_EARLY_COST * bool(inner and inner.morphs[-1].affix)
        for base, suffix in pairwise(units):
            if base.role in ("PRES", "PAST") and suffix.affix and suffix.affix.kind == "suffix":
                # یخبندان has the ان of verbs, though یخبند could be a noun.
                cost += _WRONG_SENSE_COST * (base.role not in suffix.affix.takes)
        if entry.pos == "NOUN" and last.role in ("I.ADJ", "I.NOUN"):
            # A noun that is an adjective too names a person or thing (ایرانی), unless it cannot be counted.
            is_thing = bool(self._lexicon.find(entry.lemma, "ADJ")) and not entry.has_flag("mass")
            cost += _WRONG_SENSE_COST * (is_thing != (last.role == "I.ADJ"))
        return cost


def _starts(units: Units) -> list[int]:
    return [0, *(unit.end for unit in units[:-1])]


def _morph(unit: Unit, start: int) -> Morph:
    choices = choices_for(unit.affix) if unit.affix else {word_for(unit.role): 0.0}
    entry = unit.stem.entry if unit.stem else None
    return Morph(unit.text, unit.end - start, unit.sound, unit.role, choices, entry, unit.affix)


def _are_listed(units: Units, parts: str) -> bool:
    """Whether these are the entry's `parts`, each of which may name its role or its entry after a slash."""
    listed = [part.strip().partition("/") for part in parts.split("+")]
    return len(listed) == len(units) and all(
        fold(text) in (fold(unit.text), fold(unit.text)[: unit.end - start])
        and role in ("", unit.role, *((unit.stem.entry.lemma, unit.stem.entry.key) if unit.stem else ()))
        for (text, _, role), unit, start in zip(listed, units, _starts(units), strict=True)
    )


def _keeps_gaps(units: Units, lemma: str) -> bool:
    """Whether each half-space of the lemma is between two units, or is a stem's own."""
    allowed = {unit.end for unit in units}
    for unit, start in zip(units, _starts(units), strict=True):
        allowed.update(start + gap for gap in _gaps(unit.text))
    return allowed.issuperset(_gaps(lemma))


def _gaps(text: str) -> list[int]:
    return [len(fold(text[:at])) for at, letter in enumerate(text) if letter in (HALF_SPACE, " ")]


def _sounds_right(units: Units, entry: Entry) -> bool:
    """Whether the parts are said as the word is: کشتی keshti is not کشت kosht + ی."""
    if not entry.romanized or not sound_of(units):
        return True
    sounds = [sound_of(units)]
    stems = [at for at, unit in enumerate(units) if unit.stem]
    if len(stems) == 2:
        # An ezafe may join two stems: تخم‌مرغ tokhm-e morgh.
        before, after = sound_of(units[: stems[0] + 1]), sound_of(units[stems[0] + 1 :])
        sounds += [before + ezafe + after for ezafe in ("e", "ye")]
    return folded_sound(entry.romanized) in map(folded_sound, sounds)


def folded_sound(sound: str) -> str:
    for pattern, folded in _SOUND_FOLDS:
        sound = pattern.sub(folded, sound)
    return sound
