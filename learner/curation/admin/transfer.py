"""Word lists in the admin: django-import-export's pages, on the library's reader and checks."""

import math
from datetime import timedelta
from typing import Any

from django import forms
from django.contrib import messages
from django.contrib.admin.options import IncorrectLookupParameters
from django.http import HttpRequest
from django.shortcuts import redirect
from django.utils import timezone
from import_export import admin, resources, results
from import_export.formats import base_formats
from import_export.forms import ConfirmImportForm, ExportForm, ImportForm
from import_export.tmp_storages import BaseStorage

from learner.curation.models import Entry, Upload
from learner.curation.wording import differences
from learner.curation.wordlists import CHANGES_SHOWN, Outcome, PlanChanged, import_word_list
from learner.templatetags.persian import mixed
from morphapp import MorphappError
from morphapp.editing import sheets
from morphapp.editing.wordlists import COLUMNS, WordList, read_word_list, row_of
from morphapp.limits import MAX_LIST_ROWS

UPLOAD_LIFE = timedelta(days=1)


class AnyWordList(base_formats.Format):  # type: ignore[misc]
    """The file's content says what kind it is, so the teacher need not."""

    def __init__(self, encoding: str | None = None) -> None:
        pass

    def create_dataset(self, in_stream: bytes) -> WordList:
        return read_word_list(in_stream)

    def can_import(self) -> bool:
        return True


class ExcelCSV(base_formats.CSV):  # type: ignore[misc]
    def export_data(self, dataset: Any, **options: Any) -> bytes:
        return sheets.write_csv([dataset.headers, *dataset])


class TextXLSX(base_formats.XLSX):  # type: ignore[misc]
    def export_data(self, dataset: Any, **options: Any) -> bytes:
        return sheets.write_xlsx([dataset.headers, *dataset])


class DatabaseStorage(BaseStorage):  # type: ignore[misc]
    name: str

    def save(self, data: bytes) -> None:
        Upload.objects.filter(created__lt=timezone.now() - UPLOAD_LIFE).delete()
        self.name = str(Upload.objects.create(data=data).name)

    def read(self) -> bytes:
        return bytes(Upload.objects.get(name=self.name).data)

    def remove(self) -> None:
        Upload.objects.filter(name=self.name).delete()


class ImportResult(results.Result):  # type: ignore[misc]
    def __init__(self, outcome: Outcome) -> None:
        super().__init__()
        self.outcome = outcome
        self.shown = [(c, differences(c.old, c.new)) for c in outcome.changes[:CHANGES_SHOWN]]
        self.hidden = len(outcome.changes) - len(self.shown)

    def has_validation_errors(self) -> bool:
        return bool(self.outcome.problems)


class EntryResource(resources.ModelResource):  # type: ignore[misc]
    class Meta:
        model = Entry
        fields = COLUMNS

    def import_data(self, dataset: WordList, dry_run: bool = False, **options: Any) -> ImportResult:
        """The list is checked whole, as a row may lean on another, and is written in bulk."""
        name, user, expected = options["file_name"], options["user"], options.get("expected", "")
        return ImportResult(import_word_list(dataset, name, dry_run=dry_run, user=user, expected=expected))

    def get_export_headers(self, selected_fields: Any = None) -> list[str]:
        return list(COLUMNS)

    def iter_queryset(self, queryset: Any) -> Any:
        return queryset.entries()

    def export_resource(self, instance: Any, selected_fields: Any = None, **options: Any) -> list[str]:
        return row_of(instance)


class UploadForm(ImportForm):  # type: ignore[misc]
    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        self.fields["format"].widget = forms.HiddenInput()
        self.fields["import_file"].widget.attrs["accept"] = ".csv,.tsv,.txt,.xlsx"

    def clean_import_file(self) -> Any:
        file = self.cleaned_data["import_file"]
        try:
            sheets.check_size(file.size)
        except MorphappError as error:
            raise forms.ValidationError(str(error)) from error
        return file


class ConfirmForm(ConfirmImportForm):  # type: ignore[misc]
    format = forms.ChoiceField(choices=[(0, "")], widget=forms.HiddenInput)
    resource = forms.ChoiceField(choices=[(0, "")], widget=forms.HiddenInput, required=False)
    fingerprint = forms.CharField(widget=forms.HiddenInput)


class DownloadForm(ExportForm):  # type: ignore[misc]
    part = forms.IntegerField(min_value=1, max_value=1000, required=False)


class WordListMixin(admin.ImportExportMixin):  # type: ignore[misc]
    import_export_change_list_template = "curation/entry_list.html"
    import_template_name = "curation/import.html"
    export_template_name = "curation/export.html"
    resource_classes = [EntryResource]
    import_form_class = UploadForm
    confirm_form_class = ConfirmForm
    export_form_class = DownloadForm
    tmp_storage_class = DatabaseStorage
    # Each entry's own history records the import.
    skip_admin_log = True

    def has_import_permission(self, request: HttpRequest) -> bool:
        return bool(self.has_add_permission(request) and self.has_change_permission(request))

    def has_export_permission(self, request: HttpRequest) -> bool:
        return bool(self.has_view_permission(request))

    def get_import_formats(self) -> list[type]:
        return [AnyWordList]

    def get_export_formats(self) -> list[type]:
        return [TextXLSX, ExcelCSV]

    def add_data_read_fail_error_to_form(self, form: Any, e: Exception) -> None:
        if not isinstance(e, MorphappError):
            raise e
        form.add_error("import_file", mixed(e))

    def import_action(self, request: HttpRequest, **options: Any) -> Any:
        response = super().import_action(request, **options)
        if form := response.context_data.get("confirm_form"):
            form.initial["fingerprint"] = response.context_data["result"].outcome.fingerprint
        return response

    def process_import(self, request: HttpRequest, **options: Any) -> Any:
        if self.has_import_permission(request) and not self.create_confirm_form(request).is_valid():
            messages.error(request, "Nothing was imported: the form was not the one that the dry run gave.")
            return redirect("admin:curation_entry_import")
        try:
            return super().process_import(request, expected=request.POST.get("fingerprint"), **options)
        except Upload.DoesNotExist:
            messages.warning(request, "That file has been imported already, or its dry run has expired.")
        except PlanChanged:
            message = "Nothing was imported: some of these entries have changed since the dry run."
            messages.error(request, f"{message} Choose the file again to see what it would do now.")
        return redirect("admin:curation_entry_import")

    def export_action(self, request: HttpRequest) -> Any:
        try:
            return super().export_action(request)
        except IncorrectLookupParameters:
            messages.error(request, "Nothing was exported: the list has no such filter.")
            return redirect("admin:curation_entry_changelist")

    def add_success_message(self, result: ImportResult, request: HttpRequest) -> None:
        messages.success(request, f"Imported: {result.outcome.summary}")

    def init_request_context_data(self, request: HttpRequest, form: Any) -> Any:
        count = self.get_export_queryset(request).count()
        return super().init_request_context_data(request, form) | {
            "count": count,
            "parts": range(1, math.ceil(count / MAX_LIST_ROWS) + 1),
            "part_size": MAX_LIST_ROWS,
            "edited": Entry.objects.edited().count(),
        }

    def get_data_for_export(self, request: HttpRequest, queryset: Any, **options: Any) -> Any:
        start = ((options["export_form"].cleaned_data["part"] or 1) - 1) * MAX_LIST_ROWS
        return super().get_data_for_export(request, queryset[start : start + MAX_LIST_ROWS], **options)

    def get_export_filename(self, request: HttpRequest, queryset: Any, file_format: Any) -> str:
        part = request.POST.get("part", "").strip()
        suffix = f"-{int(part)}" if part.isdecimal() else ""
        return f"lexicon-{timezone.localdate()}{suffix}.{file_format.get_extension()}"
