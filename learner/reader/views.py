"""The reader: a text with its ezafes drawn in. Everything that is open on the page is in its URL."""

from typing import Any

from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.shortcuts import render
from django.urls import reverse
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_http_methods, require_safe

from learner.engine import get_analyzer
from learner.limits.sizes import MAX_URL_BYTES
from learner.reader.passage import Opened, Page, position
from learner.reader.texts import check_text, is_sentence, typed_text
from morphapp import MorphappError, is_latin, limits

EXAMPLES = (
    ("کتاب قرمز مریم روی میز است.", "A chain of ezafes"),
    ("دیروز با دوستای قدیمیم رفتیم خونه علی.", "As people text it"),
    ("همه دانشجویان درباره کتاب تازه او صحبت کرده‌اند.", "A verb in two words"),
)


class LongRedirect(HttpResponseRedirect):
    status_code = 303

    def __init__(self, url: str) -> None:
        # Django refuses to redirect to a long address, which a text of 5,000 characters makes.
        super().__init__("")
        self["Location"] = url[:MAX_URL_BYTES]


# Posting changes nothing. It lets a text that is too long for any URL get its message and stay in the box.
@csrf_exempt
@require_http_methods(["GET", "HEAD", "POST"])
def index(request: HttpRequest) -> HttpResponse:
    sent = request.POST if request.method == "POST" else request.GET
    text = typed_text(sent.get("text", ""))
    context: dict[str, Any] = {"text": text, "examples": EXAMPLES, "limit": limits.MAX_TEXT_LENGTH}
    if "text" in sent:
        try:
            check_text(text)
        except MorphappError as error:
            context |= {
                "error": str(error),
                "is_searchable": len(text) <= limits.MAX_WORD_LENGTH and is_latin(text),
            }
            return render(request, "reader/index.html", context, status=400)
        if request.method == "POST":
            return LongRedirect(reverse("reader:index", query={"text": text}))
        context["page"] = Page(get_analyzer().read(text), Opened.from_query(request.GET))
    return render(request, "reader/index.html", context)


@require_safe
def sentence(request: HttpRequest) -> HttpResponse:
    """One sentence again with something opened, so that a tap does not read the whole text anew."""
    text = request.GET.get("text", "")
    if len(text) > limits.MAX_TEXT_LENGTH or not text.strip():
        message = f"A sentence has from 1 to {limits.MAX_TEXT_LENGTH:,} characters."
        return HttpResponse(message, "text/plain", status=400, headers={"X-Error-Message": message})
    offset = max(position(request.GET.get("offset")), 0)
    page = Page(get_analyzer().read(text), Opened.from_query(request.GET), offset)
    return render(request, "reader/lines.html", {"page": page})


def searched_sentence(request: HttpRequest, query: str) -> dict[str, Any] | None:
    """What the search page needs to show a sentence; None if the query is no sentence."""
    analyzer, text = get_analyzer(), typed_text(query)
    if not is_sentence(analyzer, text):
        return None
    check_text(text)
    return {"page": Page(analyzer.read(text), Opened.from_query(request.GET))}
