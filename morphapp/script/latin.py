"""Persian as people type it in Latin letters, compared with our romanisation by latin.tsv."""

import re
import unicodedata

from morphapp.script.romanize import without_stress
from morphapp.tables import read_table

# What one departure from our romanisation costs.
USUAL, LOOSE = 1, 100

_DIGRAPH = re.compile("([cskgz])h")


def _one_letter_each(letters: str) -> str:
    """Writes kh as K, and so on, lest c for k and an h pass for kh."""
    return _DIGRAPH.sub(lambda pair: pair[1].upper(), letters)


_ROWS = read_table("grammar/latin.tsv")
_WAYS = [
    (_one_letter_each(row["sound"]), _one_letter_each(typed.strip("0")), cost)
    for row in _ROWS
    for column, cost in (("usual", USUAL), ("loose", LOOSE))
    for typed in row[column].split()
]
_WAYS_BY_LETTER = {way[0][0]: [w for w in _WAYS if w[0][0] == way[0][0]] for way in _WAYS}
_KEYS = str.maketrans({row["sound"]: row["key"].strip("0") for row in _ROWS if row["key"]} | {" ": ""})
# The letters of textbooks and of scholarly transliteration.
_SCHOLARLY = str.maketrans(
    {"ā": "â", "å": "â", "š": "sh", "č": "ch", "ž": "zh", "ġ": "gh", "ğ": "gh", "æ": "a"}
)
_SOFT_C = re.compile("c(?=[ei])")
_DOUBLED = re.compile(r"([cskgz]h|[^aâeiou])(?:['-]?\1)+")
_REPEATED = re.compile(r"(.)\1+")
_STRETCHED = re.compile(r"(.)\1{2,}")


def plain_latin(typed: str) -> str:
    """The letters alone, in lower case and with no accent but that of â. Digits and other scripts stay."""
    letters = unicodedata.normalize("NFKC", typed).lower().translate(_SCHOLARLY)
    bare = (letter if letter == "â" else unicodedata.normalize("NFD", letter)[0] for letter in letters)
    kept = "".join(letter for letter in bare if letter.isalnum() and unicodedata.category(letter) != "Lm")
    return _STRETCHED.sub(r"\1\1", _SOFT_C.sub("s", kept))


def is_latin(text: str) -> bool:
    """Whether the text has letters, and all of them are Latin."""
    letters = [letter for letter in plain_latin(text) if letter.isalpha()]
    return bool(letters) and all("a" <= letter <= "z" or letter == "â" for letter in letters)


def sound_key(letters: str) -> str:
    """A rough form that a romanisation shares with every plain way to type it."""
    return _REPEATED.sub(r"\1", letters.translate(_KEYS))


def distance(typed: str, romanized: str, partly: bool = False) -> int | None:
    """What it costs to read typed letters as these sounds, or as their start; None if they cannot be."""
    letters = _one_letter_each(_DOUBLED.sub(r"\1", plain_latin(typed)))
    sounds = _one_letter_each(_DOUBLED.sub(r"\1", without_stress(romanized).lower().replace(" ", "")))
    # For each place in the sounds, the places in the letters that it can be reached with.
    reached: list[dict[int, int]] = [{0: 0}] + [{} for _ in sounds]
    for at, sound in enumerate(sounds):
        for said, written, cost in ((sound, sound, 0), *_WAYS_BY_LETTER.get(sound, ())):
            if reached[at] and sounds.startswith(said, at):
                after = reached[at + len(said)]
                for place, total in reached[at].items():
                    if letters.startswith(written, place):
                        end = place + len(written)
                        after[end] = min(total + cost, after.get(end, total + cost))
    ends = reached if partly else reached[-1:]
    return min((end[len(letters)] for end in ends if len(letters) in end), default=None)


def sounds_like(typed_latin: str, romanized: str) -> bool:
    """Whether this is one of the usual ways to type the romanisation: khoone or xune for khune."""
    cost = distance(typed_latin, romanized)
    return bool(plain_latin(typed_latin)) and cost is not None and cost < LOOSE
