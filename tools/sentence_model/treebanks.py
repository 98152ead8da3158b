"""Turns treebanks into examples: one scheme of tags and relations, and ezafes derived from the trees."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from pathlib import Path

from morphapp.sentence.conllu import read_conllu
from morphapp.sentence.tree import Word

from .examples import RELATIONS, TAGS, Example, Label

RENAMED = {"discourse:top/foc": "advmod", "csubj": "ccomp", "iobj": "obl", "PROPN": "NOUN", "SYM": "PUNCT"}
NEVER_EZAFE = {"VERB", "AUX", "CCONJ", "SCONJ", "PART", "PUNCT", "INTJ"}
PLAIN_PREPOSITIONS = {"از", "به", "با", "در", "بر", "تا", "بی", "جز", "را", "رو", "چون", "همچون", "بجز"}
PLAIN_DETERMINERS = {
    "این",
    "آن",
    "اون",
    "هر",
    "هیچ",
    "همین",
    "همان",
    "همون",
    "چه",
    "چند",
    "یک",
    "یه",
    "چنین",
    "تا",
}
OPENING = {"«", '"', "(", "[", "“"}
WRITTEN_EZAFE = re.compile("(\u0650|\u0654|ۀ|ه\u200cی)$")


def read_treebank(
    path: Path, other_scheme: bool, usual_tags: Mapping[str, Counter[str]]
) -> Iterator[Example]:
    with path.open(encoding="utf-8") as lines:
        for block in read_conllu(lines):
            tree = block.tree()
            words = [
                Label(word.text, _tag(word), word.head, _relation(tree, index), derive_ezafe(tree, index))
                for index, word in enumerate(tree)
            ]
            if other_scheme:
                for word in words:
                    word.tag = _harmonised(word, usual_tags)
            yield Example(words, other_scheme)


def _tag(word: Word) -> str | None:
    tag = RENAMED.get(word.pos, word.pos)
    return tag if tag in TAGS else None


def _harmonised(word: Label, usual_tags: Mapping[str, Counter[str]]) -> str | None:
    """Where the reference corpus never tags a common word this way, its own usual tag wins."""
    usual = usual_tags.get(word.text.replace("\u200c", ""), Counter())
    if usual.total() < 5 or word.tag is None or usual[word.tag]:
        return word.tag
    tag, count = usual.most_common(1)[0]
    return tag if count > 0.95 * usual.total() else None


def _relation(tree: list[Word], index: int) -> str:
    relation = RENAMED.get(tree[index].relation, tree[index].relation)
    if relation == "nmod" and tree[index].head <= index and not _has_preposition(tree, index):
        return "nmod:poss"
    return next((name for name in (relation, relation.split(":")[0]) if name in RELATIONS), "dep")


def _has_preposition(tree: list[Word], index: int) -> bool:
    return tree[index].pos == "ADP" or any(w.head == index + 1 and w.relation == "case" for w in tree[:index])


def cannot_carry(tag: str | None, text: str, next_tag: str | None, next_text: str) -> bool:
    """What the tags alone rule out."""
    if tag in NEVER_EZAFE or (tag == "ADP" and text in PLAIN_PREPOSITIONS) or not next_text:
        return True
    if next_tag == "ADP":
        return next_text in PLAIN_PREPOSITIONS or next_text == "برای"
    return next_tag in NEVER_EZAFE and next_text not in OPENING


def derive_ezafe(tree: list[Word], index: int) -> float | None:
    """1 before a bare modifier, 0 where nothing links the word to the next, None where it is doubtful."""
    word = tree[index]
    if WRITTEN_EZAFE.search(word.text):
        return 1
    after = tree[index + 1] if index + 1 < len(tree) else Word("", "", 0, "")
    if (
        word.closed
        or word.text in PLAIN_DETERMINERS
        or cannot_carry(word.pos, word.text, after.pos, after.text)
    ):
        return 0
    if word.text == "برای" or (word.text.endswith("های") and word.text != word.lemma):
        return 1
    if word.pos == "ADP":
        return None if word.text == "تو" or after.pos == "ADP" else 1
    top = index + 1
    while tree[top].head > top + 1:
        top = tree[top].head - 1
    if word.head > index + 1 and word.relation in ("det", "det:predet", "case", "amod", "nmod", "compound"):
        return None
    if word.relation == "nummod":
        return 0
    # A phrase that hangs on the left but does not start here is the word's own phrase seen from above.
    linked = 0 < tree[top].head <= index + 1 and not _descends(tree, index, top)
    if linked and tree[top].relation in ("amod", "nmod", "nmod:poss") and not _has_preposition(tree, top):
        return _before_modifier(word) if word.pos in ("NOUN", "PROPN", "ADJ", "PRON") else None
    if linked and tree[top].relation not in ("conj", "acl", "acl:relcl", "ccomp", "advcl"):
        return None
    if word.relation in ("compound:lvc", "xcomp", "fixed", "flat", "flat:name") or word.head == index + 2:
        return None
    return 0


def _descends(tree: list[Word], index: int, ancestor: int) -> bool:
    for _ in tree:
        index = tree[index].head - 1
        if index in (ancestor, -1):
            break
    return index == ancestor


def _before_modifier(word: Word) -> float | None:
    """A final ی may be the word's own, a glide that spells the ezafe, or the indefinite that replaces it."""
    if not word.text.endswith("ی") or word.text == word.lemma:
        return 1
    if word.text.endswith(("\u200cای", "هایی")):
        return 0 if word.pos == "NOUN" and word.lemma != "_" else None
    if word.text.endswith(("ای", "وی")):
        return 1
    return 0 if word.text in (word.lemma + "ی", word.lemma + "یی", word.lemma + "انی") else None
