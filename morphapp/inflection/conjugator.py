"""Builds a verb's forms from the patterns of conjugations.tsv."""

from collections.abc import Iterator
from itertools import product

from morphapp.english.clauses import Clause, paraphrase_verb
from morphapp.inflection.analysis import morphemes_of
from morphapp.inflection.index import StemIndex
from morphapp.inflection.morphemes import AFFIXES, Affix
from morphapp.inflection.pieces import pieces_of, text_of
from morphapp.inflection.readings import Part, Phrase, Role, Word, arrange
from morphapp.inflection.sounds import pronounce
from morphapp.inflection.speller import Speller, prefix_for, spell
from morphapp.inflection.stems import Stem
from morphapp.inflection.tenses import PERSONS, TENSES, Pattern
from morphapp.inflection.verb_stems import NO_JUNCTION, junction_of
from morphapp.inflection.verbs import IMPERSONAL, PASSIVE_AUXILIARY, Verb, Verbs
from morphapp.results import Form, Paradigm

REGISTERS = ("formal", "colloquial")
# In speech these two are spelt alike in most persons, and only the stress tells them apart.
_STRESS_TWINS = {"past": "perfect", "perfect": "past"}


class Conjugator:
    def __init__(self, index: StemIndex, verbs: Verbs, speller: Speller) -> None:
        self._index, self._verbs, self._speller = index, verbs, speller

    def paradigm(self, verb: Verb, passive: bool = False) -> Paradigm:
        cells = product(TENSES, (*PERSONS, None), REGISTERS, (False, True))
        forms = (self.form(verb, *cell, passive=passive) for cell in cells)
        return Paradigm(
            lemma=verb.entry.lemma,
            gloss=verb.entry.gloss or None,
            romanized=verb.entry.romanized or None,
            known=verb.known,
            transitive=verb.entry.transitive,
            has_passive=verb.has_passive,
            passive=passive,
            past_stem=self._cited_stem(verb, "PAST"),
            present_stem=self._cited_stem(verb, "PRES"),
            forms=tuple(filter(None, forms)),
            vulgar=verb.entry.vulgar,
            usage=tuple(limit.note for limit in verb.limits),
        )

    def _cited_stem(self, verb: Verb, kind: str) -> str:
        stems = (s for s in self._index.stems_of(verb.head) if s.kind == kind and s.junction == NO_JUNCTION)
        return next((stem.lead + stem.text for stem in stems if stem.taught), "")

    def form(
        self, verb: Verb, tense: str, person: str | None, register: str, negative: bool, passive: bool = False
    ) -> Form | None:
        """One cell, or None where Persian lacks it."""
        colloquial = register == "colloquial"
        phrases = list(self.phrases(verb, tense, person, colloquial, negative, passive))
        if not phrases:
            return None
        text, *variants = dict.fromkeys(text_of(pieces_of(phrase)) for phrase in phrases)
        pieces = pieces_of(phrases[0], spoken=colloquial)
        said = pronounce(pieces)
        romanized = said.text
        if colloquial and tense in _STRESS_TWINS:
            twin = next(self.phrases(verb, _STRESS_TWINS[tense], person, True, negative, passive), None)
            twin_said = pronounce(pieces_of(twin, spoken=True)) if twin else said
            if twin_said.text == said.text and twin_said.stress != said.stress:
                romanized = said.stressed
        formal = pieces_of(self._speller.formal(phrases[0])) if colloquial else pieces
        morphemes = morphemes_of(pieces, formal, said)
        unusual = any(limit.covers(tense, person, register) for limit in verb.limits)
        english = paraphrase_verb(verb.entry, Clause(tense, person, negative, passive))
        return Form(
            tense, person, register, negative, text, tuple(variants), romanized, morphemes, english, unusual
        )

    def phrases(
        self,
        verb: Verb,
        tense: str,
        person: str | None,
        colloquial: bool,
        negative: bool,
        passive: bool = False,
    ) -> Iterator[Phrase]:
        """Each right way to write a cell, the one to teach first."""
        inflecting = self._verbs.simple(PASSIVE_AUXILIARY) if passive else verb.head
        if inflecting is None:
            return
        role: Role = "auxiliary" if passive else "main"
        stems = [stem for stem in self._index.stems_of(inflecting) if stem.taught]
        if colloquial and inflecting.register == "literary":
            # Speech has no settled way to say می‌افزاید.
            stems = [stem for stem in stems if stem.ending == "C"]
        agreement = IMPERSONAL if person and verb.is_person_first else person
        for before in self._words_before(verb, person, colloquial, passive):
            # A cell uses the first register of stems that can build it: بگین, but بگو.
            for register in (("colloquial",), ("",)) if colloquial else (("", "formal"),):
                ways = [
                    (rank, pattern, words)
                    for stem in stems
                    if stem.register in register
                    for rank, pattern in enumerate(verb.conjugation(stem, passive).patterns[tense, negative])
                    for words in self._verb_words(stem, pattern, agreement, colloquial)
                ]
                for _, pattern, (main, helper) in sorted(ways, key=lambda way: way[0]):
                    place = pattern.auxiliary.place if pattern.auxiliary else ""
                    yield Phrase(
                        verb.entry, arrange(before, Part(role, main), helper, place), pattern, person, passive
                    )
                if ways:
                    break

    def _words_before(
        self, verb: Verb, person: str | None, colloquial: bool, passive: bool
    ) -> Iterator[list[Part]]:
        """The non-verbal part and, in a passive, the participle."""
        compounds = [verb, *self._verbs.spoken_compounds(verb)] if colloquial else [verb]
        for compound in sorted(compounds, key=lambda compound: not compound.entry.has_flag("usual")):
            if passive and not verb.swaps_head_in_passive:
                for participle in self.phrases(
                    Verb(verb.head, verb.head), "participle", None, colloquial, False
                ):
                    yield [*compound.nonverbal_parts(), *participle.parts]
            elif person and verb.is_person_first:
                host = compound.nonverbal_parts()[0].word
                for clitic in spell(host.stem, [AFFIXES[f"PRON.{person}"]], colloquial):
                    if clitic.allomorphs[0].status == "taught":
                        yield compound.nonverbal_parts(clitic)
            else:
                yield compound.nonverbal_parts()

    def _verb_words(
        self, stem: Stem, pattern: Pattern, person: str | None, colloquial: bool
    ) -> Iterator[tuple[Word, Word | None]]:
        """The main word, each time with its auxiliary."""
        prefix = prefix_for(pattern.shape)
        if stem.kind != pattern.shape.stem or stem.junction != junction_of(prefix):
            return
        if not pattern.taught or (colloquial and pattern.formal_only):
            return
        for affixes in _fillers(pattern, person):
            for suffix in spell(stem, affixes, colloquial):
                main = Word(stem, prefix, suffix, pattern=None if pattern.auxiliary else pattern)
                if any(allomorph.status != "taught" for allomorph in suffix.allomorphs):
                    continue
                if pattern.auxiliary is None:
                    yield main, None
                for helper in self._auxiliaries(pattern, person, colloquial):
                    # Two personal endings in one verb match: دارین می‌رین, or دارید می‌رید.
                    if not main.person or person == "3SG" or helper.suffix.key[-1] == suffix.key[-1]:
                        yield main, helper

    def _auxiliaries(self, pattern: Pattern, person: str | None, colloquial: bool) -> Iterator[Word]:
        auxiliary = pattern.auxiliary
        entry = self._verbs.simple(auxiliary.lemma) if auxiliary and person else None
        if auxiliary and entry:
            negative = pattern.negative and not pattern.shape.negative
            for phrase in self.phrases(Verb(entry, entry), auxiliary.tense, person, colloquial, negative):
                yield phrase.parts[0].word


def _fillers(pattern: Pattern, person: str | None) -> Iterator[tuple[Affix, ...]]:
    """The morphemes that can fill a pattern's suffix slots for a person."""
    slots = [
        [affix for affix in AFFIXES.values() if affix.slot == slot and affix.person in (None, person)]
        for slot in pattern.shape.suffixes.split()
    ]
    for affixes in product(*slots):
        if person is None or pattern.auxiliary or any(affix.person for affix in affixes):
            yield affixes
