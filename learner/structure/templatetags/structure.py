from django import template

from learner.structure import diagram, views

register = template.Library()
register.filter(diagram.lay_out)
register.inclusion_tag("structure/section.html", name="word_structure")(views.describe)
