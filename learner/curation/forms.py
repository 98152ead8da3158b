"""The teacher's form for an entry. The library decides what is valid; this only asks and reports."""

from typing import Any

from django import forms
from django.template.loader import render_to_string

import morphapp
from learner.curation import edits
from learner.curation.fields import LATIN, PERSIAN, FlagsWidget, PluralsField, StemField
from learner.curation.models import POS_LABELS, Entry
from learner.curation.wording import COMPOUND, FLAGS, KINDS, VERBS, WORDS, differences, kind_of
from learner.templatetags.persian import mixed
from morphapp.editing.cells import DISABLED, WORD_CLASSES, tidy
from morphapp.editing.checks import STEM_FIELDS, EntryProblems, regular_past
from morphapp.editing.wordlists import FIELDS
from morphapp.inflection.morphemes import ENDINGS, FINAL_ENDINGS
from morphapp.lexicon.entry import DEFAULT_FREQUENCY

_COMMON_KINDS = ("NOUN", "ADJ", "VERB", COMPOUND, "ADV", "PROPN")
_FUNCTION_WORDS = tuple(kind for kind in WORDS if kind not in _COMMON_KINDS)
# The kinds of word that need each field. The rest are for all.
FIELD_KINDS = {
    **dict.fromkeys(STEM_FIELDS, ("VERB",)),
    **dict.fromkeys(("variants", "parts", "final"), WORDS),
    **dict.fromkeys(("inflects", "features"), (*_FUNCTION_WORDS, "ADV")),
    "transitivity": VERBS,
    "plurals": ("NOUN", "ADJ", "PROPN", "PRON", "NUM"),
}


def _text(label: str, hint: str, attrs: dict[str, str], required: bool = False) -> forms.CharField:
    return forms.CharField(label=label, help_text=hint, required=required, widget=forms.TextInput(attrs))


def _choice(label: str, hint: str, choices: dict[str, str]) -> forms.ChoiceField:
    return forms.ChoiceField(label=label, help_text=hint, required=False, choices=list(choices.items()))


class EntryForm(forms.ModelForm[Entry]):
    lemma = _text("Word", "As a dictionary has it: a singular, or an infinitive such as رفتن.", PERSIAN, True)
    pos = forms.ChoiceField(
        label="Kind of word",
        choices=[(k, POS_LABELS.get(k, "compound verb")) for k in dict.fromkeys((*_COMMON_KINDS, *KINDS))],
    )
    gloss = _text(
        "Meaning", "Short English, commonest sense first: “book”, “to go; to leave”.", {"dir": "ltr"}
    )
    romanized = _text("Pronunciation", "As said in Tehran, with a e i o u and â (type aa): ketâb.", LATIN)
    register = _choice(
        "Register",
        "",
        {"": "ordinary", "colloquial": "colloquial: speech and texting", "literary": "literary: books only"},
    )
    formal = _text("Formal word", "For a colloquial word, what books write: خانه for خونه.", PERSIAN)
    plurals = PluralsField(
        label="Plurals",
        help_text="ان covers گان and یان. Follow an irregular plural with its sound: کتب kotob.",
    )
    transitivity = _choice(
        "Object", "", {"": "not known", "transitive": "takes a direct object", "intransitive": "takes none"}
    )
    present = StemField(
        label="Present stem",
        help_text="No preverb or final glide: رو (rav), گو (gu). Leave it empty if the preview is right.",
    )
    past = StemField(label="Past stem", help_text="Leave it empty: it follows from the infinitive.")
    preverb = StemField(
        label="Preverb", help_text="Only for a verb such as برگشتن, whose preverb is بر (bar).", others=False
    )
    colloquial_present = StemField(
        label="Colloquial present stem",
        help_text="Only if speech has its own, such as دون (dun).",
        bound=True,
    )
    colloquial_past = StemField(
        label="Colloquial past stem",
        help_text="Only if speech has its own, such as دونست (dunest).",
        bound=True,
    )
    flags = forms.MultipleChoiceField(
        label="Tick what is true",
        required=False,
        choices=[(name, mixed(flag.label)) for name, flag in FLAGS.items()],
        widget=FlagsWidget,
    )
    parts = _text("Its parts", "With + between them, if the site splits it wrongly or not at all.", PERSIAN)
    variants = _text("Other spellings", "Read but never taught, with spaces between: اطاق for اتاق.", PERSIAN)
    sense = _text(
        "Sense number", "2, 3 … for another word of the same kind and spelling: گل gel, “mud”.", LATIN
    )
    frequency = forms.FloatField(
        label="How common", help_text="Uses in a million words, roughly. It ranks readings.", required=False
    )
    final = _choice(
        "Last sound",
        "Only if the preview shows wrong endings after a final ه, و or ی.",
        {"": "as its pronunciation says", "vowel": "a vowel", "consonant": "a consonant"},
    )
    inflects = _choice(
        "Takes endings as",
        "",
        {"": "others of its kind do"} | {name: POS_LABELS.get(name, name.lower()) for name in WORD_CLASSES},
    )
    features = _text("Features", "Of Universal Dependencies: Person=1|Number=Sing.", LATIN)
    disabled = forms.BooleanField(
        label="Disabled", help_text="Learners no longer meet it. Nothing is deleted.", required=False
    )
    reason = forms.CharField(label="Note", help_text="Why, for the history.", required=False, max_length=200)
    version = forms.IntegerField(widget=forms.HiddenInput, required=False)

    class Meta:
        model = Entry
        fields: list[str] = []

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        self.old = self.instance.entry if self.instance.pk else None
        self.entry: morphapp.Entry | None = None
        self.twin = ""
        if self.old:
            self.initial.update(initial_for(self.old), version=self.instance.version)
            if self.old.final in FINAL_ENDINGS:
                final: Any = self.fields["final"]
                final.choices = [*final.choices, (self.old.final, f"as {ENDINGS[self.old.final]}")]
        for name, field in self.fields.items():
            field.help_text = mixed(field.help_text)
            if name in FIELD_KINDS:
                field.widget.attrs["data-kinds"] = " ".join(FIELD_KINDS[name])

    def clean(self) -> None:
        kind = self.cleaned_data.get("pos")
        for name, kinds in FIELD_KINDS.items():
            if kind not in kinds:
                self.errors.pop(name, None)  # The teacher cannot see the field.
        if kind == COMPOUND and " " not in self.cleaned_data.get("lemma", " "):
            self.add_error("lemma", mixed("A compound verb has a space before its verb, as in نگاه کردن."))
        if self.errors:
            return
        try:
            self.entry = edits.check(self.old, self._changes())
        except EntryProblems as error:
            self.twin = error.key if isinstance(error, edits.Duplicate) else ""
            for problem in error.problems:
                self.add_error(problem.field if problem.field in self.fields else None, mixed(problem.cause))
            return
        if self.old and self.cleaned_data["version"] != self.instance.version:
            self._warn_of_other_edits(self.entry)

    def _changes(self) -> dict[str, Any]:
        data, old = self.cleaned_data, self.old
        kind = COMPOUND if data["pos"] == "VERB" and " " in tidy(data["lemma"]) else data["pos"]
        # What the form did not ask is kept, unless the word has become another kind.
        kept = old if old and kind_of(old) == kind else morphapp.Entry("", "")
        cells = {n: data[n] if kind in FIELD_KINDS.get(n, KINDS) else getattr(kept, n) for n in FIELDS}
        asked = [name for name, flag in FLAGS.items() if kind in flag.kinds]
        flags = [f for f in kept.flags.split() if f not in asked] + [f for f in data["flags"] if f in asked]
        if old and set(cells["plurals"].split()) == set(old.plurals.split()):
            cells["plurals"] = old.plurals
        return cells | {
            "pos": "VERB" if kind == COMPOUND else kind,
            "flags": " ".join(flags),
            "frequency": DEFAULT_FREQUENCY if data["frequency"] is None else data["frequency"],
            DISABLED: data[DISABLED],
        }

    def _warn_of_other_edits(self, entry: morphapp.Entry) -> None:
        if entry == self.old:
            return
        context = {"latest": self.instance.history.first(), "differences": differences(self.old, entry)}
        self.add_error(None, render_to_string("curation/conflict.html", context))
        # The teacher has now seen the other edit, and may save over it knowingly.
        self.data = self.data.copy()  # type: ignore[attr-defined]
        self.data["version"] = self.instance.version

    def _post_clean(self) -> None:
        """The instance stays as it is stored; `edits.save` writes `entry`."""


def initial_for(entry: morphapp.Entry) -> dict[str, Any]:
    return {name: getattr(entry, name) for name in FIELDS} | {
        "pos": kind_of(entry),
        "flags": entry.flags.split(),
        "past": "" if entry.past == regular_past(entry) else entry.past,
        DISABLED: entry.has_flag(DISABLED),
    }
