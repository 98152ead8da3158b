from typing import Any

from rest_framework import serializers

from morphapp import MorphappError, check_word, limits


class WordField(serializers.CharField):
    """One Persian word, or one verb in several words, refused in the library's own words."""

    default_error_messages = {"invalid": "This must be a string.", "null": "This must be a string."}

    def __init__(self, **options: Any) -> None:
        super().__init__(max_length=limits.MAX_WORD_LENGTH, trim_whitespace=False, **options)

    def run_validation(self, data: Any = serializers.empty) -> Any:
        if isinstance(data, str):
            try:
                check_word(data)
            except MorphappError as error:
                raise serializers.ValidationError(str(error)) from error
        return super().run_validation(data)

    def to_internal_value(self, data: Any) -> str:
        # CharField would take a number for its digits.
        if not isinstance(data, str):
            self.fail("invalid")
        return data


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
