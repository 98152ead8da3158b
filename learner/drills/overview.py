"""The pages round the rounds: choosing what to drill, lessons and progress."""

from uuid import UUID

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from learner.drills import rounds
from learner.drills.forms import DEFAULT_CHOICES, RoundForm, remembered_form
from learner.drills.learners import ensure_learner, find_learner
from learner.drills.models import Lesson
from learner.drills.progress import Progress
from learner.drills.scope import DRILLED_TENSES, Scope
from learner.drills.verbs import drillable
from learner.drills.views import own_learner
from learner.engine import get_analyzer
from morphapp import MISTAKES, PERSONS, TENSES


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def index(request: HttpRequest) -> HttpResponse:
    learner, now = find_learner(request), timezone.now()
    if request.method == "POST":
        form = RoundForm(request.POST)
        if form.is_valid():
            learner = ensure_learner(request)
            try:
                round = rounds.start(get_analyzer(), learner, form.title, form.scope, now)
            except rounds.NothingToAsk as error:
                form.add_error(None, str(error))
            else:
                learner.choices = form.choices
                learner.save(update_fields=["choices"])
                return redirect(round)
    usual = remembered_form(learner.choices if learner else {})
    if request.method != "POST":
        # A verb's page links here with ?verb=.
        own = {"verbs": "own", "own": request.GET["verb"]} if "verb" in request.GET else {}
        form = RoundForm(initial=DEFAULT_CHOICES | usual.choices | own)
    latest = learner.rounds.order_by("-started").first() if learner else None
    finished = learner.rounds.exclude(finished=None).values_list("lesson", flat=True) if learner else None
    context = {
        "form": form,
        "is_choosing": form.is_bound or "verb" in request.GET,
        "usual": usual,
        "usual_tenses": [TENSES[name].title.lower() for name in usual.scope.tenses],
        "lessons": Lesson.objects.filter(listed=True),
        "done": set(finished.distinct()) if finished is not None else set(),
        "unfinished": latest if latest and not latest.finished else None,
        "progress": Progress(get_analyzer(), learner, now) if learner else None,
    }
    return render(request, "drills/index.html", context, status=400 if form.is_bound else 200)


@require_POST
def quick_start(request: HttpRequest) -> HttpResponse:
    form = remembered_form(ensure_learner(request).choices)
    return _start(request, form.title, form.scope)


@require_POST
def again(request: HttpRequest, id: UUID) -> HttpResponse:
    round = get_object_or_404(own_learner(request).rounds, pk=id)
    scope = Scope.of_lesson(round.lesson) if round.lesson else Scope(**round.scope)
    return _start(request, round.title, scope, round.lesson)


@require_http_methods(["GET", "HEAD", "POST"])
def lesson_page(request: HttpRequest, slug: str) -> HttpResponse:
    lesson = get_object_or_404(Lesson, slug=slug)
    if request.method == "POST":
        return _start(request, lesson.title, Scope.of_lesson(lesson), lesson)
    analyzer, course = get_analyzer(), list(Lesson.objects.filter(listed=True))
    place = course.index(lesson) if lesson in course else None
    context = {
        "lesson": lesson,
        "number": None if place is None else place + 1,
        "previous": course[place - 1] if place else None,
        "next": course[place + 1] if place is not None and place + 1 < len(course) else None,
        "verbs": [entry for key in lesson.verbs if (entry := drillable(analyzer, key))],
        "tenses": [TENSES[name] for name in lesson.tenses if name in TENSES],
    }
    return render(request, "drills/lesson.html", context)


@never_cache
@require_safe
def progress_page(request: HttpRequest) -> HttpResponse:
    learner = find_learner(request)
    progress = Progress(get_analyzer(), learner, timezone.now()) if learner else None
    cells = {(cell.tense, cell.person): cell for cell in progress.strengths} if progress else {}
    rows = [
        (TENSES[tense], [(cells.get((tense, name)), person) for name, person in PERSONS.items()])
        for tense in dict.fromkeys(tense for tense, _ in cells)
    ]
    context = {"progress": progress, "rows": rows, "persons": PERSONS.values()}
    return render(request, "drills/progress.html", context)


@require_POST
def practise(request: HttpRequest) -> HttpResponse:
    """Starts a round on one thing from the progress page."""
    progress = Progress(get_analyzer(), own_learner(request), timezone.now())
    tense, _, person = request.POST.get("cell", "").partition(" ")
    mistake = request.POST.get("mistake", "")
    if "due" in request.POST:
        return _start(request, "What is due", progress.scope_of_due())
    if mistake in MISTAKES:
        return _start(request, MISTAKES[mistake], progress.scope_of_mistake(mistake))
    if tense in DRILLED_TENSES and person in ("", *PERSONS):
        title = TENSES[tense].title + (f": {PERSONS[person].english}" if person else "")
        return _start(request, title, progress.scope_of_cell(tense, person))
    raise Http404


def _start(request: HttpRequest, title: str, scope: Scope, lesson: Lesson | None = None) -> HttpResponse:
    try:
        return redirect(
            rounds.start(get_analyzer(), ensure_learner(request), title, scope, timezone.now(), lesson)
        )
    except rounds.NothingToAsk as error:
        messages.warning(request, str(error))
        return redirect("drills:index")
