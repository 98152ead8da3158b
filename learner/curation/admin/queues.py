"""What to work on: words that learners did not find, and mistakes that they reported."""

from typing import Any

from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.html import format_html
from django.utils.text import Truncator

from learner.curation import unknown
from learner.curation.admin.entries import entry_url
from learner.curation.admin.filters import WaitingFilter
from learner.curation.models import Entry, Report, UnknownWord
from learner.lookup.links import word_url
from learner.templatetags.persian import fa, mixed


class IgnoredFilter(WaitingFilter):
    parameter_name = done_label = "ignored"


class ResolvedFilter(WaitingFilter):
    parameter_name, done_label = "resolved", "dealt with"


class QueueAdmin(admin.ModelAdmin[Any]):
    show_facets = admin.ShowFacets.NEVER
    list_per_page = 50

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False


class UnknownWordAdmin(QueueAdmin):
    list_display = ["searched_for", "links", "count", "last_seen"]
    list_display_links = None
    list_filter = [IgnoredFilter]
    fields = ["word", "count", "last_seen", "ignored"]
    readonly_fields = ["word", "count", "last_seen"]
    actions = ["ignore", "restore"]

    def changelist_view(self, request: HttpRequest, extra_context: Any = None) -> HttpResponse:
        if self.has_view_permission(request):
            unknown.drop_known()
        return super().changelist_view(request, {"title": "Words that learners looked for and did not find"})

    @admin.display(description="word", ordering="word")
    def searched_for(self, row: UnknownWord) -> str:
        return fa(row.word)

    @admin.display(description="what to do")
    def links(self, row: UnknownWord) -> str:
        return format_html(
            '<a class="addlink" href="{}">Add to the lexicon</a> <a href="{}">See what learners see</a>',
            reverse("admin:curation_entry_add", query={"word": row.word}),
            f"{word_url(row.word)}&uncounted=1",
        )

    @admin.action(description="Ignore the selected words: they need no entry", permissions=["change"])
    def ignore(self, request: HttpRequest, queryset: QuerySet[UnknownWord]) -> None:
        self.message_user(request, f"{queryset.update(ignored=True):,} ignored.")

    @admin.action(description="Put the selected words back in the queue", permissions=["change"])
    def restore(self, request: HttpRequest, queryset: QuerySet[UnknownWord]) -> None:
        self.message_user(request, f"{queryset.update(ignored=False):,} put back.")


class ReportAdmin(QueueAdmin):
    list_display = ["searched_for", "read_as", "says", "created"]
    list_filter = [ResolvedFilter]
    readonly_fields = ["searched_for", "as_shown", "says_in_full", "created", "links"]
    fields = [*readonly_fields, "resolved"]
    actions = ["resolve"]

    def changelist_view(self, request: HttpRequest, extra_context: Any = None) -> HttpResponse:
        return super().changelist_view(request, {"title": "Mistakes that learners reported"})

    def render_change_form(self, request: HttpRequest, context: Any, *args: Any, **options: Any) -> Any:
        context |= {"title": "A reported mistake", "subtitle": None}
        return super().render_change_form(request, context, *args, **options)

    @admin.display(description="word", ordering="word")
    def searched_for(self, report: Report) -> str:
        return fa(report.word)

    @admin.display(description="read as")
    def read_as(self, report: Report) -> str:
        return mixed(f"{report.reading.get('lemma')}: {report.reading.get('description')}")

    @admin.display(description="comment")
    def says(self, report: Report) -> str:
        return mixed(Truncator(report.comment).chars(100))

    @admin.display(description="comment")
    def says_in_full(self, report: Report) -> str:
        return format_html('<span class="comment" dir="auto">{}</span>', report.comment)

    @admin.display(description="the reading, as it was shown")
    def as_shown(self, report: Report) -> str:
        return render_to_string("curation/shown.html", {"shown": report.reading})

    @admin.display(description="what to do")
    def links(self, report: Report) -> str:
        key = report.reading.get("key", "")
        if Entry.objects.filter(pk=key).exists():
            url, label = entry_url(key), "Open its entry"
        else:
            url, label = reverse("admin:curation_entry_add", query={"word": report.word}), "Add an entry"
        links = '<a href="{}">{}</a> · <a href="{}">See how it is read now</a>'
        return format_html(links, url, label, word_url(report.word))

    @admin.action(description="Mark the selected reports as dealt with", permissions=["change"])
    def resolve(self, request: HttpRequest, queryset: QuerySet[Report]) -> None:
        self.message_user(request, f"{queryset.update(resolved=True):,} marked as dealt with.")
