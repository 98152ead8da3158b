"""One reading of a word, as callers see it. What few callers read is worked out when asked for."""

from collections.abc import Mapping, Sequence
from types import MappingProxyType
from typing import Any, NamedTuple

from morphapp.inflection.morphemes import PARTS_OF_SPEECH
from morphapp.inflection.paraphrases import WHOLE_PHRASE, paraphrase
from morphapp.inflection.pieces import Piece, pieces_of, text_of
from morphapp.inflection.readings import Reading, Source
from morphapp.inflection.sounds import Pronunciation, pronounce
from morphapp.inflection.speller import Speller
from morphapp.inflection.tenses import PERSONS, TENSES
from morphapp.inflection.verbs import IMPERSONAL
from morphapp.lexicon import Entry
from morphapp.results import Morpheme
from morphapp.tables import parse_features

# A rival reading less likely than this is no reason to mark the stress.
_LIKELY_RIVAL = 0.02
# Many of these stress their first syllable (vághti, khéyli), and the lexicon does not say which.
_OWN_STRESS = ("ADV", "CCONJ", "SCONJ", "INTJ", "PART", "DET", "ADP")


class Context(NamedTuple):
    """What the readings of one word share."""

    speller: Speller
    readings: Sequence[Reading]
    total_weight: float


def morphemes_of(pieces: list[Piece], formal: list[Piece], said: Pronunciation) -> tuple[Morpheme, ...]:
    formal_texts = {(piece.part, piece.name): piece.cited or piece.text for piece in formal}
    return tuple(
        Morpheme(p.text, formal_texts.get((p.part, p.name), ""), p.tag, p.label, p.joiner, sound)
        for p, sound in zip(pieces, said.sounds, strict=True)
        if p.text
    )


class Analysis:
    """An immutable reading. docs/library.md describes each field."""

    __slots__ = ("_context", "_formal_pieces", "_pieces", "_reading", "_said")

    def __init__(self, reading: Reading, context: Context) -> None:
        self._reading = reading
        self._context = context
        self._pieces: list[Piece] | None = None
        self._formal_pieces: list[Piece] | None = None
        self._said: Pronunciation | None = None

    @property
    def entry(self) -> Entry:
        """The lemma's entry. For a reading that the lexicon lacks, it is made up."""
        return self._context.speller.lexicon.formal_entry(self._reading.entry)

    @property
    def lemma(self) -> str:
        entry = self._reading.entry
        return entry.formal or entry.lemma

    @property
    def pos(self) -> str:
        return self._reading.entry.pos

    @property
    def register(self) -> str:
        return "colloquial" if self._reading.colloquial or self._reading.entry.colloquial else "formal"

    @property
    def source(self) -> Source:
        return self._reading.source

    @property
    def note(self) -> str | None:
        pattern = self._reading.pattern
        return self._reading.note or (pattern.note if pattern else None)

    @property
    def score(self) -> float:
        return self._reading.weight / self._context.total_weight

    @property
    def tense(self) -> str | None:
        return self._reading.pattern.tense if self._reading.pattern else None

    @property
    def person(self) -> str | None:
        return self._reading.person

    @property
    def negative(self) -> bool:
        return bool(self._reading.pattern and self._reading.pattern.negative)

    @property
    def passive(self) -> bool:
        return self._reading.passive

    @property
    def vulgar(self) -> bool:
        return self._reading.entry.vulgar

    @property
    def gloss(self) -> str | None:
        return self._reading.entry.gloss or self.entry.gloss or None

    @property
    def text(self) -> str:
        return text_of(self._standard())

    @property
    def formal(self) -> str:
        return text_of(self._formal())

    @property
    def tags(self) -> tuple[str, ...]:
        """The tags of the affixes, silent ones too: cheaper to read than `morphemes`."""
        chains = (chain for _, word in self._reading.parts for chain in (word.prefix, word.suffix))
        return tuple(allomorph.affix.tag for chain in chains for allomorph in chain.allomorphs)

    @property
    def morphemes(self) -> tuple[Morpheme, ...]:
        return morphemes_of(self._standard(), self._formal(), self._pronounced())

    @property
    def romanized(self) -> str | None:
        said = self._pronounced()
        marked = said.text and self.pos not in _OWN_STRESS and self._differs_only_in_stress(said)
        return said.stressed if marked else said.text

    @property
    def paraphrase(self) -> str | None:
        return paraphrase(self._reading, self._context.speller.lexicon)

    @property
    def features(self) -> Mapping[str, str]:
        reading = self._reading
        features = {"Number": "Sing"} if self.pos == "NOUN" else {}
        features |= parse_features(reading.entry.features or self.entry.features)
        if self.tense:
            features |= TENSES[self.tense].features
        if self.person:
            features |= PERSONS[
                IMPERSONAL if reading.entry.has_flag("person-first") else self.person
            ].features
        if self.passive:
            features["Voice"] = "Pass"
        for role, word in reading.parts:
            if word.stem.kind == "PLURAL" and role == "main":
                features["Number"] = "Plur"
            for affix in word.prefix.affixes + word.suffix.affixes:
                features |= affix.features
        return MappingProxyType(features)

    @property
    def description(self) -> str:
        """The kind of word in plain English, such as "imperfect, I, negative"."""
        if self._reading.entry.has_flag(WHOLE_PHRASE):
            return "phrase"
        if self.tense is None:
            plural = self.features.get("Number") == "Plur" and self.pos != "PRON"
            return "plural " * plural + PARTS_OF_SPEECH[self.pos].label
        person = self.person and PERSONS[self.person].english
        parts = (
            TENSES[self.tense].title.lower(),
            person,
            "negative" * self.negative,
            "passive" * self.passive,
        )
        return ", ".join(filter(None, parts))

    def to_dict(self) -> dict[str, Any]:
        return {
            "lemma": self.lemma,
            "pos": self.pos,
            "register": self.register,
            "source": self.source,
            "score": float(f"{self.score:.3g}"),
            "tense": self.tense,
            "person": self.person,
            "text": self.text,
            "formal": self.formal,
            "romanized": self.romanized,
            "gloss": self.gloss,
            "paraphrase": self.paraphrase,
            "note": self.note,
            "vulgar": self.vulgar,
            "features": dict(self.features),
            "morphemes": [morpheme.to_dict() for morpheme in self.morphemes],
        }

    def _standard(self) -> list[Piece]:
        if self._pieces is None:
            self._pieces = pieces_of(self._context.speller.standard(self._reading))
        return self._pieces

    def _formal(self) -> list[Piece]:
        if self._formal_pieces is None:
            self._formal_pieces = pieces_of(self._context.speller.formal(self._reading), spoken=False)
        return self._formal_pieces

    def _pronounced(self) -> Pronunciation:
        if self._said is None:
            self._said = pronounce(self._standard())
        return self._said

    def _differs_only_in_stress(self, said: Pronunciation) -> bool:
        _, readings, total = self._context
        for rival in readings:
            is_perfect = rival.pattern is not None and rival.pattern.tense == "perfect"
            if rival is not self._reading and (is_perfect or rival.weight >= total * _LIKELY_RIVAL):
                other = pronounce(pieces_of(rival))
                if other.text == said.text and other.stress != said.stress:
                    return True
        return False

    def _identity(self) -> tuple[object, ...]:
        return (self._reading.entry.key, self.source, self.tense, self.passive, self.tags, self.text)

    def __eq__(self, other: object) -> bool:
        return self._identity() == other._identity() if isinstance(other, Analysis) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._identity())

    def __repr__(self) -> str:
        tags = " ".join(filter(None, (self.pos, self.tense, *self.tags)))
        return f"<Analysis {self.text}: {self.lemma} {tags} {self.score:.2g}>"
