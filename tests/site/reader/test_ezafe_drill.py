import uuid

import pytest
from django.contrib.auth.models import User
from django.core.management import call_command
from django.test import Client

from learner.drills.models import Lesson
from learner.reader.feedback import judge
from learner.reader.marks import REASONS, suggest, words_of
from learner.reader.models import EzafeAnswer, EzafeSentence

pytestmark = pytest.mark.django_db
NEW = "/admin/reader/ezafesentence/add/"


@pytest.fixture
def lesson():
    return Lesson.objects.create(title="Ours", slug="ours")


def add(lesson, text="کتاب قرمز من افتاد.", marks=None):
    marks = {"0": "adjective", "1": "owner"} if marks is None else marks
    return EzafeSentence.objects.create(lesson=lesson, text=text, marks=marks, checked=True)


def answer(client, sentence, *tapped, key=None):
    return client.post(
        sentence.get_absolute_url(), {"id": key or uuid.uuid4(), "tapped": tapped}, follow=True
    )


def test_the_starter_sentences_are_sound():
    EzafeSentence.objects.all().delete()
    call_command("loaddata", "ezafe", verbosity=0)
    sentences = list(EzafeSentence.objects.all())
    assert len({sentence.text for sentence in sentences}) == len(sentences) >= 150
    assert len({(sentence.level, sentence.colloquial) for sentence in sentences}) == 6
    for sentence in sentences:
        sentence.full_clean()
        assert set(sentence.marks) <= {str(word.number) for word in words_of(sentence.text, {})[:-1]}
        assert set(sentence.marks.values()) <= set(REASONS)
        assert sentence.marks or sentence.note


def test_each_word_is_judged_and_explained(client, lesson):
    response = answer(client, add(lesson), 0, 3)
    assert [word.verdict for word in response.context["judged"]] == ["right", "missed", "", "extra"]
    for said in ("Not quite", "the noun to an adjective", "the phrase so far to whom", "nothing to link to"):
        assert said in response.content.decode()


def test_the_stored_marks_decide_and_not_a_prediction(client, lesson):
    assert answer(client, add(lesson, marks={})).context["is_right"]


def test_an_ezafe_is_spelt_by_the_sound_before_it(analyzer):
    sentence = EzafeSentence(text="کلاه بچه عموی من", marks=dict.fromkeys("012", "owner"))
    assert [word.marked for word in judge(analyzer, sentence, [])] == ["کلاهِ", "بچهٔ", "عموی", "من"]


def test_after_a_preposition_a_new_phrase_starts(analyzer):
    sentence = EzafeSentence(text="زیر میز بزرگ", marks={"0": "preposition", "1": "adjective"})
    assert "links the noun to an adjective" in judge(analyzer, sentence, [])[1].why


def test_an_answer_sent_twice_counts_once_and_is_private(client, lesson):
    sentence, key = add(lesson), uuid.uuid4()
    first, second = (answer(client, sentence, 0, 1, key=key) for _ in range(2))
    assert first.redirect_chain == second.redirect_chain
    assert EzafeAnswer.objects.get().correct
    assert Client().get(first.redirect_chain[0][0]).status_code == 404


def test_an_answer_that_does_not_fit_is_not_stored(client, lesson):
    assert answer(client, add(lesson), 9).status_code == 400
    assert not EzafeAnswer.objects.exists()


def test_a_missed_sentence_comes_back_after_three_others(client, lesson):
    sentences, asked = [add(lesson) for _ in range(5)], []
    for turn in range(6):
        sentence = client.get("/drills/ezafe/lessons/ours/", follow=True).context["sentence"]
        asked.append(sentences.index(sentence))
        response = answer(client, sentence, *((0, 1) if turn else ()))
    assert asked == [0, 1, 2, 3, 0, 4]
    assert response.context["practice"].is_done


def test_a_guests_answers_join_their_account(client, lesson):
    answer(client, add(lesson), 0, 1)
    client.force_login(User.objects.create_user("sara"))
    assert "1 of 1 right" in client.get(lesson.get_absolute_url()).content.decode()


def test_suggestions_lose_what_would_give_the_answer_away(analyzer):
    assert suggest(analyzer, "كتابِ قرمز را زیر خانهٔ بچه ها دیدم.") == (
        "کتاب قرمز را زیر خانه بچه‌ها دیدم.",
        {"0": "adjective", "3": "preposition", "4": "owner"},
    )


def test_predicted_marks_reach_no_learner_until_they_are_checked(client, teacher, lesson):
    client.force_login(teacher)
    form = {"text": "کتاب من افتاد.", "checked": "on", "lesson": lesson.pk, "level": 1}
    assert client.post(NEW, form).status_code == 302
    sentence = lesson.ezafe_sentences.get()
    assert (sentence.marks, sentence.checked) == ({"0": "owner"}, False)
    assert client.get(sentence.get_absolute_url()).status_code == 404
    client.post(
        f"/admin/reader/ezafesentence/{sentence.pk}/change/",
        {**form, "marks_for": form["text"], "marks_0": "noun"},
    )
    sentence.refresh_from_db()
    assert (sentence.marks, sentence.checked) == ({"0": "noun"}, True)


@pytest.mark.parametrize(
    ("form", "message"),
    [
        ({"text": "my book"}, "in Persian letters"),
        ({"text": "کتاب من", "marks_for": "کتاب من", "marks_1": "owner"}, "nothing to link to"),
    ],
)
def test_a_teacher_is_told_what_is_wrong(client, teacher, form, message):
    client.force_login(teacher)
    assert message in client.post(NEW, {**form, "level": 1}).content.decode()


def test_other_staff_may_not_write_sentences(client):
    client.force_login(User.objects.create_user("clerk", is_staff=True))
    assert client.get(NEW).status_code == 403
    assert client.get("/admin/reader/ezafesentence/suggest/", {"text": "کتاب من"}).status_code == 403


def test_the_progress_page_shows_only_ones_own_begun_sets(client, lesson):
    add(lesson, text="کتاب سبز من افتاد.")
    answer(client, add(lesson), 0, 1)
    answer(client, EzafeSentence.objects.create(text="دفتر من", marks={"0": "owner"}, checked=True))
    answer(Client(), EzafeSentence.objects.create(text="خانه من", level=2, checked=True))
    page = client.get("/drills/progress/")
    assert [(each.title, each.right) for each in page.context["sets"]] == [
        ("One link, formal", 0),
        ("Ours", 1),
    ]
    assert "1 of 2 right" in page.text
