"""The one place where the site gets its analyzer, with the teachers' edits in it.

A worker asks the database at most every `LEXICON_POLL_SECONDS` whether the lexicon has changed, in the
course of a request. So any request that starts that long after an edit sees it, on every server.
"""

import logging
import threading
from time import monotonic
from uuid import UUID

from django.conf import settings
from django.db import Error

import morphapp
from learner.curation.models import Entry, LexiconState
from morphapp import Analyzer, BadEntry
from morphapp.editing.checks import clean_edit

logger = logging.getLogger(__name__)

# While the database is away, each try may cost a request seconds.
RETRY_SECONDS = 5


class Engine:
    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._analyzer: Analyzer | None = None
        self._revision: UUID | None = None
        self._overlay: list[morphapp.Entry] = []
        self._due = 0.0

    def analyzer(self) -> Analyzer:
        if self._analyzer is None or monotonic() >= self._due:
            with self._lock:
                if settings.LEXICON_POLL_SECONDS is not None and monotonic() >= self._due:
                    self._follow_edits(settings.LEXICON_POLL_SECONDS)
                self._analyzer = self._analyzer or Analyzer()
        return self._analyzer

    def look_for_edits(self) -> None:
        self._due = 0.0

    def _follow_edits(self, interval: float) -> None:
        asked = monotonic()
        try:
            # Read before the entries: an edit between the two is then noticed next time.
            revision = LexiconState.objects.values_list("revision", flat=True).first()
            if revision != self._revision:
                overlay = list(filter(_is_usable, Entry.objects.edited().order_by("key").entries()))
                if overlay != self._overlay:
                    self._analyzer = Analyzer(overlay)
                self._revision, self._overlay = revision, overlay
        except Error as error:
            logger.warning("Cannot look for edits to the lexicon, so it stays as it is: %s", error)
            self._due = monotonic() + RETRY_SECONDS
        else:
            self._due = asked + interval


def _is_usable(entry: morphapp.Entry) -> bool:
    try:
        clean_edit(entry)
    except BadEntry as error:
        logger.warning("The edit to %s is left out until it is corrected. %s", entry.key, error)
        return False
    return True


_engine = Engine()


def get_analyzer() -> Analyzer:
    """Call this in each request, and keep the result no longer than the request."""
    return _engine.analyzer()


def look_for_edits() -> None:
    """Makes this worker's next request see an edit that it has itself just saved."""
    _engine.look_for_edits()
