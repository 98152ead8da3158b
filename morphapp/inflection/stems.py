"""The stems of an entry: every spelling that affixes can attach to."""

import re
from dataclasses import dataclass
from functools import cache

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
_LISTED = {affix.listed_as: affix.bit for affix in AFFIXES.values() if affix.listed_as}
EVERY_LISTED = sum(_LISTED.values())
_PLURALS = bits_of("PL", "VOC")
_T_CLITIC_FIRST = if_first(AFFIXES["PRON.2SG"].bit)
IRREGULAR: dict[str, list[dict[str, str]]] = {}
for _row in read_table("grammar/irregular-stems.tsv"):
    IRREGULAR.setdefault(_row["entry"], []).append(_row)
IRREGULAR_LEMMAS = frozenset(key.partition("|")[0] for key in IRREGULAR)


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
    has_madda: bool = False
    conjugation: Conjugation | None = None

    @property
    def colloquial(self) -> bool:
        return self.register == "colloquial"


def other_spellings(text: str) -> list[str]:
    if "ئ" not in text and "أ" not in text and "ؤ" not in text:
        return []
    respelt = (re.sub(seat, other, text) for seat, other in _HAMZA_SEATS)
    return [spelling for spelling in dict.fromkeys(respelt) if fold(spelling) != fold(text)]


@cache
def _blocked_affixes(plurals: str, flags: str) -> int:
    listed = sum(_LISTED.get(name, 0) for name in {*plurals.split(), *flags.split()})
    return EVERY_LISTED & ~listed | (AFFIXES["PL"].bit if plurals == "-" else 0)


def word_stems(entry: Entry) -> list[Stem]:
    """The stems of any entry but a verb, those to teach in order of preference."""
    word_class = entry.inflects or PARTS_OF_SPEECH[entry.pos].default_class
    blocked = _blocked_affixes("-" if entry.plurals == "-" else _endings_listed(entry.plurals), entry.flags)
    register = "colloquial" if entry.colloquial else ""
    stems: list[Stem] = []

    def add(kind: str, text: str, sound: str, ending: str, blocked: int, share: float, taught: bool) -> None:
        spellings = [(text, ending)]
        if ending == "E" and len(text) > 2:
            spellings.append((text[:-1], "e"))
        for spelling, end in spellings:
            state, weight = start_state(word_class, end), entry.frequency * share
            stem = Stem(
                entry, kind, spelling, sound, word_class, end, state, blocked, weight, register, taught
            )
            stem.has_madda = "آ" in spelling
            stems.append(stem)

    if entry.lemma in IRREGULAR_LEMMAS:
        for row in IRREGULAR.get(entry.key, ()):
            (spelt,) = parse_spellings(row["stem"])
            ending = spelt.ending or ending_of(spelt.text, spelt.sound)
            add(
                "WORD",
                spelt.text,
                spelt.sound,
                ending,
                blocked | blocked_unless_next(row),
                1,
                spelt.status == "taught",
            )
            stems[-1].register = row["register"]
    ending = ending_of(entry.lemma, entry.romanized, entry.final)
    if entry.formal == entry.lemma + "ت":
        blocked |= _T_CLITIC_FIRST  # دوست is not دوس, "friend" in speech, with the clitic ت.
    add("WORD", entry.lemma, entry.romanized, ending, blocked, 1, True)
    for variant in entry.variants.split() + other_spellings(entry.lemma):
        same_end = variant[-1] == entry.lemma[-1]
        add(
            "WORD",
            variant,
            entry.romanized,
            ending if same_end else ending_of(variant),
            blocked,
            _VARIANT_SHARE,
            False,
        )
    for text, sound in entry.broken_plurals:
        for spelling in (text, *other_spellings(text)):
            end = ending_of(spelling, sound)
            add("PLURAL", spelling, sound, end, _PLURALS, _BROKEN_PLURAL_SHARE, spelling == text)
    return stems


def _endings_listed(plurals: str) -> str:
    return " ".join(plural for plural in plurals.split() if plural in _LISTED) if plurals else ""


def blocked_unless_next(row: dict[str, str]) -> int:
    return unless_first(bits_of(*row["next"].split())) if row["next"] else 0
