from abc import ABC, abstractmethod
from dataclasses import dataclass, field
from random import Random
from typing import ClassVar, TypedDict

from learner.drills.scope import Scope
from morphapp import PERSONS, TENSES, Analyzer, Cell, Diagnosis, Target


class Word(TypedDict):
    text: str
    romanized: str | None
    gloss: str | None


class Option(TypedDict):
    value: str
    text: str


class Choice(TypedDict):
    name: str
    title: str
    options: list[Option]


@dataclass(frozen=True)
class Prompt:
    """All that the learner sees before answering. With no `choices`, the answer is typed."""

    instruction: str
    word: Word
    meaning: str | None = None
    labels: list[str] = field(default_factory=list)
    choices: list[Choice] = field(default_factory=list)


@dataclass(frozen=True)
class Reply:
    text: str = ""
    latin: bool = False
    chosen: dict[str, str] = field(default_factory=dict)
    gave_up: bool = False


class Kind(ABC):
    name: ClassVar[str]
    title: ClassVar[str]
    # False for a kind that makes sense only with verbs that a teacher chose.
    suits_any_verb: ClassVar[bool] = True

    def vary(self, cell: Cell, random: Random) -> Cell:
        """The cell to ask about, given one from the round's scope."""
        return cell

    @abstractmethod
    def ask(self, analyzer: Analyzer, target: Target, scope: Scope, random: Random) -> Prompt | None:
        """None where this form makes no question of this kind."""

    def judge(self, analyzer: Analyzer, target: Target, reply: Reply) -> Diagnosis:
        return analyzer.diagnose(target, reply.text, reply.latin)


def infinitive(target: Target) -> Word:
    entry = target.verb.entry
    return Word(text=entry.lemma, romanized=entry.romanized or None, gloss=entry.gloss or None)


def labels(cell: Cell) -> list[str]:
    """The cell in words, which settles what English leaves open."""
    person = PERSONS[cell.person] if cell.person else None
    parts = (person and f"{person.english} · {person.pronoun}", TENSES[cell.tense].title.lower())
    return [part for part in (*parts, "negative" * cell.negative, cell.register) if part]
