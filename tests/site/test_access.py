"""Every route, as a guest, a learner, another learner and a teacher. The answers are the learner's."""

import re
from fnmatch import fnmatch
from types import SimpleNamespace
from uuid import uuid4

import pytest
from axes.models import AccessAttempt, AccessFailureLog, AccessLog
from django.contrib.admin.utils import quote
from django.contrib.auth.models import Group, User
from django.contrib.contenttypes.models import ContentType
from django.db import connection, transaction
from django.test import Client
from django.test.utils import CaptureQueriesContext
from django.urls import get_resolver, reverse
from django.utils.http import urlsafe_base64_encode
from rest_framework.authtoken.models import Token

from learner.curation import edits
from learner.curation.models import LexiconState, Report, UnknownWord
from learner.curation.reports import report_url
from learner.drills.models import Lesson, Question
from learner.reader.models import EzafeAnswer, EzafeSentence

ROLES = ("guest", "learner", "other", "teacher")
IN = "sign in"
ANYONE, ANYONE_SENT_ON = (200,) * 4, (302,) * 4
ACCOUNTS, ACCOUNTS_SENT_ON = (IN, 200, 200, 200), (IN, 302, 302, 302)
OWNER, OWNER_SENT_ON = (404, 200, 404, 404), (404, 302, 404, 404)
TEACHER, TEACHER_SENT_ON, OPERATOR = (IN, IN, IN, 200), (IN, IN, IN, 302), (IN, IN, IN, 403)
WORD = {"q": "من", "word": "من", "verb": "رفتن", "text": "کتاب من"}

# A route's name or a pattern of names, the first that fits; then what each role gets, by method.
ROUTES = {
    "lookup:search": {"get": ANYONE},
    "lookup:complete": {"get": ANYONE},
    "lookup:verbs": {"get": ANYONE},
    "lookup:verb": {"get": ANYONE},
    "structure:word": {"get": ANYONE},
    "reader:index": {"get": ANYONE, "post": (303,) * 4},
    "reader:sentence": {"get": ANYONE},
    "curation:report": {"get": ANYONE, "post": ANYONE_SENT_ON},
    "about": {"get": ANYONE},
    "healthz": {"get": ANYONE},
    "drills:index": {"get": ANYONE, "post": (400,) * 4},
    "drills:start": {"post": ANYONE_SENT_ON},
    "drills:lesson": {"get": ANYONE, "post": ANYONE_SENT_ON},
    "drills:progress": {"get": ANYONE},
    "drills:practise": {"post": (404, 302, 302, 404)},
    "drills:round": {"get": OWNER},
    "drills:again": {"post": OWNER_SENT_ON},
    "drills:question": {"get": OWNER_SENT_ON, "post": OWNER_SENT_ON},
    "ezafe:index": {"get": ANYONE},
    "ezafe:level": {"get": ANYONE_SENT_ON},
    "ezafe:lesson": {"get": ANYONE_SENT_ON},
    "ezafe:question": {"get": ANYONE, "post": ANYONE_SENT_ON},
    "ezafe:answer": {"get": OWNER},
    "accounts:index": {"get": ACCOUNTS},
    "accounts:signup": {"get": (200, 302, 302, 302), "post": (200, 302, 302, 302)},
    "accounts:login": {"get": ANYONE, "post": ANYONE},
    "accounts:logout": {"post": ANYONE_SENT_ON},
    "accounts:email": {"get": ACCOUNTS, "post": ACCOUNTS},
    "accounts:password": {"get": ACCOUNTS, "post": ACCOUNTS},
    "accounts:reset": {"get": ANYONE, "post": ANYONE},
    "accounts:reset_sent": {"get": ANYONE},
    "accounts:reset_confirm": {"get": ANYONE, "post": ANYONE},
    "accounts:token": {"post": ACCOUNTS},
    "accounts:revoke": {"post": ACCOUNTS_SENT_ON},
    "accounts:export": {"get": ACCOUNTS},
    "accounts:delete": {"get": ACCOUNTS, "post": ACCOUNTS},
    "api:analyses": {"get": ANYONE, "post": ANYONE},
    "api:conjugations": {"get": ANYONE},
    "api:structures": {"get": ANYONE},
    "api:search": {"get": ANYONE},
    "api:sentences": {"post": ANYONE},
    "api:entries": {"get": ANYONE, "post": (401, 403, 403, 201)},
    "api:entry": {"get": ANYONE, "patch": (401, 403, 403, 200)},
    "api:drills": {"get": (401, 200, 200, 200), "post": (401, 200, 404, 404)},
    "api:drill_rounds": {"post": (401, 201, 201, 201)},
    "api:drill_progress": {"get": (401, 200, 200, 200)},
    "api:schema": {"get": ANYONE},
    "api:docs": {"get": ANYONE},
    "admin:login": {"get": (200, 200, 200, 302), "post": ANYONE},
    "admin:logout": {"post": (302, 302, 302, 200)},
    "admin:index": {"get": TEACHER},
    "admin:app_list": {"get": (IN, IN, IN, 404)},
    "admin:jsi18n": {"get": TEACHER},
    "admin:password_change": {"get": TEACHER, "post": TEACHER},
    "admin:password_change_done": {"get": TEACHER},
    "admin:autocomplete": {"get": OPERATOR},
    "admin:view_on_site": {"get": TEACHER_SENT_ON},
    "admin:curation_entry_delete": {"get": OPERATOR, "post": OPERATOR},
    "admin:curation_entry_preview": {"post": TEACHER},
    "admin:curation_entry_process_import": {"post": TEACHER_SENT_ON},
    "admin:curation_entry_history": {"get": TEACHER, "post": TEACHER_SENT_ON},
    "admin:curation_entry_*": {"get": TEACHER, "post": TEACHER},
    "admin:curation_*_add": {"get": OPERATOR, "post": OPERATOR},
    "admin:curation_*_delete": {"get": TEACHER, "post": TEACHER_SENT_ON},
    "admin:curation_*_change": {"get": TEACHER, "post": TEACHER_SENT_ON},
    "admin:curation_*": {"get": TEACHER, "post": TEACHER},
    "admin:drills_lesson_delete": {"get": TEACHER, "post": TEACHER_SENT_ON},
    "admin:drills_lesson_*": {"get": TEACHER, "post": TEACHER},
    "admin:reader_suggest": {"get": TEACHER},
    "admin:reader_ezafesentence_delete": {"get": TEACHER, "post": TEACHER_SENT_ON},
    "admin:reader_ezafesentence_*": {"get": TEACHER, "post": TEACHER},
    "admin:auth_*": {"get": OPERATOR, "post": OPERATOR},
    "admin:authtoken_*": {"get": OPERATOR, "post": OPERATOR},
    "admin:axes_*": {"get": OPERATOR, "post": OPERATOR},
}
# Posting there changes nothing.
WITHOUT_CSRF = {"reader:index"}


def routes(patterns, namespace=""):
    for pattern in patterns:
        if hasattr(pattern, "url_patterns"):
            yield from routes(
                pattern.url_patterns, f"{pattern.namespace}:" if pattern.namespace else namespace
            )
        # The admin's routes without a name only redirect to those with one.
        elif pattern.name or namespace != "admin:":
            yield f"{namespace}{pattern.name}", pattern


PATTERNS = dict(routes(get_resolver().url_patterns))


def rule_for(name):
    return next((rule for rule in ROUTES if fnmatch(name, rule)), None)


def client_of(user, **options):
    client = Client(headers={"Authorization": f"Token {user.auth_token.key}"} if user else {}, **options)
    if user:
        client.force_login(user)
    return client


@pytest.fixture
def school(db, analyzer):
    users = {role: User.objects.create_user(role, is_staff=role == "teacher") for role in ROLES[1:]}
    users["teacher"].groups.add(Group.objects.get(name="Teachers"))
    for user in users.values():
        Token.objects.create(user=user)
    # With one entry, in place of the whole built-in lexicon.
    LexiconState.objects.update_or_create(pk=1, defaults={"built_in_digest": "as if copied"})
    entry = edits.save(edits.check(None, {"lemma": "ژاکولا", "pos": "NOUN"}), users["teacher"])
    for role in ("learner", "other"):
        client_of(users[role]).post(reverse("drills:start"))
    question = Question.objects.get(learner__user=users["learner"])
    sentence = EzafeSentence.objects.create(text="کتاب من", checked=True)
    return SimpleNamespace(
        users={"guest": None, **users},
        question=question,
        entry=entry,
        lesson=Lesson.objects.filter(listed=True).first(),
        ezafesentence=sentence,
        answer=EzafeAnswer.objects.create(learner=question.learner, sentence=sentence, correct=True),
        unknownword=UnknownWord.objects.create(key="ژژ", word="ژژ"),
        report=Report.objects.create(
            word="من", reading={"word": "من", "text": "من", "key": entry.key, "parts": []}
        ),
        report_url=report_url(analyzer.analyze("من")[0]),
        user=users["learner"],
        tokenproxy=users["learner"],
        group=Group.objects.first(),
        accessattempt=AccessAttempt.objects.create(failures_since_start=1),
        accessfailurelog=AccessFailureLog.objects.create(),
        accesslog=AccessLog.objects.create(),
    )


def address(name, school):
    if name == "curation:report":
        return school.report_url
    user = school.users["learner"]
    arguments = {
        "lookup:verb": ["رفتن"],
        "drills:lesson": [school.lesson.slug],
        "drills:round": [school.question.round_id],
        "drills:again": [school.question.round_id],
        "drills:question": [school.question.pk],
        "ezafe:level": [1, "formal"],
        "ezafe:lesson": [school.lesson.slug],
        "ezafe:question": [school.ezafesentence.pk],
        "ezafe:answer": [school.answer.pk],
        "accounts:reset_confirm": [urlsafe_base64_encode(str(user.pk).encode()), "a-wrong-token"],
        "api:entry": [school.entry.key],
        "admin:app_list": ["auth"],
        "admin:view_on_site": [ContentType.objects.get_for_model(Lesson).pk, school.lesson.pk],
    }.get(name, [])
    if name.startswith("admin:") and not arguments and PATTERNS[name].pattern.converters:
        arguments = [quote(getattr(school, name.split("_")[1]).pk)]
    return reverse(name, args=arguments)


def send(client, method, name, school):
    url = address(name, school)
    if method == "get":
        return client.get(url, None if name.startswith(("admin:", "curation:")) else WORD)
    if not name.startswith("api:"):
        return client.post(url, {**WORD, "give_up": 1, "cell": "past", "id": uuid4(), "post": "yes"})
    body = {
        "api:entries": {"lemma": "ژاکولک", "pos": "NOUN"},
        "api:entry": {"version": 1, "gloss": "a gadget"},
        "api:drills": {"question": school.question.pk, "give_up": True},
        "api:drill_rounds": {},
        "api:sentences": {"text": "کتاب من"},
    }.get(name, {"words": ["من"]})
    return getattr(client, method)(url, body, "application/json")


def outcome(response):
    asks_to_sign_in = re.match(r"/(account/sign-in|admin/login)/\?next=", response.get("Location", ""))
    return IN if asks_to_sign_in else response.status_code


def test_every_route_is_in_the_table_and_every_line_has_a_route():
    assert [name for name in PATTERNS if rule_for(name) is None] == []
    assert set(ROUTES) == set(map(rule_for, PATTERNS))


@pytest.mark.parametrize("rule", ROUTES)
def test_each_role_gets_what_the_table_says(rule, school):
    for name in (name for name in PATTERNS if rule_for(name) == rule):
        for method, expected in ROUTES[rule].items():
            found = tuple(visit(name, method, role, school) for role in ROLES)
            assert found == expected, (name, method)
        if name.startswith("api:"):
            unlisted = {"get", "post", "put", "patch", "delete"} - set(ROUTES[rule])
            assert {visit(name, method, "teacher", school) for method in unlisted} <= {403, 405}
        elif "post" not in ROUTES[rule] and not name.startswith("admin:"):
            assert visit(name, "post", "learner", school) == 405, name
        elif "post" in ROUTES[rule] and name not in WITHOUT_CSRF:
            assert visit(name, "post", "teacher", school, enforce_csrf_checks=True) == 403, name


def visit(name, method, role, school, **options):
    """The outcome of one request, whose effects are then undone."""
    with transaction.atomic():
        client = client_of(school.users[role], **options)
        with CaptureQueriesContext(connection) as queries:
            response = send(client, method, name, school)
        transaction.set_rollback(True)
    if outcome(response) in (IN, 401, 403, 404):
        # A token's first use of the drills makes its owner's own, empty row.
        writes = [
            q["sql"] for q in queries if re.match(r'UPDATE|DELETE|INSERT(?! INTO "drills_learner")', q["sql"])
        ]
        assert writes == [], (name, method, role)
    if not name.startswith(("admin:", "api:docs")):
        policy = response["Content-Security-Policy"]
        assert "default-src 'self'" in policy
        assert "unsafe" not in policy
    return outcome(response)
