"""What a learner knows, what is due and what goes wrong, and the rounds that practise each."""

from collections import Counter
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from typing import Any, NamedTuple

from learner.drills import memory
from learner.drills.kinds import GENERAL_KINDS
from learner.drills.models import Learner, Register, Skill
from learner.drills.scope import DRILLED_TENSES, Scope
from learner.drills.verbs import MAX_VERBS, commonest, drillable, find_target
from morphapp import MISTAKES, PERSONS, TENSES, Analyzer, Cell

_ANSWERS_READ = 2000
_MISTAKES_READ = 300
# Each older answer in a cell counts this much less, and a little doubt keeps one answer from being mastery.
_FADING, _DOUBT = 0.7, 0.5
_LEVELS = ((75, "strong"), (40, "growing"), (0, "weak"))


class Strength(NamedTuple):
    tense: str
    person: str
    answers: int
    percent: int | None

    @property
    def level(self) -> str:
        percent = self.percent
        return "new" if percent is None else next(level for least, level in _LEVELS if percent >= least)


class Due(NamedTuple):
    title: str
    register: str
    due: datetime
    verb: str
    tense: str


class Mistake(NamedTuple):
    mistake: str
    title: str
    times: int
    example: str


@dataclass
class Progress:
    analyzer: Analyzer
    learner: Learner
    now: datetime

    @cached_property
    def answered(self) -> int:
        return self.learner.questions.exclude(answered=None).count()

    @cached_property
    def right(self) -> int:
        return self.learner.questions.filter(correct=True).count()

    @cached_property
    def strengths(self) -> list[Strength]:
        """Recent accuracy in each cell, times the chance that the tense's pattern is still remembered."""
        history: dict[tuple[str, str], list[bool]] = {}
        for tense, person, correct in self._latest("tense", "person", "correct")[:_ANSWERS_READ]:
            history.setdefault((tense, person), []).append(correct)
        recall: dict[str, float] = {}
        for skill in self._skills:
            if not skill.verb:
                recall[skill.name] = max(recall.get(skill.name, 0), memory.recall(skill, self.now))
        practised = {tense for tense, _ in history}
        tenses = [tense for tense in DRILLED_TENSES if tense in practised or not TENSES[tense].rare]
        samples = commonest(self.analyzer, 3)
        return [
            _strength(tense, person, history.get((tense, person), []), recall.get(tense, 1.0))
            for tense in tenses
            for person in PERSONS
            # The imperative has only two persons.
            if any(find_target(self.analyzer, verb, Cell(tense, person)) for verb in samples)
        ]

    @cached_property
    def due(self) -> list[Due]:
        return [self._due(skill) for skill in self._skills if skill.due <= self.now]

    @property
    def next_due(self) -> datetime | None:
        return next((skill.due for skill in self._skills if skill.due > self.now), None)

    @cached_property
    def mistakes(self) -> list[Mistake]:
        """The commonest kinds among the latest answers, each with its latest explanation."""
        counts = Counter(row["mistake"] for row in self._misses)
        examples = {row["mistake"]: row["feedback"]["message"] for row in reversed(self._misses)}
        return [Mistake(name, MISTAKES[name], times, examples[name]) for name, times in counts.most_common(5)]

    def scope_of_due(self) -> Scope:
        verbs = [due.verb for due in self.due if due.verb]
        patterns = [skill for skill in self._skills if not skill.verb]
        tenses = [due.tense for due in self.due if due.tense]
        if verbs:
            # The present and the past are the plainest tenses that are built on each stem.
            tenses += [skill.name for skill in self._skills if skill.verb and skill.due <= self.now]
        registers = [skill.register for skill in patterns] + [due.register for due in self.due]
        return self._scope(verbs or self._known_verbs(), tenses or [s.name for s in patterns], registers)

    def scope_of_cell(self, tense: str, person: str) -> Scope:
        registers = [skill.register for skill in self._skills if not skill.verb]
        return self._scope(self._known_verbs(), [tense], registers, person=person)

    def scope_of_mistake(self, mistake: str) -> Scope:
        """The verbs, tenses and kinds of question in which the mistake was made."""
        rows = [row for row in self._misses if row["mistake"] == mistake]
        verbs, tenses, registers, kinds = (
            [row[n] for row in rows] for n in ("verb", "tense", "register", "kind")
        )
        if mistake not in ("stem", "verb", "spelling") and "object" not in kinds:
            verbs += self._known_verbs()[:5]
        return self._scope(verbs, tenses, registers, kinds=list(dict.fromkeys(kinds)))

    def _scope(self, verbs: list[str], tenses: list[str], registers: list[str], **more: Any) -> Scope:
        register = registers[0] if len(set(registers)) == 1 else Register.BOTH.value
        kinds = [kind for kind in GENERAL_KINDS if kind != "convert" or register == Register.BOTH]
        verbs, tenses = list(dict.fromkeys(verbs))[:MAX_VERBS], list(dict.fromkeys(tenses))
        return Scope(verbs, tenses, register=register, **{"kinds": kinds, **more})

    def _known_verbs(self) -> list[str]:
        return [*(skill.verb for skill in self._skills if skill.verb), *commonest(self.analyzer, 10)]

    def _latest(self, *fields: str) -> Any:
        return self.learner.questions.exclude(answered=None).order_by("-answered").values_list(*fields)

    @cached_property
    def _misses(self) -> list[dict[str, Any]]:
        fields = ("mistake", "feedback", "verb", "tense", "register", "kind")
        rows = self._latest(*fields)[:_MISTAKES_READ]
        return [dict(zip(fields, row, strict=True)) for row in rows if row[0] in MISTAKES]

    @cached_property
    def _skills(self) -> list[Skill]:
        """Soonest due first. Those of a disabled verb wait, unseen, for its return."""
        skills = self.learner.skills.order_by("due")
        return [s for s in skills if (drillable(self.analyzer, s.verb) if s.verb else s.name in TENSES)]

    def _due(self, skill: Skill) -> Due:
        if entry := drillable(self.analyzer, skill.verb):
            return Due(f"{skill.name} stem of {entry.lemma}", skill.register, skill.due, skill.verb, "")
        return Due(TENSES[skill.name].title.lower(), skill.register, skill.due, "", skill.name)


def _strength(tense: str, person: str, latest_first: list[bool], recall: float) -> Strength:
    weights = [_FADING**age for age in range(len(latest_first))]
    right = sum(weight for weight, correct in zip(weights, latest_first, strict=True) if correct)
    percent = round(100 * recall * right / (sum(weights) + _DOUBT)) if weights else None
    return Strength(tense, person, len(weights), percent)
