from django import template

from learner.lookup import links
from morphapp import Analysis
from morphapp.inflection.morphemes import PARTS_OF_SPEECH

register = template.Library()
register.filter(links.word_url)
register.filter(links.cell_url)
register.simple_tag(links.verb_url)


@register.filter
def pos_name(tag: str) -> str:
    return PARTS_OF_SPEECH[tag].label


@register.filter
def has_ezafe(reading: Analysis) -> bool:
    return any(morpheme.tag == "EZ" for morpheme in reading.morphemes)


@register.filter
def first_sense(gloss: str) -> str:
    return gloss.partition(";")[0]


@register.filter
def percent(share: float) -> str:
    return "under 1%" if share < 0.01 else f"{share:.0%}"
