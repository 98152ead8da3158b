"""Finds entries as a teacher would look for them."""

import re

from django.db.models import Case, Q, QuerySet, TextField, Value, When
from django.db.models.functions import Replace

from learner.curation.models import Entry
from learner.engine import get_analyzer
from morphapp.editing.cells import tidy
from morphapp.limits import MAX_WORD_LENGTH
from morphapp.script.normalize import is_persian, read_typed


def search_entries(entries: QuerySet[Entry], query: str) -> QuerySet[Entry]:
    """By any spelling, inflected form, meaning or pronunciation: closest first, then commonest."""
    query = tidy(query)
    if not query:
        return entries
    if len(query) > MAX_WORD_LENGTH:
        return entries.none()
    if is_persian(query):
        analyzer, letters = get_analyzer(), read_typed(query).key
        keys = {reading.entry.key for reading in analyzer.analyze(query, guess=False)}
        best = Q(spellings__contains=f"|{letters}|")
        near = Q(key__in=keys | _colloquial_keys(query, keys))
        found = near | Q(spellings__contains=letters)
    else:
        # Few keyboards have â.
        sound = re.sub("aa|[âā]", "a", query.lower())
        entries = entries.alias(sound=Replace("romanized", Value("â"), Value("a"), output_field=TextField()))
        best = Q(gloss__iexact=query) | Q(gloss__istartswith=f"{query};") | Q(sound=sound)
        near = Q(gloss__istartswith=query) | Q(gloss__istartswith=f"to {query}")
        found = Q(gloss__icontains=query) | Q(sound__contains=sound)
    rank = Case(When(best, then=0), When(near, then=1), default=2)
    return entries.filter(found).order_by(rank, "-frequency", "key")


def _colloquial_keys(query: str, formal_keys: set[str]) -> set[str]:
    """A reading names the formal entry, but خونه‌ها is a form of خونه too."""
    lexicon, letters = get_analyzer().lexicon, read_typed(query).key
    starts = (letters[:end] + tail for end in range(1, len(letters) + 1) for tail in ("", "ه"))
    entries = (entry for start in starts for entry in lexicon.by_folded_lemma.get(start, ()))
    return {entry.key for entry in entries if entry.formal and lexicon.formal_entry(entry).key in formal_keys}
