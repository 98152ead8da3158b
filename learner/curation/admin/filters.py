from typing import Any

from django.contrib import admin
from django.db.models import Q, QuerySet
from django.http import HttpRequest

from learner.curation.models import Origin


class NamedFilter(admin.SimpleListFilter):
    """A filter whose choices are `options`: for each value, its label and its condition."""

    options: dict[str, tuple[str, Q]]

    def lookups(self, request: HttpRequest, model_admin: Any) -> list[tuple[str, str]]:
        return [(value, label) for value, (label, _) in self.options.items()]

    def queryset(self, request: HttpRequest, queryset: QuerySet[Any]) -> QuerySet[Any]:
        option = self.options.get(self.value() or "")
        return queryset.filter(option[1]) if option else queryset


class MissingFilter(NamedFilter):
    title, parameter_name = "what is missing", "missing"
    # A colloquial word takes its meaning from its formal one.
    _no_gloss = Q(gloss="", formal="")
    options = {
        "gloss": ("no meaning", _no_gloss),
        "romanized": ("no pronunciation", Q(romanized="")),
        "either": ("no meaning, or no pronunciation", _no_gloss | Q(romanized="")),
        "present": ("verb with no present stem", Q(pos="VERB", present="") & ~Q(lemma__contains=" ")),
        "formal": ("colloquial with no formal word", Q(register="colloquial", formal="")),
    }


class RegisterFilter(NamedFilter):
    title = parameter_name = "register"
    options = {
        "ordinary": ("ordinary", Q(register="", formal="")),
        "colloquial": ("colloquial", Q(register="colloquial") | ~Q(formal="")),
        "literary": ("literary", Q(register="literary")),
    }


class OriginFilter(NamedFilter):
    title = parameter_name = "origin"
    options = {
        **{origin.value: (origin.label, Q(origin=origin)) for origin in Origin},
        "teachers": ("all that teachers did", Q(origin__in=[Origin.CHANGED, Origin.ADDED])),
    }


class WaitingFilter(admin.SimpleListFilter):
    """Shows a queue's waiting rows, unless asked for those whose field `parameter_name` is set."""

    title = "status"
    done_label: str

    def lookups(self, request: HttpRequest, model_admin: Any) -> list[tuple[str, str]]:
        return [("yes", self.done_label)]

    def choices(self, changelist: Any) -> Any:
        waiting, *others = super().choices(changelist)
        return [{**waiting, "display": "waiting"}, *others]

    def queryset(self, request: HttpRequest, queryset: QuerySet[Any]) -> QuerySet[Any]:
        return queryset.filter(**{str(self.parameter_name): self.value() == "yes"})
