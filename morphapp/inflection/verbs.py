"""Verbs as wholes: a simple verb, or a non-verbal part with the verb that inflects for it."""

from dataclasses import dataclass
from typing import NamedTuple

from morphapp.inflection.chains import NO_PREFIX, Chain, empty_chain
from morphapp.inflection.readings import Part, Word
from morphapp.inflection.stems import Stem, word_stems
from morphapp.inflection.tenses import Conjugation, conjugation_for
from morphapp.lexicon import Entry, Lexicon
from morphapp.script.normalize import fold
from morphapp.tables import read_table

PASSIVE_AUXILIARY = "شدن"
# The person of the verb word in یادم رفت, whoever forgot.
IMPERSONAL = "3SG"
# What a verb passes on to its compounds, which keep their own flags for the rest.
_INHERITED = {
    "be": "be",
    "never-be": "never-be",
    "optional-be": "optional-be",
    "light": "optional-be",
    "drops-be": "drops-be-first",
}
# A passive is built as a compound of شدن is, and nobody is ordered to undergo something.
_PASSIVE_CONJUGATION = conjugation_for(frozenset({"drops-be-first", "no-imperative"}))


class Limit(NamedTuple):
    """Cells that a verb's meaning or register makes unusual: a row of usage.tsv."""

    mark: str
    cells: frozenset[str]
    note: str

    def covers(self, tense: str, person: str | None, register: str) -> bool:
        return not self.cells.isdisjoint((tense, person, register))


_LIMITS = [
    Limit(r["mark"], frozenset(r["cells"].split()), r["note"]) for r in read_table("grammar/usage.tsv")
]


@dataclass(frozen=True, slots=True)
class Verb:
    """`head` is the simple verb that inflects, and `nonverbal` what stands before it in a compound."""

    entry: Entry
    head: Entry
    nonverbal: Entry | None = None

    @property
    def known(self) -> bool:
        return not self.entry.has_flag("guessed")

    @property
    def limits(self) -> list[Limit]:
        marks = {*self.entry.flags.split(), self.entry.register, self.head.register}
        return [limit for limit in _LIMITS if limit.mark in marks]

    @property
    def swaps_head_in_passive(self) -> bool:
        """Whether شدن takes the head's place (انتخاب شد) rather than following its participle."""
        return self.nonverbal is not None and self.head.has_flag("passive-by-swap")

    @property
    def is_person_first(self) -> bool:
        """Whether the person is a clitic on the non-verbal part: یادم رفت, خوشت می‌آید."""
        return self.nonverbal is not None and self.entry.has_flag("person-first")

    @property
    def has_passive(self) -> bool:
        return self.known and self.entry.transitive and not self.entry.has_flag("no-passive")

    def nonverbal_parts(self, clitic: Chain | None = None) -> list[Part]:
        """The non-verbal part, with a pronoun clitic if given (دوستت دارم); none for a simple verb."""
        if self.nonverbal is None:
            return []
        host, *others = self._nonverbal_words(self.nonverbal)
        return [_nonverbal_part(host, clitic), *(_nonverbal_part(other, None) for other in others)]

    def _nonverbal_words(self, whole: Entry) -> list[Entry]:
        """In one piece, unless the person stands inside it: دلم تنگ شد."""
        first, _, rest = whole.lemma.partition(" ")
        if not rest or not self.is_person_first:
            return [whole]
        first_sound, _, rest_sound = whole.romanized.partition(" ")
        return [Entry(first, "NOUN", "", first_sound), Entry(rest, "NOUN", "", rest_sound)]

    def conjugation(self, stem: Stem, passive: bool = False) -> Conjugation:
        """How this verb builds its tenses on a stem of its head or, in the passive, of شدن."""
        if passive:
            return _PASSIVE_CONJUGATION
        assert stem.conjugation
        if self.nonverbal is None:
            return stem.conjugation
        inherited = (_INHERITED[trait] for trait in stem.conjugation.traits if trait in _INHERITED)
        return conjugation_for(frozenset((*inherited, *self.entry.flags.split())))


def _nonverbal_part(entry: Entry, clitic: Chain | None) -> Part:
    stem = word_stems(entry)[0]
    return Part("nonverbal", Word(stem, NO_PREFIX, clitic or empty_chain("NOUN", stem.ending)))


class Verbs:
    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        verbs = [entry for entry in lexicon if entry.pos == "VERB"]
        self.swapping_heads = [entry for entry in verbs if entry.has_flag("passive-by-swap")]
        self._spoken: dict[str, list[Entry]] = {}
        for entry in verbs:
            if entry.formal:
                self._spoken.setdefault(entry.formal, []).append(entry)

    def simple(self, lemma: str, romanized: str = "") -> Entry | None:
        """The simple verb with this infinitive: the one said this way, or else the commonest."""
        entries = [entry for entry in self._lexicon.find(lemma, "VERB") if not entry.is_compound_verb]
        return min(entries, key=lambda entry: entry.romanized != romanized, default=None)

    def of_entry(self, entry: Entry) -> Verb | None:
        """None for a compound whose last word is no verb that the lexicon has."""
        if not entry.is_compound_verb:
            return Verb(entry, entry)
        words, _, infinitive = entry.lemma.rpartition(" ")
        sound, _, head_sound = entry.romanized.rpartition(" ")
        head = self.simple(infinitive, head_sound)
        if head is None:
            return None
        formal, _, formal_head = entry.formal.rpartition(" ")
        formal = formal if formal_head == infinitive else ""
        return Verb(entry, head, Entry(words, "NOUN", "", sound, register=entry.register, formal=formal))

    def compounds(self, words: str, head: Entry) -> list[Verb]:
        """The lexicon's compounds of these clean words with the head."""
        entries = self._lexicon.by_folded_lemma.get(fold(words + head.lemma), ())
        verbs = (self.of_entry(entry) for entry in entries if entry.is_compound_verb)
        return [verb for verb in verbs if verb and verb.head == head]

    def spoken_compounds(self, verb: Verb) -> list[Verb]:
        """The same compound with colloquial non-verbal parts: تموم کردن for تمام کردن."""
        verbs = map(self.of_entry, self._spoken.get(verb.entry.lemma, ()))
        return [spoken for spoken in verbs if spoken and spoken.head == verb.head]

    def new_compound(self, nonverbal: Entry, head: Entry) -> Verb:
        """A compound that the lexicon lacks."""
        flags = (flag for flag in ("stative", "vulgar") if head.has_flag(flag) or nonverbal.has_flag(flag))
        entry = Entry(
            lemma=f"{nonverbal.lemma} {head.lemma}",
            pos="VERB",
            romanized=nonverbal.romanized and head.romanized and f"{nonverbal.romanized} {head.romanized}",
            frequency=nonverbal.frequency,
            formal=nonverbal.formal and f"{nonverbal.formal} {head.lemma}",
            flags=" ".join(["guessed", *flags]),
            transitivity=head.transitivity,
        )
        return Verb(entry, head, nonverbal)
