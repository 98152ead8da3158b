from datetime import UTC, datetime

import pytest

from learner.drills import rounds
from learner.drills.kinds import Reply
from learner.drills.models import Learner, Question
from learner.drills.picker import cell_of
from learner.drills.scope import Scope
from learner.drills.verbs import find_target
from learner.engine import get_analyzer

GO, SEE = "رفتن|VERB", "دیدن|VERB"


@pytest.fixture
def solution():
    """The right answer to a question, as its form would post it."""

    def solution(question):
        if question.prompt["choices"]:
            return {"verb": question.verb, "tense": question.tense, "person": question.person}
        return {"answer": find_target(get_analyzer(), question.verb, cell_of(question)).form.text}

    return solution


@pytest.fixture
def start(client, db):
    """Starts a round through the page, and returns its first question."""

    def start(client=client, **choices):
        usual = {"verbs": "own", "own": "رفتن", "tenses": ["present"], "kinds": ["write"]}
        response = client.post(
            "/drills/", usual | {"register": "formal", "polarity": "affirmative"} | choices
        )
        assert response.status_code == 302, response.context["form"].errors
        return Question.objects.get(round=response.url.split("/")[-2])

    return start


class Student:
    """Someone who drills without the pages, on a clock that the test moves."""

    def __init__(self, solution):
        self.learner, self.solution = Learner.objects.create(), solution
        self.now = datetime(2026, 3, 21, 9, tzinfo=UTC)

    def begin(self, verbs=(GO, SEE), tenses=("present", "past"), kinds=("write",), **scope):
        scope = Scope(list(verbs), list(tenses), list(kinds), **{"register": "formal", **scope})
        self.round = rounds.start(get_analyzer(), self.learner, "Practice", scope, self.now)

    @property
    def question(self):
        return rounds.current_question(get_analyzer(), self.round, self.now)

    def answer(self, text=None):
        question = self.question
        right = self.solution(question)
        reply = Reply(text or right.get("answer", ""), chosen={} if "answer" in right else right)
        rounds.answer(get_analyzer(), question, reply, self.now)
        return question

    def finish(self):
        asked = []
        while self.question:
            asked.append(self.answer())
        return asked


@pytest.fixture
def student(db, solution):
    return Student(solution)
