"""The shape of an entry in the API. Whether its cells are good Persian is for `edits.check` to say."""

from typing import Any

from rest_framework import serializers

from learner.api.fields import StrictSerializer, StringField
from learner.curation.models import POS_LABELS, Origin
from morphapp.editing.wordlists import FIELDS
from morphapp.limits import MAX_CELL_LENGTH, MAX_WORD_LENGTH

_HELP = {
    "lemma": "The dictionary form; for a verb, the infinitive.",
    "gloss": "Short English, with `; ` between senses.",
    "romanized": "Tehran pronunciation.",
    "register": "`colloquial`, `literary` or empty.",
    "formal": "A colloquial word's formal counterpart.",
    "plurals": "Endings besides ها, and irregular plurals: `ان کتب:kotob`. `-` for none.",
    "final": "`vowel` or `consonant`, where the pronunciation does not say how the word ends.",
    "variants": "Other spellings, with spaces between.",
    "flags": "Such as `opaque` or `no-passive`, with spaces between.",
    "sense": "`2`, `3` … for another word with the same lemma and part of speech.",
    "parts": "How to split the word: `دانش+مند`.",
    "inflects": "The class whose endings a function word takes.",
    "features": "Of Universal Dependencies: `Person=1|Number=Sing`.",
    "transitivity": "`transitive` or `intransitive`.",
    "preverb": "Spelling and sound: `بر:bar`.",
    "past": "The past stem: `رفت:raft`. It follows from the infinitive if left out.",
    "present": "The present stem: `رو:rav`.",
    "colloquial_past": "The past stem in speech, if it differs.",
    "colloquial_present": "The present stem in speech, if it differs: `ر:r`.",
}
EXAMPLE = {
    "key": "کتاب|NOUN",
    **dict.fromkeys(FIELDS, ""),
    **{"lemma": "کتاب", "pos": "NOUN", "gloss": "book", "romanized": "ketâb", "plurals": "کتب:kotob"},
    **{"frequency": 500.0, "disabled": False, "origin": "built-in", "version": 1},
}


def _cells(required: tuple[str, ...]) -> dict[str, Any]:
    fields: dict[str, Any] = {
        name: StringField(
            help_text=_HELP.get(name),
            required=name in required,
            allow_blank=name != "lemma",
            max_length=MAX_CELL_LENGTH,
        )
        for name in FIELDS
    }
    return fields | {
        "pos": serializers.ChoiceField(list(POS_LABELS), required="pos" in required),
        "frequency": serializers.FloatField(
            help_text="Uses in a million words, roughly.", required="frequency" in required
        ),
        "disabled": serializers.BooleanField(
            help_text="The site does not use a disabled entry.", required="disabled" in required
        ),
    }


class EntrySerializer(serializers.Serializer[Any]):
    key = serializers.CharField(help_text="Names the entry for good, even if it is respelt.")
    origin = serializers.ChoiceField(Origin.values)
    version = serializers.IntegerField(help_text="Rises with each change.")

    def get_fields(self) -> dict[str, Any]:
        declared = super().get_fields()
        return {"key": declared["key"], **_cells(required=(*FIELDS, "disabled")), **declared}


class NewEntrySerializer(StrictSerializer):
    ignored = EXAMPLE
    needed: tuple[str, ...] = ("lemma", "pos")
    reason = StringField(
        help_text="A note for the history.", required=False, allow_blank=True, max_length=200
    )

    def get_fields(self) -> dict[str, Any]:
        return _cells(self.needed) | super().get_fields()


class EntryChangeSerializer(NewEntrySerializer):
    needed = ()
    version = serializers.IntegerField(help_text="Required: the version that this change is based on.")


class EntryQuerySerializer(serializers.Serializer[Any]):
    search = serializers.CharField(
        help_text="Any spelling or inflected form, an English meaning, or a pronunciation.",
        required=False,
        allow_blank=True,
        max_length=MAX_WORD_LENGTH,
    )
    pos = serializers.ChoiceField(list(POS_LABELS), required=False)
    origin = serializers.ChoiceField(Origin.values, required=False)
    disabled = serializers.BooleanField(required=False)
