import json
import re
from io import StringIO

import pytest
from django.core.management import CommandError, call_command
from rest_framework.authtoken.models import Token
from rest_framework.test import APIClient

from learner.curation import teachers
from learner.curation.admin.entries import entry_url
from learner.curation.management.commands import add_teacher
from learner.curation.models import Entry, UnknownWord

API = "/api/v1/entries/"
BOOK = f"{API}کتاب|NOUN/"
NEW = {"lemma": "زلمبو", "pos": "NOUN"}
PAGES = ["", "add/", "import/", "process_import/", "export/", "preview/", "کتاب|NOUN/history/"]


def with_token(user):
    return APIClient(headers={"Authorization": f"Token {Token.objects.create(user=user).key}"})


@pytest.fixture
def api(teacher, lexicon):
    return with_token(teacher)


@pytest.fixture
def add(db, monkeypatch):
    monkeypatch.setattr(add_teacher, "prepare_database", lambda: None)

    def add(*arguments):
        out = StringIO()
        call_command("add_teacher", *arguments, stdout=out)
        return out.getvalue()

    return add


def test_teachers_have_the_lexicon_and_lessons_and_nothing_else(teacher, staff):
    wanted = {
        f"{model.split('.')[0]}.{action}_{model.split('.')[1]}"
        for model, actions in teachers.PERMISSIONS.items()
        for action in actions
    }
    assert teacher.get_all_permissions() == wanted
    assert {"curation.change_entry", "drills.add_lesson", "reader.change_ezafesentence"} <= wanted
    for page in ("auth/user", "auth/group", "authtoken/tokenproxy"):
        assert staff.get(f"/admin/{page}/").status_code == 403


@pytest.mark.parametrize("page", PAGES)
def test_the_lexicons_pages_are_for_teachers(client, lexicon, django_user_model, page):
    url = f"/admin/curation/entry/{page}"
    assert client.post(url).url.startswith("/admin/login/")
    client.force_login(django_user_model.objects.create_user("clerk", is_staff=True))
    assert client.post(url).status_code == 403


def test_entries_are_never_deleted(staff):
    assert staff.post(entry_url("کتاب|NOUN").replace("change", "delete"), {"post": "yes"}).status_code == 403


def test_one_command_makes_the_first_teacher(add, django_user_model):
    def start():
        out = StringIO()
        teachers.say_how_to_add_one(stdout=out, url="/")
        return out.getvalue()

    assert "add_teacher NAME" in start()
    password = re.search(r"Password: (\S+)", add("mina"))[1]
    user = django_user_model.objects.get(username="mina")
    assert user.check_password(password)
    assert user.has_perm("curation.add_entry")
    assert not user.is_superuser
    assert start() == ""


def test_a_learner_with_the_name_is_not_promoted_by_accident(add, django_user_model):
    learner = django_user_model.objects.create_user("Mina", password="hers")
    with pytest.raises(CommandError, match="--existing"):
        add("mina")
    add("mina", "--existing")
    learner.refresh_from_db()
    assert learner.is_staff
    assert learner.check_password("hers")


def test_a_teacher_makes_a_token_where_learners_do(staff):
    assert '<a href="/account/">API token</a>' in staff.get("/admin/curation/entry/").text
    key = staff.post("/account/token/").context["key"]
    assert APIClient(headers={"Authorization": f"Token {key}"}).post(API, NEW).status_code == 201


def test_anyone_searches_and_pages(client, lexicon):
    assert client.get(API, {"search": "کتابامونو"}).json()["results"][0] == client.get(BOOK).json()
    page = client.get(API, {"pos": "VERB", "page_size": 2}).json()
    assert (page["count"], len(page["results"])) == (Entry.objects.filter(pos="VERB").count(), 2)
    assert client.get(page["next"]).json()["results"] != page["results"]
    assert client.get(API, {"pos": "THING"}).json()["fields"].keys() == {"pos"}
    assert client.get(f"{API}nothing/").json()["code"] == "not_found"


def test_only_a_teachers_token_writes(lexicon, django_user_model):
    learner = with_token(django_user_model.objects.create_user("learner"))
    for client, status in ((APIClient(), 401), (learner, 403)):
        assert client.post(API, NEW).status_code == status
        assert client.patch(BOOK, {"version": 1, "gloss": "x"}).status_code == status
    assert not Entry.objects.edited().exists()


def test_a_write_is_cleaned_recorded_and_in_force(api, teacher, lemmas):
    response = api.post(API, {"lemma": " زيمبك ", "pos": "NOUN"})
    assert (response.status_code, response.json()["key"]) == (201, "زیمبک|NOUN")
    assert Entry.history.get().history_user == teacher
    assert lemmas("زیمبکها") == ["زیمبک"]
    api.patch(f"{API}زیمبک|NOUN/", {"version": 1, "disabled": True})
    assert lemmas("زیمبکها") == []


@pytest.mark.parametrize(
    ("cells", "field"),
    [
        ({"lemma": "book"}, "lemma"),
        ({"lemma": "کتاب"}, "lemma"),
        ({"present": "رو"}, "present"),
        ({"frequency": -1}, "frequency"),
        ({"gloss": 5}, "gloss"),
        ({"glos": "typo"}, "glos"),
    ],
)
def test_a_bad_write_names_its_field(api, cells, field):
    response = api.post(API, NEW | cells)
    assert (response.status_code, list(response.json()["fields"])) == (400, [field])


def test_a_change_to_an_old_version_is_a_conflict(api):
    entry = api.get(BOOK).json()
    assert api.patch(BOOK, entry | {"gloss": "tome"}).json()["version"] == 2
    assert api.patch(BOOK, entry | {"gloss": "volume"}).json()["code"] == "conflict"
    assert api.patch(BOOK, {"gloss": "volume"}).status_code == 400
    assert api.get(BOOK).json()["gloss"] == "tome"


def test_the_first_page_shows_a_teachers_tasks_and_what_is_waiting(staff):
    for word, ignored in (("زلمبو", False), ("زیمبو", False), ("زومبو", True)):
        UnknownWord.objects.create(key=word, word=word, ignored=ignored)
    page = staff.get("/admin/").text
    assert re.findall(r"<h2><a [^>]+>(.+?)</a>(?: <span[^>]+>(\d+) waiting)?", page) == [
        ("Entries", ""),
        ("Unknown words", "2"),
        ("Reported mistakes", ""),
        ("Lessons", ""),
        ("Ezafe sentences", ""),
    ]


def test_an_administrators_first_page_has_the_users_too(admin_client):
    assert 'href="/admin/auth/user/"' in admin_client.get("/admin/").text


@pytest.mark.parametrize("method", ["put", "delete"])
def test_a_method_that_entries_lack_is_refused_as_such(api, method):
    assert getattr(api, method)(BOOK).json()["code"] == "method_not_allowed"


def test_a_key_may_be_typed_with_arabic_letters(api):
    assert api.get(f"{API}كتاب|NOUN/").json()["key"] == "کتاب|NOUN"


@pytest.mark.parametrize(
    ("url", "body", "field"),
    [
        (API, r'{"lemma": "x", "pos": "\ud800"}', "pos"),
        ("/api/v1/drills/rounds/", r'{"tenses": ["\ud800"]}', "tenses.0"),
    ],
)
def test_an_error_can_quote_a_lone_surrogate(api, url, body, field):
    response = api.post(url, body, content_type="application/json")
    assert response.status_code == 400
    assert response.json()["fields"] == {field: [r'"\ud800" is not a valid choice.']}


def test_json_may_begin_with_a_byte_order_mark(api):
    response = api.post(API, json.dumps(NEW).encode("utf-8-sig"), content_type="application/json")
    assert response.json()["key"] == "زلمبو|NOUN"
