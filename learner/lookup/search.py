"""The one search box."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from learner.curation.unknown import count_if_unknown
from learner.engine import get_analyzer
from learner.lookup.latin_letters import look_up_latin
from learner.pages import render_page
from learner.reader.views import searched_sentence
from morphapp import Analysis, MorphappError, check_word, is_latin

EXAMPLES = (
    ("نمیدونستم", "A spoken verb"),
    ("کتابامونو", "Four parts in one word"),
    ("مردم", "One spelling, several readings"),
    ("خانهٔ", "A written ezafe"),
    ("رفته بودم", "A verb in two words"),
    ("کتاب قرمز مریم گم شد.", "A sentence, with its ezafes"),
)
LATIN_EXAMPLES = ("khoone", "mikham beram", "window", "I didn't know")
SUGGESTIONS = 8
# A reading is folded away when the first is this many times likelier, or when this many stand above it.
UNLIKELY_RATIO = 20
MAX_UNFOLDED = 3


@require_safe
def search(request: HttpRequest) -> HttpResponse:
    query = request.GET.get("q", "").strip()
    context: dict[str, Any] = {"query": query, "examples": EXAMPLES, "latin_examples": LATIN_EXAMPLES}
    try:
        if sentence := searched_sentence(request, query):
            context |= sentence
        elif "q" in request.GET:
            context |= look_up_latin(query) if is_latin(query) else look_up(query)
    except MorphappError as error:
        context["error"] = str(error)
    return render_page(request, "lookup/search.html", "lookup/results.html", context)


def look_up(word: str) -> dict[str, Any]:
    check_word(word)
    analyzer = get_analyzer()
    readings = analyzer.analyze(word)
    count_if_unknown(word, readings)
    likely, unlikely = split_by_likelihood(readings)
    is_known = any(reading.source != "guessed" for reading in readings)
    why_not = analyzer.why_not(word)
    return {
        "count": len(readings),
        "likely": likely,
        "unlikely": unlikely,
        "why_not": why_not,
        "near_misses": [] if is_known or why_not else analyzer.near_misses(word, SUGGESTIONS),
        "words": word.split() if not is_known and " " in word else [],
    }


def split_by_likelihood(readings: list[Analysis]) -> tuple[list[Analysis], list[Analysis]]:
    shown = sum(reading.score * UNLIKELY_RATIO >= readings[0].score for reading in readings[:MAX_UNFOLDED])
    return readings[:shown], readings[shown:]


@require_safe
def complete(request: HttpRequest) -> HttpResponse:
    prefix = request.GET.get("q", "").lstrip()
    try:
        if not is_latin(prefix):
            check_word(prefix)
        entries = get_analyzer().complete(prefix, SUGGESTIONS)
    except MorphappError:
        # Half-typed input is no mistake yet; the search itself says what is wrong.
        entries = []
    return render(request, "lookup/completions.html", {"entries": entries})
