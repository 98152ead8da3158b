"""The stems of an entry: every spelling that affixes can attach to."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

from morphapp.inflection.chains import State, if_first, start_state, unless_first
from morphapp.inflection.morphemes import AFFIXES, PARTS_OF_SPEECH, bits_of
from morphapp.inflection.notation import ending_of, parse_spellings
from morphapp.inflection.tenses import Conjugation
from morphapp.lexicon import Entry
from morphapp.script.normalize import fold
from morphapp.tables import read_table

# The share of an entry's uses that each kind of stem has.
_VARIANT_SHARE = 0.3
_BROKEN_PLURAL_SHARE = 0.3

# Hamza has two standard seats in each of these places: مسئله and مسأله, مسئول and مسؤول.
_HAMZA_SEATS = (("ئو", "ؤو"), ("ؤو", "ئو"), ("ئ(?=[لت])", "أ"), ("أ", "ئ"), ("ئول", "ؤل"), ("ؤ", "ئو"))
_HAMZA = re.compile("[ئأؤ]").search
_LISTED = {affix.listed_as: affix.bit for affix in AFFIXES.values() if affix.listed_as}
EVERY_LISTED = sum(_LISTED.values())
_PLURALS = bits_of("PL", "VOC")
T_CLITIC_FIRST = if_first(AFFIXES["PRON.2SG"].bit)
IRREGULAR: dict[str, list[dict[str, str]]] = {}
for _row in read_table("grammar/irregular-stems.tsv"):
    IRREGULAR.setdefault(_row["entry"], []).append(_row)
_IRREGULAR_LEMMAS = frozenset(key.partition("|")[0] for key in IRREGULAR)


@dataclass(slots=True, eq=False)
class Stem:
    """`kind` is WORD or PLURAL, or for a verb PRES, PAST or EXIST. `blocked` holds chains' bits."""

    entry: Entry
    kind: str
    text: str
    sound: str
    word_class: str
    ending: str
    state: State
    blocked: int
    weight: float
    register: str = ""
    taught: bool = True
    # A verb's prefixes go between its `lead`, usually a preverb, and its `text`.
    lead: str = ""
    lead_sound: str = ""
    junction: str = ""
    joiner: str = ""
    # The stem as dictionaries cite it, where a prefix has changed its spelling: افت for بیفتد.
    cited: str = ""
    conjugation: Conjugation | None = None

    @property
    def has_madda(self) -> bool:
        return "آ" in (self.cited or self.text)

    @property
    def colloquial(self) -> bool:
        return self.register == "colloquial"


def other_spellings(text: str) -> list[str]:
    if not _HAMZA(text):
        return []
    respelt = (re.sub(seat, other, text) for seat, other in _HAMZA_SEATS)
    return [spelling for spelling in dict.fromkeys(respelt) if fold(spelling) != fold(text)]


@lru_cache(maxsize=1024)
def _blocked_affixes(plurals: str, flags: str) -> int:
    listed = sum(_LISTED.get(name, 0) for name in {*plurals.split(), *flags.split()})
    return EVERY_LISTED & ~listed | (AFFIXES["PL"].bit if plurals == "-" else 0)


def has_other_stems(entry: Entry) -> bool:
    """Whether a word has stems beyond its lemma, with and without a silent ه."""
    lemma = entry.lemma
    return bool(entry.variants or ":" in entry.plurals or lemma in _IRREGULAR_LEMMAS or _HAMZA(lemma))


def word_stems(entry: Entry) -> list[Stem]:
    """The stems of any entry but a verb, those to teach in order of preference."""
    lemma, sound = entry.lemma, entry.romanized
    word_class = entry.inflects or PARTS_OF_SPEECH[entry.pos].default_class
    blocked = _blocked_affixes(entry.plurals, entry.flags)
    if entry.formal and entry.formal == lemma + "ت":
        # دوست is not دوس, "friend" in speech, with the clitic ت, unless it is marked as دوسِت.
        blocked |= T_CLITIC_FIRST
    ending = ending_of(lemma, sound, entry.final)
    register = "colloquial" if entry.formal or entry.register == "colloquial" else ""
    state = start_state(word_class, ending)
    own = Stem(entry, "WORD", lemma, sound, word_class, ending, state, blocked, entry.frequency, register)
    if not has_other_stems(entry):
        return [own, _without_he(own)] if ending == "E" and len(lemma) > 2 else [own]
    stems = []
    for stem in (*_irregular_stems(own), own, *_variants(own), *_broken_plurals(own)):
        stems += [stem, _without_he(stem)] if stem.ending == "E" and len(stem.text) > 2 else [stem]
    return stems


def _without_he(stem: Stem) -> Stem:
    return Stem(
        entry=stem.entry,
        kind=stem.kind,
        text=stem.text[:-1],
        sound=stem.sound,
        word_class=stem.word_class,
        ending="e",
        state=start_state(stem.word_class, "e"),
        blocked=stem.blocked,
        weight=stem.weight,
        register=stem.register,
        taught=stem.taught,
    )


def _respelt(stem: Stem, text: str, ending: str, **changes: Any) -> Stem:
    return replace(stem, text=text, ending=ending, state=start_state(stem.word_class, ending), **changes)


def _irregular_stems(own: Stem) -> Iterator[Stem]:
    for row in IRREGULAR.get(own.entry.key, ()):
        (spelt,) = parse_spellings(row["stem"])
        yield _respelt(
            own,
            spelt.text,
            spelt.ending or ending_of(spelt.text, spelt.sound),
            sound=spelt.sound,
            blocked=own.blocked | blocked_unless_next(row),
            register=row["register"],
            taught=spelt.status == "taught",
        )


def _variants(own: Stem) -> Iterator[Stem]:
    for text in own.entry.variants.split() + other_spellings(own.text):
        ending = own.ending if text[-1] == own.text[-1] else ending_of(text)
        yield _respelt(own, text, ending, weight=own.weight * _VARIANT_SHARE, taught=False)


def _broken_plurals(own: Stem) -> Iterator[Stem]:
    weight = own.weight * _BROKEN_PLURAL_SHARE
    for standard, sound in own.entry.broken_plurals:
        for text in (standard, *other_spellings(standard)):
            changes = {"kind": "PLURAL", "sound": sound, "blocked": _PLURALS, "weight": weight}
            yield _respelt(own, text, ending_of(text, sound), taught=text == standard, **changes)


def blocked_unless_next(row: dict[str, str]) -> int:
    return unless_first(bits_of(*row["next"].split())) if row["next"] else 0
