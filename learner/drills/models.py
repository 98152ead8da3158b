"""Lessons, and what each learner has practised. Verbs are stored as entry keys, which outlive edits."""

import uuid

from django.conf import settings
from django.core.validators import MaxLengthValidator
from django.db import models
from django.urls import reverse
from django.utils import timezone

MAX_EXPLANATION_LENGTH = 10_000


class Register(models.TextChoices):
    FORMAL = "formal", "Formal"
    COLLOQUIAL = "colloquial", "Colloquial"
    BOTH = "both", "Both"


class Polarity(models.TextChoices):
    AFFIRMATIVE = "affirmative", "Affirmative"
    NEGATIVE = "negative", "Negative"
    BOTH = "both", "Both"


class LessonManager(models.Manager["Lesson"]):
    def get_by_natural_key(self, slug: str) -> "Lesson":
        return self.get(slug=slug)


class Lesson(models.Model):
    title = models.CharField(max_length=120)
    slug = models.SlugField(
        "name in the link", max_length=80, unique=True, help_text="Changing it breaks links already shared."
    )
    summary = models.CharField(max_length=200, blank=True, help_text="One line for the list of lessons.")
    explanation = models.TextField(
        blank=True,
        validators=[MaxLengthValidator(MAX_EXPLANATION_LENGTH)],
        help_text="Plain text. An empty line starts a paragraph, a line that begins with “- ” is an item "
        "of a list, and *stars* give italics. Persian is set right to left by itself.",
    )
    verbs = models.JSONField(default=list, blank=True)
    tenses = models.JSONField(default=list, blank=True)
    kinds = models.JSONField(default=list, blank=True)
    register = models.CharField(max_length=12, choices=Register, default=Register.FORMAL)
    polarity = models.CharField(max_length=12, choices=Polarity, default=Polarity.AFFIRMATIVE)
    position = models.PositiveSmallIntegerField(default=1000, help_text="Lower numbers are listed first.")
    listed = models.BooleanField(
        default=True, help_text="Show it on the drills page. Anyone with its link can open it either way."
    )

    objects = LessonManager()

    class Meta:
        ordering = ["position", "id"]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("drills:lesson", args=[self.slug])

    def natural_key(self) -> tuple[str]:
        return (self.slug,)


class LoadedFixture(models.Model):
    """Starter data that has been loaded once, and from then on is the teachers' to change or delete."""

    name = models.CharField(max_length=100, primary_key=True)

    def __str__(self) -> str:
        return self.name


class Learner(models.Model):
    """The owner of some progress: an account or, with no `user`, a guest's browser session."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    user = models.OneToOneField(settings.AUTH_USER_MODEL, models.CASCADE, null=True, blank=True)
    last_active = models.DateTimeField(default=timezone.now, db_index=True)
    choices = models.JSONField(default=dict, blank=True)
    latin = models.BooleanField(default=False)

    def __str__(self) -> str:
        return str(self.user or "guest")


class Skill(models.Model):
    """An FSRS card for one stem of a verb, or for the pattern of one tense, in one register."""

    learner = models.ForeignKey(Learner, models.CASCADE, related_name="skills")
    # A stem has its verb's key and the name "present" or "past"; a pattern has no verb, and its tense's name.
    verb = models.CharField(max_length=255, blank=True)
    name = models.CharField(max_length=32)
    register = models.CharField(max_length=12)
    state = models.PositiveSmallIntegerField()
    step = models.PositiveSmallIntegerField(null=True)
    stability = models.FloatField()
    difficulty = models.FloatField()
    due = models.DateTimeField()
    last_review = models.DateTimeField()

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["learner", "verb", "name", "register"], name="one_card_a_skill")
        ]
        indexes = [models.Index(fields=["learner", "due"])]

    def __str__(self) -> str:
        return f"{self.verb} {self.name} {self.register}".strip()


class Round(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    learner = models.ForeignKey(Learner, models.CASCADE, related_name="rounds")
    lesson = models.ForeignKey(Lesson, models.SET_NULL, null=True, blank=True, related_name="rounds")
    title = models.CharField(max_length=120)
    scope = models.JSONField()
    started = models.DateTimeField(default=timezone.now)
    finished = models.DateTimeField(null=True, blank=True)

    class Meta:
        indexes = [models.Index(fields=["learner", "-started"])]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("drills:round", args=[self.id])


class Question(models.Model):
    """One question as it was asked and, once `answered` is set, its one answer."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    learner = models.ForeignKey(Learner, models.CASCADE, related_name="questions")
    round = models.ForeignKey(Round, models.CASCADE, related_name="questions")
    number = models.PositiveSmallIntegerField()
    # 0 for a new item, then 1 and 2 as a missed one comes back.
    attempt = models.PositiveSmallIntegerField(default=0)
    kind = models.CharField(max_length=32)
    verb = models.CharField(max_length=255)
    tense = models.CharField(max_length=32)
    person = models.CharField(max_length=3)
    register = models.CharField(max_length=12)
    negative = models.BooleanField()
    object = models.CharField(max_length=3, blank=True)
    prompt = models.JSONField()
    answered = models.DateTimeField(null=True, blank=True)
    correct = models.BooleanField(null=True)
    mistake = models.CharField(max_length=32, blank=True)
    feedback = models.JSONField(null=True, blank=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["round", "number"], name="one_question_a_place")]
        indexes = [models.Index(fields=["learner", "-answered"])]

    def __str__(self) -> str:
        return f"{self.kind}: {self.verb} {self.tense} {self.person}"

    def get_absolute_url(self) -> str:
        return reverse("drills:question", args=[self.id])
