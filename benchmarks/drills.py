"""The next question for a learner with 10,000 answers, beside one with 100.

    python benchmarks/drills.py [--samples N]

It works in a temporary home, on SQLite unless DATABASE_URL names an empty PostgreSQL database.
The latest 500 answers of a history are really given, one every half hour, giving up on one question
in five. Older ones are copies of those, moved back in time.
A sample is one GET of the round's page that has to choose and store a question; the two learners
take turns, so that a busy machine slows both alike.
"""

import argparse
import os
import statistics
import tempfile
import time
from datetime import timedelta
from random import Random
from uuid import uuid4

import django

HISTORIES = (100, 10_000)
WRONG_SHARE = 0.2
REALLY_GIVEN = 500
STEP = timedelta(minutes=30)


def copy_history(learner, times: int) -> None:
    rounds, questions = list(learner.rounds.all()), list(learner.questions.all())
    for _ in range(times):
        new_ids = {round.pk: uuid4() for round in rounds}
        for round in rounds:
            round.pk, round.started = new_ids[round.pk], round.started - REALLY_GIVEN * STEP
        for question in questions:
            question.pk, question.round_id = uuid4(), new_ids[question.round_id]
            question.answered -= REALLY_GIVEN * STEP
        learner.rounds.bulk_create(rounds)
        learner.questions.bulk_create(questions)


def measure(samples: int) -> None:
    # These need Django to be set up.
    from django.contrib.auth.models import User
    from django.db import transaction
    from django.test import Client
    from django.utils import timezone

    from learner.drills import rounds
    from learner.drills.kinds import GENERAL_KINDS, Reply
    from learner.drills.learners import learner_of
    from learner.drills.picker import cell_of
    from learner.drills.scope import DRILLED_TENSES, Scope
    from learner.drills.verbs import commonest, find_target
    from learner.engine import get_analyzer
    from learner.startup import prepare_database, prepare_static_files

    prepare_database()
    prepare_static_files()
    analyzer, random = get_analyzer(), Random(0)
    scope = Scope(commonest(analyzer, 100), DRILLED_TENSES, GENERAL_KINDS)

    def answer(question, now):
        text = find_target(analyzer, question.verb, cell_of(question)).form.text
        chosen = {"verb": question.verb, "tense": question.tense, "person": question.person}
        reply = Reply(text, chosen=chosen, gave_up=random.random() < WRONG_SHARE)
        rounds.answer(analyzer, question, reply, now)

    learners = []
    for answers in HISTORIES:
        user = User.objects.create_user(f"learner-{answers}")
        learner = learner_of(user)
        with transaction.atomic():
            for left in range(min(answers, REALLY_GIVEN), 0, -1):
                then = timezone.now() - left * STEP
                answer(rounds.resume(analyzer, learner, "History", scope, then), then)
            copy_history(learner, answers // REALLY_GIVEN - 1)
        assert learner.questions.count() == answers
        client = Client(SERVER_NAME="localhost", headers={"HX-Request": "true"})
        client.force_login(user)
        learners.append((learner, client, [], []))

    while min(len(wall) for *_, wall, _ in learners) < samples:
        for learner, client, wall, processor in learners:
            question = rounds.resume(analyzer, learner, "Sample", scope, timezone.now())
            answer(question, timezone.now())
            start = time.perf_counter(), time.process_time()
            response = client.get(question.round.get_absolute_url())
            end = time.perf_counter(), time.process_time()
            assert response.status_code == 200
            # A round's summary and a retry involve no choice.
            if question.round.questions.filter(answered=None, attempt=0).exists():
                wall.append(end[0] - start[0])
                processor.append(end[1] - start[1])

    medians = [[1000 * statistics.median(times) for times in pair] for _, _, *pair in learners]
    print("answers  median ms  processor ms")
    for answers, (wall, processor) in zip(HISTORIES, medians, strict=True):
        print(f"{answers:7,}  {wall:9.1f}  {processor:12.1f}")
    (wall, processor), (long_wall, long_processor) = medians
    print(f"  ratio  {long_wall / wall:9.2f}  {long_processor / processor:12.2f}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--samples", type=int, default=40, help="for each learner; each adds an answer")
    samples = parser.parse_args().samples
    with tempfile.TemporaryDirectory() as home:
        os.environ.update(
            MORPHAPP_HOME=home, MORPHAPP_THROTTLE="off", DJANGO_SETTINGS_MODULE="learner.settings"
        )
        django.setup()
        measure(samples)


if __name__ == "__main__":
    main()
