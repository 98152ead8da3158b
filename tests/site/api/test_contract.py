"""Schemathesis holds every route to the schema: no 500, and no answer that the schema does not describe."""

import pytest
import schemathesis
from django.contrib.auth.models import User
from django.core import signals
from django.db import close_old_connections, transaction
from hypothesis import HealthCheck, settings
from hypothesis import strategies as st
from rest_framework.authtoken.models import Token
from schemathesis.checks import not_a_server_error
from schemathesis.specs.openapi import checks

from learner.handler import Handler

CHECKS = [
    not_a_server_error,
    checks.status_code_conformance,
    checks.content_type_conformance,
    checks.response_headers_conformance,
    checks.response_schema_conformance,
]
schema = schemathesis.openapi.from_wsgi("/api/v1/schema/?format=json", Handler())


# Random text is seldom Persian, and would only ever test the refusals.
PERSIAN = st.sampled_from(["میرم", "رفتن", "کتاب‌هایمان", "نگاه کردن", "میبروم", "ـ", "۱۲"]) | st.text(
    "ابپتدرسشکگلمنوهیيكآءأ \u200c\u064e\u0650\u0654.،؟۱a🙂", min_size=1, max_size=30
)
PERSIAN_FIELDS = {"word", "words", "verb", "verbs", "q", "text", "search", "lemma", "answer"}


@schema.hook
def flatmap_case(context, case):
    return st.just(case) | PERSIAN.map(lambda text: in_persian(case, text))


def in_persian(case, text):
    for fields in (case.query, case.body):
        for name in PERSIAN_FIELDS & set(fields if isinstance(fields, dict) else ()):
            fields[name] = [text] if isinstance(fields[name], list) else text
    return case


@pytest.fixture
def token(lexicon):
    # As Django's test client does: the test's transaction must outlive each request.
    for signal in (signals.request_started, signals.request_finished):
        signal.disconnect(close_old_connections)
    yield Token.objects.create(user=User.objects.create_superuser("teacher")).key
    for signal in (signals.request_started, signals.request_finished):
        signal.connect(close_old_connections)


@schema.parametrize()
@settings(max_examples=25, suppress_health_check=list(HealthCheck))
def test_every_answer_is_in_the_schema(case, token):
    for headers in ({}, {"Authorization": f"Token {token}"}):
        with transaction.atomic():
            case.call_and_validate(headers=headers, checks=CHECKS)
            transaction.set_rollback(True)
