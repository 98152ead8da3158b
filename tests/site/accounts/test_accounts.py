import re
from datetime import timedelta

import pytest
from axes.models import AccessAttempt
from django.contrib.auth.models import User
from django.test import Client
from django.utils import timezone
from rest_framework.authtoken.models import Token

from learner.drills.models import Learner, Question, Skill

pytestmark = pytest.mark.django_db
PASSWORD, NEW_PASSWORD = "pomegranate-41", "saffron-and-rice"


@pytest.fixture
def sara():
    return User.objects.create_user("sara", "sara@example.org", PASSWORD)


@pytest.fixture
def signed_in(client, sara):
    client.force_login(sara)
    return client


def sign_in(client, username="sara", password=PASSWORD, **meta):
    return client.post("/account/sign-in/", {"username": username, "password": password}, **meta)


def miss_a_question(client):
    page = client.post("/drills/lessons/to-be/", follow=True)
    client.post(page.context["url"], {"answer": "کتاب"})
    return page.context["round"].get_absolute_url()


def test_a_guests_progress_moves_into_a_new_account(client):
    round_url = miss_a_question(client)
    client.post("/account/sign-up/", {"username": "سارا", "password1": PASSWORD, "password2": PASSWORD})
    assert Learner.objects.get().user.username == "سارا"
    assert "2 of 11" in client.get(round_url).text
    client.post("/account/sign-out/")
    assert client.get(round_url).status_code == 404


def test_signing_in_adds_a_guests_progress_and_a_fresh_miss_wins(signed_in):
    miss_a_question(signed_in)
    Skill.objects.update(stability=50, state=2, step=None, last_review=timezone.now() - timedelta(days=9))
    phone = Client()
    miss_a_question(phone)
    sign_in(phone)
    learner = Learner.objects.get()
    assert learner.questions.exclude(answered=None).count() == 2
    assert [skill.stability < 1 for skill in learner.skills.all()] == [True, True]


def test_a_name_is_taken_in_any_case(client, sara):
    data = {"username": "Sara", "password1": PASSWORD, "password2": PASSWORD}
    assert "already exists" in client.post("/account/sign-up/", data).text


def test_wrong_passwords_hold_up_one_name_at_one_address_for_a_while(client, sara):
    User.objects.create_user("omid", password=PASSWORD)
    assert [sign_in(client, password="guess").status_code for _ in range(5)] == [200] * 4 + [429]
    held = sign_in(client)
    assert (held.status_code, held["Retry-After"]) == (429, "300")
    assert sign_in(Client(), "omid").status_code == 302
    AccessAttempt.objects.update(attempt_time=timezone.now() - timedelta(minutes=6))
    assert sign_in(client).status_code == 302


def test_a_name_that_is_held_up_at_school_signs_in_from_home(client, sara):
    for _ in range(5):
        sign_in(client, password="guess")
    assert sign_in(Client(), REMOTE_ADDR="192.0.2.7").status_code == 302


def test_changing_the_password_keeps_this_browser_signed_in(signed_in):
    data = {"old_password": PASSWORD, "new_password1": NEW_PASSWORD, "new_password2": NEW_PASSWORD}
    assert "has been changed" in signed_in.post("/account/password/", data, follow=True).text
    assert sign_in(Client(), password=NEW_PASSWORD).status_code == 302


def test_changing_the_email_needs_the_password(signed_in):
    assert "not your password" in signed_in.post("/account/email/", {"email": "", "password": "x"}).text
    signed_in.post("/account/email/", {"email": "new@example.org", "password": PASSWORD})
    assert User.objects.get().email == "new@example.org"


def test_a_reset_link_works_once_and_ends_a_lockout(client, sara, settings, mailoutbox):
    settings.EMAIL_CONFIGURED = True
    for _ in range(5):
        sign_in(client, password="guess")
    assert "Check your email" in client.post("/account/reset/", {"email": sara.email}, follow=True).text
    link = re.search(r"http://\S+", mailoutbox[0].body)[0]
    client.post(client.get(link).url, {"new_password1": NEW_PASSWORD, "new_password2": NEW_PASSWORD})
    assert sign_in(client, password=NEW_PASSWORD).status_code == 302
    assert "no longer works" in Client().get(link).text


def test_without_mail_the_reset_page_says_to_ask_the_operator(client, sara, settings, mailoutbox):
    settings.EMAIL_CONFIGURED = False
    assert "ask the site's operator" in client.post("/account/reset/", {"email": sara.email}).text
    assert mailoutbox == []


def test_a_token_is_shown_once_and_works_until_revoked(signed_in):
    key = signed_in.post("/account/token/").context["key"]
    program = Client(headers={"Authorization": f"Token {key}"})
    assert program.get("/api/v1/drills/").status_code == 200
    assert key not in signed_in.get("/account/").text
    signed_in.post("/account/token/revoke/")
    assert program.get("/api/v1/drills/").status_code == 401


def test_the_export_has_ones_own_answers_and_no_secret(signed_in, sara):
    miss_a_question(Client())
    signed_in.get(miss_a_question(signed_in))
    token = Token.objects.create(user=sara)
    response = signed_in.get("/account/export/")
    drills = response.json()["drills"]
    assert [question["feedback"]["answer"] for question in drills["questions"]] == ["کتاب"]
    assert len(drills["skills"]) == 2
    assert sara.password not in response.text
    assert token.key not in response.text


def test_deleting_an_account_needs_the_password_and_leaves_nothing(signed_in):
    miss_a_question(signed_in)
    signed_in.post("/account/token/")
    signed_in.post("/account/delete/", {"password": "guess"})
    assert User.objects.exists()
    signed_in.post("/account/delete/", {"password": PASSWORD})
    assert [model.objects.count() for model in (User, Token, Learner, Question, Skill)] == [0] * 5


def test_the_last_administrator_cannot_leave(signed_in):
    User.objects.update(is_superuser=True)
    assert "only administrator" in signed_in.post("/account/delete/", {"password": PASSWORD}).text


@pytest.mark.parametrize(
    "route", ["", "email/", "password/", "token/", "token/revoke/", "export/", "delete/"]
)
def test_a_guest_is_sent_to_sign_in(client, route):
    assert client.get(f"/account/{route}").url.startswith("/account/sign-in/")


@pytest.mark.parametrize(
    ("chosen", "typed"), [("علی", "علي"), ("علي", "علی"), ("علی\u200cرضا", "علی\u200cرضا"), ("Nima", "nima")]
)
def test_a_name_signs_in_however_it_is_typed(client, chosen, typed):
    client.post("/account/sign-up/", {"username": chosen, "password1": PASSWORD, "password2": PASSWORD})
    assert sign_in(Client(), typed).status_code == 302
    User.objects.update(is_staff=True)
    assert Client().post("/admin/login/", {"username": typed, "password": PASSWORD}).status_code == 302


def test_changing_a_names_case_gives_no_more_guesses(client, sara):
    names = ["sara", "Sara", "SAra", "SARa", "SARA"]
    assert [sign_in(client, name, "guess").status_code for name in names] == [200] * 4 + [429]


@pytest.mark.parametrize("form", ["email", "delete", "password"])
def test_wrong_passwords_in_the_accounts_forms_are_held_up_too(signed_in, form):
    def send(password):
        return signed_in.post(f"/account/{form}/", {"password": password, "old_password": password})

    assert [send("guess").status_code for _ in range(5)] == [200] * 4 + [429]
    assert send(PASSWORD).status_code == 429
    assert User.objects.get().email == "sara@example.org"


def test_a_button_pressed_after_the_session_ended_leads_back_to_its_page(client):
    assert client.post("/account/token/", follow=True).context["next"] == "/account/"


def test_a_buttons_address_explains_itself(client):
    response = client.get("/account/sign-out/")
    assert (response.status_code, response["Allow"]) == (405, "POST, OPTIONS")
    assert "use its button" in response.text
