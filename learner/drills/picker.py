"""Chooses a round's next new question. It reads a bounded number of rows, however long the history."""

from collections import Counter
from collections.abc import Iterator, Sequence
from datetime import datetime, timedelta
from itertools import islice
from random import Random
from typing import NamedTuple

from django.db.models import Q

from learner.drills import memory
from learner.drills.kinds import KINDS, Kind, Prompt
from learner.drills.models import Learner, Question, Skill
from learner.drills.scope import Scope
from learner.drills.verbs import find_target
from morphapp import TENSES, Analyzer, Cell, Target

_CANDIDATES = 10
_DRAWS = 300
_MOST_OVERDUE = 5
_RECENT_ANSWERS = 50
_HORIZON = timedelta(days=7)
# A skill that is due outranks a new one, and a new one outranks one that is resting.
_DUE, _NEW = 2.0, 0.6
_WEAK_PERSON = 0.15
_SAME_VERB, _SAME_PERSON, _SAME_CELL = 0.7, 0.3, 10.0


class Item(NamedTuple):
    kind: Kind
    target: Target
    prompt: Prompt


def cell_of(question: Question) -> Cell:
    return Cell(
        question.tense, question.person, question.register, question.negative, question.object or None
    )


def pick(
    analyzer: Analyzer,
    learner: Learner,
    scope: Scope,
    asked: Sequence[Question],
    now: datetime,
    random: Random,
) -> Item | None:
    """The neediest of a few forms, drawn round the most overdue skills. None if the scope has no form."""
    in_scope = Q(verb__in=scope.verbs) | Q(verb="", name__in=scope.tenses, register__in=scope.registers)
    due = list(learner.skills.filter(in_scope, due__lte=now).order_by("due")[:_MOST_OVERDUE])
    recent = learner.questions.filter(answered__isnull=False).order_by("-answered")[:_RECENT_ANSWERS]
    missed = Counter(
        (t, p) for t, p, correct in recent.values_list("tense", "person", "correct") if not correct
    )
    used = Counter(question.kind for question in asked)
    kinds = sorted((KINDS[name] for name in scope.kinds if name in KINDS), key=lambda kind: random.random())
    # Kinds take turns, after a first question that is typed.
    kinds.sort(key=lambda kind: used[kind.name] if asked else list(KINDS).index(kind.name))
    for kind in kinds:
        items = list(islice(draw(analyzer, scope, kind, random, due), _CANDIDATES))
        if not items:
            continue
        skills = memory.load(learner, (name for item in items for name in memory.skills_in(item.target)))
        needs = [
            sum(_need(skills.get(name), now) for name in memory.skills_in(target))
            + _WEAK_PERSON * min(3, missed[target.cell.tense, target.cell.person or ""])
            - _sameness(target, asked)
            for _, target, _ in items
        ]
        return items[needs.index(max(needs))]
    return None


def draw(
    analyzer: Analyzer, scope: Scope, kind: Kind, random: Random, due: Sequence[Skill] = ()
) -> Iterator[Item]:
    """Random questions of one kind. The first draws each hold one of the due skills."""
    tenses = [tense for tense in scope.tenses if tense in TENSES]
    seeds = iter([*due, *due][: _CANDIDATES - 2] if len(due) > 2 else [*due] * 4)
    for _ in range(_DRAWS if scope.verbs and tenses else 0):
        verb, tense, register = map(random.choice, (scope.verbs, tenses, scope.registers))
        if skill := next(seeds, None):
            verb, tense = (skill.verb, tense) if skill.verb else (verb, skill.name)
            register = skill.register if skill.register in scope.registers else register
        cell = Cell(tense, random.choice(scope.persons), register, random.choice(scope.negatives))
        target = find_target(analyzer, verb, kind.vary(cell, random))
        if target and (prompt := kind.ask(analyzer, target, scope, random)):
            yield Item(kind, target, prompt)


def _need(skill: Skill | None, now: datetime) -> float:
    if skill is None:
        return _NEW
    return _DUE * (skill.due <= now) + 1 - memory.recall(skill, now + _HORIZON)


def _sameness(target: Target, asked: Sequence[Question]) -> float:
    key, cell = target.verb.entry.key, target.cell
    # Either register of a form gives the other away.
    repeats = sum(q.verb == key and cell_of(q)._replace(register=cell.register) == cell for q in asked)
    lately = sum(_SAME_VERB * (q.verb == key) + _SAME_PERSON * (q.person == cell.person) for q in asked[-3:])
    return _SAME_CELL * repeats + lately
