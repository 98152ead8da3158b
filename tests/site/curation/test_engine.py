import gc
import weakref

import pytest
from django.db import OperationalError, connection

from learner import engine
from learner.curation import rows
from learner.curation.models import Entry


@pytest.fixture
def clock(monkeypatch, settings, lexicon):
    settings.LEXICON_POLL_SECONDS = 0.5
    now = [100.0]
    monkeypatch.setattr(engine, "monotonic", lambda: now[0])
    return now


def test_another_worker_sees_an_edit_at_its_next_look(lexicon, clock, django_assert_num_queries):
    worker = engine.Engine()
    before = worker.analyzer()
    lexicon.add(lemma="زلمبو", pos="NOUN")
    with django_assert_num_queries(0):
        assert worker.analyzer() is before
    clock[0] += 0.5
    after = worker.analyzer()
    assert after.analyze("زلمبوها", guess=False)
    clock[0] += 0.5
    with django_assert_num_queries(1):
        assert worker.analyzer() is after


def test_the_worker_that_saved_an_edit_sees_it_at_once(
    lexicon, clock, lemmas, django_capture_on_commit_callbacks
):
    assert lemmas("زلمبوها") == []
    with django_capture_on_commit_callbacks(execute=True):
        lexicon.add(lemma="زلمبو", pos="NOUN")
    assert lemmas("زلمبوها") == ["زلمبو"]


def test_a_damaged_row_is_left_out_and_logged(lexicon, lemmas, caplog):
    lexicon.add(lemma="زلمبو", pos="NOUN")
    Entry.objects.filter(pk="کتاب|NOUN").update(origin="changed", inflects="NONSENSE")
    rows.announce_change()
    assert (lemmas("زلمبوها"), lemmas("کتابها")) == (["زلمبو"], ["کتاب"])
    assert "کتاب|NOUN is left out" in caplog.text


def test_look_up_goes_on_with_the_last_edits_while_the_database_is_away(lexicon, lemmas, client):
    def fail(*query):
        raise OperationalError("away")

    lexicon.add(lemma="زلمبو", pos="NOUN")
    assert lemmas("زلمبوها") == ["زلمبو"]
    with connection.execute_wrapper(fail):
        assert lemmas("زلمبوها") == ["زلمبو"]
        assert client.get("/?q=ژپژپژ").status_code == 200


def test_a_worker_lets_go_of_the_analyzer_before_an_edit(lexicon, client):
    lexicon.add(lemma="زلمبو", pos="NOUN")
    for query in ("زلمبوها", "ketab", "قذایژ"):
        client.get("/", {"q": query})
    before = weakref.ref(engine.get_analyzer().lexicon)
    lexicon.add(lemma="زیمبک", pos="NOUN")
    client.get("/", {"q": "زیمبک"})
    gc.collect()
    assert before() is None
