from typing import Any

from drf_spectacular.utils import OpenApiExample, extend_schema
from rest_framework import serializers as s
from rest_framework.request import Request
from rest_framework.response import Response

from learner.api import examples
from learner.api.errors import error_schema
from learner.api.fields import StrictSerializer, StringField
from learner.api.results import AnalysisSerializer
from learner.api.views import PublicView
from learner.engine import get_analyzer
from learner.reader.texts import check_text
from morphapp import MorphappError, limits

EXAMPLE = {
    "text": "میرم",
    "formal": "می‌روم",
    "marked": "میرم",
    "sentences": [{"start": 0, "end": 4}],
    "tokens": [
        {
            "number": 1,
            "text": "میرم",
            "start": 0,
            "end": 4,
            "pos": "VERB",
            "lemma": "رفتن",
            "head": 0,
            "relation": "root",
            "ezafe": False,
            "ezafe_rule": None,
            "link": None,
            "formal": "می‌روم",
            "shared_with": [],
            "analysis": examples.ANALYSES["analyses"][0],
        }
    ],
}


class TextField(StringField):
    """Taken exactly as sent, since the answer counts its characters."""

    def run_validation(self, data: Any = s.empty) -> Any:
        if isinstance(data, str):
            try:
                check_text(data)
            except MorphappError as error:
                raise s.ValidationError(str(error)) from error
        return super().run_validation(data)


class TextSerializer(StrictSerializer):
    text = TextField(
        max_length=limits.MAX_TEXT_LENGTH, trim_whitespace=False, help_text="Persian, formal or colloquial."
    )


class SpanSerializer(s.Serializer[Any]):
    start = s.IntegerField(min_value=0, help_text="In Unicode code points of the text as it was sent.")
    end = s.IntegerField(min_value=0)


class EzafeSerializer(s.Serializer[Any]):
    rule = s.CharField(allow_null=True, help_text="Null where the model alone hears it.")
    explanation = s.CharField(help_text="In plain English.")
    confidence = s.FloatField(min_value=0, max_value=1)
    sure = s.BooleanField()
    written = s.BooleanField(help_text="Whether the text's own spelling shows it.")
    mark = s.CharField(allow_blank=True, help_text="What to add to the word to show it.")
    start = s.IntegerField(min_value=0, help_text="Where the phrase that it links starts.")
    end = s.IntegerField(min_value=0)


class TokenSerializer(SpanSerializer):
    number = s.IntegerField(min_value=1, help_text="Counted from 1 through the whole text.")
    text = s.CharField(help_text="A written word with its clitics, or a mark.")
    pos = s.CharField(help_text="The Universal Dependencies tag of its host.")
    lemma = s.CharField()
    head = s.IntegerField(min_value=0, help_text="The `number` of its head; 0 for a sentence's root.")
    relation = s.CharField(help_text="A Universal Dependencies relation.")
    ezafe = s.BooleanField()
    ezafe_rule = s.CharField(allow_null=True)
    link = EzafeSerializer(allow_null=True, help_text="Its ezafe, where it has one.")
    formal = s.CharField(allow_blank=True)
    shared_with = s.ListField(
        child=s.IntegerField(min_value=1),
        help_text="The numbers of all the words of a verb, or a set expression, in several words.",
    )
    analysis = AnalysisSerializer(allow_null=True, help_text="The reading that fits this sentence.")


class PassageSerializer(s.Serializer[Any]):
    text = s.CharField(help_text="As it was sent.")
    formal = s.CharField(help_text="In the formal register and standard spelling.")
    marked = s.CharField(help_text="With the ezafes written in.")
    sentences = SpanSerializer(many=True)
    tokens = TokenSerializer(many=True)


class SentencesView(PublicView):
    @extend_schema(
        operation_id="read_text",
        summary="A text's ezafes, words, trees and formal version",
        description=f"Up to {limits.MAX_TEXT_LENGTH:,} characters, in any number of sentences.",
        request=TextSerializer,
        responses={
            200: PassageSerializer,
            400: error_schema("The text is empty, too long or not Persian", "text: This field is required."),
            415: error_schema(
                "The body is not JSON",
                'Unsupported media type "text/plain" in request.',
                "unsupported_media_type",
            ),
        },
        examples=[
            OpenApiExample("A sentence", {"text": "کتاب قرمز مریم گم شد."}, request_only=True),
            OpenApiExample("A sentence of one word", EXAMPLE, response_only=True),
        ],
    )
    def post(self, request: Request) -> Response:
        body = TextSerializer(data=request.data)
        body.is_valid(raise_exception=True)
        return Response(get_analyzer().read(body.validated_data["text"]).to_dict())
