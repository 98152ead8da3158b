"""Lays a text out for the page: words with their sounds and meanings, and what the learner has opened."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from learner.reader.tree import Diagram, lay_out
from morphapp import Analysis, Passage, Sentence, Token
from morphapp.script.normalize import clean, is_persian
from morphapp.sentence.aloud import Aloud, aloud

KINDS = ("word", "ezafe", "tree")


@dataclass(frozen=True)
class Opened:
    """A word, an ezafe or a tree, by where its word or sentence starts in the text."""

    kind: str = ""
    at: int = -1

    @classmethod
    def from_query(cls, query: Mapping[str, object]) -> "Opened":
        kind = next((kind for kind in KINDS if kind in query), "")
        return cls(kind, position(query[kind])) if kind else cls()


def position(value: object) -> int:
    text = str(value)
    return int(text) if text.isascii() and text.isdigit() and len(text) < 7 else -1


@dataclass(frozen=True)
class Word:
    token: Token
    line: "Line"

    @property
    def at(self) -> int:
        return self.line.offset + self.token.start

    @cached_property
    def is_persian(self) -> bool:
        return is_persian(self.token.text)

    @cached_property
    def said(self) -> Aloud:
        return aloud(self.token)

    @property
    def marked(self) -> str:
        return self.token.text + (self.token.link.mark if self.token.link else "")

    @property
    def meaning(self) -> str:
        """A verb in several words has its meaning under the last."""
        reading, group = self.token.analysis, self.token.shared_with
        if not reading or (group and self.token.number != group[-1]) or self.is_doubtful:
            return ""
        return (reading.paraphrase or reading.gloss or "").partition(";")[0].removesuffix(" …")

    @property
    def looked_up(self) -> str:
        """What to search for to get its reading: the word, or all the words of its verb."""
        group = self.token.shared_with or (self.token.number,)
        return " ".join(token.text for token in self.line.sentence.tokens if token.number in group)

    @property
    def is_doubtful(self) -> bool:
        reading = self.token.analysis
        return reading is not None and reading.source == "respelled" and not self.token.rewritten

    @property
    def misspells_ezafe(self) -> bool:
        """Whether its ه seems to stand for the ezafe, as in کتابه من."""
        reading = self.token.analysis
        if reading is None or reading.source != "respelled" or not self.token.ezafe:
            return False
        return "EZ" in reading.tags and self.token.text.endswith("ه") and not reading.lemma.endswith("ه")

    @property
    def other_readings(self) -> list[Analysis]:
        return [reading for reading in self.token.readings if reading != self.token.analysis]

    @property
    def is_open(self) -> bool:
        return self.line.opened == Opened("word", self.at)

    @property
    def ezafe_is_open(self) -> bool:
        return self.token.ezafe and self.line.opened == Opened("ezafe", self.at)

    @property
    def highlight(self) -> str:
        """Its CSS classes as a part of what is open."""
        token, phrase, word = self.token, self.line.phrase, self.line.open_word
        if self in phrase:
            return "in-phrase" + " opens" * (self == phrase[0]) + " closes" * (self == phrase[-1])
        return "chosen" if word and (word == self or token.number in word.token.shared_with) else ""


@dataclass(frozen=True, eq=False)
class Line:
    """One sentence. `offset` places it in the whole text when it was read alone."""

    sentence: Sentence
    opened: Opened
    offset: int = 0

    @property
    def at(self) -> int:
        return self.offset + self.sentence.start

    @cached_property
    def words(self) -> list[Word]:
        return [Word(token, self) for token in self.sentence.tokens]

    @property
    def runs(self) -> list[tuple[str, list[Word]]]:
        """Words that stay together, with their direction: one and its punctuation, or several Latin ones."""
        runs = [[self.words[0]]]
        for before, word in pairwise(self.words):
            touches = before.token.end == word.token.start and not (
                word.is_persian and runs[-1][0].is_persian
            )
            if (_is_latin(before) and _is_latin(word)) or (touches and not _is_latin(word)):
                runs[-1].append(word)
            else:
                runs.append([word])
        return [("ltr" if sum(map(_is_latin, run)) > 1 else "rtl", run) for run in runs]

    @cached_property
    def open_word(self) -> Word | None:
        return next((word for word in self.words if word.is_open), None)

    @cached_property
    def open_ezafe(self) -> Word | None:
        return next((word for word in self.words if word.ezafe_is_open), None)

    @cached_property
    def phrase(self) -> list[Word]:
        """The words that the open ezafe links."""
        link = self.open_ezafe and self.open_ezafe.token.link
        return [word for word in self.words if link.start <= word.token.start < link.end] if link else []

    @cached_property
    def tree(self) -> Diagram | None:
        return lay_out(self.sentence.tokens) if self.opened == Opened("tree", self.at) else None

    @cached_property
    def formal(self) -> list[tuple[str, bool]]:
        """The formal version in pieces, each with whether it is a change. Empty if nothing changes."""
        pieces = list(self._formal_pieces())
        return pieces if any(changed for _, changed in pieces) else []

    def _formal_pieces(self) -> Iterator[tuple[str, bool]]:
        done = start = self.sentence.start
        for token in self.sentence.tokens:
            formal = token.formal
            yield self.sentence.text[done - start : token.start - start], False
            yield formal, clean(formal) != clean(token.text)
            done = token.end


def _is_latin(word: Word) -> bool:
    return not word.is_persian and any(map(str.isalpha, word.token.text))


@dataclass(frozen=True)
class Page:
    passage: Passage
    opened: Opened
    offset: int = 0

    @cached_property
    def lines(self) -> list[Line]:
        return [Line(sentence, self.opened, self.offset) for sentence in self.passage.sentences]

    @cached_property
    def ezafes(self) -> int:
        return sum(token.ezafe for token in self.passage.tokens)

    @cached_property
    def unsure(self) -> int:
        return sum(not token.link.sure for token in self.passage.tokens if token.link)

    @property
    def is_formal(self) -> bool:
        return not any(line.formal for line in self.lines)

    @property
    def has_misspelt_ezafe(self) -> bool:
        return any(word.misspells_ezafe for line in self.lines for word in line.words)
