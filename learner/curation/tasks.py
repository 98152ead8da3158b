"""The admin's first page: what a teacher can do, most wanted first, and how much is waiting."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from learner.curation.models import Report, UnknownWord

_SUMMARIES = {
    "curation.entry": "Find, add, correct or disable a word. Import and export word lists.",
    "curation.unknownword": "What learners looked for and did not find, commonest first.",
    "curation.report": "Readings that learners think are wrong.",
    "drills.lesson": "An explanation, verbs to drill and ezafe sentences, with a link to share.",
    "reader.ezafesentence": "Every sentence of the ezafe drill, in a lesson or not.",
}
_WAITING = {UnknownWord: {"ignored": False}, Report: {"resolved": False}}


class Task(NamedTuple):
    title: str
    url: str
    summary: str
    waiting: int
    add_url: str | None
    add_label: str


def tasks_in(app_list: Iterable[dict[str, Any]]) -> list[Task]:
    """One for each page of the admin's `app_list`, which holds only what this user may see."""
    pages = {page["model"]._meta.label_lower: page for app in app_list for page in app["models"]}
    labels = (label for label in {**_SUMMARIES, **pages} if label in pages and pages[label]["admin_url"])
    return [_task(pages[label], _SUMMARIES.get(label, "")) for label in labels]


def _task(page: dict[str, Any], summary: str) -> Task:
    model = page["model"]
    waiting = model.objects.filter(**_WAITING[model]).count() if model in _WAITING else 0
    add_label = f"Add {model._meta.verbose_name}"
    return Task(page["name"], page["admin_url"], summary, waiting, page["add_url"], add_label)
