from typing import Any

from drf_spectacular.utils import OpenApiExample, OpenApiParameter, extend_schema
from rest_framework import serializers as s
from rest_framework.request import Request
from rest_framework.response import Response

from learner.api.errors import error_schema
from learner.api.fields import WordField
from learner.api.results import Fields
from learner.api.views import PublicView
from learner.engine import get_analyzer
from morphapp import limits

EXAMPLE = {
    "word": "دانش",
    "linkages": [
        {
            "morphemes": ["دان", "ش"],
            "parts": [
                {
                    "text": "دان",
                    "kind": "stem",
                    "tag": "STEM",
                    "label": "to know; to consider",
                    "joiner": "",
                    "romanized": "dân",
                    "lemma": "دانستن",
                    "meaning": "The present stem of دانستن.",
                    "entry_key": "دانستن|VERB",
                },
                {
                    "text": "ش",
                    "kind": "suffix",
                    "tag": "ESH",
                    "label": "act of",
                    "joiner": "",
                    "romanized": "esh",
                    "lemma": None,
                    "meaning": "Makes a noun for a verb's action or its result, like English -ing.",
                    "entry_key": None,
                },
            ],
            "links": [
                {"left": 0, "right": 2, "label": "Wn", "meaning": "noun"},
                {"left": 1, "right": 2, "label": "SUs", "meaning": "suffix"},
            ],
            "pos": "NOUN",
            "features": {"Number": "Sing"},
            "cost": 0.0,
            "source": "lexicon",
        }
    ],
}


class StructureQuerySerializer(s.Serializer[Any]):
    word = WordField()


class PartSerializer(s.Serializer[Any]):
    text = s.CharField()
    kind = s.ChoiceField(["stem", "prefix", "suffix", "infix", "inflection"])
    tag = s.CharField(help_text="`STEM`, a tag such as `PL`, or an affix's name such as `MAND`.")
    joiner = s.CharField(allow_blank=True, help_text="What precedes it: nothing, a half-space or a space.")
    romanized = s.CharField(allow_null=True)
    lemma = s.CharField(allow_null=True, help_text="A stem's dictionary form.")
    entry_key = s.CharField(allow_null=True, help_text="The key of a stem's entry in the lexicon.")
    meaning = s.CharField(allow_null=True, help_text="A sentence that explains it.")

    def get_fields(self) -> Fields:
        # A serializer has a `label` attribute of its own.
        return {**super().get_fields(), "label": s.CharField(help_text="Its meaning in a word or two.")}


class LinkSerializer(s.Serializer[Any]):
    left = s.IntegerField(min_value=0, help_text="Morphemes count from 1; 0 is the wall before the word.")
    right = s.IntegerField(min_value=1)
    meaning = s.CharField(help_text="The label in plain English.")

    def get_fields(self) -> Fields:
        return {**super().get_fields(), "label": s.CharField(help_text="Its name in the link dictionary.")}


class LinkageSerializer(s.Serializer[Any]):
    morphemes = s.ListField(child=s.CharField())
    parts = PartSerializer(many=True, help_text="The same morphemes, explained.")
    links = LinkSerializer(many=True)
    pos = s.CharField(help_text="A Universal Dependencies tag.")
    features = s.DictField(child=s.CharField(), help_text="Universal Dependencies features.")
    cost = s.FloatField(min_value=0, help_text="The lower, the likelier.")

    def get_fields(self) -> Fields:
        source = s.CharField(help_text="`lexicon`; `derived`, by productive affixes; or `guessed`.")
        return {**super().get_fields(), "source": source}


class StructureSerializer(s.Serializer[Any]):
    word = s.CharField(help_text="As it was sent.")
    linkages = LinkageSerializer(many=True)


class StructuresView(PublicView):
    @extend_schema(
        operation_id="word_structure",
        summary="How a word is built",
        description="Its morphemes and their links, cheapest first. A word that cannot be read has none.",
        parameters=[
            OpenApiParameter(
                "word",
                {"type": "string", "minLength": 1, "maxLength": limits.MAX_WORD_LENGTH},
                required=True,
                description="One word, inflected or not.",
                examples=[OpenApiExample("A derived noun", "دانش")],
            )
        ],
        responses={
            200: StructureSerializer,
            400: error_schema("The word is empty, too long or not Persian", "word: This field is required."),
        },
        examples=[OpenApiExample("A derived noun", EXAMPLE, response_only=True)],
    )
    def get(self, request: Request) -> Response:
        query = StructureQuerySerializer(data=request.query_params.dict())
        query.is_valid(raise_exception=True)
        return Response(get_analyzer().structure(query.validated_data["word"]).to_dict())
