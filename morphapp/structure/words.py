"""The structure of a word as it was typed: its stem's derivation, and then its inflection."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from math import log10
from types import MappingProxyType

from morphapp.inflection.derived import derived_words
from morphapp.inflection.inflector import Inflector
from morphapp.inflection.morphemes import AFFIXES
from morphapp.inflection.parser import inflected
from morphapp.inflection.pieces import Piece, pieces_of
from morphapp.inflection.readings import Reading, Word
from morphapp.inflection.sounds import pronounce
from morphapp.inflection.stages import read_in_stages
from morphapp.inflection.stems import Stem, word_stems
from morphapp.inflection.tenses import PERSONS, TENSES
from morphapp.lexicon import Entry
from morphapp.script.normalize import HALF_SPACE, TANWIN, VOWEL_MARKS, Typed, fold
from morphapp.structure.entries import EntryStructures
from morphapp.structure.labels import head_link, link_type, word_kinds
from morphapp.structure.linker import RawLinkage
from morphapp.structure.morphs import Built, Morph, joined, linkages_of, word_for
from morphapp.structure.parts import stem_parts, without_silent
from morphapp.structure.results import Link, Linkage, Part
from morphapp.structure.verb_stems import split_verb_stem

MOST_LINKAGES = 8
# A reading that splits the word and is this much rarer than the first is more likely an accident of spelling.
_UNLIKELY_RATIO = 20
_GUESSED_CLASSES = ("ADJ", "NOUN")
_NO_MARKS = str.maketrans("", "", VOWEL_MARKS.replace(TANWIN, ""))


class WordStructures:
    def __init__(self, inflector: Inflector) -> None:
        self._inflector = inflector
        self.entries = EntryStructures(inflector)

    def linkages(self, typed: Typed) -> tuple[Linkage, ...]:
        """Cheapest first. A linkage costs what its links do, plus the rarity of its reading."""
        readings = self._readings(typed)[:MOST_LINKAGES]
        found = [
            linkage
            for reading in readings
            for linkage in self._link(reading, log10(max(readings[0].weight / (reading.weight or 1e-30), 1)))
        ]
        distinct: dict[object, Linkage] = {}
        for linkage in sorted(found, key=lambda linkage: linkage.cost):
            parts = tuple((part.text, part.tag, part.lemma) for part in linkage.parts)
            distinct.setdefault((parts, linkage.pos, *linkage.features.items()), linkage)
        return tuple(distinct.values())[:MOST_LINKAGES]

    def _readings(self, typed: Typed) -> list[Reading]:
        every = read_in_stages(self._inflector, typed)
        readings = sorted((r for r in every if r.source in ("lexicon", "derived")), key=lambda r: -r.weight)
        if not readings:
            return [] if any(r.source == "respelled" for r in every) else list(self._guesses(typed))
        first = readings[0]
        if isinstance(first, Word) and first.entry.has_flag("opaque") and not first.pattern:
            # داستان could be داس + تان, "your sickle", but nobody means that.
            length = len(fold(first.stem.text))
            return [r for r in readings if isinstance(r, Word) and len(fold(r.stem.text)) >= length]
        likely = [r for r in readings if _is_bare(r) or r.weight * _UNLIKELY_RATIO >= first.weight]
        bare = [reading.entry for reading in readings if _is_bare(reading)]
        if not bare:
            # An ending may be a derivational suffix instead: اینترنتی is "an internet" and "online".
            likely += filter(_is_bare, derived_words(self._inflector, typed))
        elif not any(entry.romanized or entry.flags or self.entries.of(entry) for entry in bare):
            # An entry that is only a spelling from a corpus may have the wrong part of speech.
            likely += (replace(guess, weight=first.weight / 2) for guess in self._guesses(typed))
        return likely

    def _guesses(self, typed: Typed) -> Iterator[Word]:
        """An unknown word, uninflected, with any affixes at all."""
        text = typed.text.translate(_NO_MARKS).strip(HALF_SPACE)
        for pos in _GUESSED_CLASSES if text and not typed.spaces else ():
            entry = Entry(text, pos)
            if self.entries.of(entry):
                yield from inflected(word_stems(entry)[0], "")

    def _link(self, reading: Reading, rarity: float) -> Iterator[Linkage]:
        source = reading.source
        reading = self._inflector.speller.standard(reading)
        if any(role in ("auxiliary", "before") for role, _ in reading.parts):
            return
        stem = next(word.stem for role, word in reading.parts if role == "main")
        pieces = pieces_of(reading)
        words: list[Built] = []
        parts: list[Part] = []
        for piece, sound in zip(pieces, pronounce(pieces).sounds, strict=True):
            if piece.name == "STEM":
                words.append(self._stem(stem, piece))
                parts += stem_parts(words[-1], piece, self._inflector.lexicon)
            elif piece.text:
                name = {"LEAD": "PV"}.get(piece.name, piece.name)
                words.append(Built((Morph(piece.text, 0, "", name, {word_for(name): 0.0}),)))
                parts.append(Part(piece.text, "inflection", piece.tag, piece.label, piece.joiner, sound))
        built = joined(words)
        kinds = word_kinds("VERB", reading.pattern.tense) if reading.pattern else word_kinds(stem.entry.pos)
        linkages = linkages_of(built, kinds)
        for linkage in linkages:
            cost = round(rarity + linkage.cost - linkages[0].cost, 2)
            yield _linkage(linkage, built.morphs, parts, stem, cost, "guessed" if built.is_guess else source)

    def _stem(self, stem: Stem, piece: Piece) -> Built:
        is_verb = stem.entry.pos == "VERB"
        if is_verb and piece.text == stem.text:
            built = split_verb_stem(self._inflector.index, stem)
        else:
            built = self.entries.of(stem.entry) if stem.kind == "WORD" else None
        role = stem.kind if is_verb else stem.entry.pos
        whole = Morph(
            piece.text, len(fold(piece.text)), piece.sound or "", role, {word_for(role): 0.0}, stem.entry
        )
        return built or Built((whole,))


def _is_bare(reading: Reading) -> bool:
    return isinstance(reading, Word) and not reading.pattern and not reading.suffix.key


def _linkage(
    raw: RawLinkage, morphs: Sequence[Morph], parts: list[Part], stem: Stem, cost: float, source: str
) -> Linkage:
    made = link_type(head_link(raw).label)
    features = {"Number": "Plur" if stem.kind == "PLURAL" else "Sing"} if made.pos == "NOUN" else {}
    features |= TENSES[made.tense].features if made.tense else {}
    features |= PERSONS[made.person].features if made.person else {}
    for link in raw.links:
        morph = morphs[link.right - 1]
        inflection = AFFIXES.get(morph.role) if not morph.entry else None
        if link.left == 0 and inflection:
            features |= PERSONS[inflection.person].features if inflection.person else {}
            features |= inflection.features
    links = [Link(*link, link_type(link.label).meaning) for link in raw.links]
    return Linkage(
        *without_silent(parts, links),
        made.pos,
        MappingProxyType(features),
        cost,
        source,
    )
