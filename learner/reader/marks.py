"""A drill sentence as numbered words, the reasons for its ezafes, and the marks suggested to a teacher."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from morphapp import Analyzer, Token
from morphapp.script.normalize import HALF_SPACE, clean
from morphapp.script.tokenize import split_words

Marks = Mapping[str, str]


class Reason(NamedTuple):
    label: str
    explanation: str


REASONS = {
    "adjective": Reason("+ adjective", "links {} to an adjective that describes it"),
    "owner": Reason("+ owner", "links {} to whom or what it belongs to, like English “of” or “’s”"),
    "noun": Reason("+ kind (noun)", "links {} to a noun that says what kind it is"),
    "name": Reason("+ name", "links a title, or a word such as “city”, to the name that follows"),
    "preposition": Reason("preposition +", "links a preposition to what follows; most of them need it"),
    "quantifier": Reason("all, most +", "links a word such as “all” or “half” to what it measures"),
    "complement": Reason("adjective +", "links an adjective to what completes it, like “for” or “of”"),
    "infinitive": Reason("infinitive +", "links an infinitive, which is a noun, to its object or subject"),
}
_REASON_OF_RULE = {
    "before-noun": "quantifier",
    "before-pronoun": "quantifier",
    "preposition": "preposition",
    "adjective-complement": "complement",
    "adverb-complement": "preposition",
}
_REASON_OF_NEXT_TAG = {"ADJ": "adjective", "NUM": "adjective"}
_WRITTEN_EZAFE = re.compile(f"(\u0650|(?<=ه)\u0654|(?<=ه){HALF_SPACE}ی)$")


class DrillWord(NamedTuple):
    number: int
    text: str
    start: int
    # The punctuation around it.
    before: str
    after: str
    reason: str


def words_of(text: str, marks: Marks) -> list[DrillWord]:
    """Numbered by spelling alone, so that no change to the lexicon can move a mark."""
    words: list[DrillWord] = []
    opening = ""
    for span in split_words(text):
        if span.kind not in ("punctuation", "emoji"):
            reason = marks.get(str(len(words)), "")
            words.append(DrillWord(len(words), span.text, span.start, opening, "", reason))
            opening = ""
        elif not words or span.text in "«([":
            opening += span.text
        else:
            words[-1] = words[-1]._replace(after=words[-1].after + span.text)
    return words


def suggest(analyzer: Analyzer, typed: str) -> tuple[str, dict[str, str]]:
    """The sentence as learners will see it, without marks that give answers away, and its likely ezafes."""
    source = clean(typed)
    tokens = analyzer.read(source).tokens
    text, done, reasons = "", 0, {}
    for token, following in zip(tokens, (*tokens[1:], None), strict=False):
        text += source[done : token.start]
        word = token.text.replace(" ", HALF_SPACE)
        if token.ezafe and following:
            reasons[len(text)] = _reason(token, following)
            word = _WRITTEN_EZAFE.sub("", word)
        text, done = text + word, token.end
    return text, {
        str(word.number): reasons[word.start] for word in words_of(text, {}) if word.start in reasons
    }


def _reason(token: Token, following: Token) -> str:
    reading = following.analysis
    if token.analysis and token.analysis.tense == "infinitive":
        return "infinitive"
    if token.ezafe_rule == "before-noun" and reading and reading.pos == "PROPN":
        return "name"
    return _REASON_OF_RULE.get(token.ezafe_rule or "") or _REASON_OF_NEXT_TAG.get(following.pos, "owner")
