import uuid
from collections.abc import Sequence
from typing import Any, Self

from django.db import models
from django.utils import timezone
from simple_history.models import HistoricalRecords

import morphapp
from morphapp.editing.cells import DISABLED
from morphapp.editing.checks import with_disabled, with_key
from morphapp.editing.wordlists import FIELDS
from morphapp.inflection.morphemes import PARTS_OF_SPEECH

POS_LABELS = {pos: kind.label for pos, kind in PARTS_OF_SPEECH.items()} | {
    "CCONJ": "conjunction (and, but)",
    "SCONJ": "conjunction (if, because)",
}
# What `entry_from` reads, in order.
ENTRY_COLUMNS = ("key", DISABLED, *FIELDS)


def entry_from(values: Sequence[Any]) -> morphapp.Entry:
    key, disabled, *cells = values
    entry = morphapp.Entry(**dict(zip(FIELDS, cells, strict=True)))
    return with_key(with_disabled(entry, True) if disabled else entry, key)


class Origin(models.TextChoices):
    BUILT_IN = "built-in", "built in"
    CHANGED = "changed", "changed by a teacher"
    ADDED = "added", "added by a teacher"


class EntryQuerySet(models.QuerySet["Entry"]):
    def edited(self) -> Self:
        return self.filter(origin__in=[Origin.CHANGED, Origin.ADDED])

    def entries(self) -> list[morphapp.Entry]:
        return list(map(entry_from, self.values_list(*ENTRY_COLUMNS)))


class Cells(models.Model):
    """The cells of `morphapp.Entry`, which an entry shares with its past versions."""

    class Meta:
        abstract = True

    @property
    def entry(self) -> morphapp.Entry:
        return entry_from([getattr(self, name) for name in ENTRY_COLUMNS])


class Signed(models.Model):
    # It outlasts the account.
    history_username = models.CharField(max_length=150, blank=True, default="")

    class Meta:
        abstract = True


def _cell(name: str | None = None) -> "models.TextField[str, str]":
    return models.TextField(name, blank=True, default="")


class Entry(Cells):
    """One entry of the lexicon. Write through `edits`, which keeps history and workers in step."""

    key = models.CharField(primary_key=True, max_length=300)
    lemma = models.TextField("word")
    pos = models.CharField("part of speech", max_length=8, choices=POS_LABELS)
    gloss = _cell("meaning")
    romanized = _cell("pronunciation")
    frequency = models.FloatField("how common", default=1.0)
    register = _cell()
    formal = _cell("formal word")
    plurals = _cell()
    final = _cell("last sound")
    variants = _cell("other spellings")
    flags = _cell("properties")
    sense = _cell("sense number")
    parts = _cell()
    inflects = _cell("inflects as")
    features = _cell()
    transitivity = _cell()
    preverb = _cell()
    past = _cell("past stem")
    present = _cell("present stem")
    colloquial_past = _cell("colloquial past stem")
    colloquial_present = _cell("colloquial present stem")
    disabled = models.BooleanField(default=False)

    origin = models.CharField(max_length=8, choices=Origin, default=Origin.ADDED, db_index=True)
    version = models.PositiveIntegerField(default=1)
    # The folded spellings, each between bars.
    spellings = models.TextField(default="")
    # For a changed entry, the built-in cells that were changed: an upgrade keeps what differs from them.
    released = models.JSONField(null=True, blank=True)

    objects = EntryQuerySet.as_manager()
    history = HistoricalRecords(
        bases=[Cells, Signed],
        excluded_fields=["spellings", "released"],
        history_change_reason_field=models.TextField(null=True),
    )

    class Meta:
        verbose_name_plural = "entries"
        ordering = ["-frequency", "key"]
        indexes = [models.Index(fields=["-frequency", "key"], name="commonest_entries")]

    def __str__(self) -> str:
        return f"{self.lemma} ({POS_LABELS.get(self.pos, self.pos)})"


class LexiconState(models.Model):
    """A single row. Writers lock it, and workers watch its `revision`."""

    # Random rather than counted, so that a restored backup is never mistaken for the state before it.
    revision = models.UUIDField(default=uuid.uuid4)
    built_in_digest = models.CharField(max_length=64, blank=True)

    def __str__(self) -> str:
        return str(self.revision)


class UnknownWord(models.Model):
    """How often a word was searched for in vain. It holds nothing about who asked, or at what time of day."""

    key = models.CharField(max_length=100, unique=True)
    word = models.CharField(max_length=100)
    count = models.PositiveIntegerField("searches", default=1)
    last_seen = models.DateField("last asked", default=timezone.localdate)
    ignored = models.BooleanField(default=False)

    class Meta:
        ordering = ["-count", "-last_seen", "-id"]

    def __str__(self) -> str:
        return self.word


class Report(models.Model):
    word = models.CharField(max_length=100)
    reading = models.JSONField(help_text="The reading as the learner saw it.")
    comment = models.TextField(blank=True)
    created = models.DateTimeField("reported", default=timezone.now)
    resolved = models.BooleanField("dealt with", default=False)

    class Meta:
        verbose_name = "reported mistake"
        ordering = ["-created", "-id"]

    def __str__(self) -> str:
        return self.word


class Upload(models.Model):
    """A word list between its dry run and its import, which another server may be the one to do."""

    name = models.UUIDField(primary_key=True, default=uuid.uuid4)
    data = models.BinaryField()
    created = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return str(self.name)
