"""What `Analyzer.read` returns. docs/sentences.md describes each field."""

from collections.abc import Iterable, Iterator
from dataclasses import asdict, dataclass, field
from typing import Any

from morphapp.inflection.analysis import Analysis
from morphapp.script.normalize import search_key

from .rewriting import formal_word


@dataclass(frozen=True, slots=True)
class Ezafe:
    rule: str | None
    explanation: str
    confidence: float
    sure: bool
    written: bool
    mark: str
    """What to add to the word to show it; empty if the spelling shows it already."""
    start: int
    end: int
    """The phrase that it links, in characters of the text."""


@dataclass(frozen=True, slots=True)
class Token:
    number: int
    """Counted from 1 through the whole text, as `head` is."""
    text: str
    start: int
    end: int
    pos: str
    head: int
    relation: str
    link: Ezafe | None
    analysis: Analysis | None
    shared_with: tuple[int, ...] = ()
    """The numbers of all the words of a verb or a set expression, which have one `analysis`."""
    readings: tuple[Analysis, ...] = field(default=(), repr=False)
    """Every reading of this word alone, the fittest first."""
    rewritten: bool = field(default=True, repr=False)
    """Whether `analysis` is trusted enough to change the word."""

    @property
    def ezafe(self) -> bool:
        return self.link is not None

    @property
    def ezafe_rule(self) -> str | None:
        return self.link.rule if self.link else None

    @property
    def lemma(self) -> str:
        return self.analysis.lemma if self.analysis else self.text

    @property
    def formal(self) -> str:
        reading = self.analysis if self.rewritten else None
        if reading and self.shared_with:
            # The last word takes what the formal register writes apart: نگاه کرده gives نگاه کرده است.
            words = reading.formal.split(" ", len(self.shared_with) - 1)
            if len(words) == len(self.shared_with):
                return formal_word(self.text, words[self.shared_with.index(self.number)])
            reading = self.readings[0] if self.readings else None
        return formal_word(self.text, reading.formal if reading else None)

    @property
    def changed(self) -> bool:
        """Whether the formal word differs by more than spacing and marks."""
        return search_key(self.formal) != search_key(self.text)

    def to_dict(self) -> dict[str, Any]:
        return {
            "number": self.number,
            "text": self.text,
            "start": self.start,
            "end": self.end,
            "pos": self.pos,
            "lemma": self.lemma,
            "head": self.head,
            "relation": self.relation,
            "ezafe": self.ezafe,
            "ezafe_rule": self.ezafe_rule,
            "link": asdict(self.link) if self.link else None,
            "formal": self.formal,
            "shared_with": list(self.shared_with),
            "analysis": self.analysis.to_dict() if self.analysis else None,
        }


def _respelt(text: str, offset: int, words: Iterable[tuple[int, int, str]]) -> str:
    """The text with each stretch replaced, and everything between them as it was."""
    parts, done = [], 0
    for start, end, word in words:
        parts += [text[done : start - offset], word]
        done = end - offset
    return "".join(parts) + text[done:]


def _formal_words(tokens: Iterable[Token]) -> Iterator[tuple[int, int, str]]:
    end, previous = 0, ""
    for token in tokens:
        word = token.formal
        # A preverb that was typed apart joins its verb: بر می گردم gives برمی‌گردم.
        follows = token.number - 1 in token.shared_with
        joins = follows and token.analysis is not None and previous + word in token.analysis.formal
        yield end if joins else token.start, token.end, word
        end, previous = token.end, word


def _with_mark(token: Token) -> tuple[int, int, str]:
    return token.start, token.end, token.text + (token.link.mark if token.link else "")


@dataclass(frozen=True, slots=True)
class Sentence:
    text: str
    start: int
    end: int
    tokens: tuple[Token, ...]

    @property
    def formal(self) -> str:
        return _respelt(self.text, self.start, _formal_words(self.tokens))

    @property
    def marked(self) -> str:
        """The sentence with its ezafes written in."""
        return _respelt(self.text, self.start, map(_with_mark, self.tokens))


@dataclass(frozen=True, slots=True)
class Passage:
    """A text of any number of sentences."""

    text: str
    sentences: tuple[Sentence, ...]

    @property
    def tokens(self) -> tuple[Token, ...]:
        return tuple(token for sentence in self.sentences for token in sentence.tokens)

    @property
    def formal(self) -> str:
        return _respelt(self.text, 0, _formal_words(self.tokens))

    @property
    def marked(self) -> str:
        return _respelt(self.text, 0, map(_with_mark, self.tokens))

    def to_dict(self) -> dict[str, Any]:
        return {
            "text": self.text,
            "formal": self.formal,
            "marked": self.marked,
            "sentences": [{"start": sentence.start, "end": sentence.end} for sentence in self.sentences],
            "tokens": [token.to_dict() for token in self.tokens],
        }
