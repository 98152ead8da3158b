"""Names the rule that a word breaks, and the morphemes of the words that may have been meant."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from morphapp.inflection.chains import PREFIXES, Chain
from morphapp.inflection.matrices import EXCLUDED_BY_AFFIX, EXCLUDED_BY_CLASS
from morphapp.inflection.morphemes import (
    AFFIXES,
    ENDINGS,
    FINAL_ENDINGS,
    PARTS_OF_SPEECH,
    SPELLINGS,
    Affix,
    Allomorph,
)
from morphapp.inflection.notation import parse_spellings
from morphapp.inflection.stems import Stem
from morphapp.inflection.verb_stems import junction_of, junction_rule

# A rarer affix in the wrong place is likelier to be chance than a learner's attempt.
_RAREST_AFFIX = 0.01
_KINDS = {"PRES": "present stem", "PAST": "past stem", "EXIST": "form"}


class Fault(NamedTuple):
    """What is wrong, and the morphemes of each word that may have been meant."""

    rule: str
    reason: str
    repairs: tuple[tuple[Affix, ...], ...]


def _named(allomorph: Allomorph) -> str:
    return (
        f"{allomorph.text} (“{allomorph.affix.label}”)"
        if allomorph.ending and not is_prefix(allomorph.affix)
        else allomorph.text
    )


def is_prefix(affix: Affix) -> bool:
    return (affix.name, "") in SPELLINGS


def _described(stem: Stem) -> str:
    if stem.kind in _KINDS:
        return f"the {_KINDS[stem.kind]} {stem.lead}{stem.cited or stem.text}"
    return f"the {PARTS_OF_SPEECH[stem.entry.pos].label} {stem.entry.lemma}"


def _without(affixes: Sequence[Affix], unwanted: Affix) -> tuple[Affix, ...]:
    kept = list(affixes)
    kept.remove(unwanted)
    return tuple(kept)


def prefix_fault(prefixes: tuple[Allomorph, ...], stem: Stem) -> Fault | None:
    """A fault before the suffixes, with repairs that hold only the prefixes."""
    affixes = tuple(prefix.affix for prefix in prefixes)
    for first, second in pairwise(prefixes):
        if second.affix.bit & EXCLUDED_BY_AFFIX[first.affix.name]:
            repairs = (_without(affixes, second.affix), _without(affixes, first.affix))
            return Fault("cooccurrence", f"{first.text} and {second.text} never go together", repairs)
    prefix = prefix_chain(affixes)
    if prefix is None:
        return Fault("order", f"{prefixes[-1].text} comes before {prefixes[-2].text}", (affixes[::-1],))
    for allomorph in prefixes:
        if allomorph.affix.bit & EXCLUDED_BY_CLASS[stem.word_class]:
            reason = f"{allomorph.text} never goes with {_described(stem)}"
            return Fault("cooccurrence", reason, (_without(affixes, allomorph.affix),))
    if stem.junction == junction_of(prefix):
        return None
    if not prefixes:
        reason = f"{stem.text} is used only after a prefix"
        return Fault("stem", reason, (affixes,)) if stem.cited in ("", stem.text) else None
    rule = junction_rule(stem.cited or stem.text, stem.register, junction_of(prefix))
    if rule is None or not rule["starts"]:
        return None
    start = parse_spellings(rule["becomes"])[0].text
    change = "stays as it is" if start == rule["starts"] else f"becomes {start}"
    return Fault("spelling", f"After {prefixes[-1].text}, {rule['starts']} {change}", (affixes,))


def prefix_chain(affixes: tuple[Affix, ...]) -> Chain | None:
    return next((prefix for prefix in PREFIXES if prefix.affixes == affixes), None)


def suffix_fault(stem: Stem, chain: Chain, allomorph: Allomorph, is_spelt_right: bool) -> Fault | None:
    affix, so_far = allomorph.affix, chain.affixes
    allowed = chain.allows(affix) and not affix.bit & stem.blocked
    if not allomorph.key:
        return (
            Fault("stem", f"{_described(stem).capitalize()} needs an ending", ((affix,),))
            if allowed and affix.slot == "IMP"
            else None
        )
    if affix.weight < _RAREST_AFFIX and affix.word_class not in ("OBJ", "PRON"):
        return None
    if not is_spelt_right:
        if not allowed or chain.ending not in FINAL_ENDINGS or (affix.listed_as and affix.tag != "PL"):
            return None
        reason = (
            f"After {ENDINGS[chain.ending]}, the ending for “{affix.label}” is not spelt {allomorph.text}"
        )
        return Fault("spelling", reason, ((*so_far, affix),))
    if chain.allows(affix):
        if affix.tag != "PL" or not affix.listed_as:
            return None
        return Fault(
            "stem",
            f"We know no plural of {stem.entry.lemma} in {affix.listed_as}",
            ((*so_far, AFFIXES["PL"]),),
        )
    if affix.bit & EXCLUDED_BY_CLASS[stem.word_class]:
        # After a bare stem, م is meant as "I".
        if affix.word_class == "OBJ" and chain.person and (chain.key or affix.name != "OBJ.1SG"):
            return Fault(
                "cooccurrence",
                f"{stem.entry.lemma} takes no object, so it cannot have {_named(allomorph)}",
                (so_far,),
            )
        if affix.word_class in ("CMPR", "SPRL", "PL") and not stem.conjugation:
            return Fault("cooccurrence", f"{_named(allomorph)} never goes with {_described(stem)}", (so_far,))
        return None
    last = chain.allomorphs[-1] if chain.allomorphs else None
    if last is None or not last.key or affix.slot or last.affix.slot or last.affix.weight < _RAREST_AFFIX / 3:
        return None
    if affix.word_class == last.affix.word_class:
        return Fault("cooccurrence", f"A word has only one ending such as {_named(last)}", (so_far,))
    if affix.bit & EXCLUDED_BY_AFFIX[last.affix.name]:
        reason = f"{_named(last)} and {_named(allomorph)} never go together"
        return Fault("cooccurrence", reason, (so_far, (*so_far[:-1], affix)))
    return Fault(
        "order", f"{_named(allomorph)} comes before {_named(last)}", ((*so_far[:-1], affix, last.affix),)
    )


def completed(
    start: Fault | None, end: Fault | None, affixes: tuple[Affix, ...], chain: Chain
) -> Fault | None:
    """The one fault, with the rest of the word's morphemes added to its repairs."""
    if start:
        return start._replace(repairs=tuple(repair + chain.affixes for repair in start.repairs))
    prefixes = affixes[: len(affixes) - len(chain.affixes)]
    return end and end._replace(repairs=tuple(prefixes + repair for repair in end.repairs))


def distant_fault(prefixes: tuple[Allomorph, ...], stem: Stem, chain: Chain) -> Fault | None:
    """A prefix and a suffix that exclude each other, though each suits the stem."""
    affixes = (*(prefix.affix for prefix in prefixes), *chain.affixes)
    for prefix in prefixes:
        for suffix in chain.allomorphs:
            if suffix.affix.bit & EXCLUDED_BY_AFFIX[prefix.affix.name]:
                other = _named(suffix) if suffix.key else "a command"
                reason = f"{prefix.text} never goes with {other}"
                plain = _without(affixes, prefix.affix)
                return Fault("cooccurrence", reason, ((AFFIXES["SBJV"], *plain), plain))
    return None
