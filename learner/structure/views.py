from typing import Any

from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_safe

from learner.engine import get_analyzer
from learner.pages import render_page
from morphapp import MorphappError, check_word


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
    return {
        "word": word,
        "first": linkages[0] if linkages else None,
        "others": [linkage for linkage in linkages[1:] if len(linkage.parts) > 1],
        "families": analyzer.families(linkages[0]) if linkages else (),
    }
