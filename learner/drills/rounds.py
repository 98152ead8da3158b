"""A round from start to finish. Every write holds the learner's row, so each answer counts once."""

from collections.abc import Sequence
from dataclasses import asdict
from datetime import datetime
from random import Random
from typing import Any

from django.db import transaction

from learner.drills import memory, picker
from learner.drills.kinds import KINDS, Reply
from learner.drills.learners import hold
from learner.drills.models import Learner, Lesson, Question, Round
from learner.drills.picker import Item, cell_of
from learner.drills.scope import Scope
from learner.drills.verbs import find_target
from learner.lookup.links import cell_id, verb_url
from morphapp import TENSES, Analyzer, Diagnosis, MorphappError, Target
from morphapp.inflection.hints import recipe

MOST_RETRIES = 2
# A missed item comes back this many questions later, or at the end of the round.
RETRY_GAP = 3


class NothingToAsk(MorphappError):
    def __init__(self) -> None:
        super().__init__(
            "These choices leave nothing to ask. Persian lacks some forms, such as a colloquial future or a "
            "negative progressive, and many forms are the same in both registers. Try more verbs or tenses."
        )


class Withdrawn(MorphappError):
    def __init__(self) -> None:
        super().__init__("A teacher has changed this verb, so the question was withdrawn and not counted.")


@transaction.atomic
def start(
    analyzer: Analyzer,
    learner: Learner,
    title: str,
    scope: Scope,
    now: datetime,
    lesson: Lesson | None = None,
) -> Round:
    hold(learner, now)
    round = Round.objects.create(
        learner=learner, lesson=lesson, title=title, scope=asdict(scope), started=now
    )
    if current_question(analyzer, round, now) is None:
        raise NothingToAsk
    return round


@transaction.atomic
def resume(analyzer: Analyzer, learner: Learner, title: str, scope: Scope, now: datetime) -> Question:
    """The open question of the latest round or, if that is over, the first of a new one."""
    hold(learner, now)
    latest = learner.rounds.order_by("-started").first()
    question = current_question(analyzer, latest, now) if latest else None
    return question or start(analyzer, learner, title, scope, now).questions.get()


def current_question(analyzer: Analyzer, round: Round, now: datetime) -> Question | None:
    """The open question, the same in every tab until it is answered. None once the round is over."""
    if round.finished:
        return None
    waiting = round.questions.filter(answered=None).first()
    if waiting and _target(analyzer, waiting):
        return waiting
    with transaction.atomic():
        hold(round.learner, now)
        asked = list(round.questions.order_by("number"))
        if asked and not asked[-1].answered:
            if _target(analyzer, asked[-1]):
                return asked[-1]
            asked.pop().delete()
        question = _next_question(analyzer, round, asked, now)
        if question is None:
            round.finished = now
            round.save(update_fields=["finished"])
        return question


def answer(analyzer: Analyzer, question: Question, reply: Reply, now: datetime) -> bool:
    """Judges and records the first answer, and returns False for any later one. Updates `question`."""
    if question.answered:
        return False
    target = _target(analyzer, question)
    if target is None:
        raise Withdrawn
    kind = KINDS[question.kind]
    diagnosis = Diagnosis("skipped", recipe(target)) if reply.gave_up else kind.judge(analyzer, target, reply)
    result = {
        "answered": now,
        "correct": diagnosis.correct,
        "mistake": diagnosis.mistake or "",
        "feedback": _feedback(analyzer, question, target, reply, diagnosis),
    }
    with transaction.atomic():
        hold(question.learner, now)
        is_first = bool(Question.objects.filter(pk=question.pk, answered=None).update(**result))
        if is_first:
            memory.record(question.learner, target, diagnosis.mistake, question.attempt > 0, now)
        try:
            question.refresh_from_db(fields=list(result))
        except Question.DoesNotExist:
            raise Withdrawn from None
    return is_first


def size(round: Round) -> int:
    """How many questions the round has, as far as is known: each miss adds one."""
    return (
        int(round.scope["length"]) + round.questions.filter(correct=False, attempt__lt=MOST_RETRIES).count()
    )


def _target(analyzer: Analyzer, question: Question) -> Target | None:
    """None if the lexicon has changed so that the question would no longer be asked as it was."""
    target, kind = find_target(analyzer, question.verb, cell_of(question)), KINDS.get(question.kind)
    prompt = kind.ask(analyzer, target, Scope([], [], []), Random(0)) if target and kind else None
    return target if prompt and prompt.word["text"] == question.prompt["word"]["text"] else None


def _next_question(analyzer: Analyzer, round: Round, asked: list[Question], now: datetime) -> Question | None:
    scope, number = Scope(**round.scope), len(asked) + 1
    random = Random(f"{round.pk} {number}")
    owed = [(missed, target) for missed in _owed(asked) if (target := _target(analyzer, missed))]
    item, attempt = None, 0
    is_retry_due = bool(owed) and number - owed[0][0].number >= RETRY_GAP
    if not is_retry_due and sum(question.attempt == 0 for question in asked) < scope.length:
        item = picker.pick(analyzer, round.learner, scope, asked, now, random)
    if item is None and owed:
        missed, target = owed[0]
        prompt = KINDS[missed.kind].ask(analyzer, target, scope, random)
        item, attempt = Item(KINDS[missed.kind], target, prompt) if prompt else None, missed.attempt + 1
    if item is None:
        return None
    cell = item.target.cell
    return round.questions.create(
        learner=round.learner,
        number=number,
        attempt=attempt,
        kind=item.kind.name,
        verb=item.target.verb.entry.key,
        prompt=asdict(item.prompt),
        **cell._asdict() | {"object": cell.object or ""},
    )


def _owed(asked: Sequence[Question]) -> list[Question]:
    """The misses that have not come back yet, oldest first."""
    latest = {(question.kind, question.verb, cell_of(question)): question for question in asked}
    missed = (q for q in latest.values() if not q.correct and q.attempt < MOST_RETRIES)
    return sorted(missed, key=lambda question: question.number)


def _feedback(
    analyzer: Analyzer, question: Question, target: Target, reply: Reply, diagnosis: Diagnosis
) -> dict[str, Any]:
    """Kept with the answer, so that it reads the same after the lexicon changes."""
    cell, form = target.cell, target.form
    meanings = analyzer.meanings(target) if question.prompt["choices"] else [target]
    expected = diagnosis.expected or ((form.text, False),)
    return {
        "message": diagnosis.message,
        "answer": reply.text,
        "chosen": reply.chosen,
        "given": [{"text": text, "differs": differs} for text, differs in diagnosis.given],
        "expected": [{"text": text, "differs": differs} for text, differs in expected],
        "text": form.text,
        "variants": list(form.variants),
        "romanized": form.romanized,
        "meanings": [
            {"lemma": m.verb.entry.lemma, "description": m.cell.description, "paraphrase": m.form.paraphrase}
            for m in meanings
        ],
        "table_url": verb_url(
            target.verb.entry,
            negative=cell.negative,
            rare=TENSES[cell.tense].rare,
            cell=cell_id(cell.tense, cell.person, cell.register),
        ),
    }
