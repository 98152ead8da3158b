from typing import Any

from django.contrib import admin
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.urls import URLPattern, path

from learner.drills.models import Lesson
from learner.engine import get_analyzer
from learner.reader.forms import Marked, MarksWidget, SentenceForm
from learner.reader.marks import suggest, words_of
from learner.reader.models import MAX_SENTENCE_LENGTH, EzafeSentence
from learner.templatetags.persian import fa


class LessonWriters:
    """Whoever may change lessons may write their sentences."""

    def has_module_permission(self, request: HttpRequest) -> bool:
        return self.has_change_permission(request)

    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return request.user.has_perm("drills.change_lesson")

    has_view_permission = has_add_permission = has_delete_permission = has_change_permission


class EzafeSentenceInline(LessonWriters, admin.StackedInline[EzafeSentence, Lesson]):
    model = EzafeSentence
    form = SentenceForm
    ordering = ["id"]
    # Without JavaScript there is no "Add another".
    extra = 1


@admin.register(EzafeSentence)
class EzafeSentenceAdmin(LessonWriters, admin.ModelAdmin[EzafeSentence]):
    form = SentenceForm
    fields = [*SentenceForm.Meta.fields, "lesson", "level", "colloquial"]
    list_display = ["marked", "english", "lesson", "level", "colloquial", "checked"]
    list_filter = ["checked", "level", "colloquial", "lesson"]
    list_select_related = ["lesson"]
    search_fields = ["text", "english"]

    @admin.display(description="sentence, with + for each ezafe", ordering="text")
    def marked(self, sentence: EzafeSentence) -> str:
        words = words_of(sentence.text, sentence.marks)
        return fa(" ".join(f"{w.before}{w.text}{'+' * bool(w.reason)}{w.after}" for w in words))

    def save_model(self, request: HttpRequest, obj: EzafeSentence, form: Any, change: bool) -> None:
        super().save_model(request, obj, form, change)
        form.warn_of_lost_tick(request)

    def view_on_site(self, sentence: EzafeSentence) -> str | None:
        return sentence.get_absolute_url() if sentence.checked else None

    def get_urls(self) -> list[URLPattern]:
        view = self.admin_site.admin_view(self.suggest)
        return [path("suggest/", view, name="reader_suggest"), *super().get_urls()]

    def suggest(self, request: HttpRequest) -> HttpResponse:
        if not self.has_change_permission(request):
            raise PermissionDenied
        marked = Marked(*suggest(get_analyzer(), request.GET.get("text", "")[:MAX_SENTENCE_LENGTH]))
        return JsonResponse(
            {"text": marked.text, "html": MarksWidget().render(request.GET.get("name", ""), marked)}
        )
