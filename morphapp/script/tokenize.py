"""Finds words and sentences in text as people type it, and says where each stands."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

Kind = Literal["word", "number", "foreign", "link", "emoji", "punctuation"]
Joins = Callable[[str, str], bool]
"""Whether two pieces with a space between them are one word, as in می روم and کتاب ها."""

_LETTER = "\u0621-\u063f\u0641-\u064a\u066e\u066f\u0671-\u06d3\u06d5\ufb50-\ufd3d\ufdf2\ufdfc\ufe80-\ufefc"
_MARK = "\u0640\u064b-\u065f\u0670"
# Word leaves a soft hyphen or a not sign where a half-space was meant.
_INVISIBLE = "\u00ac\u00ad\u061c\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff"
_PICTURE = "\u2190-\u21ff\u2300-\u23ff\u25a0-\u27bf\u2b00-\u2bff\U0001f000-\U0001faff"
_FOREIGN = rf"[^\W_{_LETTER}{_MARK}]"
_UNTIL_SPACE = r"[^\s<>«»\"،؛؟]*[^\s<>«»\"،؛؟.,;:!?)\]]"

_TOKEN = re.compile(
    rf"""
      (?P<word>[{_LETTER}][{_LETTER}{_MARK}]*(?:[{_INVISIBLE}]+[{_LETTER}{_MARK}]+)*)
    | (?P<link>(?i:https?://|www\.){_UNTIL_SPACE}
        | [A-Za-z0-9][A-Za-z0-9._+-]{{0,63}}@[A-Za-z0-9-]+(?:\.[A-Za-z0-9-]+)+
        | [@\#]\w[\w\u200c]*)
    | (?P<number>\d+(?:[.,/:٫٬]\d+)*(?![A-Za-z\d]))
    | (?P<foreign>{_FOREIGN}(?:[-'’._/]?{_FOREIGN}|[\u0300-\u036f])*)
    | (?P<emoji>[{_PICTURE}][{_PICTURE}\u200d\ufe0f]* | [:;]-?(?:\)+|\(+(?!\w)|[DP](?!\w)))
    | (?P<punctuation>[.…]+ | [!?؟]+ | [^\s{_INVISIBLE}\ufe0f\u064b-\u065f\x00-\x1f])
    """,
    re.VERBOSE,
)
_WITHIN_A_LINE = re.compile(f"[ \u00a0\u2009\u202f{_INVISIBLE}]{{1,4}}")
_LINE_BREAK = re.compile("[\n\r\u2028\u2029]")
_FINAL_MARKS = ".!?؟"
_OPENING, _CLOSING = "«([“", "»)]”"
# A quotation that runs on for longer than this was probably never closed.
_LONGEST_QUOTATION = 40


@dataclass(frozen=True, slots=True)
class Span:
    """`text` is exactly `source[start:end]`."""

    text: str
    start: int
    end: int
    kind: Kind

    @property
    def joined(self) -> str:
        """The text with a half-space wherever a space was typed inside the word."""
        return self.text if self.text.isalpha() else _WITHIN_A_LINE.sub("\u200c", self.text)


def split_words(text: str, joins: Joins | None = None) -> list[Span]:
    spans: list[Span] = []
    for match in _TOKEN.finditer(text):
        span = Span(match[0], match.start(), match.end(), match.lastgroup)  # type: ignore[arg-type]
        if (
            joins
            and spans
            and span.kind == "word" == (last := spans[-1]).kind
            and _WITHIN_A_LINE.fullmatch(text, last.end, span.start)
            and joins(last.joined, span.text)
        ):
            spans[-1] = Span(text[last.start : span.end], last.start, span.end, "word")
        else:
            spans.append(span)
    return spans


def split_sentences(text: str, joins: Joins | None = None) -> Iterator[list[Span]]:
    """Each sentence as its words. A sentence ends with its line, or at a final mark outside a quotation."""
    words = split_words(text, joins)
    start, finished, quoted_until = 0, False, -1
    for index, word in enumerate(words):
        if index > start:
            trails = word.kind == "emoji" or word.text[0] in _CLOSING + _FINAL_MARKS + "،؛,"
            trails |= word.text == '"' and words[index - 1].end == word.start
            if _LINE_BREAK.search(text, words[index - 1].end, word.start) or (finished and not trails):
                yield words[start:index]
                start, finished, quoted_until = index, False, -1
        if word.text in _OPENING and index > quoted_until:
            quoted_until = _closing_position(words, index)
        elif index == quoted_until:
            finished = _is_final(words, start, index - 1) and not _runs_on(words, index + 1)
        elif index > quoted_until and _is_final(words, start, index):
            finished = True
    if words:
        yield words[start:]


def _closing_position(words: Sequence[Span], opening: int) -> int:
    closing = _CLOSING[_OPENING.index(words[opening].text)]
    ahead = range(opening + 1, min(len(words), opening + _LONGEST_QUOTATION))
    return next((index for index in ahead if words[index].text == closing), -1)


def _is_final(words: Sequence[Span], start: int, index: int) -> bool:
    mark = words[index].text
    if mark != ".":
        return mark[0] in "!?؟"
    # A stop after one letter ends an abbreviation; after a number that starts a sentence, it is a label.
    before = words[index - 1]
    is_initial = index > start and len(before.text) == 1 and before.text.isalpha()
    return not is_initial and (index - start, before.kind) != (1, "number")


def _runs_on(words: Sequence[Span], index: int) -> bool:
    """After a quoted sentence, these words show that the sentence around it is not over."""
    return index < len(words) and words[index].text in ("را", "رو", "و", "که", "گفت", "است", "بود")
