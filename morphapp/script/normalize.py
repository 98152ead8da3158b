"""Turns text as people type it into clean text, and clean text into look-up keys."""

import re
import unicodedata
from itertools import accumulate
from typing import NamedTuple

from morphapp.errors import BadInput
from morphapp.limits import check_word_length

HALF_SPACE = "\u200c"
EZAFE_MARK = "\u0650"
TANWIN = "\u064b"
VOWEL_MARKS = "\u064b\u064c\u064d\u064e\u064f\u0650\u0651\u0652\u0670"
NON_JOINING = frozenset("اآأدذرزژوؤء۰۱۲۳۴۵۶۷۸۹" + TANWIN)

_HAMZA_ABOVE = "\u0654"
_PLAIN_LETTERS = "ابپتثجچحخدذرزژسشصضطظعغفقکگلمنوهی"
_PERSIAN_DIGITS = "۰۱۲۳۴۵۶۷۸۹"
_INVISIBLE = (
    "\u0640\u061c\u00ad\u200d\u200e\u200f\u202a\u202b\u202c\u202d\u202e"
    "\u2060\u2066\u2067\u2068\u2069\ufeff\ufe0f"
)
_CLEAN = str.maketrans(
    {
        **dict.fromkeys("يىېےۍ", "ی"),
        **dict.fromkeys("كڪ", "ک"),
        **dict.fromkeys("ةۃەھہ", "ه"),
        **dict.fromkeys("ۀۂ", "ه" + _HAMZA_ABOVE),
        **dict.fromkeys("ٱإ", "ا"),
        # Word processors write the half-space as a not sign or a zero-width space.
        **dict.fromkeys("\u00ac\u200b", HALF_SPACE),
        **dict.fromkeys(_INVISIBLE, ""),
        **dict(zip("0123456789٠١٢٣٤٥٦٧٨٩", _PERSIAN_DIGITS * 2, strict=True)),
    }
)
_FOLDS = (
    *(("آ", "ا"), ("أ", "ا"), ("ؤ", "و"), ("ئ", "ی")),
    *((dropped, "") for dropped in f"ء {HALF_SPACE}{_HAMZA_ABOVE}\u0653\u0655{VOWEL_MARKS}"),
)
_FOLD = str.maketrans(dict(_FOLDS))

_is_plain = re.compile(f"[{_PLAIN_LETTERS}]+").fullmatch
_is_tidy = re.compile(f"[آ{_PLAIN_LETTERS}]+(?:{HALF_SPACE}[آ{_PLAIN_LETTERS}]+)*").fullmatch
_has_persian = re.compile(f"[آأؤئء{_PLAIN_LETTERS}]").search
_has_marks = re.compile(f"[{VOWEL_MARKS}]").search
_SPACES = re.compile(rf"[\s{HALF_SPACE}]*\s[\s{HALF_SPACE}]*")
_HALF_SPACES = re.compile(f"{HALF_SPACE}{{2,}}")
_EDGES = re.compile(rf"^[\W_]+|(?:[^\w{VOWEL_MARKS}{_HAMZA_ABOVE}]|_)+$")
_WRITTEN_EZAFE = re.compile(f"(?:(?<=ه){HALF_SPACE}?[ء{_HAMZA_ABOVE}]{EZAFE_MARK}?|{EZAFE_MARK}\u0651?)$")
_BREAK = re.compile(f"([ {HALF_SPACE}])")


class Typed(NamedTuple):
    """A word as typed: its look-up key, and the evidence that the key leaves out.

    The key ends in a kasra where an ezafe was marked. Positions count letters of the key.
    """

    key: str
    text: str
    half_spaces: tuple[int, ...] = ()
    spaces: tuple[int, ...] = ()
    maddas: tuple[int, ...] = ()
    has_marks: bool = False


def clean(text: str) -> str:
    """Persian letters and digits, single spaces and half-spaces, and nothing invisible."""
    text = unicodedata.normalize("NFKC", text).translate(_CLEAN)
    return _HALF_SPACES.sub(HALF_SPACE, _SPACES.sub(" ", text)).strip(" " + HALF_SPACE)


def fold(text: str) -> str:
    """The letters of clean text, without the differences that people are loose about."""
    return text.translate(_FOLD)


def fold_all(texts: list[str]) -> list[str]:
    """`fold` for a whole word list, several times as fast as word by word."""
    joined = "\n".join(texts)
    for loose, folded in _FOLDS:
        joined = joined.replace(loose, folded)
    return joined.split("\n") if texts else []


def search_key(text: str) -> str:
    """The key under which any typing of a word is found."""
    return fold(clean(text))


def read_typed(word: str) -> Typed:
    if _is_plain(word):
        return Typed(word, word)
    if _is_tidy(word):
        letters = word.replace(HALF_SPACE, "")
        gaps = tuple(accumulate(map(len, word.split(HALF_SPACE)[:-1])))
        maddas = tuple(at for at, letter in enumerate(letters) if letter == "آ") if "آ" in word else ()
        return Typed(letters.replace("آ", "ا"), word, gaps, (), maddas)
    text = _EDGES.sub("", clean(word))
    text, ezafe = _WRITTEN_EZAFE.subn("", text)
    return _with_evidence(text, EZAFE_MARK * ezafe, has_marks=bool(_has_marks(text)))


def _with_evidence(text: str, ezafe: str, has_marks: bool) -> Typed:
    key = ""
    half_spaces, spaces = [], []
    maddas: list[int] = []
    for part in _BREAK.split(text):
        if part == HALF_SPACE:
            half_spaces.append(len(key))
        elif part == " ":
            spaces.append(len(key))
        else:
            maddas += [len(key) + len(fold(part[:at])) for at, letter in enumerate(part) if letter == "آ"]
            key += fold(part)
    return Typed(key + ezafe, text, tuple(half_spaces), tuple(spaces), tuple(maddas), has_marks)


def is_persian(text: str) -> bool:
    return bool(_has_persian(clean(text)))


def check_word(word: str) -> None:
    """Refuses, with the reason, input that cannot be a Persian word or a number."""
    check_word_length(word)
    text = clean(word)
    if not text:
        raise BadInput("This is empty; type a Persian word.")
    if "\ufffd" in text:
        raise BadInput("This has a damaged character (\ufffd); check the encoding of the text.")
    if not _has_persian(text) and not _EDGES.sub("", text)[:1].isdigit():
        raise BadInput("This is not Persian; type a word in Persian letters.")


def cut_at(text: str, letters: int) -> tuple[str, str]:
    """Clean text in two, the first part with this many letters of the key."""
    end = next((at for at in range(letters, len(text)) if len(fold(text[: at + 1])) > letters), len(text))
    return text[:end].rstrip(" " + HALF_SPACE), text[end:]
