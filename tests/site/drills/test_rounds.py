from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta
from threading import Barrier

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from learner.drills import rounds
from learner.drills.kinds import Reply
from learner.drills.models import Question
from learner.drills.picker import cell_of
from learner.drills.progress import Progress
from learner.drills.verbs import commonest
from learner.engine import get_analyzer

GO, SEE = "رفتن|VERB", "دیدن|VERB"


def skills(student):
    return {(skill.verb, skill.name, skill.register): skill for skill in student.learner.skills.all()}


def progress(student):
    return Progress(get_analyzer(), student.learner, student.now)


def test_a_round_is_ten_different_questions_of_every_chosen_kind(student):
    student.begin(commonest(get_analyzer(), 20), kinds=["write", "recognise", "convert"], register="both")
    asked = student.finish()
    assert len({(question.verb, cell_of(question)) for question in asked}) == len(asked) == 10
    assert {question.kind for question in asked} == {"write", "recognise", "convert"}
    assert all(question.correct for question in asked)


def test_a_missed_item_comes_back_in_the_same_round(student):
    student.begin()
    missed = student.answer("کتاب")
    rest = student.finish()
    (again,) = [question for question in rest if question.attempt]
    assert (again.number, again.verb, cell_of(again)) == (4, missed.verb, cell_of(missed))
    assert len(rest) + 1 == rounds.size(student.round) == 11


def test_a_round_ends_even_if_every_answer_is_wrong(student):
    student.begin(length=2)
    attempts = []
    while student.question:
        attempts.append(student.answer("کتاب").attempt)
    assert sorted(attempts) == [0, 0, 1, 1, 2, 2]


def test_stems_and_patterns_are_scheduled_and_cells_are_not(student):
    student.begin([GO])
    student.finish()
    assert set(skills(student)) == {
        (verb, name, "formal") for verb in (GO, "") for name in ("present", "past")
    }


@pytest.mark.parametrize(("answer", "blamed"), [("می‌رفتد", GO), ("می‌روم", "")])
def test_a_mistake_counts_against_the_part_that_was_wrong(student, answer, blamed):
    student.begin([GO], ["present"], person="3SG", polarity="affirmative")
    student.answer(answer)
    assert set(skills(student)) == {(blamed, "present", "formal")}


def test_reviews_grow_further_apart_over_days_but_not_within_one(student):
    gaps = []
    for _ in range(3):
        student.begin([GO], ["past"])
        student.finish()
        due = skills(student)["", "past", "formal"].due
        gaps.append(due - student.now)
        student.now = due
    assert timedelta(days=1) <= gaps[0] <= timedelta(days=4) < gaps[1] < gaps[2]


def test_what_is_due_is_asked_first(student):
    student.begin([SEE], ["present"], person="3SG", polarity="affirmative")
    student.answer("می‌دیدد")
    student.now += timedelta(days=1)
    student.begin(commonest(get_analyzer(), 100), ["present"])
    assert student.question.verb == SEE


def test_strength_grows_with_right_answers_and_fades(student):
    def strength():
        return next(s for s in progress(student).strengths if (s.tense, s.person) == ("past", "1PL"))

    assert strength().level == "new"
    student.begin(tenses=["past"], person="1PL")
    student.finish()
    assert strength().level == "strong"
    student.now += timedelta(days=365)
    assert strength().level == "growing"


def test_choices_that_leave_nothing_to_ask_start_no_round(student):
    with pytest.raises(rounds.NothingToAsk):
        student.begin(tenses=["future"], register="colloquial")
    assert not student.learner.rounds.exists()


def test_a_bookish_verb_is_not_drilled_in_speech(student):
    student.begin(["آموختن|VERB"], register="both")
    assert {question.register for question in student.finish()} == {"formal"}


def test_a_vulgar_verb_is_never_drilled(student):
    vulgar = [entry.key for entry in get_analyzer().lexicon if entry.pos == "VERB" and entry.vulgar]
    student.begin([*vulgar, GO], kinds=["recognise"])
    asked = student.finish()
    assert vulgar
    assert {question.verb for question in asked} == {GO}
    assert not {option["value"] for q in asked for option in q.prompt["choices"][0]["options"]} & set(vulgar)


def test_a_disabled_verb_leaves_the_drills_and_its_progress_waits(student, lexicon):
    student.begin([GO, SEE])
    student.finish()
    student.begin([GO, SEE])
    while student.question.verb != GO:
        student.answer()
    open_question = student.question
    student.now += timedelta(days=30)

    lexicon.edit(GO, disabled=True)
    with pytest.raises(rounds.Withdrawn):
        rounds.answer(get_analyzer(), open_question, Reply("رفتم"), student.now)
    assert GO not in {due.verb for due in progress(student).due}
    assert {question.verb for question in student.finish()} == {SEE}

    lexicon.edit(GO, disabled=False)
    assert GO in {due.verb for due in progress(student).due}


def test_a_long_history_costs_the_next_question_no_more_queries(student):
    def queries():
        student.begin()
        student.answer()
        with CaptureQueriesContext(connection) as captured:
            assert student.question
        return len(captured)

    at_first = queries()
    for _ in range(4):
        student.finish()
        student.begin()
    assert queries() == at_first


def at_once(work, count=6):
    barrier = Barrier(count)

    def run(_):
        try:
            return work(barrier)
        finally:
            connection.close()

    with ThreadPoolExecutor(count) as pool:
        return list(pool.map(run, range(count)))


@pytest.mark.django_db(transaction=True)
def test_simultaneous_requests_count_one_answer_and_open_one_question(student, solution):
    student.begin()
    first, analyzer = student.question, get_analyzer()
    reply = Reply(solution(first)["answer"])

    def answer(barrier):
        question = Question.objects.get(pk=first.pk)
        barrier.wait()
        return rounds.answer(analyzer, question, reply, student.now)

    def ask(barrier):
        round = Question.objects.get(pk=first.pk).round
        barrier.wait()
        return rounds.current_question(analyzer, round, student.now).pk

    assert sum(at_once(answer)) == 1
    assert [skill.step for skill in skills(student).values()] == [1, 1]
    assert len(set(at_once(ask))) == 1
    assert student.round.questions.count() == 2
