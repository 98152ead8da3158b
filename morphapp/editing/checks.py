"""Turns what a person typed into an entry that the analyzer can use, or says what is wrong with it."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from morphapp.editing import cells
from morphapp.editing.cells import CLEANERS, DISABLED
from morphapp.editing.prefixed import with_base_stems
from morphapp.errors import BadEntry
from morphapp.inflection.notation import parse_spellings
from morphapp.lexicon import Entry
from morphapp.script.normalize import HALF_SPACE, fold

_STEMS = ("past", "present", "colloquial_past", "colloquial_present")
STEM_FIELDS = ("preverb", *_STEMS)
_WORD_FIELDS = ("plurals", "final", "variants", "parts", "inflects")
# The infinitives that new verbs have, with what the past stem adds to the present in spelling and sound.
_REGULAR_VERBS = (("یدن", "ید", "id"), ("اندن", "د", "d"))
# Speech says the ân of a verb in اندن as un: رسوندم. The endings of its stems, formal and then colloquial.
_SPOKEN_STEMS = {
    "colloquial_past": ("past", "اند", "ând", "وند", "und"),
    "colloquial_present": ("present", "ان", "ân", "ون", "un"),
}
_ENTRIES_KEPT = 100_000


class Problem(NamedTuple):
    field: str
    value: str
    cause: str
    row: int | None = None

    def __str__(self) -> str:
        value = cells.tidy(self.value)
        value = value and f" “{value[:60]}{'…' * (len(value) > 60)}”"
        place = ", ".join(
            filter(None, (f"Row {self.row}" if self.row else "", f"{self.field}{value}".strip()))
        )
        return f"{place}: {self.cause}"


class EntryProblems(BadEntry):
    """Everything that is wrong with an entry, or with the rows of a word list."""

    def __init__(self, problems: Sequence[Problem]) -> None:
        super().__init__("\n".join(map(str, problems)))
        self.problems = tuple(problems)


@lru_cache(_ENTRIES_KEPT)
def clean_entry(entry: Entry) -> Entry:
    """The entry in standard spelling and notation, with the stems that follow from it filled in."""
    values: dict[str, Any] = {}
    problems = []
    for name, value in zip(Entry._fields, entry, strict=True):
        try:
            if name == "frequency":
                values[name] = cells.frequency(str(value))
            elif not isinstance(value, str):
                raise BadEntry("This must be text.")
            else:
                values[name] = value and cells.tidy(value) and CLEANERS[name](value)
            if name in ("lemma", "pos") and not values[name]:
                raise BadEntry("This is empty, and every entry needs it.")
        except BadEntry as error:
            problems.append(Problem(name, str(value), str(error)))
    if problems:
        raise EntryProblems(problems)
    entry = Entry(**values)
    if problems := [Problem(name, getattr(entry, name), cause) for name, cause in _clashes(entry)]:
        raise EntryProblems(problems)
    return _with_regular_stems(entry) if is_simple_verb(entry) else entry


def clean_edit(entry: Entry) -> Entry:
    """An entry of an overlay. One that only removes another needs nothing but its key."""
    return entry if isinstance(entry.flags, str) and entry.has_flag(DISABLED) else clean_entry(entry)


def revise(old: Entry | None, changes: Mapping[str, Any], *, is_whole: bool = False) -> Entry:
    """A clean entry with some cells changed, and `disabled` if given. It keeps the old one's key.

    A new verb is given the preverb and stems that it seems to have, unless its cells are known to be whole.
    """
    values = {name: value for name, value in changes.items() if name != DISABLED}
    draft = (old or Entry("", ""))._replace(**values)
    # A flag of this name in the cells counts too, but their silence does not switch an entry back on.
    was_disabled = draft.has_flag(DISABLED) or bool(old and old.has_flag(DISABLED))
    draft = with_disabled(draft, changes.get(DISABLED, was_disabled))
    if old is None:
        return clean_entry(draft) if is_whole else _completed(draft)
    if draft.preverb.strip() == old.preverb.partition(":")[0]:
        draft = draft._replace(preverb=old.preverb)  # Its sound was filled in.
    if draft == old:
        return old
    if (draft.lemma, draft.pos, draft.romanized, draft.preverb) != (
        old.lemma,
        old.pos,
        old.romanized,
        old.preverb,
    ):
        # A stem that only followed from the old infinitive follows from the new one.
        regular = _with_spoken_stems(_with_regular_stems(_without(old, _STEMS)))
        followed = [n for n in _STEMS if getattr(draft, n) == getattr(old, n) == getattr(regular, n) != ""]
        draft = clean_entry(_without(draft, followed))
        if is_simple_verb(draft) and not _SPOKEN_STEMS.keys().isdisjoint(followed):
            draft = _with_spoken_stems(draft)
    new = clean_entry(draft)
    return with_key(new._replace(flags=old.flags) if _same_flags(new, old) else new, old.key)


def _completed(draft: Entry) -> Entry:
    entry = clean_entry(draft)
    if not is_simple_verb(entry):
        return entry
    as_given = _without(entry, [name for name in _STEMS if not cells.tidy(getattr(draft, name))])
    return _with_spoken_stems(clean_entry(with_base_stems(as_given)))


def _without(entry: Entry, names: Sequence[str]) -> Entry:
    blanks: dict[str, Any] = dict.fromkeys(names, "")
    return entry._replace(**blanks)


def with_key(entry: Entry, key: str) -> Entry:
    entry = entry._replace(fixed_key="")
    return entry if entry.key == key else entry._replace(fixed_key=key)


def with_disabled(entry: Entry, disabled: bool) -> Entry:
    flags = [flag for flag in entry.flags.split() if flag != DISABLED] + [DISABLED] * disabled
    return entry._replace(flags=" ".join(flags))


def identity(entry: Entry) -> tuple[str, str, str]:
    """Equal for two entries that are one word, whether or not a half-space was typed."""
    gap = " " if entry.pos == "VERB" else ""
    return entry.lemma.replace(HALF_SPACE, "").replace(" ", gap), entry.pos, entry.sense


def is_simple_verb(entry: Entry) -> bool:
    return entry.pos == "VERB" and not entry.is_compound_verb


def missing_head(entry: Entry, is_verb: Callable[[str], bool]) -> Problem | None:
    """A compound verb has no forms unless its last word is a verb of the lexicon."""
    head = entry.lemma.rpartition(" ")[2]
    if not entry.is_compound_verb or entry.has_flag(DISABLED) or is_verb(head):
        return None
    return Problem("lemma", entry.lemma, f"The last word, {head}, is not a verb that we know. Add it first.")


def regular_past(entry: Entry) -> str:
    """The past stem's cell as the infinitive gives it."""
    preverb, _, preverb_sound = entry.preverb.partition(":")
    text = entry.lemma.removeprefix(preverb).lstrip(HALF_SPACE).removesuffix("ن")
    can_say = entry.romanized.endswith("an") and bool(preverb) == bool(preverb_sound)
    sound = entry.romanized.removeprefix(preverb_sound).strip(" -")[:-2].replace(" ", "") * can_say
    return f"{text}:{sound}".rstrip(":")


def _with_regular_stems(entry: Entry) -> Entry:
    entry = entry._replace(past=entry.past or regular_past(entry))
    text, _, sound = regular_past(entry).partition(":")
    for infinitive, added, added_sound in _REGULAR_VERBS:
        stem = text.removesuffix(added)
        # After a vowel the ی may be a glide or the stem's own, and a one-letter stem is irregular: دیدن.
        if not entry.present and entry.lemma.endswith(infinitive) and len(stem) > 1 and stem[-1] not in "یئ":
            said = sound.removesuffix(added_sound) if sound.endswith(added_sound) else ""
            return entry._replace(present=f"{stem}:{said}".rstrip(":"))
    return entry


def _with_spoken_stems(entry: Entry) -> Entry:
    if not entry.lemma.endswith("اندن") or entry.register == "literary":
        return entry
    stems: dict[str, Any] = {}
    for name, (formal, end, end_sound, spoken, spoken_sound) in _SPOKEN_STEMS.items():
        text, _, sound = getattr(entry, formal).partition(" ")[0].partition(":")
        if text.endswith(end) and not getattr(entry, name):
            said = sound.removesuffix(end_sound) + spoken_sound if sound.endswith(end_sound) else ""
            stems[name] = f"{text.removesuffix(end)}{spoken}:{said}".rstrip(":")
    return entry._replace(**stems)


def _same_flags(one: Entry, other: Entry) -> bool:
    return set(one.flags.split()) == set(other.flags.split())


def _clashes(entry: Entry) -> Iterator[tuple[str, str]]:
    """Cells that are well formed but do not go together."""
    if entry.formal == entry.lemma:
        yield "formal", "This is the word itself. Leave it empty unless formal Persian has another word."
    unwanted: tuple[str, ...]
    if entry.pos != "VERB":
        unwanted, cause = (*STEM_FIELDS, "transitivity"), "Only a verb has this."
    elif entry.is_compound_verb:
        unwanted, cause = (*STEM_FIELDS, *_WORD_FIELDS), "A compound verb takes its forms from its last word."
    else:
        unwanted, cause = _WORD_FIELDS, "A verb does not have this."
    yield from ((name, cause) for name in unwanted if getattr(entry, name))
    if entry.pos == "VERB":
        yield from _verb_clashes(entry)


def _verb_clashes(entry: Entry) -> Iterator[tuple[str, str]]:
    infinitive = entry.lemma.rpartition(" ")[2]
    preverb = entry.preverb.partition(":")[0]
    if not infinitive.endswith(("تن", "دن")) or len(fold(infinitive)) < 3:
        yield "lemma", "Give a verb as its infinitive, which ends in تن or دن."
    elif not infinitive.startswith(preverb) or len(fold(infinitive.removeprefix(preverb))) < 3:
        yield "preverb", "The infinitive must be this preverb and then a verb, as برگشتن is بر and گشتن."
    elif entry.past and not entry.is_compound_verb:
        expected = regular_past(entry).partition(":")[0]
        if fold(parse_spellings(entry.past)[0].text) != fold(expected):
            yield "past", f"The past stem is the infinitive without its ن and any preverb: {expected}."
    if entry.formal and not entry.formal.endswith(("تن", "دن")):
        yield "formal", "Give the formal verb as its infinitive, which ends in تن or دن."
