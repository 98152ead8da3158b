"""Lists what a lexicographer should look at next: common words, plurals and verbs that are missing."""

from collections.abc import Iterator, Mapping, Sequence

from morphapp.inflection.inflector import Inflector
from morphapp.lexicon import Entry, Lexicon
from morphapp.script.normalize import fold, read_typed

from .candidates import Candidate
from .packages import WordLists
from .plurals import attested_plurals
from .review import Review

_COMMON = 0.5
# A word this much commoner than its readings predict probably has another.
_SURPRISE = 150
_VERB_ENDINGS = ("م", "ی", "د", "یم", "ید", "ند")


def gaps(
    entries: Sequence[Entry], candidates: Mapping[str, Candidate], lists: WordLists, review: Review
) -> Iterator[tuple[str, str, str]]:
    """Rows of: the kind of gap, the word, and the evidence."""
    inflector = Inflector(Lexicon(entries))
    candidates = review.unrejected(candidates)
    unread = {}
    for key, one in sorted(candidates.items(), key=lambda item: -item[1].rate):
        predicted = sum(reading.weight for reading in inflector.read(read_typed(one.text)))
        if not predicted:
            unread[key] = one
        if one.rate >= _COMMON and one.rate > _SURPRISE * predicted:
            yield "misread" if predicted else "word", one.text, f"{one.rate:.2g}"
    for key, endings in sorted(attested_plurals(entries, candidates).items()):
        yield "plural", key, " ".join(sorted(endings))
    for past, present in sorted(lists.verbs):
        forms = [f"{past}ن", f"{past}ه", *(f"می{s}{e}" for s in (past, present) for e in _VERB_ENDINGS)]
        seen = [unread[key] for key in map(fold, forms) if key in unread]
        if not inflector.lexicon.find(f"{past}ن", "VERB") and any(one.occurrences for one in seen):
            yield "verb", f"{past}ن", " ".join(one.text for one in seen)
