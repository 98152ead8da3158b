"""Lays a reading out as the pieces in which it is written."""

from typing import NamedTuple

from morphapp.inflection.morphemes import PARTS_OF_SPEECH
from morphapp.inflection.readings import Reading, Role, Word
from morphapp.script.normalize import HALF_SPACE, NON_JOINING

_STEM_LABELS = {"PRES": "present stem", "PAST": "past stem", "EXIST": "to be", "PLURAL": "irregular plural"}
_ROLES = {
    "nonverbal": ("NVE", "first part of the compound verb"),
    "auxiliary": ("AUX", "helping verb"),
    "before": ("AUX", "helping verb"),
}


class Piece(NamedTuple):
    """`part` and `name` identify a piece across registers. A silent morpheme has no `text`."""

    part: int
    name: str
    tag: str
    label: str
    joiner: str
    text: str
    sound: str | None
    stressed: bool
    cited: str = ""


def pieces_of(reading: Reading, spoken: bool | None = None) -> list[Piece]:
    """The pieces in order, with the sounds of speech if the reading is colloquial or `spoken`."""
    spoken = reading.colloquial if spoken is None else spoken
    parts = reading.parts
    words = [_word_pieces(number, role, word, spoken) for number, (role, word) in enumerate(parts)]
    # The preverb moves to the front of an auxiliary (برخواهم گشت), or takes a clitic (برش دار).
    for (role, _), this, following in zip(parts, words, words[1:], strict=False):
        if following[0].name == "LEAD" and role == "before":
            this.insert(0, following.pop(0))
        elif following[0].name == "LEAD" and role == "nonverbal" and this[0].text == following[0].text:
            this[0] = following.pop(0)
    pieces: list[Piece] = []
    last_letter = ""
    for word in words:
        for position, piece in enumerate(word):
            if position == 0:
                gap = " " if pieces else ""
                piece = piece if piece.joiner == gap else piece._replace(joiner=gap)
            elif piece.joiner == HALF_SPACE and last_letter in NON_JOINING:
                piece = piece._replace(joiner="")
            pieces.append(piece)
            last_letter = piece.text[-1:] or last_letter
    return pieces


def text_of(pieces: list[Piece]) -> str:
    return "".join(piece.joiner + piece.text for piece in pieces)


def _word_pieces(number: int, role: Role, word: Word, spoken: bool) -> list[Piece]:
    stem = word.stem
    tag, label = _ROLES.get(role) or (
        "STEM",
        _STEM_LABELS.get(stem.kind, PARTS_OF_SPEECH[stem.entry.pos].label),
    )
    text, sound = stem.text, stem.sound
    pieces = []
    if stem.lead and stem.entry.preverb:
        pieces.append(Piece(number, "LEAD", "PV", "preverb", "", stem.lead, stem.lead_sound or None, True))
    elif stem.lead and word.prefix.key:
        pieces.append(Piece(number, "LEAD", tag, label, "", stem.lead, stem.lead_sound or None, True))
    else:
        text, sound = stem.lead + text, stem.lead_sound + sound
    first_suffix = len(pieces) + len(word.prefix.allomorphs)
    for allomorph in word.prefix.allomorphs + word.suffix.allomorphs:
        affix = allomorph.affix
        said = allomorph.spoken_sound if spoken else allomorph.sound
        pieces.append(
            Piece(
                number,
                affix.name,
                affix.tag,
                affix.label,
                allomorph.joiner,
                allomorph.text,
                said,
                affix.stressed,
            )
        )
    name = "NVE" if role == "nonverbal" else "STEM"
    pieces.insert(
        first_suffix, Piece(number, name, tag, label, stem.joiner, text, sound or None, True, stem.cited)
    )
    return pieces
