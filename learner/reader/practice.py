"""Sets of ezafe sentences, a learner's progress in one, and which sentence comes next."""

from dataclasses import dataclass
from functools import cached_property
from zlib import crc32

from django.urls import reverse

from learner.drills.models import Learner, Lesson
from learner.reader.models import EzafeAnswer, EzafeSentence, Level

# A missed sentence comes back after this many others.
GAP = 3


@dataclass(frozen=True)
class Practice:
    """A lesson's sentences, or the open drill's at one level and in one register."""

    learner: Learner | None
    lesson: Lesson | None = None
    level: int = Level.ONE
    colloquial: bool = False

    @classmethod
    def around(cls, learner: Learner | None, sentence: EzafeSentence) -> "Practice":
        return cls(learner, sentence.lesson, sentence.level, sentence.colloquial)

    @classmethod
    def begun(cls, learner: Learner | None) -> list["Practice"]:
        """The sets in which the learner has answered a sentence: the open drill's, then the lessons'."""
        if learner is None:
            return []
        answered = EzafeSentence.objects.filter(checked=True, answers__learner=learner)
        in_open_drill = answered.filter(lesson=None).order_by("level", "colloquial")
        levels = in_open_drill.values_list("level", "colloquial").distinct()
        lessons = Lesson.objects.filter(pk__in=answered.values("lesson"))
        return [cls(learner, None, *level) for level in levels] + [cls(learner, lesson) for lesson in lessons]

    @property
    def register(self) -> str:
        return "colloquial" if self.colloquial else "formal"

    @property
    def title(self) -> str:
        return self.lesson.title if self.lesson else f"{Level(self.level).label}, {self.register}"

    @property
    def url(self) -> str:
        if self.lesson:
            return reverse("ezafe:lesson", args=[self.lesson.slug])
        return reverse("ezafe:level", args=[self.level, self.register])

    @cached_property
    def sentences(self) -> list[int]:
        """A lesson keeps its teacher's order. The open drill is mixed, so that its patterns vary."""
        checked = EzafeSentence.objects.filter(checked=True, lesson=self.lesson)
        if self.lesson:
            return list(checked.order_by("id").values_list("id", flat=True))
        found = checked.filter(level=self.level, colloquial=self.colloquial).values_list("id", "text")
        return [key for key, _ in sorted(found, key=lambda row: crc32(row[1].encode()))]

    @cached_property
    def latest(self) -> dict[int, bool]:
        """Whether each sentence's last answer was right, the longest ago first."""
        latest: dict[int, bool] = {}
        if self.learner:
            answers = EzafeAnswer.objects.filter(learner=self.learner, sentence__in=self.sentences)
            for sentence, correct in answers.order_by("answered").values_list("sentence", "correct"):
                latest.pop(sentence, None)
                latest[sentence] = correct
        return latest

    @property
    def right(self) -> int:
        return sum(self.latest.values())

    @property
    def is_done(self) -> bool:
        return self.right == len(self.sentences)

    def next_sentence(self) -> int | None:
        """A missed one whose turn has come, a new one, any missed one, or the one seen longest ago."""
        seen = list(self.latest)
        due = [key for key in seen[:-GAP] if not self.latest[key]]
        new = [key for key in self.sentences if key not in self.latest]
        missed = [key for key in seen if not self.latest[key]]
        return next(iter(due + new + missed + seen), None)
