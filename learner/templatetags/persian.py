"""Persian on an English page: marked with its language and direction, and isolated."""

import re
import unicodedata
from collections.abc import Iterable
from typing import Protocol

from django import template
from django.utils.html import escape, format_html, format_html_join
from django.utils.safestring import SafeString, mark_safe

register = template.Library()

_LETTER = "\u0621-\u06ff\u0750-\u077f\ufb50-\ufdff\ufe70-\ufefc"
# Spaces join a run, so that a phrase reads right to left; English commas end it, to keep a list in order.
_PERSIAN_RUN = re.compile(f"([{_LETTER}](?:[{_LETTER}\u200c\u200d ،؛]*[{_LETTER}])?\u200c?)")

# How a part is drawn, by its tag up to the dot. Any other tag is drawn as an ending.
ROLES = {
    "stem": ("STEM",),
    "prefix": ("NEG", "IPFV", "SBJV"),
    "helper": ("AUX", "NVE", "PV"),
    "clitic": ("PRON", "OBJ", "SUBJ", "COP", "ACC", "ADD", "CONJ", "EMPH", "VOC"),
    "ezafe": ("EZ",),
}
_ROLE_OF_TAG = {tag: role for role, tags in ROLES.items() for tag in tags}


class Part(Protocol):
    @property
    def text(self) -> str: ...
    @property
    def tag(self) -> str: ...
    @property
    def joiner(self) -> str: ...


@register.filter
def fa(text: object) -> SafeString:
    """Text that is all Persian."""
    return format_html('<bdi lang="fa" dir="rtl">{}</bdi>', text) if text else SafeString()


@register.filter
def mixed(text: object) -> SafeString:
    """Plain English text with Persian in it, such as a label or an error message."""
    pieces = _PERSIAN_RUN.split("" if text is None else str(text))
    return mark_safe("".join(fa(piece) if index % 2 else escape(piece) for index, piece in enumerate(pieces)))


@register.filter
def rom(text: str | None) -> SafeString:
    """A romanisation, which the learner can switch off; nothing where it is not known."""
    return format_html('<i class="rom" lang="fa-Latn" dir="ltr">{}</i>', text) if text else SafeString()


@register.filter
def standalone(text: str) -> str:
    """Gives a bare vowel mark a stroke to sit on."""
    return f"ـ{text}" if text and unicodedata.combining(text[0]) else text


@register.filter
def role(tag: str) -> str:
    return _ROLE_OF_TAG.get(tag.partition(".")[0], "ending")


@register.filter
def coloured(morphemes: Iterable[Part]) -> SafeString:
    """A word with its parts coloured and its stem underlined. The spans touch, so that letters join."""
    spans = format_html_join(
        "", '{}<span class="m m-{}">{}</span>', ((m.joiner, role(m.tag), m.text) for m in morphemes)
    )
    return format_html('<bdi class="word" lang="fa" dir="rtl">{}</bdi>', spans)
