"""More of the `respelled` stage: words that were run together, or one that was split apart."""

from collections.abc import Iterator

from morphapp.inflection.inflector import Inflector
from morphapp.inflection.readings import Part, Phrase, Reading, Word
from morphapp.inflection.respelled import LONGEST_WORD
from morphapp.script.normalize import NON_JOINING, Typed, cut_at, read_typed

_SPLIT_SHARE = 0.01
_JOINED_SHARE = 0.01
# Frequencies are per million words, and a pair that is run together is far commoner than chance.
_PAIR_SCALE = 1e-5
_RAREST_PART = 1.0
_MOST_READINGS = 4
_FUNCTION_WORDS = ("ADP", "CCONJ", "SCONJ", "DET", "PRON", "NUM", "PART")


def split_apart(inflector: Inflector, typed: Typed) -> list[Word]:
    """کار خانه for کارخانه."""
    if len(typed.spaces) != 1:
        return []
    words = [
        word
        for word in inflector.parser.parse(typed.key)
        if len(word.suffix.key) < len(typed.key) - typed.spaces[0]
    ]
    for word in words:
        word.weight *= _SPLIT_SHARE
        word.source, word.note = "respelled", "As one word, this is written without the space."
    return words


def run_together(inflector: Inflector, typed: Typed) -> list[Reading]:
    """کارمیکنم for کار می‌کنم, and ازاین for از این."""
    if typed.spaces or len(typed.key) > LONGEST_WORD:
        return []
    readings = [r for cut in range(1, len(typed.key)) for r in _cut_in_two(inflector, typed, cut)]
    for reading in readings:
        reading.weight *= _JOINED_SHARE
        reading.source, reading.note = "respelled", "These are separate words, written with a space."
    return sorted(readings, key=lambda reading: -reading.weight)[:_MOST_READINGS]


def _cut_in_two(inflector: Inflector, typed: Typed, cut: int) -> Iterator[Reading]:
    if typed.half_spaces and cut not in typed.half_spaces and typed.key[cut - 1] not in NON_JOINING:
        return
    firsts = inflector.parser.parse(typed.key[:cut])
    if not firsts or not inflector.parser.parse(typed.key[cut:]):
        return
    left, right = cut_at(typed.text, cut)
    if verbs := inflector.phrases.parse(read_typed(f"{left} {right}")):
        yield from verbs
        return
    first, second = (_likeliest(inflector, text) for text in (left, right))
    if not first or not second or min(first.weight, second.weight) < _RAREST_PART:
        return
    # A space goes missing beside a small word, or after a letter that never joins the next.
    small = [word.entry.pos in _FUNCTION_WORDS for word in (first, second)]
    if small[0] or (
        len(right) > 1 + (not small[1]) and len(left) > 2 and (small[1] or left[-1] in NON_JOINING)
    ):
        head = first if small[1] and not small[0] else second
        parts = (Part("main", first), Part("main", second))
        yield Phrase(
            head.entry, parts, head.pattern, head.person, weight=first.weight * second.weight * _PAIR_SCALE
        )


def _likeliest(inflector: Inflector, text: str) -> Word | None:
    words = (reading for reading in inflector.read(read_typed(text)) if isinstance(reading, Word))
    return max(words, key=lambda word: word.weight, default=None)
