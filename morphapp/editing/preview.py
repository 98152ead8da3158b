"""The forms that an entry will give, worked out without rebuilding the lexicon's index."""

from collections.abc import Iterator
from typing import NamedTuple

from morphapp.inflection.chains import NO_PREFIX
from morphapp.inflection.inflector import Inflector
from morphapp.inflection.morphemes import AFFIXES
from morphapp.inflection.pieces import pieces_of, text_of
from morphapp.inflection.readings import Word
from morphapp.inflection.sounds import pronounce
from morphapp.inflection.speller import spell
from morphapp.inflection.stems import Stem, word_stems
from morphapp.inflection.tenses import AUXILIARY_VERBS
from morphapp.lexicon import Entry, Lexicon

# Enough of each kind of word's forms to show a wrong stem or ending; the matrices drop what it cannot take.
_WORD_SAMPLES = (
    ("on its own", ""),
    ("with ezafe", "EZ"),
    *(("plural", name) for name, affix in AFFIXES.items() if affix.tag == "PL"),
    ("more …", "CMPR"),
    ("most …", "SPRL"),
    ("…th", "ORD"),
    ("a …", "INDF"),
    ("my …", "PRON.1SG"),
    ("their …", "PRON.3PL"),
    ("our … (plural)", "PL PRON.1PL"),
    ("it is …", "COP.3SG"),
    ("as the object", "ACC"),
)
_VERB_SAMPLES = (
    ("present, I", "present", "1SG", False),
    ("present, he or she", "present", "3SG", False),
    ("present, they, negative", "present", "3PL", True),
    ("subjunctive, we", "subjunctive", "1PL", False),
    ("command", "imperative", "2SG", False),
    ("command, negative", "imperative", "2PL", True),
    ("progressive, I", "present-progressive", "1SG", False),
    ("past, I", "past", "1SG", False),
    ("past, he or she, negative", "past", "3SG", True),
    ("imperfect, you", "imperfect", "2SG", False),
    ("perfect, I", "perfect", "1SG", False),
    ("future, I", "future", "1SG", False),
)


class Spoken(NamedTuple):
    text: str
    romanized: str | None


class Sample(NamedTuple):
    label: str
    formal: Spoken | None
    colloquial: Spoken | None


def sample_forms(entry: Entry, lexicon: Lexicon) -> list[Sample]:
    """Typical forms of a clean entry, which the lexicon need not have."""
    samples = _verb_samples(entry, lexicon) if entry.pos == "VERB" else _word_samples(entry)
    if entry.colloquial:
        samples = (sample._replace(formal=None) for sample in samples)
    return [sample for sample in samples if sample.formal or sample.colloquial]


def _word_samples(entry: Entry) -> Iterator[Sample]:
    stems = [stem for stem in word_stems(entry) if stem.taught]
    singular = [stem for stem in stems if stem.kind == "WORD"]
    for label, names in _WORD_SAMPLES:
        yield Sample(label, _spelt(singular, names, False), _spelt(singular, names, True))
    for stem in stems:
        if stem.kind == "PLURAL" and (form := _spelt([stem], "", False)):
            yield Sample("irregular plural", form, form)


def _spelt(stems: list[Stem], names: str, colloquial: bool) -> Spoken | None:
    for stem in stems:
        if colloquial or not stem.colloquial:
            for suffix in spell(stem, [AFFIXES[name] for name in names.split()], colloquial):
                pieces = pieces_of(Word(stem, NO_PREFIX, suffix), spoken=colloquial)
                return Spoken(text_of(pieces), pronounce(pieces).text)
    return None


def _verb_samples(entry: Entry, lexicon: Lexicon) -> Iterator[Sample]:
    needed = {*AUXILIARY_VERBS, entry.lemma.rpartition(" ")[2], entry.formal} - {entry.lemma}
    others = (found for lemma in needed for found in lexicon.find(lemma, "VERB") if found.key != entry.key)
    inflector = Inflector(Lexicon([entry, *others]))
    verb = inflector.verbs.of_entry(entry)
    if verb is None:
        return
    for label, tense, person, negative in _VERB_SAMPLES:
        forms = (
            inflector.conjugator.form(verb, tense, person, r, negative) for r in ("formal", "colloquial")
        )
        yield Sample(label, *(Spoken(form.text, form.romanized) if form else None for form in forms))
