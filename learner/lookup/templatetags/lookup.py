from django import template

from learner.lookup import links
from morphapp import Analysis

register = template.Library()
register.filter(links.word_url)
register.filter(links.cell_url)
register.simple_tag(links.verb_url)

PARTS_OF_SPEECH = {
    "ADJ": "adjective",
    "ADP": "preposition",
    "ADV": "adverb",
    "AUX": "helping verb",
    "CCONJ": "conjunction",
    "DET": "determiner",
    "INTJ": "interjection",
    "NOUN": "noun",
    "NUM": "number",
    "PART": "particle",
    "PRON": "pronoun",
    "PROPN": "name",
    "PUNCT": "punctuation",
    "SCONJ": "conjunction",
    "SYM": "symbol",
    "VERB": "verb",
}


@register.filter
def pos_name(tag: str) -> str:
    return PARTS_OF_SPEECH.get(tag, "word")


@register.filter
def has_ezafe(reading: Analysis) -> bool:
    return any(morpheme.tag == "EZ" for morpheme in reading.morphemes)


@register.filter
def percent(share: float) -> str:
    return "under 1%" if share < 0.01 else f"{share:.0%}"
