"""What a round may ask about."""

from dataclasses import dataclass
from typing import Self

from learner.drills.models import Lesson, Polarity, Register
from morphapp import PERSONS, TENSES

ROUND_LENGTH = 10
# The infinitive and the participle have no persons, and the infinitive is in every prompt.
DRILLED_TENSES = [name for name, tense in TENSES.items() if "VerbForm" not in tense.features]


@dataclass(frozen=True)
class Scope:
    verbs: list[str]
    tenses: list[str]
    kinds: list[str]
    register: str = Register.BOTH.value
    polarity: str = Polarity.BOTH.value
    person: str = ""
    length: int = ROUND_LENGTH

    @classmethod
    def of_lesson(cls, lesson: Lesson) -> Self:
        return cls(lesson.verbs, lesson.tenses, lesson.kinds, lesson.register, lesson.polarity)

    @property
    def registers(self) -> list[str]:
        return ["formal", "colloquial"] if self.register == Register.BOTH else [self.register]

    @property
    def negatives(self) -> list[bool]:
        """Among both, one form in three is negative."""
        return (
            [False, False, True] if self.polarity == Polarity.BOTH else [self.polarity == Polarity.NEGATIVE]
        )

    @property
    def persons(self) -> list[str]:
        return [self.person] if self.person else list(PERSONS)
