"""What a search finds."""

from dataclasses import dataclass
from typing import Any, Literal

from morphapp.inflection.analysis import Analysis

Via = Literal["persian", "latin", "english"]


@dataclass(frozen=True, slots=True)
class Match:
    """A Persian word, and what the query matched: its spelling, its romanisation or an English meaning."""

    via: Via
    matched: str
    analysis: Analysis

    def to_dict(self) -> dict[str, Any]:
        return {"via": self.via, "matched": self.matched, "analysis": self.analysis.to_dict()}


@dataclass(frozen=True, slots=True)
class TypedWord:
    """One word of a longer query, or one verb in several words."""

    typed: str
    matches: tuple[Match, ...]

    def to_dict(self) -> dict[str, Any]:
        return {"typed": self.typed, "matches": [match.to_dict() for match in self.matches]}


@dataclass(frozen=True, slots=True)
class SearchResults:
    """`matches` are for the whole query, the likelier kind first. Failing those, `words` go one by one."""

    query: str
    matches: tuple[Match, ...] = ()
    words: tuple[TypedWord, ...] = ()

    @property
    def sentence(self) -> str | None:
        """The likeliest Persian spelling of `words`, if each was found as Persian."""
        if not self.words or not all(word.matches and word.matches[0].via == "latin" for word in self.words):
            return None
        return " ".join(word.matches[0].analysis.text for word in self.words)

    def to_dict(self) -> dict[str, Any]:
        return {
            "query": self.query,
            "matches": [match.to_dict() for match in self.matches],
            "words": [word.to_dict() for word in self.words],
            "sentence": self.sentence,
        }
