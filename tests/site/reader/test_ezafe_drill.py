import uuid

import pytest
from django.contrib.auth.models import User
from django.core.management import call_command
from django.test import Client

from learner.drills.models import Lesson
from learner.reader.feedback import judge
from learner.reader.marks import REASONS, suggest, words_of
from learner.reader.models import EzafeAnswer, EzafeSentence
from morphapp.script.romanize import fits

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
    assert sorted(sentence.starter for sentence in sentences) == list(range(1, len(sentences) + 1))

    # No analyzer: whatever the model predicts, it has no say in these.
    said = {sentence.starter: judge(None, sentence, []) for sentence in sentences}
    for one in (one for judged in said.values() for one in judged):
        assert fits(one.word.text, one.said.word + one.said.ezafe * (not one.said.mark)), one
    assert [one.said.word for one in said[162]] == ["kelâs", "zabân", "to", "key", "tamum", "mishe"]
    assert said[118][-1].said.word == "didamesh"
    assert [said[n][at].said for n, at in ((6, 0), (7, 0), (11, 0), (24, 1))] == [
        ("amu", "-ye", ""),
        ("khâle", "-ye", "\u0654"),
        ("sandali", "-ye", "\u0650"),
        ("chây", "-e", "\u0650"),
    ]


def test_a_word_that_can_be_said_in_two_ways_is_given_no_predicted_sound(analyzer):
    judged = judge(analyzer, EzafeSentence(text="کلاس کی تموم می‌شه؟"), [])
    assert [one.said.word for one in judged[:2]] == ["kelâs", None]


def test_a_teachers_sounds_must_fit_the_sentence(client, teacher):
    client.force_login(teacher)
    form = {"text": "گل نرم", "marks_for": "گل نرم", "marks_0": "adjective", "checked": "on", "level": 1}
    assert "each of the 2 words, not 1" in client.post(NEW, {**form, "sounds": "gel"}).text
    client.post(NEW, {**form, "sounds": "Gel-e narm"})
    sentence = EzafeSentence.objects.get(text="گل نرم")
    assert 'gel<span class="said">-e</span>' in answer(client, sentence, 0).text
    changed = {**form, "text": "گل زرد", "sounds": sentence.sounds}
    page = client.post(f"/admin/reader/ezafesentence/{sentence.pk}/change/", changed)
    assert "Change its pronunciation too" in page.text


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


def test_going_back_to_correct_an_answer_keeps_the_first(client, lesson):
    sentence, url = add(lesson), client.get("/drills/ezafe/lessons/ours/").url
    for tapped in ([0], [0, 1]):
        key = client.get(url).context["answer_id"]
        assert not answer(client, sentence, *tapped, key=key).context["is_right"]
    assert EzafeAnswer.objects.get().tapped == [0]


def test_deleting_a_lesson_neither_shows_nor_deletes_learners_answers(client, teacher, lesson):
    pupil, url = Client(), f"/admin/drills/lesson/{lesson.pk}/delete/"
    answer(pupil, add(lesson), 0)
    client.force_login(teacher)
    assert "ezafe answer" not in client.get(url).text.lower()
    client.post(url, {"post": "yes"})
    assert EzafeAnswer.objects.get().sentence is None
    assert pupil.get("/drills/progress/").context["sets"] == []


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
    assert "tick it again" in client.post(NEW, form, follow=True).text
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
