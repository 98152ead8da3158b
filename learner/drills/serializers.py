"""The shapes of /api/v1/drills/."""

from typing import Any

from rest_framework import serializers as s

from learner.api.fields import StrictSerializer, StringField
from learner.drills.forms import DEFAULT_CHOICES, VERB_SETS
from learner.drills.kinds import GENERAL_KINDS, KINDS
from learner.drills.models import Polarity, Register
from learner.drills.scope import DRILLED_TENSES
from learner.drills.verbs import MAX_VERBS
from morphapp import MISTAKES, limits


class DrillChoicesSerializer(StrictSerializer):
    lesson = s.SlugField(required=False, max_length=80, help_text="Drill this lesson; the rest is ignored.")
    verbs = s.ListField(
        child=s.CharField(max_length=limits.MAX_WORD_LENGTH),
        required=False,
        min_length=1,
        max_length=MAX_VERBS,
        help_text="Your own verbs, in any form, in place of the commonest.",
    )
    commonest = s.ChoiceField(list(VERB_SETS), default=DEFAULT_CHOICES["verbs"])
    tenses = s.ListField(
        child=s.ChoiceField(DRILLED_TENSES),
        min_length=1,
        max_length=len(DRILLED_TENSES),
        default=DEFAULT_CHOICES["tenses"],
    )
    register = s.ChoiceField(Register.values, default=DEFAULT_CHOICES["register"])
    polarity = s.ChoiceField(Polarity.values, default=DEFAULT_CHOICES["polarity"])
    kinds = s.ListField(
        child=s.ChoiceField(GENERAL_KINDS), min_length=1, max_length=len(KINDS), default=GENERAL_KINDS
    )


class DrillAnswerSerializer(StrictSerializer):
    question = s.UUIDField(help_text="The question's `id`.")
    answer = StringField(required=False, max_length=limits.MAX_WORD_LENGTH, help_text="A typed answer.")
    latin = s.BooleanField(default=False, help_text="Accept an `answer` in Latin letters.")
    chosen = s.DictField(
        child=s.CharField(max_length=255),
        required=False,
        help_text="For a question with `choices`: each one's `name`, with the `value` of an option.",
    )
    give_up = s.BooleanField(default=False, help_text="Show the answer, and count the question as missed.")


class DrillWordSerializer(s.Serializer[Any]):
    text = s.CharField()
    romanized = s.CharField(allow_null=True)
    gloss = s.CharField(allow_null=True)


class DrillOptionSerializer(s.Serializer[Any]):
    value = s.CharField()
    text = s.CharField()


class DrillChoiceSerializer(s.Serializer[Any]):
    name = s.CharField()
    title = s.CharField()
    options = DrillOptionSerializer(many=True)


class DrillQuestionSerializer(s.Serializer[Any]):
    id = s.UUIDField()
    round = s.UUIDField()
    number = s.IntegerField(help_text="Its place in the round, from 1.")
    size = s.IntegerField(help_text="The questions in the round so far: each miss adds one.")
    retry = s.BooleanField(help_text="A missed item that has come back.")
    kind = s.ChoiceField(list(KINDS))
    instruction = s.CharField()
    word = DrillWordSerializer(help_text="The infinitive, or the form to recognise or convert.")
    meaning = s.CharField(allow_null=True, help_text="The wanted form in English.")
    labels = s.ListField(child=s.CharField(), help_text="Its person, tense and register, in words.")
    choices = DrillChoiceSerializer(many=True, help_text="Empty where the answer is typed.")


class DrillSegmentSerializer(s.Serializer[Any]):
    text = s.CharField()
    differs = s.BooleanField()


class DrillMeaningSerializer(s.Serializer[Any]):
    lemma = s.CharField()
    description = s.CharField()
    paraphrase = s.CharField(allow_null=True)


class DrillResultSerializer(s.Serializer[Any]):
    correct = s.BooleanField()
    counted = s.BooleanField(help_text="False if it was answered before: this is then the first result.")
    mistake = s.ChoiceField([*MISTAKES, "skipped"], allow_null=True)
    message = s.CharField(allow_blank=True, help_text="The explanation, or a note on a right answer.")
    text = s.CharField(help_text="The form, in standard spelling.")
    variants = s.ListField(child=s.CharField())
    romanized = s.CharField(allow_null=True)
    given = DrillSegmentSerializer(many=True, help_text="A typed answer, with what differs marked.")
    expected = DrillSegmentSerializer(many=True)
    meanings = DrillMeaningSerializer(many=True, help_text="In recognition, every right answer.")


class DrillStrengthSerializer(s.Serializer[Any]):
    tense = s.CharField()
    person = s.CharField()
    answers = s.IntegerField()
    percent = s.IntegerField(allow_null=True, min_value=0, max_value=100)


class DrillDueSerializer(s.Serializer[Any]):
    title = s.CharField()
    register = s.CharField()
    due = s.DateTimeField()


class DrillMistakeSerializer(s.Serializer[Any]):
    mistake = s.CharField()
    title = s.CharField()
    times = s.IntegerField()


class DrillProgressSerializer(s.Serializer[Any]):
    answered = s.IntegerField()
    right = s.IntegerField()
    strengths = DrillStrengthSerializer(many=True)
    due = DrillDueSerializer(many=True)
    mistakes = DrillMistakeSerializer(many=True)
