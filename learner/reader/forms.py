"""The teacher's form for a drill sentence: a menu under each word, filled in with our prediction."""

import re
from collections.abc import Mapping
from typing import Any, NamedTuple

from django import forms
from django.contrib import messages
from django.http import HttpRequest
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.html import format_html
from django.utils.safestring import SafeString

from learner.engine import get_analyzer
from learner.reader.marks import REASONS, Marks, suggest, words_of
from learner.reader.models import MAX_SENTENCE_LENGTH, EzafeSentence
from learner.templatetags.persian import fa
from morphapp import BadEntry
from morphapp.editing import cells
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
        fields = ["text", "marks", "checked", "sounds", "english", "note"]
        widgets = {
            "text": forms.TextInput({"lang": "fa", "dir": "rtl", "class": "vLargeTextField ezafe-text"}),
            "sounds": forms.TextInput({"class": "vLargeTextField", "autocapitalize": "none"}),
            "english": forms.TextInput({"class": "vLargeTextField"}),
            "note": forms.TextInput({"class": "vLargeTextField"}),
        }
        help_texts = {
            "sounds": "Optional: one for each word, as in “ketaab-e man”. Without it, learners see the "
            "lexicon's sounds, and none for a word that can be said in two ways."
        }

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        self.initial["marks"] = Marked(self.instance.text, self.instance.marks)
        self.lost_tick = False

    def clean_text(self) -> str:
        text: str = self.cleaned_data["text"]
        if not is_persian(text) or len(words_of(text, {})) < 2:
            raise forms.ValidationError("Write a sentence of at least two words, in Persian letters.")
        return text

    def clean_sounds(self) -> str:
        try:
            typed = cells.sound(self.cleaned_data["sounds"])
        except BadEntry as error:
            raise forms.ValidationError(str(error)) from error
        # The marks say where the ezafes are.
        return " ".join(re.sub("-y?e$", "", sound) for sound in typed.split())

    def clean(self) -> dict[str, Any]:
        cleaned = self.cleaned_data
        shown = cleaned.pop("marks", Marked("", {}))
        if "text" not in cleaned:
            return cleaned
        if shown.text != cleaned["text"]:
            # Nobody has seen these marks yet, so they must not reach a learner as the answer.
            shown = Marked(*suggest(get_analyzer(), cleaned["text"]))
            self.lost_tick, cleaned["checked"] = cleaned["checked"], False
        elif words_of(*shown)[-1].reason:
            self.add_error("marks", "The last word has nothing to link to; choose “none” under it.")
        cleaned["text"], cleaned["marks"] = shown
        self._fit_sounds(shown.text)
        return cleaned

    def _fit_sounds(self, text: str) -> None:
        sounds, words = self.cleaned_data.get("sounds", "").split(), _spellings(text)
        if sounds and "sounds" not in self.changed_data and words != _spellings(self.instance.text):
            self.add_error("sounds", "The sentence has changed. Change its pronunciation too, or empty it.")
        elif sounds and len(sounds) != len(words):
            self.add_error("sounds", f"Give one for each of the {len(words)} words, not {len(sounds)}.")

    def warn_of_lost_tick(self, request: HttpRequest) -> None:
        if self.lost_tick:
            message = "Learners do not see {} yet: check the ezafes that we predicted, and tick it again."
            messages.warning(request, format_html(message, fa(self.instance.text)))


def _spellings(text: str) -> list[str]:
    return [word.text for word in words_of(text, {})]
