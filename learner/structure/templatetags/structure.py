from django import template

from learner.structure import diagram, views
from learner.templatetags.persian import role
from morphapp.structure.results import Part

register = template.Library()
register.filter(diagram.lay_out)
register.inclusion_tag("structure/section.html", name="word_structure")(views.describe)


@register.filter
def colour(part: Part) -> str:
    """An ending keeps the colour that it has in the reading above."""
    return f"m-{role(part.tag)}" if part.kind == "inflection" else f"is-{part.kind}"
