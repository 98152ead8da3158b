"""Drills for a token's owner: the same rounds, diagnosis and schedule as the pages."""

from dataclasses import asdict
from typing import Any, cast

from django.contrib.auth.models import User
from django.utils import timezone
from drf_spectacular.utils import OpenApiExample, extend_schema
from rest_framework.exceptions import NotFound, ValidationError
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from learner.api.errors import error_schema
from learner.drills import rounds, serializers
from learner.drills.forms import RoundForm, remembered_form
from learner.drills.kinds import Prompt, Reply
from learner.drills.kinds.base import Word
from learner.drills.learners import learner_of
from learner.drills.models import Learner, Lesson, Question
from learner.drills.progress import Progress
from learner.drills.scope import Scope
from learner.engine import get_analyzer

_ID = "0b0f8c1e-5d0a-4b53-9a55-3c1f6f2f7a10"
_PROMPT = Prompt(
    "Write the form",
    Word(text="رفتن", romanized="raftan", gloss="to go"),
    "I went",
    ["I · من", "simple past", "formal"],
)
_PLACE = {"round": "7c6f3f0e-2b1d-4f4e-8f0a-9d2b6a1c5e33", "number": 1, "size": 10, "retry": False}
_QUESTION = OpenApiExample(
    "A question", {"id": _ID, **_PLACE, "kind": "write", **asdict(_PROMPT)}, response_only=True
)
_RESULT = {
    "correct": False,
    "counted": True,
    "mistake": "person",
    "message": "That is “we went”; you need “I went”: the ending is ـم.",
    "text": "رفتم",
    "variants": [],
    "romanized": "raftam",
    "given": [{"text": text, "differs": text == "ی"} for text in ("رفت", "ی", "م")],
    "expected": [{"text": "رفتم", "differs": False}],
    "meanings": [{"lemma": "رفتن", "description": "simple past, I", "paraphrase": "I went"}],
}
_PROGRESS = {
    "answered": 1,
    "right": 0,
    "strengths": [{"tense": "past", "person": "1SG", "answers": 1, "percent": 0}],
    "due": [{"title": "simple past", "register": "formal", "due": "2026-03-21T09:01:00Z"}],
    "mistakes": [{"mistake": "person", "title": "The wrong person", "times": 1}],
}
_NO_TOKEN = error_schema(
    "No valid token", "Authentication credentials were not provided.", "not_authenticated"
)
_NOTHING_TO_ASK = error_schema("The choices are bad, or leave nothing to ask", str(rounds.NothingToAsk()))


class DrillsView(APIView):
    @extend_schema(
        operation_id="next_question",
        summary="The next question",
        description="The same until it is answered. After a round, another starts with your last choices.",
        responses={200: serializers.DrillQuestionSerializer, 400: _NOTHING_TO_ASK, 401: _NO_TOKEN},
        examples=[_QUESTION],
    )
    def get(self, request: Request) -> Response:
        learner = _learner(request)
        form = remembered_form(learner.choices)
        return _question(rounds.resume(get_analyzer(), learner, form.title, form.scope, timezone.now()))

    @extend_schema(
        operation_id="answer_question",
        summary="Answer a question",
        description="Only the first answer counts, so a request can safely be sent again.",
        request=serializers.DrillAnswerSerializer,
        responses={
            200: serializers.DrillResultSerializer,
            400: error_schema(
                "This cannot be an answer; nothing is counted", "Choose a verb, a tense and a person."
            ),
            401: _NO_TOKEN,
            404: error_schema("No such question of yours", "You have no question with this id.", "not_found"),
        },
        examples=[
            OpenApiExample("A typed answer", {"question": _ID, "answer": "رفتیم"}, request_only=True),
            OpenApiExample(
                "Recognising a form",
                {"question": _ID, "chosen": {"verb": "رفتن|VERB", "tense": "past", "person": "1SG"}},
                request_only=True,
            ),
            OpenApiExample("A mistake", _RESULT, response_only=True),
        ],
    )
    def post(self, request: Request) -> Response:
        data = _validated(serializers.DrillAnswerSerializer(data=request.data))
        question = _learner(request).questions.filter(pk=data["question"]).first()
        if question is None:
            raise NotFound("You have no question with this id.")
        names = [choice["name"] for choice in question.prompt["choices"]]
        chosen = {name: value for name, value in data.get("chosen", {}).items() if name in names}
        reply = Reply(data.get("answer", ""), data["latin"], chosen, data["give_up"])
        counted = rounds.answer(get_analyzer(), question, reply, timezone.now())
        result = {"correct": question.correct, "counted": counted, "mistake": question.mistake or None}
        return Response(serializers.DrillResultSerializer(result | (question.feedback or {})).data)


class RoundsView(APIView):
    @extend_schema(
        operation_id="start_round",
        summary="Start a round",
        description="Returns its first question. A round that was under way is left.",
        request=serializers.DrillChoicesSerializer,
        responses={201: serializers.DrillQuestionSerializer, 400: _NOTHING_TO_ASK, 401: _NO_TOKEN},
        examples=[
            OpenApiExample("Your own verbs", {"verbs": ["رفتن"], "tenses": ["past"]}, request_only=True),
            OpenApiExample("A lesson", {"lesson": "simple-past"}, request_only=True),
            OpenApiExample(_QUESTION.name, _QUESTION.value, response_only=True, status_codes=["201"]),
        ],
    )
    def post(self, request: Request) -> Response:
        data = _validated(serializers.DrillChoicesSerializer(data=request.data))
        analyzer, learner, now = get_analyzer(), _learner(request), timezone.now()
        if "lesson" in data:
            lesson = Lesson.objects.filter(slug=data["lesson"]).first()
            if lesson is None:
                raise ValidationError({"lesson": "There is no lesson with this name."})
            round = rounds.start(analyzer, learner, lesson.title, Scope.of_lesson(lesson), now, lesson)
        else:
            verbs = {"verbs": "own" if "verbs" in data else data["commonest"]}
            form = RoundForm(data | verbs | {"own": "، ".join(data.get("verbs", ()))})
            if not form.is_valid():
                raise ValidationError({"verbs": [str(e) for errors in form.errors.values() for e in errors]})
            round = rounds.start(analyzer, learner, form.title, form.scope, now)
            learner.choices = form.choices
            learner.save(update_fields=["choices"])
        return _question(round.questions.get(number=1), status=201)


class ProgressView(APIView):
    @extend_schema(
        operation_id="drill_progress",
        summary="Your strengths, what is due, and your commonest mistakes",
        responses={200: serializers.DrillProgressSerializer, 401: _NO_TOKEN},
        examples=[OpenApiExample("After one answer", _PROGRESS)],
    )
    def get(self, request: Request) -> Response:
        progress = Progress(get_analyzer(), _learner(request), timezone.now())
        return Response(serializers.DrillProgressSerializer(progress).data)


def _learner(request: Request) -> Learner:
    return learner_of(cast(User, request.user))


def _validated(serializer: Any) -> dict[str, Any]:
    serializer.is_valid(raise_exception=True)
    return dict(serializer.validated_data)


def _question(question: Question, status: int = 200) -> Response:
    place = {"round": question.round_id, "number": question.number, "size": rounds.size(question.round)}
    data = {
        "id": question.pk,
        **place,
        "retry": question.attempt > 0,
        "kind": question.kind,
        **question.prompt,
    }
    return Response(
        serializers.DrillQuestionSerializer(data).data, status, headers={"Cache-Control": "no-store"}
    )
