"""Counts the words that learners searched for and the lexicon lacks."""

import logging
from collections.abc import Sequence

from django.conf import settings
from django.db import Error, transaction
from django.db.models import F
from django.utils import timezone

from learner.curation.models import UnknownWord
from learner.curation.rows import batches
from learner.engine import get_analyzer
from learner.writes import write_without_waiting
from morphapp import Analysis, BadEntry
from morphapp.editing.advice import KNOWN_SOURCES
from morphapp.editing.cells import persian
from morphapp.script.normalize import fold, read_typed

MAX_UNKNOWN_WORDS = 5000
# A longer text is a sentence, which may be private and is no entry anyway.
MAX_SPACES = 1

logger = logging.getLogger(__name__)


def count_if_unknown(word: str, readings: Sequence[Analysis]) -> None:
    if settings.LEXICON_POLL_SECONDS is None or any(reading.source in KNOWN_SOURCES for reading in readings):
        return
    try:
        word = persian(read_typed(word).text)
    except BadEntry:
        return
    if not word or word.count(" ") > MAX_SPACES or (" " in word and all(map(_is_known, word.split()))):
        return
    try:
        write_without_waiting(lambda: _count(word))
    except Error:
        logger.warning("An unknown word was not counted: the database does not answer.")


@transaction.atomic
def _count(word: str) -> None:
    row, is_new = UnknownWord.objects.get_or_create(key=fold(word), defaults={"word": word})
    if not is_new:
        UnknownWord.objects.filter(pk=row.pk).update(count=F("count") + 1, last_seen=timezone.localdate())
        return
    # The least asked-for make room, oldest first, so that a full queue still learns of new words.
    surplus = UnknownWord.objects.exclude(pk=row.pk).values_list("pk", flat=True)[MAX_UNKNOWN_WORDS - 1 :]
    UnknownWord.objects.filter(pk__in=list(surplus)).delete()


def _is_known(word: str) -> bool:
    return bool(get_analyzer().analyze(word, guess=False))


def drop_known() -> None:
    """Takes off the queue every word that has become a form of an entry."""
    known = [pk for pk, word in UnknownWord.objects.values_list("pk", "word") if _is_known(word)]
    for batch in batches(known):
        UnknownWord.objects.filter(pk__in=batch).delete()
