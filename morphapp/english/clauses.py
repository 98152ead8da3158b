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
    thing = entry.has_flag("third-person")
    if entry.has_flag("person-first") and clause.person:
        clause = clause._replace(clitic=None)
    if clause.clitic and not clause.passive:
        if (own := idiom(entry.lemma, "subject")) and clause.person == "3SG":
            gloss, remarks, thing = own, (), False
            clause = clause._replace(person=clause.clitic, clitic=None)
        elif own := idiom(entry.lemma, "object"):
            gloss, remarks = own, ()
        elif not entry.transitive:
            return None
    tense, persons = keyed("tenses")[clause.tense], keyed("persons")
    person = persons[clause.person or "3SG"]
    subject = _subject(gloss, clause, thing)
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
    return tense["frame"].format(words), notes


def paraphrase_verb(entry: Entry, clause: Clause) -> str | None:
    said = say_verb(entry, clause)
    return with_notes(*said) if said else None


def _subject(gloss: str, clause: Clause, thing: bool) -> str:
    if clause.person is None:
        return "one"
    subject = keyed("persons")[clause.person]["subject"]
    if clause.person != "3SG":
        return subject
    return (
        "it"
        if thing
        else f"{subject}/it"
        if clause.passive or gloss.split()[1:2] in (["be"], ["become"])
        else subject
    )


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
