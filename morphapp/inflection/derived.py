"""The `derived` stage: a known stem with productive affixes, or a new compound, inflected as usual."""

from itertools import pairwise

from morphapp.inflection.chains import start_state
from morphapp.inflection.derivation import REPLACING_HE, Affix
from morphapp.inflection.evidence import weigh_spelling
from morphapp.inflection.inflector import Inflector
from morphapp.inflection.parser import inflected
from morphapp.inflection.readings import Word
from morphapp.inflection.segmenter import Segmenter, Unit, Units, boundaries, sound_of
from morphapp.inflection.stems import word_stems
from morphapp.lexicon import Entry
from morphapp.script.normalize import HALF_SPACE, NON_JOINING, Typed

# How often a stem is the base of a word that the lexicon lacks, for each affix or stem added.
_STEP_SHARE = 0.002
_SECOND_CHOICE_SHARE = 0.3
# Shorter stems turn up by chance inside names and loanwords, unless a gap sets them off.
_SHORTEST_STEM = 3
_WORD_CLASSES = ("NOUN", "ADJ", "ADV")
_COMPOUND_STARTS = ("NOUN", "ADJ", "NUM")
# What a compound is, by its second stem. One that ends in a past stem needs a suffix: دل‌شکسته.
_COMPOUNDS = {"NOUN": "NOUN", "ADJ": "ADJ", "PRES": "ADJ", "PAST": "PAST"}


def derived_words(inflector: Inflector, typed: Typed) -> list[Word]:
    """The readings of the word as one that is not in the lexicon: one for each lemma, class and ending."""
    found = [
        (units, *made)
        for units in Segmenter(inflector.index, productive=True).starts(typed.key)
        if len(units) > 1
        and (made := _word_class(units, typed))
        and start_state(made[0], units[-1].ending).read(typed.key[units[-1].end :])
    ]
    # What could be an affix is not a second stem: the هامون of بی‌اینترنتی‌هامون is no "plain".
    simple = [one for one in found if sum(bool(unit.stem) for unit in one[0]) == 1]
    made_up = [(_entry(units, pos, share, typed), units) for units, pos, share in simple or found]
    likeliest: dict[str, tuple[Entry, Units]] = {}
    for entry, units in sorted(made_up, key=lambda pair: -pair[0].frequency):
        likeliest.setdefault(entry.key, (entry, units))
    words = []
    for entry, units in likeliest.values():
        for stem in word_stems(entry):
            if stem.taught and (stem.ending == REPLACING_HE) == (units[-1].ending == REPLACING_HE):
                for word in inflected(stem, typed.key[units[-1].end :]):
                    word.source, word.note = "derived", f"Built from {' + '.join(map(_explained, units))}."
                    words.append(word)
    return weigh_spelling(words, typed)


def _entry(units: Units, pos: str, share: float, typed: Typed) -> Entry:
    stems = [unit.stem for unit in units if unit.stem]
    return Entry(
        lemma=_lemma(units, typed),
        pos=pos,
        romanized=sound_of(units),
        frequency=min(stem.weight for stem in stems) * share * _STEP_SHARE ** (len(units) - 1),
        register="colloquial" * any(stem.colloquial for stem in stems),
        formal=_formal_lemma(units, typed),
        plurals="ان",
        flags="vulgar" * any(stem.entry.vulgar for stem in stems),
        parts="+".join(f"{unit.text}/{unit.role}" for unit in units),
    )


def _word_class(units: Units, typed: Typed) -> tuple[str, float] | None:
    """The part of speech that productive rules give these units, and how usual their choices are."""
    prefix = units[0].affix
    stems = [unit for unit in units if unit.stem]
    suffixes = [unit.affix for unit in units[bool(prefix) + len(stems) :] if unit.affix]
    if bool(prefix) + len(stems) + len(suffixes) != len(units) or not _stems_are_plain(units, stems, typed):
        return None
    if len(stems) == 1 and not prefix and all(suffix.kind == "inflection" for suffix in suffixes):
        return None
    current = stems[0].role
    if len(stems) == 2:
        current = _COMPOUNDS.get(stems[1].role, "") if current in _COMPOUND_STARTS else ""
    share = 1.0
    while prefix or suffixes:
        # A prefix binds as early as it can: (بی+اینترنت)+ی, but غیر+(دولت+ی).
        affix: Affix
        if prefix and current in prefix.productive:
            affix, prefix = prefix, None
        elif suffixes and current in suffixes[0].productive:
            affix = suffixes.pop(0)
        else:
            return None
        share *= 1 if current == affix.productive[0] else _SECOND_CHOICE_SHARE
        current = affix.makes[0]
    return (current, share) if current in _WORD_CLASSES else None


def _stems_are_plain(units: Units, stems: list[Unit], typed: Typed) -> bool:
    """Whether the stems stand out well enough. A typed space may follow nothing but a prefix."""
    spaces = {at for at in typed.spaces if at < units[-1].end}
    if spaces - {unit.end for unit in units[:1] if unit.affix}:
        return False
    if not boundaries(units).issuperset(at for at in typed.half_spaces if at < units[-1].end):
        return False
    if min(len(stem.text) for stem in stems) < 2:
        return False
    if len(stems) == 2 and stems[0].end not in typed.half_spaces:
        first, second = stems
        no_gap_needed = first.text[-1] in NON_JOINING and second.role in ("PRES", "PAST")
        return no_gap_needed and min(len(first.text), len(second.text)) >= _SHORTEST_STEM
    has_gap = any(unit.end in typed.half_spaces for unit in units[:-1])
    return has_gap or len(stems[0].text) >= _SHORTEST_STEM


def _lemma(units: Units, typed: Typed) -> str:
    lemma = units[0].text
    for before, unit in pairwise(units):
        if before.ending == REPLACING_HE:
            lemma = lemma[:-1]
        elif lemma[-1] not in NON_JOINING and _has_half_space(before, unit, typed):
            lemma += HALF_SPACE
        lemma += _taught_text(unit, before)
    return lemma


def _formal_lemma(units: Units, typed: Typed) -> str:
    """The lemma with formal stems, where some are colloquial and the affixes' spellings still fit."""
    formal = tuple(
        unit._replace(text=unit.stem.entry.formal)
        if unit.stem and unit.stem.kind == "WORD" and unit.stem.entry.formal[-1:] == unit.text[-1]
        else unit
        for unit in units
    )
    return _lemma(formal, typed) if formal != units else ""


def _has_half_space(before: Unit, unit: Unit, typed: Typed) -> bool:
    if before.affix and before.spelling and before.affix.kind == "prefix":
        return before.spelling.half_space
    if unit.spelling and not unit.spelling.half_space:
        return False
    # Elsewhere both spellings are standard: ثروتمند, نظام‌مند.
    return before.ending in ("E", "I") or before.end in typed.half_spaces


def _taught_text(unit: Unit, before: Unit) -> str:
    if unit.affix and unit.spelling and not unit.spelling.taught:
        return unit.affix.spellings[before.ending][0].text
    return unit.text


def _explained(unit: Unit) -> str:
    meaning = unit.stem.entry.gloss.partition(";")[0] if unit.stem else unit.affix and unit.affix.label
    return f"{unit.text} ({meaning})" if meaning else unit.text
