"""Cleans one cell of an entry as a person typed it. A cleaner raises `BadEntry` with the cause."""

import math
import re
import unicodedata
from collections.abc import Callable, Collection
from functools import cache

from morphapp.errors import BadEntry
from morphapp.inflection.matrices import MAY_COOCCUR
from morphapp.inflection.morphemes import AFFIXES, ENDINGS, FINAL_ENDINGS, PARTS_OF_SPEECH
from morphapp.inflection.tenses import TRAITS
from morphapp.lexicon import Lexicon
from morphapp.lexicon.entry import DEFAULT_FREQUENCY
from morphapp.limits import MAX_CELL_LENGTH, MAX_LEMMA_LENGTH
from morphapp.script.normalize import HALF_SPACE, TANWIN, VOWEL_MARKS, clean, fold
from morphapp.script.romanize import without_stress

DISABLED = "disabled"
NO_PLURAL = "-"
MAX_FREQUENCY = 1e12
PLURAL_ENDINGS = tuple(a.listed_as for a in AFFIXES.values() if a.tag == "PL" and a.listed_as)
# The classes of the matrices that a word which is no verb may inflect as.
WORD_CLASSES = tuple(
    name for name in MAY_COOCCUR if "." not in name and all(a.word_class != name for a in AFFIXES.values())
)

_POS_NAMES = {
    **{kind.label: pos for pos, kind in reversed(PARTS_OF_SPEECH.items())},
    **{pos.lower(): pos for pos in PARTS_OF_SPEECH},
    **{"n": "NOUN", "v": "VERB", "compound verb": "VERB", "proper noun": "PROPN", "numeral": "NUM"},
    **{"prep": "ADP", "conj": "CCONJ", "auxiliary": "AUX"},
    **{"اسم": "NOUN", "اسم خاص": "PROPN", "فعل": "VERB", "فعل مرکب": "VERB", "صفت": "ADJ", "قید": "ADV"},
    **{"عدد": "NUM", "ضمیر": "PRON", "حرف اضافه": "ADP", "حرف ربط": "CCONJ"},
}
# Every noun takes ها, and ان is spelt گان or یان by rule.
_PLURAL_NAMES = {"ها": "", "گان": "ان", "یان": "ان"}
_LOST_LETTER = "A “{}” stands where a letter was lost in saving. Save the file as CSV UTF-8 or XLSX."
_YES, _NO = ("yes", "y", "true", "1", "x"), ("", "no", "n", "false", "0")

_NOT_PERSIAN = re.compile(f"[^ء-غف-يپچژکگی {HALF_SPACE}{TANWIN}\u0654]")
_NOT_ROMAN = re.compile("[^a-zâ' -]")
_UNWRITTEN = str.maketrans("", "", VOWEL_MARKS.replace(TANWIN, ""))
_ROMAN = str.maketrans(
    {"ā": "â", "ī": "i", "ū": "u", "š": "sh", "č": "ch", "ž": "zh", HALF_SPACE: ""}
    | dict.fromkeys("’‘ʼʾʿ`", "'")
)
_UNPRINTABLE = re.compile(
    "[\x00-\x08\x0e-\x1b\x7f-\x84\x86-\x9f\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ud800-\udfff\ufeff\ufffe\uffff]"
)
_SEPARATORS = re.compile("[ ,;،؛]+")
_STEM = re.compile(rf"([-~!]*)([^:/]+)(?::([^:/]*))?(/(?:{'|'.join(ENDINGS)}))?")
_PART_ROLE = re.compile(r"[\w.|\u200c]+")
_FEATURES = re.compile(r"[A-Za-z\[\]]+=[A-Za-z0-9,]+(\|[A-Za-z\[\]]+=[A-Za-z0-9,]+)*")
_KEY = re.compile(r"[^|/\\?#%<>\"]+\|[A-Z]+(\|\+?\d+){0,2}")


def tidy(text: str) -> str:
    """One line with single spaces, and nothing that cannot be seen or stored."""
    return " ".join(unicodedata.normalize("NFC", _UNPRINTABLE.sub("", text)).split())


def plain(text: str) -> str:
    text = tidy(text)
    if "\ufffd" in text:
        raise BadEntry(_LOST_LETTER.format("\ufffd"))
    if len(text) > MAX_CELL_LENGTH:
        raise BadEntry(f"This is {len(text):,} characters long; the most is {MAX_CELL_LENGTH}.")
    return text


def persian(text: str) -> str:
    text = clean(clean(text).translate(_UNWRITTEN))
    if len(text) > MAX_LEMMA_LENGTH:
        raise BadEntry(f"This is {len(text):,} characters long; the most is {MAX_LEMMA_LENGTH}.")
    if "?" in text:
        raise BadEntry(_LOST_LETTER.format("?"))
    if stray := _NOT_PERSIAN.search(text):
        letter = "a digit" if stray[0].isdigit() else f"“{tidy(stray[0]) or ascii(stray[0])}”"
        raise BadEntry(f"Write this in Persian letters only; {letter} is not one.")
    if text and not all(map(fold, text.split())):
        raise BadEntry("Write a whole word in Persian letters.")
    return text


def sound(text: str) -> str:
    text = without_stress(plain(text).lower()).translate(_ROMAN).replace("aa", "â")
    if stray := _NOT_ROMAN.search(text):
        raise BadEntry(f"Write the sound with a to z, â and ' only; “{stray[0]}” is not one of them.")
    return text


def part_of_speech(text: str) -> str:
    if pos := _POS_NAMES.get(clean(text).lower().rstrip(".")):
        return pos
    raise BadEntry(f"This is no part of speech. Use one of {', '.join(PARTS_OF_SPEECH)}, or its name.")


def frequency(text: str) -> float:
    text = tidy(text).replace("٫", ".")
    if re.fullmatch(r"[1-9]\d{0,2}(,\d{3}|\.\d\d0)", text):
        raise BadEntry("This could be thousands or decimals. Write it as in 1200 or 1.2.")
    try:
        number = float(text.replace(",", ".") or DEFAULT_FREQUENCY)
    except ValueError:
        number = math.nan
    if not 1 / MAX_FREQUENCY <= number <= MAX_FREQUENCY:
        raise BadEntry("This must be a number above 0, such as 1 or 2.5, and at most a million million.")
    return number


def yes_or_no(text: str) -> bool:
    answer = tidy(text).lower()
    if answer not in _YES + _NO:
        raise BadEntry("Write yes or no, or leave this empty.")
    return answer in _YES


def key(text: str) -> str:
    text = plain(text)
    if text and not _KEY.fullmatch(text):
        raise BadEntry("This is not an entry's key. Leave it as it was exported, or empty for a new entry.")
    return text


def _items(text: str) -> list[str]:
    return [item for item in _SEPARATORS.split(re.sub(" ?: ?", ":", plain(text))) if item]


def _joined(items: list[str]) -> str:
    return " ".join(dict.fromkeys(filter(None, items)))


def _one_of(names: Collection[str], **others: str) -> Callable[[str], str]:
    known = {name.lower(): name for name in names} | others

    def choose(text: str) -> str:
        if (name := known.get(tidy(text).lower())) is None:
            raise BadEntry(f"Write one of {', '.join(names)}, or leave this empty.")
        return name

    return choose


def _plurals(text: str) -> str:
    items = _items(text)
    if NO_PLURAL in items:
        if len(items) > 1:
            raise BadEntry("A word with no plural cannot also have one.")
        return NO_PLURAL
    plurals = []
    for item in items:
        spelling, colon, said = item.partition(":")
        spelling = persian(spelling)
        if not spelling:
            raise BadEntry("Each plural needs its Persian spelling, as in کتب:kotob.")
        is_ending = not colon and spelling in (*PLURAL_ENDINGS, *_PLURAL_NAMES)
        plurals.append(_PLURAL_NAMES.get(spelling, spelling) if is_ending else f"{spelling}:{sound(said)}")
    return _joined(plurals)


@cache
def _known_flags() -> frozenset[str]:
    in_use = (flag for cell in {entry.flags for entry in Lexicon.built_in()} for flag in cell.split())
    return frozenset((*in_use, *TRAITS, DISABLED)) - {"regular"}


def _flags(text: str) -> str:
    flags = _items(text.lower())
    for flag in flags:
        if flag not in _known_flags():
            raise BadEntry(f"“{flag}” is no flag. The flags are {', '.join(sorted(_known_flags()))}.")
    return _joined(flags)


def _sense(text: str) -> str:
    text = tidy(text)
    if not (text.isdecimal() and len(text) < 3 and int(text)):
        raise BadEntry("This must be a number from 2 to 99, or empty for the first entry.")
    return "" if int(text) == 1 else str(int(text))


def _parts(text: str) -> str:
    parts = []
    for part in plain(text).split("+"):
        spelling, slash, role = part.partition("/")
        spelling, role = persian(spelling), role.strip()
        if not spelling or (slash and not _PART_ROLE.fullmatch(role)):
            raise BadEntry("Write the parts in Persian letters, with + between them.")
        parts.append(spelling + slash + role)
    if len(parts) < 2:
        raise BadEntry("Give at least two parts, with + between them.")
    return "+".join(parts)


def _features(text: str) -> str:
    text = plain(text).replace(" ", "")
    if not _FEATURES.fullmatch(text):
        raise BadEntry("Write features as in Person=1|Number=Sing.")
    return text


def _stem(item: str) -> str:
    match = _STEM.fullmatch(item)
    pieces = [persian(piece) for piece in match[2].split("|")] if match else []
    if not match or not all(pieces) or len(pieces) > 2:
        raise BadEntry("Write a stem in Persian letters, then a colon and its sound if you know it: رو:rav.")
    sounds = [sound(piece) for piece in match[3].split("|")] if match[3] else []
    if sounds and len(sounds) != len(pieces):
        raise BadEntry("Put the | in both the spelling and the sound, or in neither.")
    return f"{match[1]}{'|'.join(pieces)}:{'|'.join(sounds)}".rstrip(":") + (match[4] or "")


def _preverb(text: str) -> str:
    spelling, _, said = text.partition(":")
    spelling = persian(spelling)
    if not spelling or " " in spelling:
        raise BadEntry("Write the preverb as one word in Persian letters, such as بر.")
    return f"{spelling}:{sound(said)}".rstrip(":")


def _stems(text: str) -> str:
    return _joined([_stem(item) for item in _items(text)])


# By field of `Entry`. Each is given a cell that is not blank.
CLEANERS: dict[str, Callable[[str], str]] = {
    "lemma": persian,
    "pos": part_of_speech,
    "gloss": plain,
    "romanized": sound,
    "register": _one_of(("colloquial", "literary"), formal="", standard="", neutral="", spoken="colloquial"),
    "formal": persian,
    "plurals": _plurals,
    "final": _one_of(("vowel", "consonant", *sorted(FINAL_ENDINGS))),
    "variants": lambda text: _joined([persian(item) for item in _items(text)]),
    "flags": _flags,
    "sense": _sense,
    "parts": _parts,
    "inflects": _one_of(WORD_CLASSES),
    "features": _features,
    "transitivity": _one_of(("transitive", "intransitive")),
    "preverb": _preverb,
    "past": _stems,
    "present": _stems,
    "colloquial_past": _stems,
    "colloquial_present": _stems,
    "fixed_key": key,
}
