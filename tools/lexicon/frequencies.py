"""Turns an estimate into the `frequency` column, with compound verbs and unseen words, and counts.tsv."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from pathlib import Path

from morphapp.lexicon import Entry
from morphapp.script.normalize import fold

from .corpora import Corpus
from .estimate import Counts, Estimate

# Uses per million that a word has for being in the lexicon at all: a glossed word is in real use.
_GLOSSED_FLOOR = 0.3
_BARE_FLOOR = 0.02
_LITERARY_SHARE = 0.3
_LATER_SENSE_SHARE = 0.3
# The corpora hold little speech, so a colloquial form gets this share of its formal word's uses too.
_SPOKEN_SHARE = 0.02
_LONGEST_NONVERBAL = 4
_FUTURE_AUXILIARY = "خواستن|VERB"
_COUNTS_HEADER = (
    "# Expected counts of the choices made in building words, for ranking. tools/lexicon writes this file.\n"
    "context\toutcome\tcount\n"
)


def frequencies(entries: Sequence[Entry], corpora: Sequence[Corpus], estimate: Estimate) -> dict[str, float]:
    """Uses per million words by entry key, to two significant digits."""
    rates = estimate.per_million | _compound_rates(entries, corpora, estimate)
    formal_rates = {(e.lemma, e.pos): rates[e.key] for e in entries if not e.sense}
    floors, found = _conversation_floors(), {}
    for entry in entries:
        floor = _GLOSSED_FLOOR if entry.gloss or entry.formal else _BARE_FLOOR
        floor *= _LITERARY_SHARE if entry.register == "literary" else 1
        floor *= _LATER_SENSE_SHARE if entry.sense else 1
        spoken = _SPOKEN_SHARE * formal_rates.get((entry.formal, entry.pos), 0) * _is_accent(entry)
        found[entry.key] = float(f"{max(rates[entry.key], spoken, floors.get(entry.key, 0)) + floor:.2g}")
    return found


def _conversation_floors() -> dict[str, float]:
    lines = Path(__file__).with_name("floors.tsv").read_text(encoding="utf-8").splitlines()
    _, *rows = (line.split("\t") for line in lines if not line.startswith("#"))
    return {key: float(floor) for key, floor in rows}


def _is_accent(entry: Entry) -> bool:
    """Whether a colloquial word is its formal word as Tehran says it: نون for نان."""
    return entry.lemma.replace("و", "ا") == entry.formal.replace("و", "ا")


def _compound_rates(entries: Sequence[Entry], corpora: Sequence[Corpus], estimate: Estimate) -> Counts:
    """Counts each compound where its first part stands right before a form of its verb."""
    compounds: dict[tuple[str, str], list[Entry]] = defaultdict(list)
    for entry in entries:
        if entry.is_compound_verb:
            nonverbal, _, head = entry.lemma.rpartition(" ")
            compounds[fold(nonverbal), head].append(entry)
    likeliest = {form: max(shares, key=shares.__getitem__) for form, shares in estimate.shares.items()}
    folded = {form: fold(form) for form in likeliest}
    rates: Counts = defaultdict(float)
    for corpus in corpora:
        for sentence in corpus.sentences:
            forms = [token.text for token in sentence]
            for at, form in enumerate(forms):
                if not at or "|VERB" not in likeliest.get(form, ""):
                    continue
                end = at - (likeliest.get(forms[at - 1]) == _FUTURE_AUXILIARY)
                before = forms[max(0, end - _LONGEST_NONVERBAL) : end]
                head = likeliest[form].partition("|")[0]
                keys = ((part, head) for part in _nonverbal_parts(before, folded, likeliest))
                for entry in next((compounds[key] for key in keys if key in compounds), ()):
                    share = _LATER_SENSE_SHARE if entry.sense else 1
                    rates[entry.key] += share * corpus.weight * 1e6 / estimate.size
    return rates


def _nonverbal_parts(before: list[str], folded: Mapping[str, str], likeliest: Mapping[str, str]) -> list[str]:
    """What the words before a verb may be, longest first; the last may have a clitic (دوستت دارم)."""
    if not before:
        return []
    keys = [folded.get(form) or fold(form) or "." for form in before]
    lemma = fold(likeliest.get(before[-1], ".").partition("|")[0])
    return ["".join(keys[start:-1]) + last for start in range(len(keys)) for last in (keys[-1], lemma)]


def write_counts(path: Path, counts: Mapping[tuple[str, str], float]) -> None:
    rows = (f"{c}\t{o}\t{float(f'{n:.3g}'):g}\n" for (c, o), n in sorted(counts.items()) if n >= 0.005)
    path.write_text(_COUNTS_HEADER + "".join(rows), encoding="utf-8")
