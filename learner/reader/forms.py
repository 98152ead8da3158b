"""The teacher's form for a drill sentence: a menu under each word, filled in with our prediction."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from django import forms
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.safestring import SafeString

from learner.engine import get_analyzer
from learner.reader.marks import REASONS, Marks, suggest, words_of
from learner.reader.models import MAX_SENTENCE_LENGTH, EzafeSentence
from morphapp.script.normalize import is_persian


class Marked(NamedTuple):
    """Marks with the sentence that they were made for, so that they never pass to another."""

    text: str
    marks: Marks


class MarksWidget(forms.Widget):
    class Media:
        css = {"all": ["reader/marks.css"]}
        js = ["reader/marks.js"]

    def render(self, name: str, value: Any, attrs: Any = None, renderer: Any = None) -> SafeString:
        marked = value if isinstance(value, Marked) else Marked("", {})
        context = {
            "name": name,
            "text": marked.text,
            "words": words_of(*marked),
            "reasons": REASONS,
            "url": reverse("admin:reader_suggest"),
        }
        return SafeString(render_to_string("reader/admin/marks.html", context))

    def value_from_datadict(self, data: Mapping[str, Any], files: Any, name: str) -> Marked:
        text = data.get(f"{name}_for", "")[:MAX_SENTENCE_LENGTH]
        chosen = {str(word.number): data.get(f"{name}_{word.number}", "") for word in words_of(text, {})}
        return Marked(text, {number: reason for number, reason in chosen.items() if reason in REASONS})

    def value_omitted_from_data(self, data: Mapping[str, Any], files: Any, name: str) -> bool:
        return False

    def id_for_label(self, id_: str) -> str:
        return ""


class MarksField(forms.Field):
    widget = MarksWidget

    def has_changed(self, initial: Any, data: Any) -> bool:
        return bool(initial != data)


class SentenceForm(forms.ModelForm[EzafeSentence]):
    marks = MarksField(
        label="Ezafes",
        required=False,
        help_text="Filled in with our prediction when you leave the sentence's box, or when you save. "
        "It can be wrong: choose a reason under each word that takes the ezafe, and “none” under the others. "
        "In a reason, + stands for the ezafe.",
    )

    class Meta:
        model = EzafeSentence
        fields = ["text", "marks", "checked", "english", "note"]
        widgets = {
            "text": forms.TextInput({"lang": "fa", "dir": "rtl", "class": "vLargeTextField ezafe-text"}),
            "english": forms.TextInput({"class": "vLargeTextField"}),
            "note": forms.TextInput({"class": "vLargeTextField"}),
        }

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        self.initial["marks"] = Marked(self.instance.text, self.instance.marks)

    def clean_text(self) -> str:
        text: str = self.cleaned_data["text"]
        if not is_persian(text) or len(words_of(text, {})) < 2:
            raise forms.ValidationError("Write a sentence of at least two words, in Persian letters.")
        return text

    def clean(self) -> dict[str, Any]:
        cleaned = self.cleaned_data
        shown = cleaned.pop("marks", Marked("", {}))
        if "text" not in cleaned:
            return cleaned
        if shown.text != cleaned["text"]:
            # Nobody has seen these marks yet, so they must not reach a learner as the answer.
            shown = Marked(*suggest(get_analyzer(), cleaned["text"]))
            cleaned["checked"] = False
        elif words_of(*shown)[-1].reason:
            self.add_error("marks", "The last word has nothing to link to; choose “none” under it.")
        cleaned["text"], cleaned["marks"] = shown
        return cleaned
