"""Addresses of words, verbs and the cells of their tables."""

from django.urls import reverse

from learner.engine import get_analyzer
from morphapp import TENSES, Analysis, Entry


def word_url(word: str) -> str:
    return reverse("lookup:search", query={"q": word})


def verb_url(
    verb: str | Entry,
    *,
    negative: bool = False,
    passive: bool = False,
    rare: bool = False,
    cell: str | None = None,
) -> str:
    """A verb's table. Given an entry, it tells apart verbs that are spelt alike: koshtan and keshtan."""
    lemma, sense = (verb, "") if isinstance(verb, str) else (verb.lemma, verb.sense)
    switches = {"negative": negative, "passive": passive, "rare": rare}
    query = {"sense": sense} if sense else {}
    query |= {name: "1" for name, is_on in switches.items() if is_on}
    return reverse("lookup:verb", args=[lemma], query=query, fragment=cell)


def cell_id(tense: str, person: str | None, register: str) -> str:
    return "-".join(filter(None, (tense, person, "colloquial" if register == "colloquial" else "formal")))


def cell_url(reading: Analysis) -> str | None:
    """Where a reading stands in its verb's table; None if it has no table."""
    if reading.tense is None or reading.source == "guessed":
        return None
    if not reading.entry.has_flag("guessed") and get_analyzer().lexicon.get(reading.entry.key) is None:
        return None  # A colloquial verb whose formal verb the lexicon lacks.
    return verb_url(
        reading.entry,
        negative=reading.negative,
        passive=reading.passive,
        rare=TENSES[reading.tense].rare,
        cell=cell_id(reading.tense, reading.person, reading.register),
    )
