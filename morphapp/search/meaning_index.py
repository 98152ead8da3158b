"""Finds entries by the English of their glosses."""

import re
import unicodedata
from bisect import bisect_left
from collections.abc import Iterable
from typing import NamedTuple

from morphapp.english.glosses import senses
from morphapp.english.tables import keyed, rows, word_list
from morphapp.english.words import compared, plural, verb_forms
from morphapp.lexicon import Entry

# What is left of an entry's weight for each later sense, for a remark that narrows it, and for a register.
_LATER_SENSE, _NARROWED, _MARKED = 0.1, 0.1, 0.3
_NOT_A_WORD = re.compile(r"[^a-z0-9'/]+")
_ARTICLE = re.compile("^(to|a|an|the|(a )?pair of) ")


class Meaning(NamedTuple):
    """One sense of an entry."""

    weight: float
    words: str
    entry: Entry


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


class MeaningIndex:
    """Its methods take the words of `plain_english`."""

    def __init__(self, entries: Iterable[Entry]) -> None:
        # By a whole sense; by another form of one; and by any word of a longer one.
        self._whole: dict[str, list[Meaning]] = {}
        self._inflected: dict[str, list[Meaning]] = {}
        self._within: dict[str, list[Meaning]] = {}
        for entry in entries:
            for position, (words, remarks) in enumerate(senses(entry.gloss)):
                share = _LATER_SENSE**position * _NARROWED ** bool(remarks) * _MARKED ** bool(entry.register)
                if words:
                    self._add(Meaning(entry.frequency * share, words, entry))
        self._in_order = sorted(self._whole)

    def _add(self, meaning: Meaning) -> None:
        key = bare(plain_english(meaning.words))
        self._whole.setdefault(key, []).append(meaning)
        for form in _other_forms(key, meaning.entry) - {key} if key else ():
            self._inflected.setdefault(form, []).append(meaning)
        for word in set(key.split()) if " " in key else ():
            self._within.setdefault(word, []).append(meaning)

    def whole(self, typed: str) -> list[Meaning]:
        return self._whole.get(typed) or _as_asked(typed, self._whole.get(bare(typed), []))

    def inside(self, typed: str) -> set[Meaning]:
        """The senses that the words have in them, in any form: "know" in "I didn't know"."""
        words = typed.split()
        runs = {" ".join(words[start:end]) for end in range(len(words) + 1) for start in range(end)}
        found = {meaning for run in runs for meaning in self._inflected.get(run, ())}
        return found | {meaning for run in runs - {typed} for meaning in self._whole.get(run, ())}

    def around(self, typed: str) -> list[Meaning]:
        """The longer senses that have these words in them: "sour cherry" for "cherry"."""
        words = [word for word in bare(typed).split() if word not in word_list("preposition")]
        rarest = min((self._within.get(word, []) for word in words), key=len, default=[])
        return [meaning for meaning in rarest if f" {bare(typed)} " in f" {plain_english(meaning.words)} "]

    def starting(self, typed: str) -> list[Meaning]:
        found = self._starting(typed)
        if typed != bare(typed):
            found += _as_asked(typed, self._starting(bare(typed)))
        return found + self._inflected.get(typed, [])

    def _starting(self, start: str) -> list[Meaning]:
        keys = self._in_order[bisect_left(self._in_order, start) : bisect_left(self._in_order, start + "~")]
        return [meaning for key in keys for meaning in self._whole[key]]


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
