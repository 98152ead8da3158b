"""Takes a gloss apart: senses stand between semicolons, and remarks in brackets."""

import re
from collections.abc import Iterable
from typing import NamedTuple

_REMARK = re.compile(r"\s*\(([^()]*)\)")
_BETWEEN_SENSES = re.compile(r"[;,](?![^()]*\))")


class Sense(NamedTuple):
    words: str
    remarks: tuple[str, ...]


def senses(gloss: str) -> list[Sense]:
    parts = _BETWEEN_SENSES.split(gloss)
    if "(" not in gloss:
        return [Sense(" ".join(part.split()), ()) for part in parts]
    return [Sense(" ".join(_REMARK.sub("", part).split()), tuple(_REMARK.findall(part))) for part in parts]


def with_notes(text: str, notes: Iterable[str]) -> str:
    distinct = dict.fromkeys(filter(None, notes))
    if not distinct:
        return text
    # "Polite" adds nothing to "plural or polite".
    said = "; ".join(note for note in distinct if not any(n.endswith(f" or {note}") for n in distinct))
    return f"{text} ({said})".strip() if said else text
