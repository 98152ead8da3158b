"""Reads tagged text: CoNLL-U, a word and its tag on each line, or sentences of word/TAG."""

import csv
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import chain, islice

from morphapp.errors import BadInput
from morphapp.script.normalize import is_persian

from ..conllu import COLUMNS, read_conllu

TaggedSentence = Sequence[tuple[str, str]]

_SAMPLE = 200
_SEPARATORS = "\t,;|"
_WORD_TITLES = frozenset({"word", "form", "token", "کلمه", "واژه"})
_TAG_TITLES = frozenset({"tag", "pos", "upos", "xpos", "برچسب"})
_IS_TAG = re.compile(r"\S{1,40}").fullmatch
_IS_SLASHED = re.compile(r"\S+/[^\s/]+(?:\s+\S+/[^\s/]+)*").fullmatch
_SENTENCE_ENDS = frozenset(".!?؟")


def read_tagged(lines: Iterable[str], xpos: bool = False) -> Iterator[TaggedSentence]:
    """Each sentence as words and tags. The first lines show which format the file has."""
    rest = iter(lines)
    start = list(islice(rest, _SAMPLE))
    sample = [line.strip() for line in start if line.strip() and not _is_comment(line)]
    lines = chain(start, rest)
    if _most(line[0].isdigit() and len(line.split()) >= COLUMNS and "/" not in line[:4] for line in sample):
        return _from_conllu(lines, xpos)
    if xpos:
        raise BadInput("only CoNLL-U has an XPOS column")
    if _most(bool(_IS_SLASHED(line)) for line in sample):
        return _from_slashed(lines)
    separator = next((s for s in _SEPARATORS if _most(s in line for line in sample)), " ")
    return _from_columns(lines, separator, _titles(start, separator))


def _most(answers: Iterable[bool]) -> bool:
    found = list(answers)
    return sum(found) * 2 > len(found)


def _is_comment(line: str) -> bool:
    """The word # with its tag is no comment."""
    return line.startswith("#") and not re.fullmatch(
        r"#\S*(\t|[,;|]| +(?=[A-Z]+\s*$))\S+\s*|#\S*/\S+.*", line
    )


def _from_conllu(lines: Iterable[str], xpos: bool) -> Iterator[TaggedSentence]:
    for number, block in enumerate(read_conllu(lines), 1):
        # A written word has its host's tag, as in `Analyzer.read`.
        hosts = [(form, rows[0]) for form, rows in block.written_words()]
        sentence = [(form, (host.xpos if xpos else host.upos).strip()) for form, host in hosts]
        for word, tag in sentence:
            if tag in ("_", "") or not word:
                raise BadInput(
                    f"sentence {number}: the word “{word}” has no {'XPOS' if xpos else 'UPOS'} tag"
                )
        yield sentence


def _from_slashed(lines: Iterable[str]) -> Iterator[TaggedSentence]:
    for number, line in enumerate(lines, 1):
        if line.strip() and not _is_comment(line):
            pairs = [item.rpartition("/")[::2] for item in line.split()]
            for item, pair in zip(line.split(), pairs, strict=True):
                if not all(pair):
                    raise BadInput(f"line {number}: “{item[:40]}” is not word/TAG")
            yield pairs


def _cells(line: str, separator: str) -> list[str]:
    if separator == " ":
        return line.split()
    cells = line.split(separator)
    if '"' in line:
        # Where this fails, the quotation mark is itself the word.
        with suppress(csv.Error):
            cells = next(
                csv.reader([line.strip(" ")], delimiter=separator, strict=True, skipinitialspace=True)
            )
    cells = [cell.strip() for cell in cells]
    if len(cells) == 3 and not any(cells[:2]) and separator != "\t":
        return [separator, cells[2]]
    while cells and not cells[-1]:
        cells.pop()
    return cells


def _titles(start: Sequence[str], separator: str) -> tuple[int, int, int] | None:
    """The number of the header's line, and the columns of the word and the tag."""
    for number, line in enumerate(start[:10], 1):
        cells = [cell.lower() for cell in _cells(line, separator)]
        words, tags = ([at for at, c in enumerate(cells) if c in t] for t in (_WORD_TITLES, _TAG_TITLES))
        if words and tags:
            return number, words[0], tags[0]
    return None


def _from_columns(
    lines: Iterable[str], separator: str, titles: tuple[int, int, int] | None
) -> Iterator[TaggedSentence]:
    """A sentence ends at an empty line or, in a file that has none, at a final mark."""
    header, word_at, tag_at = titles or (0, 0, 1)
    sentence: list[tuple[str, str]] = []
    has_breaks = False
    for number, line in islice(enumerate(lines, 1), header, None):
        if _is_comment(line) or line.startswith("sep="):
            continue
        if not (cells := _cells(line, separator)):
            if sentence:
                yield sentence
                sentence, has_breaks = [], True
            continue
        fits = len(cells) > max(word_at, tag_at) if titles else len(cells) == 2
        if not (fits and cells[word_at] and _IS_TAG(cells[tag_at])):
            advice = "; more columns need a header that names word and tag" * (len(cells) > 2)
            raise BadInput(f"line {number}: “{line.strip()[:40]}” is not one word and its tag{advice}")
        word, tag = cells[word_at], cells[tag_at]
        if not titles and word.isascii() and word.isalpha() and is_persian(tag):
            raise BadInput(f"line {number}: the word must come before its tag, unless a header names them")
        sentence.append((word, tag))
    yield from [sentence] if has_breaks and sentence else _split_at_final_marks(sentence)


def _split_at_final_marks(words: TaggedSentence) -> Iterator[TaggedSentence]:
    start = 0
    for end, (word, _) in enumerate(words, 1):
        if word in _SENTENCE_ENDS or end == len(words):
            yield words[start:end]
            start = end
