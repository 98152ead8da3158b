"""Where teachers write lessons."""

from random import Random
from typing import Any

from django import forms
from django.contrib import admin
from django.db.models import QuerySet, Value
from django.http import HttpRequest
from django.utils.html import format_html

from learner.drills import picker
from learner.drills.forms import TENSE_CHOICES
from learner.drills.kinds import KINDS
from learner.drills.models import Lesson
from learner.drills.scope import Scope
from learner.drills.verbs import MAX_LIST_LENGTH, lemma_of, read_list
from learner.engine import get_analyzer
from learner.reader.admin import EzafeSentenceInline


class LessonForm(forms.ModelForm[Lesson]):
    verbs = forms.CharField(
        required=False,
        max_length=MAX_LIST_LENGTH,
        help_text="In any form, with commas or new lines between them. Leave it empty for no verb drill.",
        widget=forms.Textarea({"rows": 3, "cols": 60, "lang": "fa", "dir": "rtl"}),
    )
    tenses = forms.MultipleChoiceField(
        choices=TENSE_CHOICES, required=False, widget=forms.CheckboxSelectMultiple
    )
    kinds = forms.MultipleChoiceField(
        label="Kinds of question",
        choices=[(name, kind.title) for name, kind in KINDS.items()],
        required=False,
        widget=forms.CheckboxSelectMultiple,
    )

    def __init__(self, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        self.initial["verbs"] = "، ".join(lemma_of(get_analyzer(), key) for key in self.instance.verbs)
        if not self.instance.pk:
            self.initial["kinds"] = ["write", "recognise"]

    def clean_verbs(self) -> list[str]:
        return read_list(get_analyzer(), self.cleaned_data["verbs"], kept=self.instance.verbs)

    def clean(self) -> dict[str, Any] | None:
        data = super().clean() or {}
        if self.errors or not data["verbs"]:
            return data
        for name, what in (("tenses", "tense"), ("kinds", "kind of question")):
            if not data[name]:
                self.add_error(name, f"Choose at least one {what} for these verbs.")
        if self.errors:
            return data
        scope = Scope(data["verbs"], data["tenses"], data["kinds"], data["register"], data["polarity"])
        for name in scope.kinds:
            if not any(picker.draw(get_analyzer(), scope, KINDS[name], Random(0))):
                reason = "these verbs have no such forms in these tenses and this register"
                self.add_error("kinds", f"“{KINDS[name].title}” would have nothing to ask: {reason}.")
        return data


@admin.register(Lesson)
class LessonAdmin(admin.ModelAdmin[Lesson]):
    form = LessonForm
    inlines = [EzafeSentenceInline]
    list_display = ["title", "position", "listed", "link"]
    search_fields = ["title", "summary", "explanation"]
    prepopulated_fields = {"slug": ["title"]}
    readonly_fields = ["link"]
    save_as = True
    fieldsets = [
        (None, {"fields": ["title", "summary", "explanation"]}),
        ("Verb drill", {"fields": ["verbs", "tenses", "register", "polarity", "kinds"]}),
        ("Sharing", {"fields": ["slug", "link", "listed", "position"]}),
    ]

    def get_queryset(self, request: HttpRequest) -> QuerySet[Lesson]:
        # A column is drawn without the request, which alone knows the site's address.
        return super().get_queryset(request).annotate(site=Value(request.build_absolute_uri("/").rstrip("/")))

    def save_formset(self, request: HttpRequest, form: Any, formset: Any, change: bool) -> None:
        super().save_formset(request, form, formset, change)
        for sentence_form in formset:
            sentence_form.warn_of_lost_tick(request)

    @admin.display(description="Link to share")
    def link(self, lesson: Lesson) -> str:
        if not lesson.pk or not lesson.slug:
            return "Save the lesson to get its link."
        path = lesson.get_absolute_url()
        return format_html('<a href="{}">{}{}</a>', path, getattr(lesson, "site", ""), path)
