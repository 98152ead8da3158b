"""The API's one error format: {"error": a sentence, "code": a stable name, "fields": messages by field}."""

from collections.abc import Iterator
from typing import Any

from drf_spectacular.utils import OpenApiExample, OpenApiResponse
from rest_framework import exceptions, serializers, views
from rest_framework.response import Response
from rest_framework.settings import api_settings

from morphapp import MorphappError, NotAVerb


class ErrorSerializer(serializers.Serializer[Any]):
    error = serializers.CharField(help_text="What went wrong, fit to show to a person.")
    code = serializers.CharField(help_text="A stable name, such as `invalid` or `not_found`.")

    def get_fields(self) -> dict[str, serializers.Field[Any, Any, Any, Any]]:
        # Declared here because a serializer has a `fields` attribute of its own.
        by_field = serializers.DictField(
            child=serializers.ListField(child=serializers.CharField()),
            required=False,
            help_text="The messages for each bad field, by its path: `words.2` is the third of `words`.",
        )
        return {**super().get_fields(), "fields": by_field}


def error_schema(description: str, message: str, code: str = "invalid") -> OpenApiResponse:
    """An error response with an example, for `extend_schema(responses=...)`."""
    example = OpenApiExample(description, {"error": message, "code": code})
    return OpenApiResponse(ErrorSerializer, description, examples=[example])


def exception_handler(error: Exception, context: dict[str, Any]) -> Response | None:
    if isinstance(error, MorphappError):
        error = exceptions.ParseError(str(error), "not_a_verb" if isinstance(error, NotAVerb) else "invalid")
    response = views.exception_handler(error, context)
    if response is None:
        return None
    if isinstance(error, exceptions.ValidationError):
        response.data = _validation_body(error.detail)
    else:
        detail = response.data["detail"]
        response.data = {"error": str(detail), "code": detail.code}
    return response


def _validation_body(detail: Any) -> dict[str, Any]:
    messages = list(_flatten(detail))
    path, message = messages[0]
    body: dict[str, Any] = {"error": f"{path}: {message}" if path else message, "code": "invalid"}
    for path, message in messages:
        if path:
            body.setdefault("fields", {}).setdefault(path, []).append(message)
    return body


def _flatten(detail: Any, path: tuple[str, ...] = ()) -> Iterator[tuple[str, str]]:
    if isinstance(detail, dict):
        for key, inner in detail.items():
            yield from _flatten(
                inner, path if key == api_settings.NON_FIELD_ERRORS_KEY else (*path, str(key))
            )
    elif isinstance(detail, list):
        for index, inner in enumerate(detail):
            yield from _flatten(inner, path if isinstance(inner, str) else (*path, str(index)))
    else:
        # A message may quote the input, and a lone surrogate in it could not be sent as UTF-8.
        yield _sendable(".".join(path)), _sendable(str(detail))


def _sendable(text: str) -> str:
    return text.encode(errors="backslashreplace").decode()
