from typing import Any

from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_safe

from learner.engine import get_analyzer
from learner.pages import render_page
from morphapp import MorphappError, check_word

LIKELY_COST = 0.7


@require_safe
def word_structure(request: HttpRequest) -> HttpResponse:
    word = request.GET.get("q", "").strip()
    try:
        check_word(word)
        context = describe(word)
    except MorphappError as error:
        context = {"word": word, "error": str(error)}
    return render_page(request, "structure/page.html", "structure/section.html", context)


def describe(word: str) -> dict[str, Any]:
    analyzer = get_analyzer()
    linkages = analyzer.structure(word).linkages
    if not linkages:
        return {"word": word}
    # The readings above already show the endings, so a likely derivation has more to teach.
    first = next((one for one in linkages if one.is_derived and one.cost <= LIKELY_COST), linkages[0])
    return {
        "word": word,
        "first": first,
        "others": [linkage for linkage in linkages if linkage is not first and len(linkage.parts) > 1],
        "families": analyzer.families(first),
    }
