from datetime import timedelta

import pytest
from django.contrib.sessions.models import Session
from django.core.management import CommandError, call_command
from django.test import Client
from django.utils import timezone

from learner.drills.models import Learner, Question, Round, Skill
from learner.drills.verbs import find_target
from morphapp import Cell

pytestmark = pytest.mark.django_db
HTMX = {"HX-Request": "true"}


def test_looking_stores_nothing_and_one_click_starts_a_round(client):
    for url in ("/drills/", "/drills/progress/", "/drills/lessons/present/"):
        assert client.get(url).status_code == 200
    assert not Learner.objects.exists()
    assert "1 of 10" in client.post("/drills/start/", follow=True).text


def test_the_last_choices_become_the_one_click_round(client, start):
    start(own="میرم دیدن، نگاه کردن خوردم", tenses=["future"])
    client.post("/drills/start/")
    scope = Round.objects.latest("started").scope
    assert scope["verbs"] == ["رفتن|VERB", "دیدن|VERB", "نگاه کردن|VERB", "خوردن|VERB"]
    assert scope["tenses"] == ["future"]


def test_a_list_may_be_typed_without_a_persian_keyboard(start):
    question = start(own="raftan, to eat, دیدن, negah kardam")
    assert question.round.scope["verbs"] == ["رفتن|VERB", "خوردن|VERB", "دیدن|VERB", "نگاه کردن|VERB"]


def test_a_form_that_people_say_with_a_clitic_is_not_asked(analyzer):
    def asked(*cell):
        target = find_target(analyzer, "بلد بودن|VERB", Cell(*cell))
        return target and target.form.text

    assert asked("present", "1SG") is None
    assert asked("present", "1SG", "formal", True) == "بلد نیستم"
    assert asked("past", "1SG") == "بلد بودم"
    assert find_target(analyzer, "بودن|VERB", Cell("present", "1SG"))


def test_a_lessons_verbs_can_be_drilled_in_any_tense(start):
    question = start(verbs="lesson", lesson="to-be", tenses=["future"])
    assert (question.verb, question.tense) == ("بودن|VERB", "future")


@pytest.mark.parametrize(
    ("choices", "message"),
    [
        ({"own": "رفتن، کتاب"}, "We have no verb to drill for"),
        ({"own": "<b>go</b>"}, "&lt;b&gt;go"),
        ({"own": "raftan, ketab"}, "no verb to drill for “ketab”"),
        ({"own": "raftan," * 21}, "at most 20"),
        ({"own": " "}, "Type at least one verb"),
        ({"own": "رفتن " * 1000}, "at most 4000 characters"),
        ({"tenses": []}, "Choose at least one tense"),
        ({"verbs": "lesson"}, "Choose a lesson"),
        ({"tenses": ["future"], "register": "colloquial"}, "leave nothing to ask"),
    ],
)
def test_bad_choices_are_named(client, choices, message):
    usual = {"verbs": "own", "own": "رفتن", "tenses": ["past"], "kinds": ["write"], "register": "formal"}
    response = client.post("/drills/", usual | {"polarity": "both"} | choices)
    assert response.status_code == 400
    assert message in response.text


@pytest.mark.parametrize("kind", ["write", "convert"])
def test_the_answer_is_not_in_the_page_before_it_is_given(client, start, solution, kind):
    question = start(kinds=[kind], register="colloquial")
    before = client.get(question.get_absolute_url(), follow=True).text
    client.post(question.get_absolute_url(), {"give_up": "1"})
    question.refresh_from_db()
    after = client.get(question.get_absolute_url()).text
    for secret in (solution(question)["answer"] + "<", ">" + question.feedback["romanized"]):
        assert secret not in before
        assert secret in after


def test_recognition_does_not_give_the_meaning_away(client, start):
    question = start(kinds=["recognise"])
    assert (question.prompt["meaning"], question.prompt["labels"]) == (None, [])
    assert " checked" not in client.get(question.round.get_absolute_url(), headers=HTMX).text


def test_a_second_tab_cannot_change_the_answer(client, start, solution):
    question = start()
    client.post(question.get_absolute_url(), {"answer": "کتاب"})
    schedule = list(Skill.objects.values())
    response = client.post(question.get_absolute_url(), solution(question), follow=True)
    question.refresh_from_db()
    assert "the first answer stands" in response.text
    assert question.correct is False
    assert list(Skill.objects.values()) == schedule


def test_a_reload_shows_the_same_question(client, start):
    url = start().round.get_absolute_url()
    assert client.get(url).context["url"] == client.get(url).context["url"]
    assert Question.objects.count() == 1


@pytest.mark.parametrize(
    ("kind", "data", "message"),
    [
        ("write", {"answer": ""}, "This is empty"),
        ("write", {"answer": "miravam"}, "choose to answer in Latin letters"),
        ("write", {"answer": "ر" * 5000}, "at most 100"),
        ("write", {"answer": "\0"}, "This is empty"),
        ("recognise", {"verb": "رفتن|VERB", "tense": "soon"}, "Choose a verb, a tense and a person"),
    ],
)
def test_what_is_no_answer_is_not_counted(client, start, kind, data, message):
    response = client.post(start(kinds=[kind]).get_absolute_url(), data, headers=HTMX)
    assert response.status_code == 400
    assert message in response.text
    assert Question.objects.get().answered is None


def test_an_answer_stays_text(client, start):
    page = client.post(start().get_absolute_url(), {"answer": 'رفتم"><img src=x>رفتم'}, headers=HTMX).text
    assert "<img" not in page
    assert "&lt;img" in page


@pytest.mark.parametrize("stranger", ["new", "guest", "member"])
def test_nobody_reaches_another_learners_round(start, solution, django_user_model, stranger):
    question, other = start(), Client()
    if stranger == "member":
        other.force_login(django_user_model.objects.create_user("sara"))
    if stranger != "new":
        start(other)
    round_url, url = question.round.get_absolute_url(), question.get_absolute_url()
    responses = (
        other.get(round_url),
        other.post(f"{round_url}again/"),
        other.get(url),
        other.post(url, solution(question)),
    )
    assert [response.status_code for response in responses] == [404] * 4
    assert not Question.objects.exclude(answered=None).exists()


def test_progress_names_the_mistake_and_practises_it(client, start):
    question = start(tenses=["past"])
    client.post(question.get_absolute_url(), {"answer": "رفتی" if question.person == "1SG" else "رفتم"})
    Skill.objects.update(due=timezone.now())
    page = client.get("/drills/progress/").text
    assert "The wrong person" in page
    assert "Review it" in page
    for choice, tense in (
        ({"mistake": "person"}, "past"),
        ({"due": ""}, "past"),
        ({"cell": "future 2PL"}, "future"),
    ):
        assert client.post("/drills/progress/practise/", choice, follow=True).status_code == 200
        first = Round.objects.latest("started").questions.get()
        assert first.tense == tense
    assert first.person == "2PL"
    assert client.post("/drills/progress/practise/", {"cell": "soon 9SG"}).status_code == 404


def test_only_idle_guests_are_cleared(start, django_user_model, capsys):
    member = Client()
    member.force_login(django_user_model.objects.create_user("sara"))
    idle, idle_member, active = start(Client()).learner, start(member).learner, start().learner
    long_ago = timezone.now() - timedelta(days=181)
    Learner.objects.exclude(pk=active.pk).update(last_active=long_ago)
    Session.objects.update(expire_date=long_ago)

    call_command("clear_guests", "--dry-run")
    assert Learner.objects.filter(pk=idle.pk).exists()
    call_command("clear_guests")
    assert "1 deleted" in capsys.readouterr().out
    assert {question.learner for question in Question.objects.all()} == {idle_member, active}
    assert not Session.objects.exists()
    with pytest.raises(CommandError, match="--days"):
        call_command("clear_guests", "--days=0")
