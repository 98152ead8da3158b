"""What the entry form shows beside itself while a teacher types."""

from collections.abc import Callable
from typing import Any

from learner.curation.forms import EntryForm
from learner.engine import get_analyzer
from morphapp.editing.advice import doubts
from morphapp.editing.cells import DISABLED
from morphapp.editing.preview import sample_forms


def preview_context(form: EntryForm, entry_url: Callable[[str], str]) -> dict[str, Any]:
    if not str(form.data.get("lemma", "")).strip():
        return {}
    errors = [(form[name].label, error) for name in form.fields for error in form.errors.get(name, ())]
    if form.entry is None:
        return {"errors": errors, "twin_url": form.twin and entry_url(form.twin)}
    analyzer = get_analyzer()
    found = doubts(form.entry, analyzer, form.old.key if form.old else "")
    return {
        "entry": form.entry,
        "disabled": form.entry.has_flag(DISABLED),
        "found_preverb": not form.cleaned_data["preverb"] and form.entry.preverb.partition(":")[0],
        "is_stale": bool(form.non_field_errors()),
        "doubts": [(doubt.message, doubt.key and entry_url(doubt.key)) for doubt in found],
        "samples": sample_forms(form.entry, analyzer.lexicon),
    }
