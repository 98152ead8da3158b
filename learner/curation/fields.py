"""Form fields that ask in plain words for what the lexicon's files write in notation."""

import re
from typing import Any

from django import forms
from django.template.loader import render_to_string
from django.utils.safestring import SafeString

from learner.curation.wording import FLAGS
from learner.templatetags.persian import mixed
from morphapp.editing.cells import NO_PLURAL, PLURAL_ENDINGS

PERSIAN = {"lang": "fa", "dir": "rtl", "autocomplete": "off", "spellcheck": "false"}
LATIN = {"dir": "ltr", "autocomplete": "off", "autocapitalize": "none", "spellcheck": "false"}
_PLAIN_STEM = re.compile(r"(-?)([^-~!|:/]+):?([^|/]*)")
_SOUND_AFTER_SPELLING = re.compile(r"(?<=[\u0621-\u06ff]) +(?=[a-zA-Zâā'])")


class LabelledParts(forms.MultiWidget):
    """Several inputs for one cell, each with a label of its own."""

    template_name = "curation/parts.html"

    def __init__(self, parts: dict[str, tuple[str, forms.Widget]]) -> None:
        super().__init__({name: widget for name, (_, widget) in parts.items()})
        self.labels = [label for label, _ in parts.values()]

    def render(self, name: str, value: Any, attrs: Any = None, renderer: Any = None) -> SafeString:
        widgets = self.get_context(name, value, attrs)["widget"]["subwidgets"]
        parts = [
            (label, part, widget._render(widget.template_name, {"widget": part}, renderer))  # type: ignore[attr-defined]
            for label, part, widget in zip(self.labels, widgets, self.widgets, strict=True)
        ]
        return render_to_string(self.template_name, {"parts": parts})


class StemWidget(LabelledParts):
    def __init__(self, others: bool = True, bound: bool = False) -> None:
        parts: dict[str, tuple[str, forms.Widget]] = {
            "text": ("Spelling", forms.TextInput(PERSIAN)),
            "sound": ("Sound", forms.TextInput(LATIN)),
        }
        if others:
            parts["others"] = ("Further stems", forms.TextInput(LATIN | {"aria-label": "Further stems"}))
        if bound:
            parts["bound"] = ("Only after a prefix, as in می‌ذارم", forms.CheckboxInput())
        super().__init__(parts)

    def decompress(self, value: str | None) -> list[Any]:
        first, _, others = (value or "").partition(" ")
        plain = _PLAIN_STEM.fullmatch(first)
        if plain is None or (plain[1] and len(self.widgets) < 4):
            return ["", "", value, False]
        return [plain[2], plain[3], others, bool(plain[1])]


class StemField(forms.MultiValueField):
    def __init__(self, *, others: bool = True, bound: bool = False, **options: Any) -> None:
        fields: list[forms.Field] = [forms.CharField(required=False) for _ in range(2 + others)]
        fields += [forms.BooleanField(required=False)] * bound
        widget = StemWidget(others, bound)
        super().__init__(fields, widget=widget, required=False, require_all_fields=False, **options)

    def compress(self, data_list: list[Any]) -> str:
        text, sound, others, bound = [*data_list, "", "", "", ""][:4]
        if sound and not text:
            raise forms.ValidationError("Give the spelling as well as the sound.")
        if " " in text or " " in sound:
            raise forms.ValidationError("Give one stem here, with no space in it.")
        first = text and f"{'-' * bool(bound)}{text}:{sound}".rstrip(":")
        return f"{first} {others}".strip()


class PluralsWidget(LabelledParts):
    def __init__(self) -> None:
        choices = [*((ending, mixed(ending)) for ending in PLURAL_ENDINGS), (NO_PLURAL, "no plural at all")]
        super().__init__(
            {
                "endings": ("Endings besides ها", forms.CheckboxSelectMultiple(choices=choices)),
                "irregular": ("Irregular plurals", forms.TextInput(PERSIAN)),
            }
        )

    def decompress(self, value: str | None) -> list[Any]:
        plurals = (value or "").split()
        irregular = (plural.replace(":", " ").strip() for plural in plurals if ":" in plural)
        return [[plural for plural in plurals if ":" not in plural], "، ".join(irregular)]


class PluralsField(forms.MultiValueField):
    def __init__(self, **options: Any) -> None:
        choices = [(ending, ending) for ending in (*PLURAL_ENDINGS, NO_PLURAL)]
        fields = [forms.MultipleChoiceField(choices=choices, required=False), forms.CharField(required=False)]
        super().__init__(fields, widget=PluralsWidget(), required=False, require_all_fields=False, **options)

    def compress(self, data_list: list[Any]) -> str:
        endings, irregular = data_list or ([], "")
        return " ".join([*endings, _SOUND_AFTER_SPELLING.sub(":", irregular)]).strip()


class FlagsWidget(forms.CheckboxSelectMultiple):
    def create_option(self, name: str, value: Any, *args: Any, **options: Any) -> dict[str, Any]:
        option = super().create_option(name, value, *args, **options)
        option["attrs"]["data-kinds"] = " ".join(FLAGS[value].kinds)
        return option
