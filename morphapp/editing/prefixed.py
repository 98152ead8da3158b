"""A new verb that is a preverb and a known verb, as واچرخیدن is وا and چرخیدن, inflects as that verb does."""

from functools import cache

from morphapp.lexicon import Entry, Lexicon
from morphapp.script.normalize import HALF_SPACE


@cache
def _preverbs() -> dict[str, str]:
    """Each preverb's cell, by its spelling."""
    return {entry.preverb.partition(":")[0]: entry.preverb for entry in Lexicon.built_in() if entry.preverb}


def _bases(entry: Entry, preverb: str) -> list[Entry]:
    """The built-in verbs that could follow the preverb."""
    if not entry.lemma.startswith(preverb):
        return []
    rest = entry.lemma.removeprefix(preverb).lstrip(HALF_SPACE)
    return [base for base in Lexicon.built_in().find(rest, "VERB") if base.lemma == rest and not base.preverb]


def likely_preverb(entry: Entry) -> str:
    """The spelling of the preverb that a simple verb seems to begin with, if any."""
    return next((preverb for preverb in _preverbs() if _bases(entry, preverb)), "")


def with_base_stems(entry: Entry) -> Entry:
    """Fills in a simple verb's preverb and stems, where its cells do not say otherwise."""
    preverb = entry.preverb.partition(":")[0] or likely_preverb(entry)
    if not preverb or (not entry.preverb and (entry.past or entry.present.startswith(preverb))):
        return entry
    if ":" not in entry.preverb:
        entry = entry._replace(preverb=_preverbs().get(preverb, preverb))
    bases = [
        b for b in _bases(entry, preverb) if not entry.romanized or entry.romanized.endswith(b.romanized)
    ]
    # Two verbs of one spelling have different stems (جستن), and only the teacher knows which is meant.
    if entry.present or len(bases) != 1:
        return entry
    (base,) = bases
    return entry._replace(
        past=entry.past or ("" if entry.romanized else base.past),
        present=base.present,
        colloquial_past=entry.colloquial_past or _if_plain(base.colloquial_past),
        colloquial_present=entry.colloquial_present or _if_plain(base.colloquial_present),
    )


def _if_plain(stems: str) -> str:
    """A spoken stem with conditions on it (وایسا, ـشین) belongs to the bare verb."""
    return stems if set(stems).isdisjoint("-|!") else ""
