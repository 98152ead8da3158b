import codecs
import io
from collections.abc import Iterable, Mapping
from typing import IO, Any

from rest_framework import negotiation, parsers
from rest_framework.exceptions import ParseError
from rest_framework.renderers import BaseRenderer
from rest_framework.request import Request


class JSONParser(parsers.JSONParser):
    """DRF's parser, with no crash on deep nesting. It skips the byte-order mark that Windows tools write."""

    def parse(
        self, stream: IO[Any], media_type: str | None = None, parser_context: Mapping[str, Any] | None = None
    ) -> Any:
        stream = io.BytesIO(stream.read().removeprefix(codecs.BOM_UTF8))
        try:
            return super().parse(stream, media_type, parser_context)
        except RecursionError:
            raise ParseError("The JSON is nested too deeply.") from None


class Negotiation(negotiation.DefaultContentNegotiation):
    """Where JSON is all there is, it is sent whatever the client asks for."""

    def select_renderer(
        self, request: Request, renderers: Iterable[BaseRenderer], format_suffix: str | None = None
    ) -> tuple[BaseRenderer, str]:
        first, *others = renderers
        if others:
            return super().select_renderer(request, renderers, format_suffix)
        return first, first.media_type
