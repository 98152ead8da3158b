"""The ezafe drill's sentences, whose answers someone has checked, and what learners answered."""

import uuid

from django.db import models
from django.urls import reverse
from django.utils import timezone

from learner.drills.models import Learner, Lesson

MAX_SENTENCE_LENGTH = 200


class Level(models.IntegerChoices):
    ONE = 1, "One link"
    CHAINS = 2, "Short chains"
    TRAPS = 3, "Long chains and traps"


class EzafeSentence(models.Model):
    # Its number in fixtures/ezafe.json, by which a later release can find it and correct it.
    starter = models.PositiveIntegerField(null=True, blank=True, unique=True, editable=False)
    lesson = models.ForeignKey(
        Lesson,
        models.CASCADE,
        null=True,
        blank=True,
        related_name="ezafe_sentences",
        help_text="Without a lesson, it is part of the ezafe drill that everyone sees.",
    )
    text = models.CharField("sentence", max_length=MAX_SENTENCE_LENGTH)
    # The name of a reason for each word that takes the ezafe, by the word's number from 0.
    marks = models.JSONField("ezafes", default=dict, blank=True)
    sounds = models.CharField("pronunciation", max_length=400, blank=True)
    checked = models.BooleanField(
        "I have checked the ezafes", default=False, help_text="Learners see only checked sentences."
    )
    english = models.CharField("English", max_length=300, blank=True)
    note = models.CharField(max_length=300, blank=True, help_text="Shown after the answer.")
    level = models.PositiveSmallIntegerField(choices=Level, default=Level.ONE)
    colloquial = models.BooleanField(default=False)

    class Meta:
        ordering = ["level", "id"]

    def __str__(self) -> str:
        return self.text

    def get_absolute_url(self) -> str:
        return reverse("ezafe:question", args=[self.pk])


class EzafeAnswer(models.Model):
    # The form brings its own id, so that an answer sent twice counts once.
    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    learner = models.ForeignKey(Learner, models.CASCADE, related_name="ezafe_answers")
    # An answer is its learner's: a teacher who deletes the sentence neither sees nor deletes it.
    sentence = models.ForeignKey(EzafeSentence, models.SET_NULL, null=True, related_name="answers")
    tapped = models.JSONField(default=list)
    correct = models.BooleanField()
    answered = models.DateTimeField(default=timezone.now)

    class Meta:
        indexes = [models.Index(fields=["learner", "answered"])]

    def __str__(self) -> str:
        return f"{self.sentence}: {'right' if self.correct else 'wrong'}"
