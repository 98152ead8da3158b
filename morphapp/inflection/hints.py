"""Puts in words how a form is built, and how two forms differ. All Persian here comes from the forms."""

from difflib import SequenceMatcher
from typing import NamedTuple

from morphapp.inflection.cells import Target
from morphapp.inflection.tenses import PERSONS, TENSES
from morphapp.results import Morpheme
from morphapp.script.normalize import fold

_TATWEEL = "\u0640"
_UNBOUND_TAGS = ("STEM", "AUX", "NVE", "PV", "NEG", "IPFV", "SBJV")


class Segment(NamedTuple):
    """A stretch of a word, and whether the word that it is compared with lacks it."""

    text: str
    differs: bool


def compared(text: str, other: str) -> tuple[Segment, ...]:
    """Clean text in segments. What people are loose about, such as a half-space, is no difference."""
    matcher = SequenceMatcher(None, fold(text), fold(other), autojunk=False)
    shared = {start + offset for start, _, size in matcher.get_matching_blocks() for offset in range(size)}
    segments: list[Segment] = []
    position = 0
    for letter in text:
        differs = position not in shared if fold(letter) else bool(segments and segments[-1].differs)
        position += len(fold(letter))
        if segments and segments[-1].differs == differs:
            segments[-1] = Segment(segments[-1].text + letter, differs)
        else:
            segments.append(Segment(letter, differs))
    return tuple(segments)


def shown(morpheme: Morpheme) -> str:
    """A suffix has a stroke for the word that it is joined to, as in textbooks."""
    return morpheme.text if morpheme.tag in _UNBOUND_TAGS or morpheme.joiner else _TATWEEL + morpheme.text


def cited_stem(target: Target) -> str:
    stem = target.stem
    return ("" if stem.entry.preverb else stem.lead) + (stem.cited or stem.text)


def building_blocks(target: Target) -> list[str]:
    stem = f"the {target.stem_name} stem " if target.stem.kind != "EXIST" else ""
    parts: list[str] = []
    in_auxiliary = False
    for morpheme in target.form.morphemes:
        if in_auxiliary and morpheme.tag in PERSONS:
            parts[-1] += morpheme.joiner + morpheme.text
        else:
            parts.append(stem * (morpheme.tag == "STEM") + shown(morpheme))
        in_auxiliary = morpheme.tag == "AUX"
    return parts


def recipe(target: Target) -> str:
    """Such as "It is built as می + the past stem رفت + ـم."."""
    parts = building_blocks(target)
    return f"It is built as {' + '.join(parts)}." if len(parts) > 1 else f"It is simply {parts[0]}."


def stem_hint(target: Target) -> str:
    if target.stem.kind == "EXIST":
        return f"here {target.verb.entry.lemma} has the irregular form {target.form.text}"
    spoken = "in speech " * target.stem.colloquial
    return f"{spoken}the {target.stem_name} stem of {target.verb.head.lemma} is {cited_stem(target)}"


def person_hint(target: Target) -> str:
    if target.verb.is_person_first and target.cell.person:
        clitic = next(m for m in target.form.morphemes if m.tag == f"PRON.{target.cell.person}")
        return f"the first word takes {shown(clitic)}, and the verb does not change"
    endings = [morpheme for morpheme in target.form.morphemes if morpheme.tag in PERSONS]
    if not endings:
        return "this person has no ending here"
    if len(endings) > 1:
        return f"both verbs take the ending {shown(endings[-1])}"
    return f"{'add' if endings[0].joiner == ' ' else 'the ending is'} {shown(endings[0])}"


def polarity_hint(target: Target, given: Target) -> str:
    negative = target if target.cell.negative else given
    prefix = next((morpheme.text for morpheme in negative.form.morphemes if morpheme.tag == "NEG"), None)
    if prefix is None:
        return f"the {'negative' if target.cell.negative else 'affirmative'} is {target.form.text}"
    if not target.cell.negative:
        return f"{prefix} makes it negative"
    replaced = next((morpheme.text for morpheme in given.form.morphemes if morpheme.tag == "SBJV"), None)
    return f"{prefix} takes the place of {replaced}" if replaced else f"the negative takes {prefix}"


def object_hint(target: Target) -> str:
    for morpheme in target.form.morphemes:
        if morpheme.tag.partition(".")[2]:
            return f"the object is the ending {shown(morpheme)}"
    return "there is no object here"


def register_hint(target: Target, given: Target) -> str:
    """What the target's register changes in the same cell of the other register."""
    place = "In speech" if target.cell.colloquial else "In formal Persian"
    mine, theirs = target.form.morphemes, given.form.morphemes
    if [morpheme.tag for morpheme in mine] != [morpheme.tag for morpheme in theirs]:
        return f"{place}, {given.form.text} is {target.form.text}."
    pairs = [(a, b) for a, b in zip(theirs, mine, strict=True) if a.text != b.text]
    changes = dict.fromkeys(f"{'the stem ' * (a.tag == 'STEM')}{shown(a)} is {shown(b)}" for a, b in pairs)
    return f"{place}, {' and '.join(changes) or f'it is said {target.form.romanized}'}."


def tense_name(target: Target) -> str:
    return f"the {TENSES[target.cell.tense].title.lower()}"
