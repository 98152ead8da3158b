"""The ezafe drill: tap the words that take it, then see why."""

import secrets
import uuid
from typing import Any

from django import forms
from django.db import transaction
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe

from learner.drills.learners import ensure_learner, find_learner, hold
from learner.drills.models import Lesson
from learner.engine import get_analyzer
from learner.reader.feedback import judge
from learner.reader.marks import DrillWord, words_of
from learner.reader.models import EzafeAnswer, EzafeSentence, Level
from learner.reader.practice import Practice

REGISTERS = {"formal": False, "colloquial": True}
SUMMARIES = {
    Level.ONE: "A noun with its owner or its adjective, and the first prepositions.",
    Level.CHAINS: "Two ezafes in a row, titles, “all of”, and counting words that take none.",
    Level.TRAPS: "Three and more, infinitives, and phrases that only look as if they had one.",
}


class AnswerForm(forms.Form):
    id = forms.UUIDField()
    tapped = forms.TypedMultipleChoiceField(coerce=int, required=False)

    def __init__(self, data: Any, words: list[DrillWord]) -> None:
        super().__init__(data)
        self.fields["tapped"].choices = [(word.number, word.text) for word in words]  # type: ignore[attr-defined]


@require_safe
def index(request: HttpRequest) -> HttpResponse:
    learner = find_learner(request)
    levels = [
        (level, SUMMARIES[level], [Practice(learner, None, level, spoken) for spoken in REGISTERS.values()])
        for level in Level
    ]
    return render(request, "reader/drill/index.html", {"levels": levels})


@require_safe
@never_cache
def level(request: HttpRequest, level: int, register: str) -> HttpResponse:
    if level not in Level.values or register not in REGISTERS:
        raise Http404
    return _go_on(Practice(find_learner(request), None, level, REGISTERS[register]))


@require_safe
@never_cache
def lesson(request: HttpRequest, slug: str) -> HttpResponse:
    return _go_on(Practice(find_learner(request), get_object_or_404(Lesson, slug=slug)))


def _go_on(practice: Practice) -> HttpResponse:
    if (sentence := practice.next_sentence()) is None:
        return redirect(practice.lesson or "ezafe:index")
    # The turn is in the address, because Back may fetch the question again, and must find the same one.
    return redirect(reverse("ezafe:question", args=[sentence], query={"turn": secrets.token_hex(6)}))


@require_http_methods(["GET", "HEAD", "POST"])
def question(request: HttpRequest, key: int) -> HttpResponse:
    sentence = get_object_or_404(EzafeSentence, pk=key, checked=True)
    words = words_of(sentence.text, sentence.marks)
    is_posted = request.method == "POST"
    if is_posted and (form := AnswerForm(request.POST, words)).is_valid():
        tapped = sorted(set(form.cleaned_data["tapped"]))
        correct = tapped == [word.number for word in words if word.reason]
        learner = ensure_learner(request)
        # Ids are the learner's and the sentence's own, so no form can reach anyone else's answer.
        answer_id = uuid.uuid5(form.cleaned_data["id"], f"{learner.pk} {sentence.pk}")
        stored = {"learner": learner, "sentence": sentence, "tapped": tapped, "correct": correct}
        with transaction.atomic():
            hold(learner, timezone.now())
            EzafeAnswer.objects.get_or_create(id=answer_id, defaults=stored)
        return redirect("ezafe:answer", answer_id)
    context = {
        "sentence": sentence,
        "words": words,
        "practice": Practice.around(find_learner(request), sentence),
        "answer_id": uuid.uuid5(uuid.NAMESPACE_URL, request.GET.get("turn") or secrets.token_hex()),
        "is_stale": is_posted,
    }
    return render(request, "reader/drill/question.html", context, status=400 if is_posted else 200)


@require_safe
def answer(request: HttpRequest, key: uuid.UUID) -> HttpResponse:
    learner = find_learner(request)
    found = get_object_or_404(EzafeAnswer, pk=key, learner=learner, sentence__checked=True)
    assert found.sentence
    judged = judge(get_analyzer(), found.sentence, found.tapped)
    context = {
        "sentence": found.sentence,
        "judged": judged,
        "is_right": all(word.verdict in ("", "right") for word in judged),
        "practice": Practice.around(learner, found.sentence),
    }
    return render(request, "reader/drill/answer.html", context)
