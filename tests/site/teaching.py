"""Fixtures for tests about teachers' edits."""

import pytest
from django.contrib.auth.models import Group

from learner import engine
from learner.curation import edits, releases, rows, teachers
from learner.curation.models import Entry
from morphapp.lexicon import Lexicon

# The built-in entries that the admin lists in tests; the analyzer still has them all.
LISTED = [
    *("کتاب", "کتابخانه", "خانه", "خونه", "اتاق", "مسئله", "دانش‌آموز", "دانشمند", "گل", "بزرگ", "سلام"),
    *("رفتن", "کردن", "دانستن", "گذاشتن", "برگشتن", "نگاه کردن"),
]


class TeachersLexicon:
    """Edits the site's lexicon as the admin does, and installs releases of the built-in one."""

    def __init__(self, monkeypatch):
        self.monkeypatch = monkeypatch
        self.built_in = {entry.key: entry for lemma in LISTED for entry in Lexicon.built_in().find(lemma)}
        self.release()

    def release(self, *entries, without=()):
        self.built_in |= {entry.key: entry for entry in entries}
        lexicon = Lexicon(entry for key, entry in self.built_in.items() if key not in without)
        self.monkeypatch.setattr(edits, "built_in", lambda: lexicon)
        self.monkeypatch.setattr(releases, "built_in_digest", lambda: str(hash(lexicon.entries)))
        releases.sync()

    def add(self, user=None, **cells):
        with rows.locked():
            return edits.save(edits.check(None, cells), user)

    def edit(self, key, user=None, **cells):
        if not Entry.objects.filter(pk=key).exists():
            self.release(Lexicon.built_in().get(key))
        with rows.locked():
            return edits.save(edits.check(Entry.objects.get(pk=key).entry, cells), user)


@pytest.fixture
def lexicon(db, settings, monkeypatch):
    settings.LEXICON_POLL_SECONDS = 0
    monkeypatch.setattr(engine, "_engine", engine.Engine())
    return TeachersLexicon(monkeypatch)


@pytest.fixture
def teacher(db, django_user_model):
    user = django_user_model.objects.create_user("sara", password="a long password", is_staff=True)
    user.groups.add(Group.objects.get(name=teachers.GROUP))
    return user
