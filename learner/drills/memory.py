"""FSRS scheduling of what a person really learns: a verb's stems, and a tense's pattern."""

from collections.abc import Iterable
from datetime import datetime, timedelta
from typing import NamedTuple

from fsrs import Card, Rating, Scheduler, State

from learner.drills.models import Learner, Skill
from morphapp import Target

# Without fuzzing, which would draw on the global random generator.
_SCHEDULER = Scheduler(enable_fuzzing=False, maximum_interval=365)
_SAME_SITTING = timedelta(hours=12)
_BLAMES_STEM = {"stem", "verb", "spelling"}
_BLAMES_PATTERN = {"person", "tense", "polarity", "prefix", "ending", "object"}


class SkillName(NamedTuple):
    verb: str
    name: str
    register: str


def name_of(skill: Skill) -> SkillName:
    return SkillName(skill.verb, skill.name, skill.register)


def skills_in(target: Target) -> tuple[SkillName, SkillName]:
    """The stem and the pattern. A stem that speech leaves as it is counts once, as formal."""
    stem_register = "colloquial" if target.stem.colloquial else "formal"
    stem = SkillName(target.verb.entry.key, target.stem_name, stem_register)
    return stem, SkillName("", target.cell.tense, target.cell.register)


def load(learner: Learner, names: Iterable[SkillName]) -> dict[SkillName, Skill]:
    skills = learner.skills.filter(verb__in={name.verb for name in names})
    return {name_of(skill): skill for skill in skills}


def recall(skill: Skill, when: datetime) -> float:
    """The chance that the skill is still remembered then."""
    return _SCHEDULER.get_card_retrievability(_card(skill), when)


def record(learner: Learner, target: Target, mistake: str | None, is_retry: bool, now: datetime) -> None:
    """A wrong answer counts against the part that was wrong, and says nothing of the other."""
    stem, pattern = names = skills_in(target)
    skills = load(learner, names)
    if mistake is None:
        ratings = dict.fromkeys(names, Rating.Hard if is_retry else Rating.Good)
    else:
        blamed = [stem] if mistake in _BLAMES_STEM else [pattern] if mistake in _BLAMES_PATTERN else names
        ratings = dict.fromkeys(blamed, Rating.Again)
    for name, rating in ratings.items():
        skill = skills.get(name)
        # A pattern comes up many times in a round, which must not pass for many days of remembering.
        if skill and not mistake and skill.state == State.Review and now - skill.last_review < _SAME_SITTING:
            continue
        card, _ = _SCHEDULER.review_card(_card(skill) if skill else Card(card_id=0), rating, now)
        assert card.stability is not None
        assert card.difficulty is not None
        skill = skill or Skill(learner=learner, **name._asdict())
        skill.state, skill.step, skill.due, skill.last_review = card.state.value, card.step, card.due, now
        skill.stability, skill.difficulty = card.stability, card.difficulty
        skill.save()


def _card(skill: Skill) -> Card:
    return Card(
        skill.pk,
        State(skill.state),
        skill.step,
        skill.stability,
        skill.difficulty,
        skill.due,
        skill.last_review,
    )
