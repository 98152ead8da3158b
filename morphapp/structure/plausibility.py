"""Tells a real split of an entry from an accident of spelling, and ranks the splits that are left."""

import re
from itertools import pairwise
from math import log10

from morphapp.inflection.derivation import affixes
from morphapp.inflection.segmenter import Unit, Units, boundaries, gaps_in, sound_of, starts_of
from morphapp.lexicon import Entry, Lexicon
from morphapp.script.normalize import fold

_MOST_UNITS = 4
_PREFIXES = frozenset(affix.text for affix in affixes().values() if affix.kind == "prefix")
# Shorter stems can be found in almost anything: حساب is not حس + آب.
_SHORTEST_SOLID_STEM = 3

# Costs beside those of the link dictionary.
_RARITY_COST = 0.08
_COMMON_FREQUENCY = 1e4
_AFFIX_LETTER_COST = 0.02
_SLIGHT_COST = 0.15
_UNUSUAL_COST = 0.6

# Differences between the sound of a word and of its parts that say nothing about its structure.
_SOUND_FOLDS = (("[-' ]", ""), ("ow|av", "o"), ("(?<=i)y|y(?=i)", ""), ("nb", "mb"), (r"(.)\1", r"\1"))


def are_listed(units: Units, parts: str) -> bool:
    """Whether these are an entry's `parts`, each of which may name its role or its entry after a slash."""
    listed = [part.strip().partition("/") for part in parts.split("+")]
    return len(listed) == len(units) and all(
        fold(text) in (fold(unit.text), fold(unit.text)[: unit.end - start]) and role in _names(unit)
        for (text, _, role), unit, start in zip(listed, units, starts_of(units), strict=True)
    )


def is_possible(units: Units, entry: Entry) -> bool:
    """Whether the entry's half-spaces and its sound agree with the split."""
    keeps_gaps = boundaries(units).issuperset(gaps_in(entry.lemma))
    # Look-up keys leave out ء, so the سو of فراسو finds سوء too.
    keeps_hamza = "ء" in entry.lemma or not any("ء" in unit.text for unit in units)
    return len(units) <= _MOST_UNITS and keeps_gaps and keeps_hamza and _sounds_right(units, entry)


def could_be_chance(units: Units, entry: Entry) -> bool:
    """Whether so many words have such letters by accident that only `parts` can vouch for the split."""
    gaps = gaps_in(entry.lemma)
    stems = [unit.stem for unit in units if unit.stem]
    if not entry.romanized and not gaps and len(stems) == 2 and stems[1].entry.pos != "VERB":
        # With no sound to check, foreign names fall into two words too easily: میانمار, بالکان.
        return True
    return any(
        unit.affix.by_chance
        if unit.affix
        else len(unit.text) < _SHORTEST_SOLID_STEM and start not in gaps and unit.end not in gaps
        for unit, start in zip(units, starts_of(units), strict=True)
    )


def cost_of(units: Units, entry: Entry, lexicon: Lexicon) -> float:
    stems = [unit.stem for unit in units if unit.stem]
    # Common stems are better than rare ones, and long ones than short: بازیگر + ی, not بازی + گری.
    cost = sum(_RARITY_COST * log10(_COMMON_FREQUENCY / max(stem.weight, 1e-3)) for stem in stems)
    cost += sum(_AFFIX_LETTER_COST * len(unit.text) for unit in units if unit.affix)
    unusual = sum(stem.colloquial and not entry.colloquial for stem in stems)
    unusual += 2 * (bool(entry.parts) and not _sounds_right(units, entry))
    # باز and پیش are words too, but before a stem they are prefixes.
    unusual += len(stems) == 2 and stems[0] is units[0].stem and units[0].text in _PREFIXES
    # A suffix binds last (همکار + ی), and a second stem that could be a verb's mostly is (آهنگ + ساز).
    cost += _SLIGHT_COST * (bool(units[0].affix) + (len(stems) == 2 and stems[1].kind == "WORD"))
    for base, unit in pairwise(units):
        if unit.affix and unit.spelling and unit.affix.kind == "suffix":
            # A suffix seldom swallows a letter: سالانه is from سال, not ساله, and واقعیت from واقع.
            unusual += unit.spelling.drops_e or len(unit.text) < len(unit.affix.text)
            # یخبندان has the ان of verbs, though یخبند could be a noun.
            skips_verb = base.role in ("PRES", "PAST") and base.role not in unit.affix.takes
            unusual += skips_verb and unit.affix.by_chance
    last = units[-1]
    if entry.pos == "NOUN" and last.role in ("I.ADJ", "I.NOUN"):
        # A noun that is an adjective too names a person or thing (ایرانی), unless it cannot be counted.
        is_thing = bool(lexicon.find(entry.lemma, "ADJ")) and not entry.has_flag("mass")
        unusual += is_thing != (last.role == "I.ADJ")
    return cost + _UNUSUAL_COST * unusual


def _names(unit: Unit) -> tuple[str, ...]:
    return ("", unit.role, unit.stem.entry.lemma, unit.stem.entry.key) if unit.stem else ("", unit.role)


def _sounds_right(units: Units, entry: Entry) -> bool:
    """Whether the parts are said as the word is: کشتی keshti is not کشت kosht + ی."""
    if not entry.romanized or not sound_of(units):
        return not entry.romanized
    sounds = [sound_of(units)]
    stems = [at for at, unit in enumerate(units) if unit.stem]
    if len(stems) == 2:
        # An ezafe may join two stems: تخم‌مرغ tokhm-e morgh.
        before, after = sound_of(units[: stems[0] + 1]), sound_of(units[stems[0] + 1 :])
        sounds += [before + ezafe + after for ezafe in ("e", "ye")]
    return _folded(entry.romanized) in map(_folded, sounds)


def _folded(sound: str) -> str:
    for pattern, folded in _SOUND_FOLDS:
        sound = re.sub(pattern, folded, sound)
    return sound
