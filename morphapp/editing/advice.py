"""What to tell someone who is writing an entry: doubts about it, and a first guess at a new word."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from morphapp.analyzer import Analyzer
from morphapp.editing.cells import DISABLED
from morphapp.editing.checks import STEM_FIELDS, is_simple_verb
from morphapp.editing.prefixed import likely_preverb
from morphapp.inflection.morphemes import PARTS_OF_SPEECH
from morphapp.inflection.notation import parse_spellings
from morphapp.inflection.tenses import AUXILIARY_VERBS
from morphapp.lexicon import Entry
from morphapp.script.normalize import fold, read_typed
from morphapp.script.romanize import fits

KNOWN_SOURCES = ("lexicon", "derived")
_READINGS_NAMED = 3
# Inside a word ا is â, but for a few compounds that are written solid: سرانجام.
_INNER_ALEF = re.compile("(?<=[ء-ی])ا(?!\u064b)")


class Doubt(NamedTuple):
    """Something to check that does not stop the entry from being saved. `key` names the other entry."""

    message: str
    key: str = ""


def doubts(entry: Entry, analyzer: Analyzer, key: str = "") -> list[Doubt]:
    """Doubts about a clean entry. `key` is that of the entry that it will replace, if any."""
    found = [*_lookalikes(entry, analyzer, key), *sound_doubts(entry), *_gaps(entry, analyzer)]
    if old := analyzer.lexicon.get(key):
        found += _dependants(old, entry, analyzer)
    return list(dict.fromkeys(found))


def _named(entry: Entry) -> str:
    details = ", ".join(filter(None, (PARTS_OF_SPEECH[entry.pos].label, entry.romanized, entry.gloss)))
    return f"{entry.lemma} ({details})"


def _lookalikes(entry: Entry, analyzer: Analyzer, key: str) -> Iterator[Doubt]:
    for other in analyzer.lexicon.find(entry.lemma):
        if other.key != key:
            yield Doubt(f"The lexicon already has {_named(other)}.", other.key)
    yield from form_doubts(entry, analyzer, key)


def form_doubts(entry: Entry, analyzer: Analyzer, key: str = "") -> Iterator[Doubt]:
    for reading in analyzer.analyze(entry.lemma, guess=False)[:_READINGS_NAMED]:
        other = reading.entry
        is_other = other.key != key and fold(other.lemma) not in (fold(entry.lemma), fold(entry.formal))
        if is_other and analyzer.lexicon.get(other.key):
            yield Doubt(
                f"This is already read as a form of {_named(other)}. "
                "It needs an entry only if it is also a word in its own right.",
                other.key,
            )


def sound_doubts(entry: Entry) -> Iterator[Doubt]:
    stems = (stem for name in STEM_FIELDS for stem in parse_spellings(getattr(entry, name)))
    pairs = [(entry.lemma, entry.romanized), *entry.broken_plurals]
    pairs += ((stem.text, stem.sound.replace("|", "")) for stem in stems if stem.status == "taught")
    for spelling, sound in pairs:
        if sound and not fits(spelling, sound):
            yield Doubt(f"“{sound}” does not seem to match the letters of {spelling}. Long a is written â.")
        elif sound and _lacks_long_a(spelling, sound):
            yield Doubt(f"Should “{sound}” have a long a for the ا of {spelling}? Write it â, or type aa.")


def _lacks_long_a(spelling: str, sound: str) -> bool:
    long = _INNER_ALEF.sub("آ", spelling)
    lengthened = (f"{sound[:at]}â{sound[at + 1 :]}" for at, letter in enumerate(sound) if letter == "a")
    return not fits(long, sound) and any(fits(spelling, other) for other in lengthened)


def _gaps(entry: Entry, analyzer: Analyzer) -> Iterator[Doubt]:
    if is_simple_verb(entry) and not entry.present:
        yield Doubt("Without a present stem this verb has no present, subjunctive or command forms.")
    if is_simple_verb(entry) and not entry.preverb and (preverb := likely_preverb(entry)):
        yield Doubt(
            f"If this is the preverb {preverb} and a verb, fill in Preverb, so that می comes after it."
        )
    if entry.formal and " " not in entry.formal and not analyzer.lexicon.find(entry.formal):
        yield Doubt(f"The formal word {entry.formal} has no entry yet.")
    if entry.parts and entry.has_flag("opaque"):
        yield Doubt("A word that is marked as all one piece is never split, so its parts are not used.")


def _dependants(old: Entry, new: Entry, analyzer: Analyzer) -> Iterator[Doubt]:
    if (new.lemma, new.pos) == (old.lemma, old.pos) and not new.has_flag(DISABLED):
        return
    ending = f" {old.lemma}"
    if is_simple_verb(old):
        if count := sum(other.lemma.endswith(ending) for other in analyzer.lexicon):
            yield Doubt(f"Compound verbs that end in {old.lemma} will lose their forms: there are {count:,}.")
        if old.lemma in AUXILIARY_VERBS:
            yield Doubt(f"Every verb will lose the tenses that are built with {old.lemma}.")
    for other in analyzer.lexicon:
        if other.formal == old.lemma:
            yield Doubt(
                f"The colloquial word {other.lemma} still gives {old.lemma} as its formal form.", other.key
            )


def guess_entry(word: str, analyzer: Analyzer) -> Entry:
    """The likeliest entry behind a word that the lexicon lacks, with its endings taken off."""
    for reading in analyzer.analyze(word):
        if reading.source in ("guessed", "derived"):
            guess = reading.entry
            return Entry(guess.lemma, guess.pos, present=guess.present)
    return Entry(read_typed(word).text, "NOUN")
