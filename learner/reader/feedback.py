"""What a learner sees after answering. The verdicts come from the stored marks, never from a prediction."""

from collections.abc import Collection
from typing import NamedTuple

from learner.reader.marks import REASONS, DrillWord, words_of
from learner.reader.models import EzafeSentence
from learner.reader.sounds import say
from morphapp import Analyzer
from morphapp.sentence.aloud import Aloud
from morphapp.sentence.word_classes import classes_of

# After one of these, the next ezafe belongs to the whole phrase and not to its last word.
_DESCRIBING = ("adjective", "noun")
_VERDICTS = {(True, True): "right", (True, False): "missed", (False, True): "extra", (False, False): ""}


class Judged(NamedTuple):
    word: DrillWord
    following: str
    said: Aloud
    verdict: str
    why: str

    @property
    def marked(self) -> str:
        return self.word.text + (self.said.mark if self.word.reason else "")


def judge(analyzer: Analyzer, sentence: EzafeSentence, tapped: Collection[int]) -> list[Judged]:
    words = words_of(sentence.text, sentence.marks)
    judged = []
    for word, after, said in zip(words, (*words[1:], None), say(analyzer, sentence, words), strict=False):
        in_chain = word.number > 0 and words[word.number - 1].reason in _DESCRIBING
        why = _why(word, in_chain) if word.reason else _why_not(word, after)
        verdict = _VERDICTS[bool(word.reason), word.number in tapped]
        judged.append(Judged(word, after.text if after else "", said, verdict, why))
    return judged


def _why(word: DrillWord, in_chain: bool) -> str:
    head = "the phrase so far" if in_chain and word.reason != "noun" else "the noun"
    return f"The ezafe {REASONS[word.reason].explanation.format(head)}."


def _why_not(word: DrillWord, after: DrillWord | None) -> str:
    if after is None:
        return "The last word has nothing to link to."
    if classes_of(word.text) & {"never", "true-preposition"}:
        return f"Used this way, {word.text} never takes an ezafe."
    if "never-after" in classes_of(after.text):
        return f"No ezafe comes before {after.text}."
    return "The next word does not describe, own or complete this one in the way that needs an ezafe."
