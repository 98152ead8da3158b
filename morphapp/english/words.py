"""Inflects English words: by the tables where they list one, and otherwise by the spelling rules."""

import re
from typing import NamedTuple

from morphapp.english.tables import keyed, rows, word_list

# One syllable that ends in one vowel and one consonant (stop), or a British final l (travel).
_DOUBLES = re.compile(r"^(?:[^aeiou]|(?<=q)u)*[aeiou][^aeiouwxy]$|[^aeiou][aeiou]l$")
_CONSONANT_Y = re.compile(r"(?<=[^aeiou])y$")
_HISSING = re.compile(r"(s|x|z|ch|sh)$")
_LOOKS_PLURAL = re.compile(r"[^su']s$")


class VerbForms(NamedTuple):
    base: str
    third: str
    past: str
    participle: str
    ing: str


def _with_ending(word: str, ending: str) -> str:
    """Adds an ending that starts with a vowel."""
    if _DOUBLES.search(word):
        return word + word[-1] + ending
    if ending == "ing":
        return re.sub(r"(?<=[^eoy])e$", "", re.sub("ie$", "y", word)) + ending
    return _CONSONANT_Y.sub("i", word).removesuffix("e") + ending


def _with_s(word: str) -> str:
    return word + "es" if _HISSING.search(word) else _CONSONANT_Y.sub("ie", word) + "s"


def verb_forms(phrase: str) -> VerbForms:
    """The forms of a verb with whatever follows it: "look at", "come and go"."""
    if pair := re.fullmatch(r"(\S+) (and|or) (\S+)", phrase):
        both = zip(verb_forms(pair[1]), verb_forms(pair[3]), strict=True)
        return VerbForms(*(f"{first} {pair[2]} {second}" for first, second in both))
    verbs = keyed("verbs")
    head, *others = phrase.split(" ")
    third = head + "es" if re.search("[^o]o$", head) else _with_s(head)
    if others and f"{head} {others[0]}" in verbs:
        head, third = f"{head} {others[0]}", f"{third} {others.pop(0)}"
    regular = VerbForms(
        head, third, _with_ending(head, "ed"), _with_ending(head, "ed"), _with_ending(head, "ing")
    )
    listed = verbs.get(head, {})
    forms = (listed.get(name) or form for name, form in regular._asdict().items())
    return VerbForms(*(" ".join([form, *others]) for form in forms))


def _head_noun(phrase: str) -> tuple[str, str, str]:
    """A noun phrase cut round the word that takes the plural: "", "pair", " of shoes"."""
    later = "|".join(word_list("preposition"))
    # A participle after the noun goes with what follows: "gift owed to a wife".
    tail = re.search(rf"( (\w+[^e\W]ed|held|spread|given|made|worn))? ({later}) .*|-in-.*", phrase)
    cut = tail.start() if tail else len(phrase)
    before, space, head = phrase[:cut].rpartition(" ")
    return before + space, head, phrase[cut:]


def is_plural(phrase: str) -> bool:
    """Whether a gloss is plural as it stands: "people", "scissors"."""
    head = _head_noun(phrase)[1]
    return head in word_list("plural") or (head not in keyed("plurals") and bool(_LOOKS_PLURAL.search(head)))


def plural(phrase: str) -> str:
    if pair := re.fullmatch(r"(\S+) (and|or) (\S+)", phrase):
        return f"{plural(pair[1])} {pair[2]} {plural(pair[3])}"
    if is_plural(phrase):
        return phrase
    before, head, after = _head_noun(phrase)
    if head in keyed("plurals"):
        return before + keyed("plurals")[head]["plural"] + after
    for row in rows("plurals"):
        if row["compounds"] and head.endswith(row["noun"]):
            return before + head.removesuffix(row["noun"]) + row["plural"] + after
    return before + _with_s(head) + after


def with_article(phrase: str) -> str:
    start = phrase.lower()
    vowel = start.startswith((*"aeiou", *word_list("an"))) and not start.startswith(word_list("a"))
    return f"{'an' if vowel else 'a'} {phrase}"


def compared(adjective: str, superlative: bool = False) -> str:
    row = keyed("comparatives").get(adjective)
    if row is None:
        return f"{'most' if superlative else 'more'} {adjective}"
    listed = row["superlative" if superlative else "comparative"]
    return listed or _with_ending(adjective, "est" if superlative else "er")


def ordinal(number: str) -> str:
    before, space, last = number.rpartition(" ")
    row = keyed("ordinals").get(last)
    return before + space + (row["ordinal"] if row else re.sub("y$", "ie", last) + "th")
