"""A teacher's explanation, and a marked answer, as HTML. Whatever was typed stays text."""

import re
from collections.abc import Iterable, Mapping
from itertools import groupby
from typing import Any

from django import template
from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString

from learner.templatetags.persian import mixed
from morphapp.script.normalize import is_persian

register = template.Library()

_ITALICS = re.compile(r"\*([^*\s][^*]*)\*")
_ITEM = "- "


@register.filter
def explanation(text: str) -> SafeString:
    """Paragraphs, lists and italics."""
    blocks = []
    lines = [line.strip() for line in text.splitlines()]
    for shape, group in groupby(lines, lambda line: line and ("ul" if line.startswith(_ITEM) else "p")):
        if shape == "ul":
            items = ((_inline(line.removeprefix(_ITEM)),) for line in group)
            blocks.append(format_html("<ul>{}</ul>", format_html_join("", "<li>{}</li>", items)))
        elif shape:
            blocks.append(format_html("<p>{}</p>", _inline(" ".join(group))))
    return format_html_join("\n", "{}", ((block,) for block in blocks))


def _inline(text: str) -> SafeString:
    pieces = enumerate(map(mixed, _ITALICS.split(text)))
    return format_html_join("", "{}", ((format_html("<i>{}</i>", p) if odd % 2 else p,) for odd, p in pieces))


@register.filter
def marked(segments: Iterable[Mapping[str, Any]]) -> SafeString:
    """A word with its differing letters marked. The pieces touch, so that the letters join."""
    segments = list(segments)
    tags = ["mark" if segment["differs"] else "span" for segment in segments]
    pieces = format_html_join(
        "", '<{0} class="m">{1}</{0}>', zip(tags, (s["text"] for s in segments), strict=True)
    )
    if not any(is_persian(segment["text"]) for segment in segments):
        return format_html("<bdi>{}</bdi>", pieces)
    return format_html('<bdi class="word" lang="fa" dir="rtl">{}</bdi>', pieces)
