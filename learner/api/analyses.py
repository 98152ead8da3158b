from typing import Any

from drf_spectacular.utils import OpenApiExample, OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from learner.api import examples
from learner.api.errors import error_schema
from learner.api.fields import StrictSerializer, WordField, WordListField
from learner.api.results import WordAnalysesSerializer
from learner.api.views import PublicView
from learner.engine import get_analyzer
from morphapp import Analyzer, limits

GUESS_HELP = "False keeps to the lexicon: no derived, respelled or guessed readings."


class WordQuerySerializer(serializers.Serializer[Any]):
    word = WordField()
    guess = serializers.BooleanField(default=True)


# Made once: building a serializer's fields takes longer than analysing a word.
WORD_QUERY = WordQuerySerializer()


class BatchSerializer(StrictSerializer):
    words = WordListField()
    guess = serializers.BooleanField(default=True, help_text=GUESS_HELP)


class BatchAnalysesSerializer(serializers.Serializer[Any]):
    results = WordAnalysesSerializer(many=True, help_text="One for each word, in the order sent.")


class AnalysesView(PublicView):
    @extend_schema(
        operation_id="analyse_word",
        summary="Every reading of a word",
        description="Likeliest first. A Persian word that cannot be read has an empty list.",
        parameters=[
            OpenApiParameter(
                "word",
                {"type": "string", "minLength": 1, "maxLength": limits.MAX_WORD_LENGTH},
                required=True,
                description="One word, or one verb in several words.",
                examples=[OpenApiExample("A colloquial verb", examples.ANALYSES["word"])],
            ),
            OpenApiParameter("guess", bool, default=True, description=GUESS_HELP),
        ],
        responses={
            200: WordAnalysesSerializer,
            400: error_schema("The word is empty, too long or not Persian", "word: This field is required."),
        },
        examples=[OpenApiExample("A colloquial verb", examples.ANALYSES, response_only=True)],
    )
    def get(self, request: Request) -> Response:
        query = WORD_QUERY.run_validation(request.query_params.dict())
        return Response(_analyses(get_analyzer(), **query))

    @extend_schema(
        operation_id="analyse_words",
        summary="The readings of many words",
        description=f"Up to {limits.MAX_BATCH_WORDS:,} words. One bad word refuses the batch, and is named.",
        request=BatchSerializer,
        responses={
            200: BatchAnalysesSerializer,
            400: error_schema("The list or a word in it is bad", "words: This must be a list of strings."),
            415: error_schema(
                "The body is not JSON",
                'Unsupported media type "text/plain" in request.',
                "unsupported_media_type",
            ),
        },
        examples=[
            OpenApiExample("Two words", {"words": ["نمیدونستم", "کتابامونو"]}, request_only=True),
            OpenApiExample("One result", {"results": [examples.ANALYSES]}, response_only=True),
        ],
    )
    def post(self, request: Request) -> Response:
        batch = BatchSerializer(data=request.data)
        batch.is_valid(raise_exception=True)
        analyzer, guess = get_analyzer(), batch.validated_data["guess"]
        return Response({"results": [_analyses(analyzer, w, guess) for w in batch.validated_data["words"]]})


def _analyses(analyzer: Analyzer, word: str, guess: bool) -> dict[str, Any]:
    return analyzer.report(word, guess).to_dict()
