"""Decides each ezafe from the spelling, the grammar, the model and the rules, in that order."""

import re
from collections.abc import Sequence

from morphapp.inflection.morphemes import AFFIXES, spellings_of
from morphapp.inflection.notation import ending_of
from morphapp.script.normalize import EZAFE_MARK, clean
from morphapp.script.tokenize import Span

from .explanations import WITHOUT_RULE, explain
from .phrases import OPENING_MARKS, phrase_end
from .results import Ezafe
from .rules import Link
from .setting import Candidate
from .tree import Tree
from .word_classes import classes_of

# What the model's odds are multiplied by when a rule places the ezafe, and when none does.
RULE_AGREES, RULE_SILENT = 2, 0.5
SURE = 0.995

_WRITTEN = re.compile("(\u0650\u0651?|ه\u200c?[\u0654ء]|ه\u200cی)$")


def is_marked(word: str) -> bool:
    """Whether the word ends in a kasra, or in ه with ٔ or ی. On به and که a kasra is only their vowel."""
    return bool(_WRITTEN.search(clean(word))) and "never" not in classes_of(word)


def is_forbidden(spans: Sequence[Span], tree: Tree, index: int) -> bool:
    """No ezafe follows a finite verb, a clitic or an indefinite ی, and none leads nowhere."""
    if tree[index].closed or spans[index].kind in ("punctuation", "emoji", "link"):
        return True
    after = index + 1
    while after < len(spans) and spans[after].text in OPENING_MARKS:
        after += 1
    if after == len(spans) or spans[after].kind in ("punctuation", "emoji"):
        return True
    return "never" in classes_of(tree[index].text) or "never-after" in classes_of(tree[after].text)


def confidence(likely: float, rule_agrees: bool) -> float:
    weighed = likely * (RULE_AGREES if rule_agrees else RULE_SILENT)
    return weighed / (weighed + 1 - likely)


def decide(
    spans: Sequence[Span], tree: Tree, index: int, reading: Candidate | None, likely: float, link: Link | None
) -> Ezafe | None:
    spelt = reading is not None and "EZ" in reading.affixes and reading.analysis.source == "lexicon"
    written = spelt or is_marked(tree[index].text)
    belief = 1.0 if written else confidence(likely, link is not None)
    if belief < 0.5 or (not written and is_forbidden(spans, tree, index)):
        return None
    if link:
        first, last, why = link.first, link.last, explain(link.rule, link.kind, tree[link.first].pos)
    else:
        first, last, why = index, phrase_end(tree, min(index + 1, len(tree) - 1)), WITHOUT_RULE
    mark = "" if written else _mark(tree[index].text, reading)
    rule = link.rule if link else None
    sure = written or (link is not None and belief >= SURE)
    return Ezafe(rule, why, round(belief, 3), sure, written, mark, spans[first].start, spans[last].end)


def _mark(word: str, reading: Candidate | None) -> str:
    """Only its sound tells whether a final ه or و is a vowel: خانهٔ and موی, but راهِ and گاوِ."""
    text = clean(word)
    if not text.endswith(("ا", "و", "ه")):
        return EZAFE_MARK
    # A reading whose ه is a misspelt kasra has its ezafe in the word already.
    if reading and "EZ" in reading.affixes:
        return ""
    ending = ending_of(text, (reading and reading.analysis.romanized) or "")
    return spellings_of(AFFIXES["EZ"], ending).formal[0].text
