from django import template

from learner.curation.reports import report_url

register = template.Library()
register.simple_tag(report_url)
