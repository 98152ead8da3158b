from django import template

from learner.curation.reports import report_url
from learner.curation.tasks import Task, tasks_in

register = template.Library()
register.simple_tag(report_url)


@register.simple_tag(takes_context=True)
def teachers_tasks(context: template.Context) -> list[Task]:
    return tasks_in(context["app_list"])
