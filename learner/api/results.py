"""The schema of the library's results. Views send `to_dict()`; a test holds these to it."""

from typing import Any

from rest_framework import serializers as s

from morphapp import PERSONS, TENSES

TENSE_NAMES = list(TENSES)
PERSON_NAMES = list(PERSONS)
REGISTERS = ["formal", "colloquial"]
SOURCES = ["lexicon", "derived", "respelled", "guessed"]

Fields = dict[str, s.Field[Any, Any, Any, Any]]


class MorphemeSerializer(s.Serializer[Any]):
    text = s.CharField()
    formal = s.CharField(allow_blank=True, help_text="Empty where formal Persian drops it.")
    tag = s.CharField(help_text="Such as `STEM`, `NEG`, `1SG` or `PRON.1PL`.")
    joiner = s.CharField(allow_blank=True, help_text="What precedes it: nothing, a half-space or a space.")
    romanized = s.CharField(allow_null=True)

    def get_fields(self) -> Fields:
        # A serializer has a `label` attribute of its own.
        return {**super().get_fields(), "label": s.CharField(help_text="What it does, in plain English.")}


class AnalysisSerializer(s.Serializer[Any]):
    text = s.CharField(help_text="This reading in standard spelling.")
    lemma = s.CharField(help_text="The formal dictionary form.")
    pos = s.CharField(help_text="A Universal Dependencies tag.")
    register = s.ChoiceField(REGISTERS, help_text="Colloquial if any part of the word is.")
    score = s.FloatField(min_value=0, max_value=1, help_text="A word's scores sum to 1.")
    tense = s.ChoiceField(TENSE_NAMES, allow_null=True)
    person = s.ChoiceField(PERSON_NAMES, allow_null=True)
    formal = s.CharField(help_text="The whole word in the formal register.")
    romanized = s.CharField(allow_null=True, help_text="Tehran pronunciation; model-labelled.")
    gloss = s.CharField(allow_null=True, help_text="The lemma's meaning; model-labelled.")
    paraphrase = s.CharField(allow_null=True, help_text="The whole word in English.")
    note = s.CharField(allow_null=True, help_text="A remark on the spelling, where there is one.")
    vulgar = s.BooleanField()
    features = s.DictField(child=s.CharField(), help_text="Universal Dependencies features.")
    morphemes = MorphemeSerializer(many=True)

    def get_fields(self) -> Fields:
        # A serializer has a `source` attribute of its own.
        return {
            **super().get_fields(),
            "source": s.ChoiceField(SOURCES, help_text="Which stage found it."),
        }


class WhyNotSerializer(s.Serializer[Any]):
    rule = s.ChoiceField(("cooccurrence", "order", "spelling", "stem", "auxiliary"))
    message = s.CharField()
    suggestions = s.ListField(child=s.CharField(), help_text="What may have been meant.")
    lemma = s.CharField()


class WordAnalysesSerializer(s.Serializer[Any]):
    word = s.CharField(help_text="As it was sent.")
    analyses = AnalysisSerializer(many=True)
    why_not = WhyNotSerializer(
        many=True, required=False, help_text="Where one broken rule is likelier than any reading."
    )


class FormSerializer(s.Serializer[Any]):
    tense = s.ChoiceField(TENSE_NAMES)
    person = s.ChoiceField(PERSON_NAMES, allow_null=True)
    register = s.ChoiceField(REGISTERS)
    negative = s.BooleanField()
    text = s.CharField(help_text="The spelling to teach.")
    variants = s.ListField(child=s.CharField(), help_text="The other right spellings.")
    romanized = s.CharField(allow_null=True)
    paraphrase = s.CharField(allow_null=True)
    unusual = s.BooleanField(help_text="Well built but seldom wanted; the verb's `usage` says why.")


class ParadigmSerializer(s.Serializer[Any]):
    lemma = s.CharField()
    gloss = s.CharField(allow_null=True)
    romanized = s.CharField(allow_null=True)
    known = s.BooleanField(help_text="False for a compound that the lexicon lacks.")
    transitive = s.BooleanField()
    has_passive = s.BooleanField()
    passive = s.BooleanField(help_text="Whether these forms are the passive ones.")
    past_stem = s.CharField()
    present_stem = s.CharField()
    usage = s.ListField(child=s.CharField(), help_text="Remarks on which forms are seldom used.")
    forms = FormSerializer(many=True)
