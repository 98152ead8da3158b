"""Reads the corpora that have no trees, and lays their labels over the same sentences in other corpora."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from difflib import SequenceMatcher
from pathlib import Path

from morphapp.sentence.pieces import model_spelling

from .examples import TAGS, Example, Label
from .treebanks import WRITTEN_EZAFE, cannot_carry

_TOKEN = re.compile(r"[\w\u200c\u064b-\u0655\u0670]+(?:[/.٫]\d+)*|\.+|\S")
_MARKS = re.compile("[\u064b-\u0655\u0670]")


def key(text: str) -> str:
    return model_spelling(text).replace(" ", "")


def read_tagged(path: Path) -> Iterator[Example]:
    """A word and its tag on each line; an empty line ends a sentence."""
    for block in path.read_text(encoding="utf-8").strip().split("\n\n"):
        rows = (line.split("\t") for line in block.strip().split("\n"))
        yield Example([Label(text, tag if tag in TAGS else None) for text, tag in rows])


def read_marked(path: Path) -> Iterator[Example]:
    """A sentence on each line. A word may be followed by /TAG, then by + if it carries ezafe."""
    for line in path.read_text(encoding="utf-8").splitlines():
        if line.strip() and not line.startswith("#"):
            yield Example([_marked(word) for word in line.split()])


def _marked(word: str) -> Label:
    bare = word.removesuffix("+") or word
    text, _, tag = bare.rpartition("/")
    label = Label(text, tag) if tag in TAGS else Label(bare)
    label.ezafe = float(bare != word)
    return label


def read_plain(path: Path) -> Iterator[Example]:
    """A sentence on each line. Only a written ezafe is known."""
    for line in path.read_text(encoding="utf-8").splitlines():
        if words := _TOKEN.findall(line):
            yield Example([Label(word, ezafe=1 if WRITTEN_EZAFE.search(word) else None) for word in words])


def read_vowelled(path: Path) -> Iterator[Example]:
    """Text with vowel marks, which often leaves the ezafe unmarked after a final ه or ی."""
    for line in path.read_text(encoding="utf-8").splitlines():
        words = []
        for vowelled in _TOKEN.findall(line):
            text = _MARKS.sub("", vowelled).strip("\u200c")
            marked = re.search("[\u0650\u0654ۀ][\u0651\u0652\u200c]*$", vowelled) or text.endswith("های")
            if text:
                words.append(Label(text, ezafe=1 if marked else None if text.endswith(("ه", "ی")) else 0))
        if words:
            yield Example(words)


def overlay(targets: list[Example], sources: list[Example]) -> Iterator[tuple[Label, Label]]:
    """Pairs the words of sentences that stand in both corpora, though cut and spelt a little differently."""
    keys = [[key(word.text) for word in source.words] for source in sources]
    index = defaultdict(set)
    for number, words in enumerate(keys):
        for trigram in zip(words, words[1:], words[2:], strict=False):
            index[trigram].add(number)
    for target in targets:
        words = [key(word.text) for word in target.words]
        votes = Counter(
            n for gram in zip(words, words[1:], words[2:], strict=False) for n in index.get(gram, ())
        )
        for number, shared in votes.most_common(2)[::-1]:
            if shared >= 0.4 * (min(len(words), len(keys[number])) - 2):
                for at, to, size in SequenceMatcher(
                    None, words, keys[number], autojunk=False
                ).get_matching_blocks():
                    yield from zip(
                        target.words[at : at + size], sources[number].words[to : to + size], strict=True
                    )


def rule_out(example: Example) -> None:
    """Settles unknown ezafes that the tags forbid."""
    for word, after in zip(example.words, [*example.words[1:], Label("")], strict=True):
        if word.ezafe is None and cannot_carry(word.tag, word.text, after.tag, after.text):
            word.ezafe = 0
