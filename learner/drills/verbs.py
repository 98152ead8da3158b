"""Which verbs may be drilled, and which ones a typed list names."""

import re
from collections.abc import Iterable

from django.core.exceptions import ValidationError

from learner.lookup.latin_letters import verbs_for_latin
from morphapp import Analyzer, Cell, Entry, MorphappError, NotAVerb, Target, is_latin
from morphapp.script.normalize import clean, search_key

MAX_VERBS = 200
MAX_LIST_LENGTH = 4000
# Each of these is a search, which takes far longer than reading Persian letters.
MAX_LATIN_VERBS = 20
_LONGEST_VERB = 4  # in words
_SEPARATORS = re.compile(r"[,،;؛\n\r\t]")


def drillable(analyzer: Analyzer, key: str) -> Entry | None:
    """None for a verb that a teacher has disabled or marked vulgar since its key was stored."""
    entry = analyzer.lexicon.get(key)
    return entry if entry and entry.pos == "VERB" and not entry.vulgar else None


def find_target(analyzer: Analyzer, key: str, cell: Cell) -> Target | None:
    """The cell, if it is one to teach."""
    entry = drillable(analyzer, key)
    try:
        target = analyzer.target(entry, cell) if entry else None
    except NotAVerb:  # A compound whose last word has been disabled.
        return None
    if target is None or target.form.unusual or target.verb.head.vulgar:
        return None
    return None if _is_said_with_a_clitic(target) else target


def _is_said_with_a_clitic(target: Target) -> bool:
    """People say بلدم for بلد هستم, and the table has only the latter, so a right answer would be refused."""
    verb, cell = target.verb, target.cell
    is_made_with_be = verb.entry.is_compound_verb and verb.head.has_flag("be")
    return is_made_with_be and cell.tense == "present" and not cell.negative


def commonest(analyzer: Analyzer, count: int) -> list[str]:
    """Bookish verbs and those with no persons (باید) are left to a learner's own list."""
    keys = []
    for entry in analyzer.verbs():
        if entry.register != "literary" and not entry.has_flag("modal"):
            keys.append(entry.key)
            if len(keys) == count:
                break
    return keys


def lemma_of(analyzer: Analyzer, key: str) -> str:
    entry = analyzer.lexicon.get(key)
    return entry.lemma if entry else key.partition("|")[0]


def read_list(analyzer: Analyzer, text: str, kept: Iterable[str] = ()) -> list[str]:
    """The keys of verbs typed in any form. A `kept` verb stays, even while it is disabled."""
    known: dict[str, list[str]] = {}
    for kept_key in kept:
        known.setdefault(search_key(lemma_of(analyzer, kept_key)), []).append(kept_key)
    keys: list[str] = []
    unknown = []
    items = _SEPARATORS.split(text)
    if (count := sum(map(is_latin, items))) > MAX_LATIN_VERBS:
        raise ValidationError(
            f"That is {count} verbs in Latin letters or English; a list may have at most {MAX_LATIN_VERBS}."
        )
    for item in items:
        if is_latin(item):
            if key := _key_of_latin(analyzer, item.strip()):
                keys.append(key)
            else:
                unknown.append(item.strip()[:40])
            continue
        words = clean(item).split()
        while words:
            # Spaces may part two verbs or the words of one, so the longest verb wins.
            for length in range(min(_LONGEST_VERB, len(words)), 0, -1):
                form = " ".join(words[:length])
                # Verbs that are spelt alike, as koshtan and keshtan are, take a mention each.
                alike = known.get(search_key(form), [])
                if key := min(alike, key=keys.count, default=None) or _key_of(analyzer, form):
                    keys.append(key)
                    words = words[length:]
                    break
            else:
                unknown.append(" ".join(words)[:40])
                break
    if unknown:
        names = ", ".join(f"“{name}”" for name in unknown[:10])
        raise ValidationError(f"We have no verb to drill for {names}. Put a comma after each verb.")
    keys = list(dict.fromkeys(keys))
    if len(keys) > MAX_VERBS:
        raise ValidationError(f"That is {len(keys)} verbs; a list may have at most {MAX_VERBS}.")
    return keys


def _key_of(analyzer: Analyzer, form: str) -> str | None:
    try:
        readings = analyzer.analyze(form, guess=False)
    except MorphappError:
        return None
    entries = [r.entry for r in readings if r.tense and drillable(analyzer, r.entry.key)]
    entries.sort(key=lambda entry: search_key(entry.lemma) != search_key(form))
    return entries[0].key if entries else None


def _key_of_latin(analyzer: Analyzer, typed: str) -> str | None:
    try:
        entries = verbs_for_latin(analyzer, typed)
    except MorphappError:
        return None
    return next((entry.key for entry in entries if drillable(analyzer, entry.key)), None)
