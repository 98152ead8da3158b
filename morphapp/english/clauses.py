"""A Persian verb form as an English clause: "I didn't know", "it has been seen"."""

import re
from functools import lru_cache
from typing import NamedTuple

from morphapp.english.glosses import senses, with_notes
from morphapp.english.tables import Row, idiom, keyed, rows, word_list
from morphapp.english.words import verb_forms
from morphapp.lexicon import Entry

_FINITE = ("present", "past")
_NEGATIVES = {"am": "am not", "will": "won't", "may": "may not"}
# The form that each helping verb asks of the next verb.
_NEXT_FORM = {"have": "participle", "be": "ing", "passive": "participle"}
_STATE_TENSES = {"perfect": "present-progressive", "pluperfect": "past-progressive"}
_forms = lru_cache(maxsize=1024)(verb_forms)


class Clause(NamedTuple):
    """`clitic` is the person of a pronoun on the verb or on its non-verbal part."""

    tense: str
    person: str | None
    negative: bool = False
    passive: bool = False
    clitic: str | None = None


def say_verb(entry: Entry, clause: Clause) -> tuple[str, list[str]] | None:
    """The clause and the notes to put after it; None where the gloss cannot be made to say it."""
    gloss, remarks = senses(entry.gloss)[0]
    thing, felt = entry.has_flag("third-person"), False
    if entry.has_flag("person-first") and clause.person:
        clause = clause._replace(clitic=None)
    if clause.clitic and not clause.passive:
        if (own := idiom(entry, "subject")) and clause.person == "3SG":
            gloss, remarks, felt = own, (), True
            clause = clause._replace(person=clause.clitic, clitic=None)
        elif own := idiom(entry, "object"):
            gloss, remarks = own, ()
        elif not entry.transitive:
            return None
    tense, persons = keyed("tenses")[clause.tense], keyed("persons")
    person = persons[clause.person or "3SG"]
    # Only a person forgets, or is cold.
    felt = felt or entry.has_flag("person-first")
    subject = person["subject"] if felt and clause.person else _subject(gloss, clause, thing)
    notes = [*remarks, tense["note"], person["note"]]
    if modal := _modal(gloss, clause):
        return modal.format(subject), notes
    phrase = gloss.removeprefix("to ")
    if phrase == gloss or (clause.passive and _object_place(phrase) == "nowhere"):
        return None
    if clause.clitic:
        pronoun = persons[clause.clitic]
        placed = _with_object(phrase, pronoun["object"])
        notes += [pronoun["note"], "" if placed else f"object: {pronoun['object']}"]
        phrase = placed or phrase
    first, *helpers = tense["verbs"].split()
    if _is_state(phrase, entry) and not clause.passive:
        helpers = [helper for helper in helpers if helper != "be"]
    if clause.passive and first != "participle":
        helpers = [helper for helper in helpers if helper != "be" or "have" not in helpers] + ["passive"]
    words = _verb_group(first, helpers, phrase, person, clause.negative)
    if clause.person or first in _FINITE:
        words = _agreeing(words, person, subject)
    if first not in ("command", "to", "participle"):
        words = f"{subject} {words}"
    if state := say_state(entry, clause):
        notes.insert(0, f"also “{state}”")
    return tense["frame"].format(words), notes


def say_state(entry: Entry, clause: Clause) -> str | None:
    """Persian says "I have sat down" for "I am sitting"."""
    gloss, tense = idiom(entry, "state"), _STATE_TENSES.get(clause.tense)
    if not gloss or not tense or clause.passive or clause.clitic:
        return None
    said = say_verb(Entry("", "VERB", gloss), clause._replace(tense=tense))
    return said[0] if said else None


def paraphrase_verb(entry: Entry, clause: Clause) -> str | None:
    said = say_verb(entry, clause)
    return with_notes(*said) if said else None


def _subject(gloss: str, clause: Clause, thing: bool) -> str:
    if clause.person is None:
        return "one"
    subject = keyed("persons")[clause.person]["subject"]
    if clause.person != "3SG":
        return subject
    if thing:
        return "it"
    head = gloss.removeprefix("to ").partition(" ")[0]
    return f"{subject}/it" if clause.passive or head in ("be", "become", *word_list("of-things")) else subject


def _modal(gloss: str, clause: Clause) -> str | None:
    for row in rows("modals"):
        if row["gloss"] == gloss and row["tense"] in (clause.tense, "*") and not clause.clitic:
            return row["negative" if clause.negative else "affirmative"]
    return None


def _is_state(phrase: str, entry: Entry) -> bool:
    return (
        phrase.split()[0] in word_list("state")
        or entry.has_flag("stative")
        or entry.has_flag("no-progressive")
    )


def _object_place(phrase: str) -> str:
    return next(row["place"] for row in rows("objects") if re.match(row["gloss"], phrase))


def _with_object(phrase: str, pronoun: str) -> str | None:
    head, _, rest = phrase.partition(" ")
    places = {"verb": f"{head} {pronoun} {rest}".strip(), "end": f"{phrase} {pronoun}"}
    return places.get(_object_place(phrase))


def _agreeing(words: str, person: Row, subject: str) -> str:
    """Makes "lose one's way" and "enjoy oneself" agree with the subject."""
    possessive, reflexive = person["possessive"], person["reflexive"]
    if subject == "it":
        possessive, reflexive = "its", "itself"
    elif subject == "he/she":
        possessive, reflexive = "his/her", "himself/herself"
    words = re.sub(r"\bone's\b", possessive, words).replace("oneself", reflexive)
    return re.sub(r"(?<=\bwith )one$", person["object"], words)


def _verb_group(first: str, helpers: list[str], phrase: str, person: Row, negative: bool) -> str:
    verbs = ["be" if helper == "passive" else helper for helper in helpers] + [phrase]
    later = [
        getattr(_forms(verb), _NEXT_FORM[helper]) for helper, verb in zip(helpers, verbs[1:], strict=True)
    ]
    if first in _FINITE:
        start = _finite(verbs[0], first == "past", person, negative, helping=bool(helpers))
    elif first == "command":
        start = "don't " * negative + verbs[0]
    elif first == "to":
        start = "not " * negative + f"to {verbs[0]}"
    elif first == "participle":
        start = "not " * negative + _forms(verbs[0]).participle
    else:
        start = f"{_NEGATIVES[first] if negative else first} {verbs[0]}"
    return " ".join([start, *later])


def _finite(phrase: str, past: bool, person: Row, negative: bool, helping: bool) -> str:
    head, space, rest = phrase.partition(" ")
    if negative and not helping and head != "be":
        # English has one negative to a clause: "have no right", "don't have any right".
        denied = re.sub(r"\bno\b", "any", phrase)
        return f"{_finite('do', past, person, True, helping=True)} {denied}"
    if head == "be":
        word, after = person["was" if past else "am"], space + rest
    else:
        forms = _forms(phrase)
        word, after = forms.past if past else forms.third if person["person"] == "3SG" else phrase, ""
    return (_NEGATIVES.get(word, f"{word}n't") if negative else word) + after
