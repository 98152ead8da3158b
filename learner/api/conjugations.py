from typing import Any

from drf_spectacular.utils import OpenApiExample, OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from learner.api import examples
from learner.api.errors import error_schema
from learner.api.fields import WordField
from learner.api.results import ParadigmSerializer
from learner.api.views import PublicView
from learner.engine import get_analyzer
from morphapp import limits


class VerbQuerySerializer(serializers.Serializer[Any]):
    verb = WordField()
    passive = serializers.BooleanField(default=False)


class ConjugationsView(PublicView):
    @extend_schema(
        operation_id="conjugate_verb",
        summary="Every form of a verb",
        description="Forms that Persian lacks are left out.",
        parameters=[
            OpenApiParameter(
                "verb",
                {"type": "string", "minLength": 1, "maxLength": limits.MAX_WORD_LENGTH},
                required=True,
                description="The infinitive or any other form of a simple, prefix or compound verb.",
                examples=[OpenApiExample("An infinitive", "رفتن"), OpenApiExample("A form", "نگاه می‌کنم")],
            ),
            OpenApiParameter("passive", bool, default=False, description="The passive of a transitive verb."),
        ],
        responses={
            200: ParadigmSerializer,
            400: error_schema(
                "The input is bad, or is no verb",
                "“کتاب” is not a verb, or not one that we know.",
                "not_a_verb",
            ),
        },
        examples=[OpenApiExample("One of a verb's forms", examples.PARADIGM, response_only=True)],
    )
    def get(self, request: Request) -> Response:
        query = VerbQuerySerializer(data=request.query_params.dict())
        query.is_valid(raise_exception=True)
        verb, passive = query.validated_data["verb"], query.validated_data["passive"]
        return Response(get_analyzer().conjugate(verb, passive=passive).to_dict())
