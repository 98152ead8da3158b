"""Any word but a finite verb, with its suffixes, in English: "our books (as the object)"."""

from collections.abc import Sequence
from dataclasses import dataclass

from morphapp.english.clauses import Clause, say_verb
from morphapp.english.glosses import senses
from morphapp.english.tables import Row, idiom, keyed, rows, word_list
from morphapp.english.words import compared, is_plural, ordinal, plural, with_article
from morphapp.lexicon import Entry


@dataclass(frozen=True)
class _Word:
    """A word's gloss, and what its suffixes ask of it."""

    entry: Entry
    words: str
    tags: Sequence[str]
    owner: Row | None
    copula: Row | None

    def has(self, *tags: str) -> bool:
        return any(tag in self.tags for tag in tags)

    @property
    def said_of_several(self) -> bool:
        """As in "we are students", where Persian keeps the noun singular."""
        return self.copula is not None and self.copula["person"] in ("1PL", "3PL")


def say_word(entry: Entry, tags: Sequence[str]) -> tuple[str, list[str]] | None:
    """The phrase and the notes to put after it; None where the gloss cannot be made to say it."""
    words, remarks = senses(entry.gloss)[0]
    if not tags:
        # The senses of a pronoun are one meaning: "he; she".
        return (entry.gloss, []) if entry.pos == "PRON" else (words, list(remarks))
    if not words or (entry.pos == "ADV" and _person(tags, "PRON.") and not idiom(entry, "word")):
        return None
    word = _Word(entry, words, tags, _person(tags, "PRON."), _person(tags, "COP."))
    # A remark on one of these only repeats its person, or says that it is a name.
    notes = [] if entry.pos == "PROPN" else list(remarks)
    notes += [row["note"] for row in (word.owner, word.copula) if row]
    if (
        word.owner
        and word.has("COP.3SG")
        and not word.has("PL", "CMPR", "SPRL")
        and (own := idiom(entry, "is"))
    ):
        felt = say_verb(Entry("", "VERB", own, flags="person-first"), Clause("present", word.owner["person"]))
        return (felt[0] if felt else own.format(**word.owner)), notes
    if word.owner and not word.has("PL", "INDF", "CMPR", "SPRL") and (own := idiom(entry, "word")):
        phrase = own.format(**word.owner)
    elif own := _as_predicate(word):
        phrase = own
    else:
        # Some nouns stand for pronouns, as the humble "I" does.
        phrase = _PHRASES.get("PRON" if words in keyed("pronouns") else entry.pos, _other)(word, notes)
    if word.has("VOC"):
        phrase = f"O {words}!"
    if word.has("EZ") and entry.pos != "ADP":
        phrase += " of …" if entry.pos in ("NOUN", "PROPN") else " …"
    if word.has("ACC"):
        notes.append("as the object")
    return (_with_copula(word, phrase, word.copula) if word.copula else phrase), notes


def _person(tags: Sequence[str], kind: str) -> Row | None:
    return next((keyed("persons")[tag.removeprefix(kind)] for tag in tags if tag.startswith(kind)), None)


def _as_predicate(word: _Word) -> str | None:
    if not word.copula or not word.tags[0].startswith("COP."):
        return None
    return idiom(word.entry, "predicate") or (None if word.has("COP.3SG") else idiom(word.entry, "place"))


def _noun(word: _Word, notes: list[str]) -> str:
    determined = " " in word.words and word.words.split()[0] in word_list("determiner")
    if determined and word.words.startswith("this ") and word.owner:
        return f"{word.words} of {word.owner['independent']}"
    name = word.entry.pos == "PROPN" or word.words in word_list("alone") or determined
    uncounted = word.entry.has_flag("mass") or (name and not word.has("INDF"))
    several = word.has("PL") or (word.said_of_several and not uncounted)
    if several and uncounted:
        notes.append("plural")
    words = plural(word.words) if several and not uncounted else word.words
    if words.startswith("the "):
        words = words.removeprefix("the ")
        return f"{word.owner['possessive'] if word.owner else 'the'} {words}"
    countable = not (uncounted or several or is_plural(words))
    if word.owner:
        owned = f"{word.owner['possessive']} {words}"
        return f"{words} of {word.owner['independent']}" if word.has("INDF") else owned
    if word.has("INDF"):
        return (idiom(word.entry, "indefinite") or with_article(words)) if countable else f"some {words}"
    if name or (word.has("COP.3SG") and words in word_list("time")):
        return words
    if word.has("DEF", "ACC") or (word.has("PL") and word.has("COP.3SG")):
        return f"the {words}"
    return with_article(words) if countable and word.copula else words


def _adjective(word: _Word, notes: list[str]) -> str:
    words = ordinal(word.words) if word.has("ORD") else word.words
    if word.has("CMPR", "SPRL"):
        words = compared(words, superlative=word.has("SPRL"))
    one = "ones" if word.has("PL") else "one"
    ones = f"{one} {words}" if words.split()[0] in word_list("preposition") else f"{words} {one}"
    if word.owner:
        if word.has("CMPR", "SPRL", "ORD", "PL") and not word.has("PRON.1SG", "PRON.2SG", "PRON.3SG"):
            return f"the {ones} of {word.owner['object']}"
        return f"{word.owner['possessive']} {ones}"
    if word.has("INDF"):
        return f"some {ones}" if word.has("PL") else with_article(ones)
    if word.has("PL", "DEF", "ACC"):
        return f"the {ones}"
    return f"the {words}" if word.has("SPRL") else words


def _number(word: _Word, notes: list[str]) -> str:
    if word.has("ORD"):
        return _adjective(word, notes)
    words = plural(word.words) if word.has("PL") and not word.has("CLF") else word.words
    if word.owner and word.has("PRON.1SG", "PRON.2SG"):
        return f"{word.owner['possessive']} {words}"
    if word.owner:
        return f"{words} of {word.owner['several']}"
    return f"the {words}" if word.has("DEF") else words


def _preposition(word: _Word, notes: list[str]) -> str:
    if not word.owner:
        return word.words
    return f"{word.words} {word.owner['object']}"


def _other(word: _Word, notes: list[str]) -> str:
    words, pronoun = word.words, keyed("pronouns").get(word.words, {})
    if word.has("CMPR", "SPRL"):
        words = compared(words, superlative=word.has("SPRL"))
    if word.has("PL"):
        words = pronoun.get("plural") or words
        notes.append("" if pronoun.get("plural") else "plural")
    if word.has("ACC", "COP.3SG"):
        words = keyed("pronouns").get(words, {}).get("object", words)
    elif not word.has("PL"):
        words = pronoun.get("subject") or words
    if word.has("INDF"):
        notes.append("with the indefinite -i")
    return f"{words} of {word.owner['several']}" if word.owner else words


_PHRASES = {"NOUN": _noun, "PROPN": _noun, "ADJ": _adjective, "NUM": _number, "ADP": _preposition}


def _may_be_a_person(word: _Word) -> bool:
    entry = word.entry
    # سرده is said of the weather, and خونه‌ست of a building.
    if entry.pos == "PRON" or idiom(entry, "is") or idiom(entry, "place"):
        return False
    if word.words in word_list("not-people") or is_plural(word.words):
        return False
    # The plural in ان is mostly that of people.
    return "ان" in entry.plurals.split() or any(row["lemma"] == entry.lemma for row in rows("people"))


def _with_copula(word: _Word, phrase: str, copula: Row) -> str:
    subject, verb = copula["subject"], copula["am"]
    if copula["person"] == "3SG":
        subject = "he/she/it" if _may_be_a_person(word) else "it"
    if phrase.split()[0] in word_list("question"):
        return f"{phrase} {verb} {'he/she/it' if (subject, word.entry.pos) == ('it', 'ADV') else subject}?"
    if keyed("pronouns").get(word.words, {}).get("person") == copula["person"] != "3SG":
        return f"it's {keyed('pronouns')[word.words]['object']}"
    return f"it's {phrase}" if subject == "it" else f"{subject} {verb} {phrase}"
