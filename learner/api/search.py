from typing import Any

from drf_spectacular.utils import OpenApiExample, OpenApiParameter, extend_schema
from rest_framework import serializers as s
from rest_framework.request import Request
from rest_framework.response import Response

from learner.api import examples
from learner.api.errors import error_schema
from learner.api.results import AnalysisSerializer
from learner.api.views import PublicView
from learner.engine import get_analyzer
from morphapp import limits

_ANALYSIS = examples.ANALYSES["analyses"][0]
EXAMPLE = {
    "query": _ANALYSIS["romanized"],
    "matches": [{"via": "latin", "matched": _ANALYSIS["romanized"], "analysis": _ANALYSIS}],
    "words": [],
    "sentence": None,
}


class SearchQuerySerializer(s.Serializer[Any]):
    q = s.CharField(max_length=limits.MAX_WORD_LENGTH, trim_whitespace=False)


class MatchSerializer(s.Serializer[Any]):
    via = s.ChoiceField(("persian", "latin", "english"), help_text="How the query was read.")
    matched = s.CharField(help_text="The spelling, romanisation or English meaning that it matched.")
    analysis = AnalysisSerializer()


class TypedWordSerializer(s.Serializer[Any]):
    typed = s.CharField(help_text="One word of the query, or the words of one verb.")
    matches = MatchSerializer(many=True)


class SearchResultsSerializer(s.Serializer[Any]):
    query = s.CharField(help_text="As it was sent.")
    matches = MatchSerializer(many=True, help_text="For the whole query: grouped by `via`, likeliest first.")
    words = TypedWordSerializer(many=True, help_text="For several words that match nothing as a whole.")
    sentence = s.CharField(allow_null=True, help_text="`words` in Persian script, if each is Persian.")


class SearchView(PublicView):
    @extend_schema(
        operation_id="search",
        summary="Find a word without a Persian keyboard",
        description="Takes Persian, Persian in Latin letters, or English. The lists may be empty.",
        parameters=[
            OpenApiParameter(
                "q",
                {"type": "string", "minLength": 1, "maxLength": limits.MAX_WORD_LENGTH},
                required=True,
                description=f"At most {limits.MAX_LATIN_WORDS} words.",
                examples=[
                    OpenApiExample("Latin letters", EXAMPLE["query"]),
                    OpenApiExample("A sentence", "mikham beram"),
                    OpenApiExample("English", "went"),
                ],
            )
        ],
        responses={
            200: SearchResultsSerializer,
            400: error_schema(
                "The query is empty, too long or in another script", "q: This field is required."
            ),
        },
        examples=[OpenApiExample("Latin letters", EXAMPLE, response_only=True)],
    )
    def get(self, request: Request) -> Response:
        query = SearchQuerySerializer(data=request.query_params.dict())
        query.is_valid(raise_exception=True)
        return Response(get_analyzer().search(query.validated_data["q"]).to_dict())
