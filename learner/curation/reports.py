"""“Report a mistake”. The link carries the reading, signed, so the report holds what was really shown."""

from typing import Any

from django import forms
from django.core import signing
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_http_methods

from learner.curation.models import Report
from learner.errors import error_response
from morphapp import Analysis
from morphapp.editing.cells import tidy
from morphapp.limits import MAX_WORD_LENGTH

MAX_COMMENT_LENGTH = 1000
MAX_OPEN_REPORTS = 5000
_SHOWN = (
    *("text", "lemma", "description", "register", "formal"),
    *("romanized", "gloss", "paraphrase", "note", "source"),
)


def _signer() -> signing.Signer:
    return signing.Signer(salt="curation.report")


def report_url(reading: Analysis, word: str | None = None) -> str:
    shown: dict[str, Any] = {name: value for name in _SHOWN if (value := getattr(reading, name))}
    shown |= {
        "word": tidy(word or reading.text)[:MAX_WORD_LENGTH],
        "key": reading.entry.key,
        "parts": [[part.text, part.label] for part in reading.morphemes],
    }
    return reverse("curation:report", query={"reading": _signer().sign_object(shown, compress=True)})


class ReportForm(forms.Form):
    comment = forms.CharField(
        label="What is wrong?",
        help_text="You may leave this empty. Only the teachers see it, and we don't record who you are.",
        required=False,
        max_length=MAX_COMMENT_LENGTH,
        widget=forms.Textarea({"rows": 4, "dir": "auto"}),
    )

    def clean(self) -> None:
        if Report.objects.filter(resolved=False).count() >= MAX_OPEN_REPORTS:
            raise forms.ValidationError("The teachers have too many reports waiting. Please try another day.")


@require_http_methods(["GET", "HEAD", "POST"])
def report(request: HttpRequest) -> HttpResponse:
    token = request.GET.get("reading", "")
    try:
        shown = _signer().unsign_object(token)
    except signing.BadSignature:
        message = "Look the word up again, and choose “Report a mistake” on its reading."
        return error_response(request, 400, "bad_request", "This link is incomplete", message)
    form = ReportForm(request.POST if request.method == "POST" else None)
    if form.is_valid():
        values = {"word": shown["word"], "reading": shown, "comment": form.cleaned_data["comment"]}
        # A second click on Send is not a second report.
        if not Report.objects.filter(resolved=False, **values).exists():
            Report.objects.create(**values)
        return redirect(reverse("curation:report", query={"reading": token, "sent": 1}))
    context = {"shown": shown, "form": form, "sent": "sent" in request.GET and not form.is_bound}
    return render(request, "curation/report.html", context, status=400 if form.errors else 200)
