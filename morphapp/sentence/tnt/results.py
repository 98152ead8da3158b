"""What `Analyzer.tag` returns."""

from typing import Any, NamedTuple


class TaggedToken(NamedTuple):
    text: str
    start: int
    end: int
    pos: str


class TaggedText(NamedTuple):
    text: str
    sentences: tuple[tuple[TaggedToken, ...], ...]

    @property
    def tokens(self) -> tuple[TaggedToken, ...]:
        return tuple(token for sentence in self.sentences for token in sentence)

    def to_dict(self) -> dict[str, Any]:
        return {"text": self.text, "tokens": [token._asdict() for token in self.tokens]}
