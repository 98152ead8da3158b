from collections.abc import Collection
from typing import Any

from rest_framework import serializers

from morphapp import MorphappError, check_word, limits


class StrictSerializer(serializers.Serializer[Any]):
    """Refuses a field that it lacks: a misspelt name would otherwise pass for a choice that was made."""

    ignored: Collection[str] = ()

    def to_internal_value(self, data: Any) -> Any:
        known = {*self.fields, *self.ignored}
        if isinstance(data, dict) and (unknown := [name for name in data if name not in known]):
            raise serializers.ValidationError({ascii(unknown[0])[1:-1][:50]: ["There is no such field."]})
        return super().to_internal_value(data)


class StringField(serializers.CharField):
    default_error_messages = {"invalid": "This must be a string.", "null": "This must be a string."}

    def to_internal_value(self, data: Any) -> str:
        # CharField would take a number for its digits.
        if not isinstance(data, str):
            self.fail("invalid")
        return super().to_internal_value(data)


class WordField(StringField):
    """One Persian word, or one verb in several words, refused in the library's own words."""

    def __init__(self, **options: Any) -> None:
        super().__init__(max_length=limits.MAX_WORD_LENGTH, trim_whitespace=False, **options)

    def run_validation(self, data: Any = serializers.empty) -> Any:
        if isinstance(data, str):
            try:
                check_word(data)
            except MorphappError as error:
                raise serializers.ValidationError(str(error)) from error
        return super().run_validation(data)


class WordListField(serializers.ListField):
    def __init__(self, **options: Any) -> None:
        super().__init__(child=WordField(), min_length=1, max_length=limits.MAX_BATCH_WORDS, **options)

    def to_internal_value(self, data: Any) -> list[Any]:
        if not isinstance(data, list):
            raise serializers.ValidationError("This must be a list of strings.")
        # Before any word is looked at; ListField would count them afterwards.
        if not 1 <= len(data) <= limits.MAX_BATCH_WORDS:
            raise serializers.ValidationError(
                f"Send between 1 and {limits.MAX_BATCH_WORDS:,} words at a time, not {len(data):,}."
            )
        return super().to_internal_value(data)
