"""Finds stems by their letters. Hash tables serve these exact look-ups; see docs/architecture.md."""

from collections.abc import Iterator

from morphapp.inflection.stems import Stem, has_other_stems, word_stems
from morphapp.inflection.verb_stems import verb_stems
from morphapp.lexicon import Entry, Lexicon
from morphapp.script.normalize import fold

# Every start of a stem is a key too, with no stems, so that a search knows when to stop.
VerbStemTable = dict[str, list[Stem]]


class WordStemTable(dict[str, tuple[Stem, ...]]):
    """The stems with a key that is in `entries`, built when they are first met."""

    def __init__(self, lexicon: Lexicon) -> None:
        self.entries = dict(lexicon.by_folded_lemma)
        for key, entry in _further_keys(lexicon):
            listed = self.entries.get(key, ())
            if entry not in listed:
                self.entries[key] = (*listed, entry)

    def __missing__(self, key: str) -> tuple[Stem, ...]:
        found = [stem for entry in self.entries[key] if entry.pos != "VERB" for stem in word_stems(entry)]
        stems = self[key] = tuple([stem for stem in found if stem.text == key or fold(stem.text) == key])
        return stems


def _further_keys(lexicon: Lexicon) -> Iterator[tuple[str, Entry]]:
    for key, entries in lexicon.by_folded_lemma.items():
        for entry in entries:
            if entry.pos == "VERB":
                continue
            if has_other_stems(entry):
                yield from ((fold(stem.text), entry) for stem in word_stems(entry))
            elif key.endswith("ه"):
                yield key[:-1], entry


class StemIndex:
    def __init__(self, lexicon: Lexicon) -> None:
        self.words = WordStemTable(lexicon)
        # By the verb's lead, and then by its junction.
        self.verbs: dict[str, dict[str, VerbStemTable]] = {"": {}}
        self._stems_of_verb = {
            entry: verb_stems(entry) for entry in lexicon if entry.pos == "VERB" and " " not in entry.lemma
        }
        for stems in self._stems_of_verb.values():
            for stem in stems:
                table = self.verbs.setdefault(fold(stem.lead), {}).setdefault(stem.junction, {})
                key = fold(stem.text)
                for end in range(1, len(key)):
                    table.setdefault(key[:end], [])
                table.setdefault(key, []).append(stem)
        self.leads_by_letter: dict[str, tuple[str, ...]] = {}
        for lead in filter(None, self.verbs):
            self.leads_by_letter[lead[0]] = (*self.leads_by_letter.get(lead[0], ("",)), lead)

    def stems_of(self, entry: Entry) -> list[Stem]:
        """The stems of a word or a simple verb, whether or not the lexicon has it."""
        if entry.pos != "VERB":
            return word_stems(entry)
        return self._stems_of_verb.get(entry) or verb_stems(entry)
