"""Spells and explains the morphemes of a stem."""

from dataclasses import replace

from morphapp.inflection.morphemes import AFFIXES, PARTS_OF_SPEECH
from morphapp.inflection.pieces import Piece
from morphapp.lexicon import Lexicon
from morphapp.script.normalize import HALF_SPACE, fold
from morphapp.structure.morphs import Built, Morph
from morphapp.structure.results import Link, Part

_GAPS = HALF_SPACE + " "
_VERB_STEMS = {"PRES": "The present stem of", "PAST": "The past stem of", "EXIST": "A form of"}


def stem_parts(built: Built, piece: Piece, lexicon: Lexicon) -> list[Part]:
    """The morphs as parts, cut from the stem as this word spells it."""
    parts = []
    rest = piece.joiner + piece.text
    for number, morph in enumerate(built.morphs, 1):
        joiner = rest[: len(rest) - len(rest.lstrip(_GAPS))]
        rest = rest[len(joiner) :]
        end = len(rest) if number == len(built.morphs) else _end_of(rest, morph.letters)
        parts.append(_part(morph, rest[:end], joiner, lexicon))
        rest = rest[end:]
    return parts


def _end_of(text: str, letters: int) -> int:
    """Where so many letters of the key stop. A hamza or a mark stays with the letter before it."""
    ends = [end for end in range(len(text) + 1) if len(fold(text[:end])) <= letters]
    return len(text[: ends[-1]].rstrip(_GAPS))


def _part(morph: Morph, text: str, joiner: str, lexicon: Lexicon) -> Part:
    sound = morph.sound or None
    dropped = f"The silent ه of {morph.text} drops here." if morph.text == text + "ه" else ""
    if affix := morph.affix:
        kind = "suffix" if affix.kind == "stem" else affix.kind
        tag = AFFIXES[affix.name].tag if kind == "inflection" else affix.name
        meaning = f"{affix.meaning} {dropped}".strip()
        return Part(text, kind, tag, affix.label, joiner, sound, None, meaning or None)
    assert morph.entry
    entry = morph.entry
    label = entry.gloss or lexicon.formal_entry(entry).gloss or PARTS_OF_SPEECH[entry.pos].label
    meaning = f"{_VERB_STEMS[morph.role]} {entry.lemma}." if morph.role in _VERB_STEMS else dropped
    return Part(text, "stem", "STEM", label, joiner, sound, entry.lemma, meaning or None, entry.key)


def without_silent(parts: list[Part], links: list[Link]) -> tuple[tuple[Part, ...], tuple[Link, ...]]:
    """Folds a suffix that has lost its only letter into the part before it: بسته + گی is written بست + گی."""
    kept: list[Part] = []
    number_of = [0]
    for part in parts:
        if part.text:
            kept.append(part)
        else:
            said = kept[-1].romanized and f"{kept[-1].romanized}{part.romanized or ''}"
            meaning = f"{kept[-1].meaning or ''} The suffix ه that follows it is said but not written."
            kept[-1] = replace(kept[-1], romanized=said, meaning=meaning.strip())
        number_of.append(len(kept))
    moved = (replace(link, left=number_of[link.left], right=number_of[link.right]) for link in links)
    return tuple(kept), tuple(link for link in moved if link.left != link.right)
