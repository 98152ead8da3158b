"""Explains a word that would be right but for one rule: a matrix, a spelling, or its stem's own limits."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice, permutations
from typing import Any

from morphapp.inflection.auxiliaries import misbuilt_tenses
from morphapp.inflection.chains import PREFIXES, Chain, empty_chain
from morphapp.inflection.derivation import affixes as derivational_affixes
from morphapp.inflection.faults import (
    Fault,
    completed,
    distant_fault,
    is_prefix,
    prefix_chain,
    prefix_fault,
    suffix_fault,
)
from morphapp.inflection.inflector import Inflector
from morphapp.inflection.morphemes import (
    AFFIXES,
    FINAL_ENDINGS,
    SPELLINGS,
    Affix,
    Allomorph,
    bits_of,
    spellings_of,
)
from morphapp.inflection.parser import patterns_of
from morphapp.inflection.pieces import pieces_of, text_of
from morphapp.inflection.readings import Reading, Word
from morphapp.inflection.respelled import LONGEST_WORD
from morphapp.inflection.speller import spell
from morphapp.inflection.stems import Stem
from morphapp.inflection.verb_stems import junction_of
from morphapp.script.normalize import Typed, fold

# The prefixes, the stem, and the letters that are left.
_Start = tuple[tuple[Allomorph, ...], Stem, str]

_SHORTEST_STEM = 3
_MOST_SUFFIXES = 3
_MOST_EXPLANATIONS = 2
# Below this, a match is likelier to be chance than a learner's attempt at a word they know.
_RAREST_STEM = 1.0
_UNLIKELY = 0.5
# How often a learner makes one given mistake on a word, and on a verb, whose tenses share its uses.
_MISTAKE_SHARE = (0.05, 0.01)

_PREFIX_SPELLINGS = [prefix.allomorphs[0] for prefix in PREFIXES if len(prefix.allomorphs) == 1]
_PREFIX_RUNS = [
    (run, "".join(allomorph.key for allomorph in run))
    for length in range(4)
    for run in permutations([a for a in _PREFIX_SPELLINGS if a.affix.weight == 1], length)
]
_TOO_RARE = bits_of("EMPH", "CONJ", "DEF", "VOC", "PL.VAN")
# Each morpheme's usual spellings, whatever ending they belong after.
_SUFFIXES: dict[str, dict[tuple[Affix, str], Allomorph]] = {}
for (_, _after), _spellings in SPELLINGS.items():
    for _a in _spellings.readable if _after else ():
        if (
            _a.status == "taught"
            and (_a.key or _a.affix.slot)
            and _a.joiner != " "
            and not _a.affix.bit & _TOO_RARE
        ):
            _SUFFIXES.setdefault(_a.key[:1], {}).setdefault((_a.affix, _a.key), _a)


@dataclass(frozen=True, slots=True)
class WhyNot:
    """`rule` is cooccurrence, order, spelling, stem or auxiliary. `message` ends with the `suggestions`."""

    rule: str
    message: str
    suggestions: tuple[str, ...]
    lemma: str
    weight: float

    def to_dict(self) -> dict[str, Any]:
        return {
            "rule": self.rule,
            "message": self.message,
            "suggestions": list(self.suggestions),
            "lemma": self.lemma,
        }


def why_not(inflector: Inflector, typed: Typed, readings: Sequence[Reading]) -> list[WhyNot]:
    """The explanations that are likelier than any of the word's readings."""
    known = [reading for reading in readings if reading.source == "lexicon"]
    if len(typed.key) > LONGEST_WORD or not all(isinstance(r, Word) and r.suffix.key for r in known):
        return []
    found = list(_prefix_before_preverb(inflector, typed.key))
    if not any(word.stem.kind == "PAST" for reading in known for _, word in reading.parts):
        found += _regular_past(inflector, typed.key)
    for reason, text, main in () if known else misbuilt_tenses(inflector, typed):
        weight = main.weight * _MISTAKE_SHARE[0]
        found.append(WhyNot("auxiliary", f"{reason}: {text}.", (text,), main.entry.lemma, weight))
    best = max((reading.weight for reading in readings), default=0)
    # On a noun, rare but right endings (مریضین) look just like a mistake.
    nouns = () if known else _word_starts(inflector, typed.key)
    for prefixes, stem, rest in (*nouns, *_verb_starts(inflector, typed.key)):
        most = stem.weight * _MISTAKE_SHARE[bool(stem.conjugation)]
        if most <= best or any(reading.entry is stem.entry for reading in known):
            continue
        start_fault = prefix_fault(prefixes, stem)
        for chain, fault in _endings(
            stem, empty_chain(stem.word_class, stem.ending), rest, start_fault is None
        ):
            affixes = (*(prefix.affix for prefix in prefixes), *chain.affixes)
            fault = completed(start_fault, fault, affixes, chain) or distant_fault(prefixes, stem, chain)
            if fault and (suggestions := _suggestions(inflector, stem, fault, chain.colloquial, typed.key)):
                message = f"{fault.reason}: {' or '.join(suggestions)}."
                found.append(WhyNot(fault.rule, message, suggestions, stem.entry.lemma, most * chain.weight))
    found.sort(key=lambda why: -why.weight)
    least = max([best, *(why.weight * _UNLIKELY for why in found)])
    distinct: dict[tuple[str, ...], WhyNot] = {}
    for why in found:
        if why.weight > least:
            distinct.setdefault(why.suggestions, why)
    return list(distinct.values())[:_MOST_EXPLANATIONS]


def _prefix_before_preverb(inflector: Inflector, key: str) -> Iterator[WhyNot]:
    """میبرگردم for برمی‌گردم."""
    for prefix in PREFIXES:
        rest = key.removeprefix(prefix.key)
        for lead in inflector.index.leads_by_letter.get(rest[:1], ()) if rest != key else ():
            if not lead or not rest.startswith(lead):
                continue
            for word in inflector.parser.parse(lead + prefix.key + rest.removeprefix(lead)):
                if word.stem.lead == lead and word.prefix is prefix:
                    text = text_of(pieces_of(inflector.speller.standard(word)))
                    message = f"{prefix.key} comes after the preverb {lead}: {text}."
                    yield WhyNot("order", message, (text,), word.entry.lemma, word.weight * _MISTAKE_SHARE[0])


def _regular_past(inflector: Inflector, key: str) -> Iterator[WhyNot]:
    """نویسیدم for نوشتم."""
    usual = {
        ending: spelt[0].key for ending, spelt in derivational_affixes()["PAST"].spellings.items() if spelt
    }
    for prefixes, stem, rest in _verb_starts(inflector, key, shortest=2) if usual["C"] in key[1:-1] else ():
        prefix = prefix_chain(tuple(prefix.affix for prefix in prefixes))
        ending = rest.removeprefix(usual.get(stem.ending, ""))
        # With a prefix, it is as likely to be "you" and an object: می‌بینیدم.
        if stem.kind != "PRES" or stem.colloquial or not prefix or prefix.slots or ending in (rest, ""):
            continue
        pasts = (s for s in inflector.index.stems_of(stem.entry) if s.kind == "PAST" and not s.junction)
        for past in islice(pasts, 1):
            for chain in past.state.read(ending):
                affixes = (*prefix.affixes, *chain.affixes)
                text = all(a.slot for a in chain.affixes) and _spelt(
                    inflector, past, affixes, chain.colloquial
                )
                if text and fold(text) != key:
                    message = f"The past stem of {stem.entry.lemma} is {past.lead}{past.text}: {text}."
                    weight = stem.weight * chain.weight * _MISTAKE_SHARE[1]
                    yield WhyNot("stem", message, (text,), stem.entry.lemma, weight)


def _word_starts(inflector: Inflector, key: str) -> Iterator[_Start]:
    """Each common stem but a verb's that the word can start with."""
    index = inflector.index
    for end in range(_SHORTEST_STEM, len(key)):
        for stem in index.words[key[:end]] if key[:end] in index.words.entries else ():
            if stem.taught and stem.weight >= _RAREST_STEM:
                yield (), stem, key[end:]


def _verb_starts(inflector: Inflector, key: str, shortest: int = _SHORTEST_STEM) -> Iterator[_Start]:
    """Each common verb stem that the word can start with, after prefixes in any order."""
    index = inflector.index
    for lead in index.leads_by_letter.get(key[:1], ("",)):
        for prefixes, letters in _PREFIX_RUNS:
            if not key.startswith(lead + letters):
                continue
            start = len(lead) + len(letters)
            for table in index.verbs[lead].values():
                for end in range(start + 1, len(key) + 1):
                    if key[start:end] not in table:
                        break
                    for stem in table[key[start:end]]:
                        if stem.taught and stem.weight >= _RAREST_STEM and (prefixes or end >= shortest):
                            yield prefixes, stem, key[end:]


def _endings(stem: Stem, chain: Chain, rest: str, may_fail: bool) -> Iterator[tuple[Chain, Fault | None]]:
    """The chains that spell `rest` with one fault at most, whose repairs hold the suffixes so far."""
    if not rest and (chain.ending in FINAL_ENDINGS or chain.affixes[-1:] == (AFFIXES["IMP.2SG"],)):
        yield chain, None
    if len(chain.allomorphs) == _MOST_SUFFIXES:
        return
    for letter in {rest[:1], ""}:
        for (affix, key), allomorph in _SUFFIXES.get(letter, {}).items():
            if not rest.startswith(key):
                continue
            right = [a for a in spellings_of(affix, chain.ending).readable if a.key == key]
            if right and chain.allows(affix) and not affix.bit & stem.blocked:
                for spelling in right:
                    yield from _endings(stem, chain.plus(spelling), rest[len(key) :], may_fail)
            elif may_fail and (
                fault := suffix_fault(stem, chain, right[0] if right else allomorph, bool(right))
            ):
                longer = chain.plus(right[0] if right else allomorph)
                # What follows is judged by itself, as if the faulty morpheme had been allowed.
                for whole, _ in _endings(stem, longer, rest[len(key) :], False):
                    later = whole.affixes[len(longer.affixes) :]
                    yield whole, fault._replace(repairs=tuple(repair + later for repair in fault.repairs))


def _suggestions(
    inflector: Inflector, stem: Stem, fault: Fault, colloquial: bool, key: str
) -> tuple[str, ...]:
    texts = (_spelt(inflector, stem, repair, colloquial or stem.colloquial) for repair in fault.repairs)
    return tuple(dict.fromkeys(text for text in texts if text and fold(text) != key))


def _spelt(inflector: Inflector, own: Stem, affixes: tuple[Affix, ...], colloquial: bool) -> str | None:
    prefixes = tuple(filter(is_prefix, affixes))
    prefix = prefix_chain(prefixes)
    stems = [s for s in inflector.index.stems_of(own.entry) if s.taught and s.kind == own.kind]
    for stem in sorted(stems, key=lambda stem: stem.colloquial != own.colloquial):
        if prefix and stem.junction == junction_of(prefix):
            for suffix in spell(stem, affixes[len(prefixes) :], colloquial):
                patterns = [p for p in patterns_of(stem, prefix, suffix) if not p.auxiliary]
                if not stem.conjugation or (patterns and not suffix.bits & prefix.excluded):
                    return text_of(pieces_of(Word(stem, prefix, suffix)))
    return None
