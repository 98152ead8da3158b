"""The choices for a round, for the page and the API alike."""

from typing import Any

from django import forms

from learner.drills.kinds import GENERAL_KINDS, KINDS
from learner.drills.models import Lesson, Polarity, Register
from learner.drills.scope import DRILLED_TENSES, Scope
from learner.drills.verbs import MAX_LIST_LENGTH, commonest, read_list
from learner.engine import get_analyzer
from morphapp import TENSES

TENSE_CHOICES = [(name, TENSES[name].title) for name in DRILLED_TENSES]
VERB_SETS = {"top20": 20, "top100": 100}
DEFAULT_CHOICES: dict[str, Any] = {
    "verbs": "top20",
    "own": "",
    "tenses": ["present", "past"],
    "register": Register.BOTH.value,
    "polarity": Polarity.BOTH.value,
    "kinds": GENERAL_KINDS,
}


class RoundForm(forms.Form):
    verbs = forms.ChoiceField(
        choices=[
            *((name, f"The commonest {count}") for name, count in VERB_SETS.items()),
            ("lesson", "A lesson's"),
            ("own", "My own list"),
        ]
    )
    lesson = forms.ModelChoiceField(
        Lesson.objects.filter(listed=True), to_field_name="slug", required=False, empty_label=None
    )
    own = forms.CharField(
        label="Your verbs",
        required=False,
        max_length=MAX_LIST_LENGTH,
        help_text="In any form, in Persian, Latin letters or English, with commas between them.",
        widget=forms.Textarea(
            {"rows": 2, "lang": "fa", "dir": "auto", "autocapitalize": "none", "spellcheck": "false"}
        ),
    )
    tenses = forms.MultipleChoiceField(
        choices=TENSE_CHOICES, error_messages={"required": "Choose at least one tense."}
    )
    register = forms.ChoiceField(choices=Register.choices)
    polarity = forms.ChoiceField(label="Forms", choices=Polarity.choices)
    kinds = forms.MultipleChoiceField(
        label="Questions",
        choices=[(name, KINDS[name].title) for name in GENERAL_KINDS],
        error_messages={"required": "Choose at least one kind of question."},
    )

    def clean(self) -> dict[str, Any]:
        data, analyzer = self.cleaned_data, get_analyzer()
        source = data.get("verbs")
        if source in VERB_SETS:
            self.title, self.keys = (
                f"The commonest {VERB_SETS[source]} verbs",
                commonest(analyzer, VERB_SETS[source]),
            )
        elif source == "lesson" and "lesson" in data:
            if data["lesson"] is None:
                raise forms.ValidationError({"lesson": "Choose a lesson."})
            self.title, self.keys = data["lesson"].title, data["lesson"].verbs
        elif source == "own" and "own" in data:
            try:
                self.title, self.keys = "Your own verbs", read_list(analyzer, data["own"])
            except forms.ValidationError as error:
                raise forms.ValidationError({"own": error}) from error
            if not self.keys:
                raise forms.ValidationError({"own": "Type at least one verb."})
        return data

    @property
    def scope(self) -> Scope:
        data = self.cleaned_data
        return Scope(self.keys, data["tenses"], data["kinds"], data["register"], data["polarity"])

    @property
    def choices(self) -> dict[str, Any]:
        """What to remember for the next round; it is valid data for this form."""
        lesson = self.cleaned_data["lesson"]
        return {**self.cleaned_data, "lesson": lesson.slug if self.cleaned_data["verbs"] == "lesson" else ""}


def remembered_form(choices: dict[str, Any]) -> RoundForm:
    """A valid form of the learner's last choices, or of the defaults if those no longer hold."""
    form = RoundForm(DEFAULT_CHOICES | choices)
    if not form.is_valid():
        form = RoundForm(DEFAULT_CHOICES)
        form.full_clean()
    return form
