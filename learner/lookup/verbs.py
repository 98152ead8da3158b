"""The list of verbs, and each verb's table."""

import re
from typing import Any

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_safe

from learner.engine import get_analyzer
from learner.lookup.latin_letters import verbs_for_latin
from learner.lookup.links import verb_url
from learner.lookup.tables import stem_sound, tense_tables
from learner.pages import render_page
from morphapp import Entry, MorphappError, check_word, is_latin

VERBS_PER_PAGE = 60


@require_safe
def verb_list(request: HttpRequest) -> HttpResponse:
    query = request.GET.get("q", "").strip()
    if not query:
        return _list_page(request, get_analyzer().verbs(), {})
    if found := [verb for verb in get_analyzer().verbs() if _means(verb, query)]:
        return _list_page(request, found, {"query": query})
    try:
        found = verbs_for_latin(get_analyzer(), query) if is_latin(query) else [_find(query)]
    except MorphappError as error:
        return _list_page(request, [], {"query": query, "error": str(error)})
    if not found:
        unknown = "We have no verb that sounds like that or means that. Try another spelling or word."
        return _list_page(request, [], {"query": query, "error": unknown})
    return redirect(verb_url(found[0])) if len(found) == 1 else _list_page(request, found, {"query": query})


@require_safe
def verb_table(request: HttpRequest, infinitive: str) -> HttpResponse:
    analyzer = get_analyzer()
    negative = request.GET.get("negative") == "1"
    passive = request.GET.get("passive") == "1"
    try:
        entry = _find(infinitive, request.GET.get("sense", ""))
        verb = analyzer.conjugate(entry)
    except MorphappError as error:
        return _list_page(request, [], {"query": infinitive, "error": str(error)}, status=404)
    if verb.lemma != infinitive or (passive and not verb.has_passive):
        return redirect(verb_url(entry, negative=negative, passive=passive and verb.has_passive))

    tables = tense_tables(analyzer.conjugate(entry, passive=True) if passive else verb, negative)
    rare = [table for table in tables if table.tense.rare]
    context = {
        "verb": verb,
        "entry": entry,
        "stems": [
            (name, stem, stem_sound(verb, stem))
            for name, stem in (("Present", verb.present_stem), ("Past", verb.past_stem))
            if stem
        ],
        "namesakes": [other for other in _spelt(verb.lemma) if other != entry and not other.vulgar],
        "negative": negative,
        "passive": passive,
        # Where nobody has said that the verb takes an object, its passive may not be Persian.
        "offers_passive": passive or (verb.has_passive and bool(entry.transitivity)),
        "common": [table for table in tables if not table.tense.rare],
        "rare": rare,
        "show_rare": request.GET.get("rare") == "1",
    }
    return render_page(request, "lookup/verb.html", "lookup/verb_tables.html", context)


def _spelt(infinitive: str) -> list[Entry]:
    entries = get_analyzer().lexicon.find(infinitive, "VERB")
    return [entry for entry in entries if entry.lemma == infinitive and not entry.formal]


def _find(form: str, sense: str = "") -> Entry:
    """The verb of this infinitive and sense, or else the one of which this is a form."""
    check_word(form)
    if entry := next((entry for entry in _spelt(form) if entry.sense == sense), None):
        return entry
    analyzer = get_analyzer()
    lemma = analyzer.conjugate(form).lemma
    return next(r.entry for r in analyzer.analyze(form) if r.tense and r.entry.lemma == lemma)


def _means(verb: Entry, english: str) -> bool:
    words = " ".join(re.findall(r"\w+", english.casefold().removeprefix("to ")))
    senses = (verb.gloss or "").casefold().split(";")
    return any(f" {words} " in " ".join(["", *re.findall(r"\w+", sense), ""]) for sense in senses if sense)


def _list_page(
    request: HttpRequest, verbs: list[Entry], context: dict[str, Any], status: int = 200
) -> HttpResponse:
    page = Paginator(verbs, VERBS_PER_PAGE).get_page(request.GET.get("page"))
    return render(request, "lookup/verbs.html", {**context, "page": page}, status=status)
