"""`/api/v1/entries/`: anyone reads the lexicon, and a teacher's token writes it."""

from typing import Any

from django.db.models import QuerySet
from drf_spectacular.utils import OpenApiExample, extend_schema
from rest_framework import exceptions, generics, pagination, permissions, status
from rest_framework.request import Request
from rest_framework.response import Response

from learner.api.errors import error_schema
from learner.curation import edits, releases, rows
from learner.curation.models import Entry
from learner.curation.search import search_entries
from learner.curation.serializers import (
    EXAMPLE,
    EntryChangeSerializer,
    EntryQuerySerializer,
    EntrySerializer,
    NewEntrySerializer,
)
from morphapp.editing.cells import tidy
from morphapp.editing.checks import EntryProblems
from morphapp.script.normalize import clean

MAX_PAGE_SIZE = 500

_AN_ENTRY = OpenApiExample("A noun", EXAMPLE, response_only=True, status_codes=["200", "201"])
_NOT_FOUND = error_schema("No entry has this key", "No entry has this key.", "not_found")
_WRITE_ERRORS = {
    400: error_schema("A cell is bad, or the word has an entry", "pos: This field is required."),
    401: error_schema("There is no valid token", "Invalid token.", "authentication_failed"),
    403: error_schema("The token is not a teacher's", "Only a teacher may do this.", "permission_denied"),
    415: error_schema("The body is not JSON", "Unsupported media type.", "unsupported_media_type"),
}


class Conflict(exceptions.APIException):
    status_code = status.HTTP_409_CONFLICT
    default_code = "conflict"
    default_detail = "The entry has changed since that version. Fetch it again."


class TeachersWrite(permissions.DjangoModelPermissionsOrAnonReadOnly):
    message = "Only a teacher may do this."
    # No route takes these, so they get 405 rather than a 403 that tells a teacher that she is none.
    perms_map = permissions.DjangoModelPermissions.perms_map | {"PUT": [], "DELETE": []}


class Pages(pagination.PageNumberPagination):
    page_size = 50
    page_size_query_param = "page_size"
    page_size_query_description = f"Entries on a page: 50 unless given, and at most {MAX_PAGE_SIZE}."
    max_page_size = MAX_PAGE_SIZE


class LexiconView(generics.GenericAPIView[Entry]):
    queryset = Entry.objects.all()
    serializer_class = EntrySerializer
    permission_classes = [TeachersWrite]

    def initial(self, request: Request, *args: Any, **options: Any) -> None:
        super().initial(request, *args, **options)
        releases.sync_if_empty()

    def save(self, old: Entry | None, changes: dict[str, Any]) -> Any:
        reason = tidy(changes.pop("reason", "")) or "Through the API"
        try:
            entry = edits.check(old.entry if old else None, changes)
        except EntryProblems as error:
            raise exceptions.ValidationError({p.field: [p.cause] for p in error.problems}) from error
        return EntrySerializer(edits.save(entry, self.request.user, reason)).data


class EntriesView(LexiconView):
    pagination_class = Pages

    @extend_schema(
        operation_id="list_entries",
        summary="Search the lexicon",
        description="Commonest first; with `search`, the closest matches first.",
        parameters=[EntryQuerySerializer],
        responses={
            200: EntrySerializer(many=True),
            400: error_schema("A parameter is bad", 'pos: "THING" is not a valid choice.'),
            404: error_schema("There is no such page", "Invalid page.", "not_found"),
        },
        examples=[_AN_ENTRY],
    )
    def get(self, request: Request) -> Response:
        query = EntryQuerySerializer(data=request.query_params.dict())
        query.is_valid(raise_exception=True)
        filters = dict(query.validated_data)
        search = filters.pop("search", "")
        entries: QuerySet[Entry] = search_entries(self.get_queryset().filter(**filters), search)
        return self.get_paginated_response(EntrySerializer(self.paginate_queryset(entries), many=True).data)

    @extend_schema(
        operation_id="add_entry",
        summary="Add an entry",
        request=NewEntrySerializer,
        responses={201: EntrySerializer, **_WRITE_ERRORS},
        examples=[
            OpenApiExample(
                "A noun", {"lemma": "پادکست", "pos": "NOUN", "gloss": "podcast"}, request_only=True
            ),
            _AN_ENTRY,
        ],
    )
    def post(self, request: Request) -> Response:
        body = NewEntrySerializer(data=request.data)
        body.is_valid(raise_exception=True)
        with rows.locked():
            return Response(self.save(None, dict(body.validated_data)), status.HTTP_201_CREATED)


class EntryView(LexiconView):
    @extend_schema(
        operation_id="get_entry",
        summary="One entry",
        responses={200: EntrySerializer, 404: _NOT_FOUND},
        examples=[_AN_ENTRY],
    )
    def get(self, request: Request, key: str) -> Response:
        return Response(EntrySerializer(self.find(key)).data)

    @extend_schema(
        operation_id="change_entry",
        summary="Change or disable an entry",
        description="Send the cells to change, and the `version` that you read. Entries are never deleted.",
        request=EntryChangeSerializer,
        responses={
            200: EntrySerializer,
            404: _NOT_FOUND,
            409: error_schema("Someone else has changed it", str(Conflict.default_detail), "conflict"),
            **_WRITE_ERRORS,
        },
        examples=[OpenApiExample("A meaning", {"version": 1, "gloss": "book"}, request_only=True), _AN_ENTRY],
    )
    def patch(self, request: Request, key: str) -> Response:
        body = EntryChangeSerializer(data=request.data)
        body.is_valid(raise_exception=True)
        changes = dict(body.validated_data)
        with rows.locked():
            row = self.find(key)
            if changes.pop("version") != row.version:
                raise Conflict
            return Response(self.save(row, changes))

    def find(self, key: str) -> Entry:
        word, bar, rest = tidy(key).partition("|")
        for spelling in (word, clean(word)):
            if row := self.get_queryset().filter(pk=spelling + bar + rest).first():
                return row
        raise exceptions.NotFound("No entry has this key.")
