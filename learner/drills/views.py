"""The pages of a round. Each looks only among the rounds and questions of the visitor's own learner."""

from typing import Any
from uuid import UUID

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe

from learner.drills import rounds
from learner.drills.kinds import Reply
from learner.drills.learners import find_learner
from learner.drills.models import Learner, Lesson, Question, Round
from learner.engine import get_analyzer
from learner.pages import render_page
from morphapp import MorphappError


def own_learner(request: HttpRequest) -> Learner:
    learner = find_learner(request)
    if learner is None:
        raise Http404
    return learner


@never_cache
@require_safe
def round_page(request: HttpRequest, id: UUID) -> HttpResponse:
    return _show_round(request, get_object_or_404(own_learner(request).rounds, pk=id))


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def question_page(request: HttpRequest, id: UUID) -> HttpResponse:
    learner = own_learner(request)
    question = get_object_or_404(learner.questions, pk=id)
    if request.method != "POST":
        return _show(request, question) if question.answered else redirect(question.round)
    reply = _reply(request, question)
    if not question.prompt["choices"] and not question.answered and reply.latin != learner.latin:
        learner.latin = reply.latin
        learner.save(update_fields=["latin"])
    try:
        is_first = rounds.answer(get_analyzer(), question, reply, timezone.now())
    except rounds.Withdrawn as error:
        return _show_round(request, question.round, notice=str(error))
    except MorphappError as error:
        return _show(request, question, reply=reply, error=str(error), status=400)
    is_repeat = not is_first and (reply.text, reply.chosen) != _first_reply(question)
    notice = "You had already answered this one, and the first answer stands." * is_repeat
    if request.headers.get("HX-Request"):
        return _show(request, question, notice=notice)
    if notice:
        messages.info(request, notice)
    return redirect(question)


def _first_reply(question: Question) -> tuple[str, dict[str, str]]:
    feedback = question.feedback or {}
    return feedback["answer"], feedback["chosen"]


def _reply(request: HttpRequest, question: Question) -> Reply:
    # PostgreSQL cannot store a NUL.
    def field(name: str) -> str:
        return request.POST.get(name, "").replace("\0", "")

    latin = "latin" in request.POST
    if "give_up" in request.POST:
        return Reply(latin=latin, gave_up=True)
    chosen = {choice["name"]: field(choice["name"]) for choice in question.prompt["choices"]}
    return Reply("" if chosen else field("answer"), latin, chosen)


def _show_round(request: HttpRequest, round: Round, notice: str = "") -> HttpResponse:
    question = rounds.current_question(get_analyzer(), round, timezone.now())
    if question:
        return _show(request, question, notice=notice)
    first_tries = list(round.questions.filter(attempt=0).order_by("number"))
    later = Lesson.objects.filter(listed=True, position__gt=round.lesson.position) if round.lesson else None
    context = {
        "round": round,
        "first_tries": first_tries,
        "right": sum(bool(question.correct) for question in first_tries),
        "next_lesson": later.first() if later is not None else None,
        "notice": notice,
    }
    return render_page(request, "drills/round.html", "drills/drill.html", context)


def _show(request: HttpRequest, question: Question, status: int = 200, **more: Any) -> HttpResponse:
    feedback, reply = question.feedback or {}, more.get("reply") or Reply()
    # The template is given the prompt and never the question's cell, which is the answer.
    context = {
        "round": question.round,
        "url": question.get_absolute_url(),
        "number": question.number,
        "done": question.number - (not question.answered),
        "size": rounds.size(question.round),
        "is_retry": question.attempt > 0,
        "comes_back": question.correct is False and question.attempt < rounds.MOST_RETRIES,
        "prompt": question.prompt,
        "feedback": feedback,
        "correct": question.correct,
        "mistake": question.mistake,
        "answer": feedback.get("answer", reply.text),
        "chosen": list(feedback.get("chosen", reply.chosen).values()),
        "latin": question.learner.latin,
        **more,
    }
    return render_page(request, "drills/round.html", "drills/drill.html", context, status=status)
