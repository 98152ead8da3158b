from django import template

from learner.drills.learners import find_learner
from learner.drills.models import Lesson
from learner.reader.practice import Practice

register = template.Library()


@register.simple_tag(takes_context=True)
def ezafe_practice(context: template.Context, lesson: Lesson) -> Practice:
    return Practice(find_learner(context["request"]), lesson)


@register.simple_tag(takes_context=True)
def begun_ezafe_practice(context: template.Context) -> list[Practice]:
    return Practice.begun(find_learner(context["request"]))
