"""One cell of one verb as something to practise: its right spellings, and what else they can mean."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from morphapp.errors import BadInput
from morphapp.inflection.analysis import morphemes_of
from morphapp.inflection.conjugator import REGISTERS
from morphapp.inflection.inflector import Inflector
from morphapp.inflection.morphemes import AFFIXES
from morphapp.inflection.pieces import pieces_of, text_of
from morphapp.inflection.readings import Part, Phrase, Reading
from morphapp.inflection.sounds import pronounce
from morphapp.inflection.speller import spell
from morphapp.inflection.stems import Stem
from morphapp.inflection.tenses import PERSONS, TENSES
from morphapp.inflection.verbs import Verb
from morphapp.results import Form
from morphapp.script.normalize import read_typed

_OBJECT_CLASSES = ("OBJ", "PRON")


class Cell(NamedTuple):
    """A place in a verb's table. `object` is the person of an object clitic, as in دیدمش."""

    tense: str
    person: str | None
    register: str = "formal"
    negative: bool = False
    object: str | None = None

    @property
    def colloquial(self) -> bool:
        return self.register == "colloquial"

    def check(self) -> None:
        persons = (*PERSONS, None)
        for name, known in (
            ("tense", TENSES),
            ("person", persons),
            ("register", REGISTERS),
            ("object", persons),
        ):
            if (value := getattr(self, name)) not in known:
                raise BadInput(f"The {name} “{value}” is not one of: {', '.join(filter(None, known))}.")

    @property
    def description(self) -> str:
        """Such as "simple past, we, negative"."""
        person = self.person and PERSONS[self.person].english
        parts = (TENSES[self.tense].title.lower(), person, "negative" * self.negative)
        return ", ".join(filter(None, parts))


@dataclass(frozen=True, slots=True)
class Target:
    """A cell that Persian has. `phrases` are its right ways, the one that `form` shows first."""

    verb: Verb
    cell: Cell
    form: Form
    phrases: tuple[Phrase, ...]

    @property
    def stem(self) -> Stem:
        return main_stem(self.phrases[0])

    @property
    def stem_name(self) -> str:
        return stem_name(self.stem)

    @property
    def spellings(self) -> tuple[str, ...]:
        return (self.form.text, *self.form.variants)

    @property
    def sounds(self) -> list[tuple[str, str]]:
        """Each right romanisation that is known, with its spelling."""
        pieces = [pieces_of(phrase, spoken=self.cell.colloquial) for phrase in self.phrases]
        return [(said, text_of(each)) for each in pieces if (said := pronounce(each).text)]

    @property
    def meaning(self) -> str:
        """In English and in quotation marks, or else in the terms of grammar."""
        return f"“{self.form.paraphrase}”" if self.form.paraphrase else f"the {self.cell.description}"


def main_stem(reading: Reading) -> Stem:
    return next((word for role, word in reading.parts if role == "main"), reading.parts[-1].word).stem


def stem_name(stem: Stem) -> str:
    return "past" if stem.kind == "PAST" else "present"


def target_of(inflector: Inflector, verb: Verb, cell: Cell) -> Target | None:
    conjugator = inflector.conjugator
    form = conjugator.form(verb, cell.tense, cell.person, cell.register, cell.negative)
    if form is None:
        return None
    phrases = tuple(conjugator.phrases(verb, cell.tense, cell.person, cell.colloquial, cell.negative))
    if cell.object is None:
        return Target(verb, cell, form, phrases)
    phrases = tuple(longer for phrase in phrases for longer in _with_object(verb, phrase, cell))
    if not phrases:
        return None
    text, *variants = dict.fromkeys(text_of(pieces_of(phrase)) for phrase in phrases)
    pieces = pieces_of(phrases[0], spoken=cell.colloquial)
    said = pronounce(pieces)
    form = replace(
        form,
        text=text,
        variants=tuple(variants),
        romanized=said.text,
        morphemes=morphemes_of(pieces, pieces_of(inflector.speller.formal(phrases[0])), said),
        paraphrase=inflector.rank(phrases[:1])[0].paraphrase,
    )
    return Target(verb, cell, form, phrases)


def _with_object(verb: Verb, phrase: Phrase, cell: Cell) -> Iterator[Phrase]:
    """The clitic on a compound's first part (دوستت دارم), or else on a verb that has no auxiliary."""
    clitic = AFFIXES[f"OBJ.{cell.object}"]
    *before, (_, word) = phrase.parts
    is_reflexive = any(affix.name in clitic.not_with for affix in word.suffix.affixes)
    if not verb.entry.transitive or is_reflexive or not phrase.pattern or phrase.pattern.auxiliary:
        return
    at, affixes = (0, (AFFIXES[f"PRON.{cell.object}"],)) if before else (-1, (*word.suffix.affixes, clitic))
    parts = list(phrase.parts)
    role, host = parts[at]
    for suffix in spell(host.stem, affixes, cell.colloquial):
        if all(allomorph.status == "taught" for allomorph in suffix.allomorphs):
            parts[at] = Part(role, replace(host, suffix=suffix))
            yield replace(phrase, parts=tuple(parts))


def cell_of(reading: Reading) -> Cell | None:
    """Where a reading stands in its verb's table; None if it has any clitic but an object."""
    if reading.pattern is None or reading.passive:
        return None
    clitics = [a for _, word in reading.parts for a in word.suffix.affixes if not a.slot]
    # The subject ش adds nothing to the meaning: هستش is هست.
    clitics = [affix for affix in clitics if affix.word_class != "SUBJ"]
    if reading.entry.has_flag("person-first") and reading.person:
        clitics = clitics[1:]
    if clitics and (len(clitics) > 1 or clitics[0].word_class not in _OBJECT_CLASSES or not reading.person):
        return None
    register = "colloquial" if reading.colloquial or reading.entry.colloquial else "formal"
    object_person = clitics[0].name.partition(".")[2] if clitics else None
    return Cell(reading.pattern.tense, reading.person, register, reading.pattern.negative, object_person)


def meanings_of(inflector: Inflector, target: Target) -> list[Target]:
    """The target, then every other cell of any verb that is taught with the very same spelling."""
    found = {(target.verb.entry.key, target.cell.tense, target.cell.person): target}
    text = target.form.text
    for reading in sorted(inflector.read(read_typed(text)), key=lambda reading: -reading.weight):
        cell, entry = cell_of(reading), inflector.lexicon.formal_entry(reading.entry)
        if cell is None or cell.object != target.cell.object or entry.vulgar:
            continue
        verb = inflector.verbs.of_entry(entry)
        other = target_of(inflector, verb, cell) if verb else None
        if other and text in other.spellings:
            found.setdefault((entry.key, cell.tense, cell.person), other)
    return list(found.values())
