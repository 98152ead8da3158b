"""Pieces of interface that several apps use."""

from typing import Any

from django import template
from django.templatetags.static import static
from django.urls import reverse
from django.utils.html import format_html
from django.utils.safestring import SafeString

register = template.Library()

# In alphabetical order, which a learner knows, rather than a typist's: letter, sound, name.
KEYS = (
    ("آ", "â", "alef with madde"),
    ("ا", "a", "alef"),
    ("ب", "b", "be"),
    ("پ", "p", "pe"),
    ("ت", "t", "te"),
    ("ث", "s", "se"),
    ("ج", "j", "jim"),
    ("چ", "ch", "che"),
    ("ح", "h", "he-ye jimi"),
    ("خ", "kh", "khe"),
    ("د", "d", "dâl"),
    ("ذ", "z", "zâl"),
    ("ر", "r", "re"),
    ("ز", "z", "ze"),
    ("ژ", "zh", "zhe"),
    ("س", "s", "sin"),
    ("ش", "sh", "shin"),
    ("ص", "s", "sâd"),
    ("ض", "z", "zâd"),
    ("ط", "t", "tâ"),
    ("ظ", "z", "zâ"),
    ("ع", "'", "eyn"),
    ("غ", "gh", "gheyn"),
    ("ف", "f", "fe"),
    ("ق", "gh", "ghâf"),
    ("ک", "k", "kâf"),
    ("گ", "g", "gâf"),
    ("ل", "l", "lâm"),
    ("م", "m", "mim"),
    ("ن", "n", "nun"),
    ("و", "v u", "vâv"),
    ("ه", "h e", "he"),
    ("ی", "y i", "ye"),
    ("ء", "'", "hamze"),
    ("ئ", "'", "hamze on ye"),
    ("أ", "'", "hamze on alef"),
    ("ؤ", "'", "hamze on vâv"),
    ("\u064e", "a", "short a"),
    ("\u0650", "e", "short e"),
    ("\u064f", "o", "short o"),
)


@register.simple_tag
def icon(name: str) -> SafeString:
    """A decorative icon from img/icons.svg."""
    sprite = static("img/icons.svg")
    return format_html('<svg class="icon" aria-hidden="true"><use href="{}#{}"/></svg>', sprite, name)


@register.simple_tag(takes_context=True)
def nav_link(context: template.Context, route: str, label: str, icon_name: str) -> SafeString:
    """A tab of the main navigation, current on every page under its address."""
    url = reverse(route)
    path = getattr(context.get("request"), "path", "")
    is_current = path == url if url == "/" else path.startswith(url)
    current = SafeString(' aria-current="page"' if is_current else "")
    return format_html('<a href="{}"{}>{}<span>{}</span></a>', url, current, icon(icon_name), label)


@register.inclusion_tag("includes/keyboard.html")
def persian_keyboard(field_id: str) -> dict[str, Any]:
    """An on-screen keyboard, with the button that opens it, for the input or textarea with this id."""
    return {"field_id": field_id, "keys": KEYS}
