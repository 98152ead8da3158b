"""The one search box."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from learner.curation.unknown import count_if_unknown
from learner.engine import get_analyzer
from learner.lookup.latin_letters import look_up_latin
from learner.lookup.likelihood import is_likely
from learner.pages import render_page
from learner.reader.views import searched_sentence
from morphapp import Analysis, MorphappError, check_word, is_latin, limits

EXAMPLES = (
    ("نمیدونستم", "A spoken verb"),
    ("کتابامونو", "Four parts in one word"),
    ("khoone", "Persian in Latin letters"),
    ("I didn't know", "English"),
    ("مردم", "One spelling, several readings"),
    ("کتاب مریم گم شد.", "A whole sentence"),
)
MORE_EXAMPLES = ("mikham beram", "window", "دانشمند", "رفته بودم", "خانهٔ")
SUGGESTIONS = 8
# A reading is folded away when it is unlikely, or when this many stand above it.
MAX_UNFOLDED = 3


@require_safe
def search(request: HttpRequest) -> HttpResponse:
    query = request.GET.get("q", "").strip()
    context: dict[str, Any] = {"query": query, "examples": EXAMPLES, "more_examples": MORE_EXAMPLES}
    try:
        if sentence := searched_sentence(request, query):
            context |= sentence | {"as_one_word": as_one_word(query)}
        elif "q" in request.GET:
            is_counted = "uncounted" not in request.GET
            context |= look_up_latin(query) if is_latin(query) else look_up(query, is_counted)
    except MorphappError as error:
        context["error"] = str(error)
    return render_page(request, "lookup/search.html", "lookup/results.html", context)


def look_up(word: str, is_counted: bool) -> dict[str, Any]:
    analyzer = get_analyzer()
    readings = [match.analysis for match in analyzer.search(word).matches]
    if is_counted:
        count_if_unknown(word, readings)
    likely, unlikely = split_by_likelihood(readings)
    is_known = any(reading.source != "guessed" for reading in readings)
    why_not = analyzer.why_not(word)
    if why_not and not is_known:
        # The broken rule says more than a guess does.
        likely, unlikely = [], readings
    return {
        "count": len(readings),
        "likely": likely,
        "unlikely": unlikely,
        "is_known": is_known,
        "why_not": why_not,
        "near_misses": [] if is_known or why_not else analyzer.near_misses(word, SUGGESTIONS),
    }


def as_one_word(phrase: str) -> Analysis | None:
    """What a short phrase may be instead: a word typed apart (خدا حافظ) or a new verb (اسکرول کردم)."""
    if len(phrase) > limits.MAX_WORD_LENGTH:
        return None
    analyzer = get_analyzer()
    for reading in analyzer.analyze(phrase)[:1]:
        if reading.source == "respelled" and " " not in reading.text:
            return reading
        # Any noun and verb could be guessed to be a compound; only an unknown noun makes that likely.
        if reading.tense and all(r.source == "guessed" for r in analyzer.analyze(phrase.split()[0])):
            return reading
    return None


def split_by_likelihood(readings: list[Analysis]) -> tuple[list[Analysis], list[Analysis]]:
    shown = sum(is_likely(reading, readings[0]) for reading in readings[:MAX_UNFOLDED])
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
