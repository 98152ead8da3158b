"""Romanises a reading from the sounds of its pieces, by the rules of sounds.tsv."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from morphapp.inflection.pieces import Piece
from morphapp.script.romanize import with_stress
from morphapp.tables import read_table

_VOWEL = re.compile("[aâeiou]")
_PREFIX_NAMES = ("LEAD", "NEG", "PROH", "IPFV", "SBJV")


class _Rule(NamedTuple):
    this: re.Pattern[str]
    sound: re.Pattern[str]
    before: re.Pattern[str]
    after: re.Pattern[str]
    becomes: str
    quick: bool


class Pronunciation(NamedTuple):
    """`text` is None where the sound of a stem is not known. `stress` indexes its stressed vowel."""

    text: str | None
    sounds: tuple[str | None, ...]
    stress: int | None = None

    @property
    def stressed(self) -> str | None:
        return self.text if self.text is None or self.stress is None else with_stress(self.text, self.stress)


_RULES = [
    _Rule(
        re.compile(r["this"]),
        re.compile(r["sound"]),
        re.compile(r["before"]),
        re.compile(r["after"]),
        r["becomes"],
        bool(r["quick"]),
    )
    for r in read_table("grammar/sounds.tsv")
]
_CAREFUL_RULES = [rule for rule in _RULES if not rule.quick]


def pronounce(pieces: list[Piece], quick: bool = False) -> Pronunciation:
    return _pronounce(tuple(pieces), quick)


# A reading is pronounced for its romanisation, for its morphemes, and for each rival's stress.
@lru_cache(maxsize=64)
def _pronounce(pieces: tuple[Piece, ...], quick: bool) -> Pronunciation:
    if any(piece.sound is None for piece in pieces):
        return Pronunciation(None, (None,) * len(pieces))
    sounds = _apply_rules(pieces, _RULES if quick else _CAREFUL_RULES)
    spaced = [" " * (piece.joiner == " ") + sound for piece, sound in zip(pieces, sounds, strict=True)]
    return Pronunciation(
        "".join(spaced), tuple(sound.strip("-") for sound in sounds), _stress(pieces, spaced)
    )


@lru_cache(maxsize=4096)
def possible_sounds(name: str, sound: str) -> frozenset[str]:
    """Every way that the rules may have a morpheme said, whatever stands beside it."""
    sounds = {sound}
    for rule in _rules_for(name):
        sounds |= {rule.sound.sub(rule.becomes, said, count=1) for said in sounds if rule.sound.search(said)}
    return frozenset(sounds)


@cache
def _rules_for(name: str) -> list[_Rule]:
    return [rule for rule in _RULES if rule.this.match(name)]


def _apply_rules(pieces: tuple[Piece, ...], rules: list[_Rule]) -> list[str]:
    sounds = [piece.sound or "" for piece in pieces]

    def neighbour(at: int, step: int) -> str:
        other = at + step
        if not 0 <= other < len(pieces) or pieces[max(at, other)].joiner == " ":
            return "EDGE:"
        return f"{pieces[other].name}:{sounds[other]}"

    for rule in rules:
        for at, piece in enumerate(pieces):
            if (
                rule.sound.search(sounds[at])
                and rule.this.match(piece.name)
                and rule.before.match(neighbour(at, -1))
                and rule.after.match(neighbour(at, 1))
            ):
                sounds[at] = rule.sound.sub(rule.becomes, sounds[at], count=1)
    return sounds


def _stress(pieces: tuple[Piece, ...], sounds: list[str]) -> int | None:
    """In the last word, a prefix takes the stress; failing that, the last piece that can."""
    main = pieces[-1].part
    able = [at for at, piece in enumerate(pieces) if piece.part == main and piece.stressed]
    at = able[0] if pieces[able[0]].name in _PREFIX_NAMES else able[-1]
    start = sum(map(len, sounds[:at]))
    vowels = [vowel.start() for vowel in _VOWEL.finditer(sounds[at])]
    swallowed = at + 1 < len(pieces) and (pieces[at + 1].sound or "").startswith("<")
    if vowels and not swallowed:
        return start + vowels[-1]
    following = _VOWEL.search("".join(sounds), start + len(sounds[at]))
    return following.start() if following else None
