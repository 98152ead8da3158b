from collections.abc import Callable
from contextlib import nullcontext
from functools import wraps
from typing import Any
from urllib.parse import unquote

from django.contrib import admin
from django.contrib.admin.utils import quote
from django.contrib.admin.views.main import ORDER_VAR
from django.core.exceptions import PermissionDenied
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import URLPattern, path, reverse
from django.views.decorators.http import require_POST

from learner.curation import edits, releases, rows
from learner.curation.admin.filters import MissingFilter, OriginFilter, RegisterFilter
from learner.curation.admin.history import HistoryMixin
from learner.curation.admin.transfer import WordListMixin
from learner.curation.forms import EntryForm, initial_for
from learner.curation.models import Entry
from learner.curation.preview import preview_context
from learner.curation.search import search_entries
from learner.engine import get_analyzer
from learner.templatetags.persian import fa, mixed
from morphapp import MorphappError, check_word
from morphapp.editing.advice import guess_entry
from morphapp.editing.cells import tidy
from morphapp.editing.checks import with_disabled


class EntryAdmin(WordListMixin, HistoryMixin, admin.ModelAdmin[Entry]):
    form = EntryForm
    change_form_template = "curation/entry_form.html"
    list_display = ["word", "pos", "meaning", "romanized", "status", "how_common"]
    list_filter = [MissingFilter, OriginFilter, "pos", RegisterFilter, "disabled"]
    search_fields = ["spellings"]
    search_help_text = "Any spelling or inflected form, an English meaning, or a pronunciation."
    show_facets = admin.ShowFacets.NEVER
    list_per_page = 50
    actions = ["disable", "enable"]
    fieldsets = [
        (None, {"fields": ["lemma", "pos", "gloss", "romanized", "register", "formal"]}),
        ("Its forms", {"fields": ["plurals", "transitivity", "preverb", "present"]}),
        ("In speech", {"fields": ["colloquial_present", "colloquial_past"]}),
        ("Exceptions", {"fields": ["flags", "parts", "variants"]}),
        (
            "Seldom needed",
            {
                "fields": ["sense", "frequency", "past", "final", "inflects", "features"],
                "classes": ["collapse"],
            },
        ),
        (None, {"fields": ["disabled", "reason", "version"]}),
    ]

    @admin.display(description="word", ordering="lemma")
    def word(self, row: Entry) -> str:
        return fa(row.lemma)

    @admin.display(description="meaning", ordering="gloss")
    def meaning(self, row: Entry) -> str:
        return mixed(row.gloss or (row.formal and f"colloquial for {row.formal}"))

    @admin.display(description="origin", ordering="origin")
    def status(self, row: Entry) -> str:
        return "disabled" if row.disabled else row.get_origin_display()

    @admin.display(description="how common", ordering="frequency")
    def how_common(self, row: Entry) -> str:
        return f"{row.frequency:g}"

    def get_urls(self) -> list[URLPattern]:
        guard = self.admin_site.admin_view
        urls = [
            path("preview/", guard(require_POST(self.preview_view)), name="curation_entry_preview"),
            *super().get_urls(),
        ]
        for url in urls:
            url.callback = _with_lexicon(url.callback)
        return urls

    def get_object(self, request: HttpRequest, object_id: str, from_field: str | None = None) -> Entry | None:
        # Django's "added successfully" link percent-encodes a Persian key twice. No key has a % of its own.
        return super().get_object(request, tidy(unquote(object_id)), from_field)

    def has_delete_permission(self, request: HttpRequest, obj: Entry | None = None) -> bool:
        return False  # Disabling loses nothing, and holds through upgrades.

    def get_search_results(
        self, request: HttpRequest, queryset: QuerySet[Entry], search_term: str
    ) -> tuple[QuerySet[Entry], bool]:
        found = search_entries(queryset, search_term)
        return found.order_by(*queryset.query.order_by) if ORDER_VAR in request.GET else found, False

    def get_form(self, request: HttpRequest, obj: Any = None, change: bool = False, **options: Any) -> Any:
        return self.form

    def get_changeform_initial_data(self, request: HttpRequest) -> dict[str, Any]:
        word = request.GET.get("word", "")
        try:
            check_word(word)
        except MorphappError:
            return {}
        return initial_for(guess_entry(word, get_analyzer()))

    def changeform_view(self, request: HttpRequest, *args: Any, **options: Any) -> HttpResponse:
        # From the check of the form's version to the write, no other teacher's edit can come between.
        with rows.locked() if request.method == "POST" else nullcontext():
            return super().changeform_view(request, *args, **options)

    def save_form(self, request: HttpRequest, form: Any, change: bool) -> Entry:
        return edits.save(form.entry, request.user, form.cleaned_data["reason"])

    def save_model(self, request: HttpRequest, obj: Entry, form: Any, change: bool) -> None:
        """`save_form` has written it."""

    def save_related(self, request: HttpRequest, form: Any, formsets: Any, change: bool) -> None:
        """An entry has no related rows."""

    def response_post_save_add(self, request: HttpRequest, obj: Entry) -> Any:
        response = super().response_post_save_add(request, obj)
        if "word" in request.GET:
            response["Location"] = reverse("admin:curation_unknownword_changelist")
        return response

    def preview_view(self, request: HttpRequest) -> HttpResponse:
        if not (self.has_add_permission(request) or self.has_change_permission(request)):
            raise PermissionDenied
        form = EntryForm(request.POST, instance=self.get_object(request, request.GET.get("key", "")))
        context = preview_context(form, entry_url)
        if request.headers.get("HX-Request"):
            return render(request, "curation/preview.html", context)
        context |= self.admin_site.each_context(request) | {"opts": self.opts, "title": "Preview"}
        return render(request, "curation/preview_page.html", context)

    @admin.action(description="Disable the selected entries", permissions=["change"])
    def disable(self, request: HttpRequest, queryset: Any) -> None:
        self._switch(request, queryset, disabled=True)

    @admin.action(description="Enable the selected entries", permissions=["change"])
    def enable(self, request: HttpRequest, queryset: Any) -> None:
        self._switch(request, queryset, disabled=False)

    def _switch(self, request: HttpRequest, queryset: Any, disabled: bool) -> None:
        with rows.locked():
            entries = queryset.exclude(disabled=disabled).entries()
            edits.write([with_disabled(entry, disabled) for entry in entries], request.user, "")
        noun = "entry" if len(entries) == 1 else "entries"
        self.message_user(request, f"{len(entries):,} {noun} {'disabled' if disabled else 'enabled'}.")


def entry_url(key: str) -> str:
    return reverse("admin:curation_entry_change", args=[quote(key)])


def _with_lexicon(view: Callable[..., Any]) -> Callable[..., Any]:
    @wraps(view)
    def synced_view(request: HttpRequest, *args: Any, **options: Any) -> Any:
        if request.user.is_staff:
            releases.sync_if_empty()
        return view(request, *args, **options)

    return synced_view
