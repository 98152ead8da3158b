"""Finds how an entry is built from other entries and affixes.

One step is found at a time, and each stem in it is then replaced by its own structure. So a correction to
دانش reaches دانشمند and دانشگاه too, and a stem that is flagged `opaque` stays whole inside other words.
"""

from collections.abc import Iterator
from functools import lru_cache

from morphapp.inflection.derivation import REPLACING_HE
from morphapp.inflection.inflector import Inflector
from morphapp.inflection.segmenter import Segmenter, Unit, Units, starts_of
from morphapp.lexicon import Entry
from morphapp.script.normalize import fold
from morphapp.structure.labels import head_link, word_kinds
from morphapp.structure.linker import RawLinkage
from morphapp.structure.morphs import Built, Morph, choices_for, joined, linkages_of, word_for
from morphapp.structure.plausibility import are_listed, cost_of, could_be_chance, is_possible
from morphapp.structure.verb_stems import split_verb_stem

# Names and function words are split only where their entry lists its parts.
_OPEN_CLASSES = ("NOUN", "ADJ", "ADV")
_ENTRIES_KEPT = 20_000
_BOUND_TOO_EARLY_COST = 1.5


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
        closed, words, head = [], [], head_link(linkage).right - 1
        for unit, start, (_, word) in zip(units, starts_of(units), linkage.words, strict=True):
            morph = _morph(unit, start)._replace(choices={word: 0.0})
            closed.append(Built((morph,)))
            words.append(self._opened(unit, morph) or closed[-1])
        built = joined(words, head=head)
        has_three_stems = sum(bool(morph.entry) for morph in built.morphs) > 2
        if has_three_stems and not linkages_of(built, word_kinds(entry.pos)):
            # A compound has two stems, so the پاک‌کن of گوش‌پاک‌کن stays whole.
            built = joined(closed, head=head)
        return built if entry.parts or entry.romanized else built._replace(is_guess=True)

    def first_step(self, entry: Entry) -> tuple[Units, RawLinkage] | None:
        """The words and affixes that the entry is directly made of, with their cheapest linkage."""
        if entry.has_flag("opaque") or not (entry.parts or entry.pos in _OPEN_CLASSES):
            return None
        ranked: list[tuple[float, int, Units, RawLinkage]] = []
        for units in self._splits(entry):
            built = Built(tuple(map(_morph, units, starts_of(units))))
            # An ending inside an entry makes a word, so it sets no feature of its own: اطلاعات.
            every = linkages_of(built, word_kinds(entry.pos))
            if linkages := [one for one in every if sum(link.left == 0 for link in one.links) == 1]:
                # At equal cost a suffix binds last: (نا+امید)+انه.
                best = min(linkages, key=lambda linkage: (linkage.cost, -head_link(linkage).right))
                cost = best.cost + cost_of(units, entry, self._lexicon)
                ranked.append(
                    (cost + _BOUND_TOO_EARLY_COST * self._binds_early(units, entry), len(ranked), units, best)
                )
        if not ranked:
            return None
        _, _, units, linkage = min(ranked)
        return (units, linkage) if entry.parts or not could_be_chance(units, entry) else None

    def _splits(self, entry: Entry) -> Iterator[Units]:
        key = fold(entry.lemma)
        for units in self._segmenter.starts(key):
            is_whole = len(units) > 1 and units[-1].end == len(key) and units[-1].ending != REPLACING_HE
            # Every word inside is shorter, so that opening them comes to an end.
            words = (unit.stem.entry for unit in units if unit.stem and unit.stem.kind == "WORD")
            if not is_whole or any(len(fold(word.lemma)) >= len(key) for word in words):
                continue
            if are_listed(units, entry.parts) if entry.parts else is_possible(units, entry):
                yield units

    def _binds_early(self, units: Units, entry: Entry) -> bool:
        """The noun کتاب‌فروشی is کتاب‌فروش + ی, though فروشی is a word too."""
        last = units[-1]
        if not last.stem or last.ending != "I" or (units[0].affix and entry.pos != "NOUN"):
            return False
        inner = self.of(last.stem.entry)
        return bool(inner and inner.morphs[-1].affix)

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


def _morph(unit: Unit, start: int) -> Morph:
    choices = choices_for(unit.affix) if unit.affix else {word_for(unit.role): 0.0}
    entry = unit.stem.entry if unit.stem else None
    return Morph(unit.text, unit.end - start, unit.sound, unit.role, choices, entry, unit.affix)
