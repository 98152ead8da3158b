"""Explains two verb words that come close to a tense with an auxiliary: خواهم رفتم, دارم نمی‌روم."""

from collections.abc import Iterator
from itertools import chain

from morphapp.inflection import hints
from morphapp.inflection.cells import Cell, target_of
from morphapp.inflection.inflector import Inflector
from morphapp.inflection.parser import shape_of
from morphapp.inflection.readings import Word
from morphapp.inflection.tenses import AUXILIARY_VERBS, TENSES, Pattern
from morphapp.inflection.verbs import Verb
from morphapp.script.normalize import Typed, fold, read_typed

# Which of the two words is the auxiliary, at each place of conjugations.tsv.
_PLACES = {"lead": 0, "before": 0, "after": 1}


def misbuilt_tenses(inflector: Inflector, typed: Typed) -> Iterator[tuple[str, str, Word]]:
    """Why the words are no tense, the form that may have been meant, and the main verb as it was typed."""
    texts = typed.text.split()
    for place, at in _PLACES.items() if len(texts) == 2 else ():
        helper = _verb_word(inflector, texts[at])
        if not helper or not helper.pattern or helper.entry.lemma not in AUXILIARY_VERBS:
            continue
        # Only a verb can follow خواهم, while مرد بودم is right as it stands.
        main = _verb_word(inflector, texts[1 - at], likeliest_only=place != "before")
        if main is None:
            continue
        verb, auxiliary = Verb(main.entry, main.entry), (place, helper.entry.lemma, helper.pattern.tense)
        for pattern in chain(*verb.conjugation(main.stem).patterns.values()):
            if pattern.taught and pattern.auxiliary == auxiliary and _is_attempt(pattern, main, helper):
                found = _correction(inflector, verb, pattern.tense, main, helper)
                if found and fold(found[1]) != typed.key:
                    yield *found, main
                break


def _verb_word(inflector: Inflector, text: str, likeliest_only: bool = True) -> Word | None:
    """The word as a verb with no clitics."""
    readings = sorted(inflector.read(read_typed(text)), key=lambda reading: -reading.weight)
    for word in readings[:1] if likeliest_only else readings:
        if isinstance(word, Word) and word.pattern and all(affix.slot for affix in word.suffix.affixes):
            return word
    return None


def _is_attempt(pattern: Pattern, main: Word, helper: Word) -> bool:
    """False for what is likelier to be two clauses: گفت باشه, داشتم رفت."""
    assert pattern.auxiliary
    shape = shape_of(main.stem, main.prefix, main.suffix)
    if pattern.auxiliary.place == "after":
        is_governed = main.person and pattern.auxiliary.tense == "subjunctive"
        if is_governed or shape.prefixes or shape.stem != pattern.shape.stem:
            return False
    if pattern.auxiliary.place == "lead":
        return main.person == helper.person or shape == pattern.shape
    return main.person in (None, helper.person) or not main.suffix.key


def _correction(
    inflector: Inflector, verb: Verb, tense: str, main: Word, helper: Word
) -> tuple[str, str] | None:
    assert main.pattern
    name = TENSES[tense].title.lower()
    negative = main.prefix.negative or helper.prefix.negative
    registers = ("colloquial", "formal") if main.colloquial or helper.colloquial else ("formal",)
    for register in registers:
        if target := target_of(inflector, verb, Cell(tense, helper.person, register, negative)):
            return f"The {name} is built as {' + '.join(hints.building_blocks(target))}", target.form.text
    plain = target_of(inflector, verb, Cell(main.pattern.tense, helper.person, registers[0], negative))
    return (f"The {name} has no negative", plain.form.text) if plain and negative else None
