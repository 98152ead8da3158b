"""Judges an attempt at one cell of a verb, and says what went wrong, from the tables that built the cell."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product

from morphapp.errors import BadInput
from morphapp.inflection import hints
from morphapp.inflection.attempts import Attempt, contrast, distance
from morphapp.inflection.cells import Cell, Target, target_of
from morphapp.inflection.conjugator import REGISTERS
from morphapp.inflection.hints import Segment
from morphapp.inflection.inflector import Inflector
from morphapp.inflection.tenses import PERSONS, TENSES
from morphapp.limits import check_word_length
from morphapp.script.latin import is_latin, sounds_like
from morphapp.script.normalize import Typed, check_word, fold, read_typed

MISTAKES = {
    "person": "The wrong person",
    "tense": "The wrong tense",
    "polarity": "Negative and affirmative",
    "register": "Formal and colloquial",
    "stem": "The wrong stem",
    "prefix": "A prefix missing or misplaced",
    "ending": "A malformed ending",
    "object": "The object ending",
    "spelling": "Spelling",
    "verb": "Another verb",
    "other": "Other mistakes",
}


@dataclass(frozen=True, slots=True)
class Diagnosis:
    """`mistake` is a key of `MISTAKES`, or None for a right answer, whose `message` may be empty."""

    mistake: str | None
    message: str
    given: tuple[Segment, ...] = ()
    expected: tuple[Segment, ...] = ()

    @property
    def correct(self) -> bool:
        return self.mistake is None


def diagnose(inflector: Inflector, target: Target, answer: str, latin: bool = False) -> Diagnosis:
    """With `latin`, the answer may be in Latin letters. What cannot be an answer is refused."""
    check_word_length(answer)
    if is_latin(answer):
        if not latin:
            raise BadInput("Type this in Persian letters, or choose to answer in Latin letters.")
        return _diagnose_latin(inflector, target, answer.strip())
    check_word(answer)
    typed = _without_subject(inflector, target, read_typed(answer))
    mistake, message = Attempt(inflector, target, typed).finding()
    if mistake is None:
        return Diagnosis(None, message, (Segment(typed.text, False),), (Segment(target.form.text, False),))
    right = target.form.text
    return Diagnosis(mistake, message, hints.compared(typed.text, right), hints.compared(right, typed.text))


def diagnose_choice(meanings: list[Target], verb_key: str, tense: str, person: str | None) -> Diagnosis:
    """Judges what a learner took the form of `meanings[0]` to be. Any of its meanings is right."""
    chosen = (verb_key, tense, person)

    def faults(meaning: Target) -> list[str]:
        actual = (meaning.verb.entry.key, meaning.cell.tense, meaning.cell.person)
        return [
            name for name, a, b in zip(("verb", "tense", "person"), actual, chosen, strict=True) if a != b
        ]

    nearest = min(meanings, key=lambda meaning: len(faults(meaning)))
    if not faults(nearest):
        return Diagnosis(None, "This spelling has more than one meaning." if len(meanings) > 1 else "")
    whose = f"“{PERSONS[nearest.cell.person].english}”" if nearest.cell.person else "no person"
    reasons = {
        "verb": f"The verb is {nearest.verb.entry.lemma}: {hints.stem_hint(nearest)}.",
        "tense": f"It is {hints.tense_name(nearest)}, not the {TENSES[tense].title.lower()}. "
        + hints.recipe(nearest),
        "person": f"It is the form for {whose}: {hints.person_hint(nearest)}.",
    }
    return Diagnosis(faults(nearest)[0], " ".join(reasons[fault] for fault in faults(nearest)))


def _without_subject(inflector: Inflector, target: Target, typed: Typed) -> Typed:
    """من رفتم is as right as رفتم."""
    first, _, rest = typed.text.partition(" ")
    if not rest or not target.cell.person or fold(first) == fold(target.form.text.partition(" ")[0]):
        return typed
    person = PERSONS[target.cell.person]
    for pronoun in inflector.rank(inflector.read(read_typed(first))):
        agrees = (
            {"Person": "3", "Number": "Sing"} | dict(pronoun.features)
        ).items() >= person.features.items()
        if pronoun.pos == "PRON" and agrees:
            return read_typed(rest)
    return read_typed(rest) if fold(first) == fold(person.pronoun) else typed


def _diagnose_latin(inflector: Inflector, target: Target, answer: str) -> Diagnosis:
    if not target.sounds:
        raise BadInput("We don't know how this verb is said, so type this one in Persian letters.")
    given, right = (Segment(answer, False),), target.form.text
    first, _, rest = answer.partition(" ")
    pronouns = (
        inflector.lexicon.find(PERSONS[target.cell.person].pronoun, "PRON") if target.cell.person else []
    )
    if rest and any(entry.romanized and sounds_like(first, entry.romanized) for entry in pronouns):
        answer = rest
    for other in _nearest_first(inflector, target):
        for sound, text in other.sounds:
            if not sounds_like(answer, sound):
                continue
            if other is target:
                return Diagnosis(None, f"In Persian letters it is {text}.", given, (Segment(right, False),))
            mistake, message = contrast(inflector, target, other)
            return Diagnosis(mistake, message, given, hints.compared(right, text))
    message = f"You need {target.form.romanized}. {hints.recipe(target)}"
    return Diagnosis("other", message, given, (Segment(right, False),))


def _nearest_first(inflector: Inflector, target: Target) -> Iterator[Target]:
    yield target
    objects = dict.fromkeys((target.cell.object, None))
    cells = [Cell(*cell) for cell in product(TENSES, PERSONS, REGISTERS, (False, True), objects)]
    cells += [target.cell._replace(object=person) for person in PERSONS if target.cell.object]
    for cell in sorted(cells, key=lambda cell: distance(cell, target.cell)):
        if cell != target.cell and (other := target_of(inflector, target.verb, cell)):
            yield other
