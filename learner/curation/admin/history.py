"""An entry's past versions, and the way back to each."""

from typing import Any

from django.contrib import admin, messages
from django.contrib.admin.utils import unquote
from django.core.exceptions import PermissionDenied
from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from learner.curation import edits, rows
from learner.curation.models import Entry
from learner.curation.wording import differences
from learner.templatetags.persian import mixed
from morphapp.editing.cells import DISABLED
from morphapp.editing.checks import EntryProblems

VERSIONS_PER_PAGE = 30


class HistoryMixin(admin.ModelAdmin[Entry]):
    def history_view(self, request: HttpRequest, object_id: str, extra_context: Any = None) -> HttpResponse:
        if not self.has_view_or_change_permission(request):
            raise PermissionDenied
        row = self.get_object(request, unquote(object_id))
        if row is None:
            raise Http404
        if request.method == "POST":
            self._revert(request, row)
            return redirect(request.path)
        records = row.history.order_by("-history_id")
        page = Paginator(records, VERSIONS_PER_PAGE).get_page(request.GET.get("p"))
        shown = list(records[max(page.start_index() - 1, 0) : page.end_index() + 1])
        versions = [
            {
                "record": record,
                "differences": differences(earlier and earlier.entry, record.entry),
                "is_current": record.entry == row.entry,
                "is_first": earlier is None,
            }
            for record, earlier in zip(shown[:VERSIONS_PER_PAGE], [*shown[1:], None], strict=False)
        ]
        context = {
            "title": f"History of {row}",
            "opts": self.opts,
            "row": row,
            "page": page,
            "versions": versions,
            "can_revert": self.has_change_permission(request, row),
        }
        return render(request, "curation/history.html", self.admin_site.each_context(request) | context)

    def _revert(self, request: HttpRequest, row: Entry) -> None:
        if not self.has_change_permission(request, row):
            raise PermissionDenied
        with rows.locked():
            row.refresh_from_db()
            if request.POST.get("version") != str(row.version):
                messages.error(request, "Someone has just changed this entry, so nothing was reverted.")
                return
            changes, reason = _way_back(row, request.POST.get("to", ""))
            try:
                edits.save(edits.check(row.entry, changes), request.user, reason)
            except EntryProblems as error:
                messages.error(request, mixed(f"Nothing was reverted. {error}"))
            else:
                messages.success(request, f"{reason}.")


def _way_back(row: Entry, target: str) -> tuple[dict[str, Any], str]:
    if target == "nothing":
        return {DISABLED: True}, "Undid the adding, by disabling the entry"
    record = row.history.filter(history_id=target).first() if target.isdecimal() else None
    if record is None:
        raise Http404
    return rows.cells_of(record.entry) | {DISABLED: record.disabled}, f"Went back to version {record.version}"
