"""Finds entries by the English of their glosses."""

import re
import unicodedata
from collections.abc import Iterator
from operator import attrgetter
from typing import NamedTuple

from morphapp.english.glosses import senses
from morphapp.english.tables import keyed, rows, word_list
from morphapp.english.words import compared, plural, verb_forms
from morphapp.lexicon import Entry, Lexicon
from morphapp.search.entry_table import Edits, EntryTable

# What is left of an entry's weight for each later sense, for a remark that narrows it, and for a register.
_LATER_SENSE, _NARROWED = 0.1, 0.1
_REGISTERS = {"colloquial": 0.3, "literary": 0.1}
# The index has a sense under itself, under each other form of it, and under each word of it.
_WHOLE, _INFLECTED, _WITHIN = "=+&"
_NOT_A_WORD = re.compile(r"[^a-z0-9'/]+")
_ARTICLE = re.compile("^(to|a|an|the|(a )?pair of) ")


class Meaning(NamedTuple):
    """One sense of an entry."""

    weight: float
    words: str
    entry: Entry

    @property
    def is_main(self) -> bool:
        """Whether this is the first sense of an everyday word, with no remark to narrow it."""
        return senses(self.entry.gloss)[0] == (self.words, ()) and self.entry.register != "literary"


def plain_english(text: str) -> str:
    """Lower-case words with no accents or punctuation, in full and in the spelling of the glosses."""
    letters = text.lower().replace("’", "'")
    if not letters.isascii():
        letters = unicodedata.normalize("NFKD", letters).encode("ascii", "ignore").decode()
    words = [word.strip("'") for word in _NOT_A_WORD.sub(" ", letters).split()]
    usual = keyed("spellings")
    parts = [" ".join(words)] if " ".join(words) in usual else filter(None, words)
    return " ".join(usual[part]["becomes"] if part in usual else part for part in parts)


def bare(words: str) -> str:
    return _ARTICLE.sub("", words)


def says(english: str, typed: str) -> bool:
    """Whether the words are the same, where "he/she" is either."""
    ours, theirs = (words.removeprefix("the ").split() for words in (plain_english(english), typed))
    return len(ours) == len(theirs) and all(
        b in (a, *a.split("/")) for a, b in zip(ours, theirs, strict=True)
    )


def _filed(entry: Entry) -> Iterator[tuple[str, Meaning]]:
    for position, (words, remarks) in enumerate(senses(entry.gloss) if entry.gloss else ()):
        share = _LATER_SENSE**position * _NARROWED ** bool(remarks) * _REGISTERS.get(entry.register, 1)
        meaning, key = Meaning(entry.frequency * share, words, entry), bare(plain_english(words))
        if key:
            yield _WHOLE + key, meaning
            yield from ((_INFLECTED + form, meaning) for form in _other_forms(key, entry) - {key})
            yield from ((_WITHIN + word, meaning) for word in set(key.split()) - {key})


class MeaningIndex:
    """Its methods take the words of `plain_english`."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._table = EntryTable(Edits(lexicon), _filed, attrgetter("entry"))

    def whole(self, typed: str) -> list[Meaning]:
        return self._table.get(_WHOLE + typed) or _as_asked(typed, self._table.get(_WHOLE + bare(typed)))

    def inside(self, typed: str) -> set[Meaning]:
        """The senses that the words have in them, in any form: "know" in "I didn't know"."""
        words = typed.split()
        runs = {" ".join(words[start:end]) for end in range(len(words) + 1) for start in range(end)}
        found = {meaning for run in runs for meaning in self._table.get(_INFLECTED + run)}
        return found | {meaning for run in runs - {typed} for meaning in self._table.get(_WHOLE + run)}

    def around(self, typed: str) -> list[Meaning]:
        """The longer senses that have these words in them: "sour cherry" for "cherry"."""
        words = [word for word in bare(typed).split() if word not in word_list("preposition")]
        rarest = min((self._table.get(_WITHIN + word) for word in words), key=len, default=[])
        return [meaning for meaning in rarest if f" {bare(typed)} " in f" {plain_english(meaning.words)} "]

    def starting(self, typed: str) -> list[Meaning]:
        found = self._table.starting(_WHOLE + typed)
        if typed != bare(typed):
            found += _as_asked(typed, self._table.starting(_WHOLE + bare(typed)))
        return found + self._table.get(_INFLECTED + typed)


def _as_asked(typed: str, meanings: list[Meaning]) -> list[Meaning]:
    """A "to" asks for a verb, and an article for anything else."""
    return [meaning for meaning in meanings if (meaning.entry.pos == "VERB") == typed.startswith("to ")]


def _other_forms(words: str, entry: Entry) -> set[str]:
    if entry.pos == "VERB":
        modals = (row["affirmative"] for row in rows("modals") if row["gloss"] == f"to {words}")
        present = (row["am"] for row in rows("persons") if words.split()[0] == "be")
        past = (row["was"] for row in rows("persons") if words.split()[0] == "be")
        forms = {*verb_forms(words), *(modal.split()[-1] for modal in modals)}
        return forms | {be + words.removeprefix("be") for be in (*present, *past)}
    if entry.pos == "NOUN" and not entry.has_flag("mass"):
        return {plural(words)}
    if entry.pos == "PRON":
        return {keyed("pronouns").get(words, {}).get("plural") or words}
    return {compared(words), compared(words, superlative=True)} if entry.pos == "ADJ" else set()
