"""Reads a verb that is written as several words: auxiliaries, compounds and passives."""

import math
import re
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from morphapp.inflection.chains import Chain, start_state
from morphapp.inflection.evidence import weigh_spelling
from morphapp.inflection.index import StemIndex
from morphapp.inflection.morphemes import EVERY_AFFIX, bits_of
from morphapp.inflection.parser import WordParser, shape_of
from morphapp.inflection.readings import Part, Phrase, Role, Word, arrange
from morphapp.inflection.stems import Stem
from morphapp.inflection.tenses import AUXILIARY_VERBS, Auxiliary
from morphapp.inflection.verbs import IMPERSONAL, PASSIVE_AUXILIARY, Verb, Verbs
from morphapp.lexicon import Entry
from morphapp.script.normalize import HALF_SPACE, Typed, fold, is_persian, read_typed

_MAX_SEGMENTS = 10
_MAX_NEW_NONVERBAL_WORDS = 4
_UNKNOWN_WORD = 1e-4
_LEAST_VERB_SHARE = 0.001
_PASSIVE_SHARE = 0.05
_GAP = re.compile(f"(?=[ {HALF_SPACE}])")
_MARKS = re.compile("[\u064c-\u0652]")
_OBJECT = bits_of("OBJ")
_CLITIC = bits_of("PRON")
_NEVER_IN_NONVERBAL = bits_of("ACC", "COP", "COP3", "ADD", "CONJ")
_NEVER_AROUND_NONVERBAL = ("PRON", "CCONJ", "SCONJ", "PART", "AUX", "DET")
_NEW_COMPOUND_NOTE = "We don’t know this compound verb, so we read it by its last word."


class _Core(NamedTuple):
    """The main verb word, and the auxiliary that stands right beside it, if any."""

    main: Word
    helper: Word | None = None
    place: str = ""


class PhraseParser:
    def __init__(self, index: StemIndex, parser: WordParser, verbs: Verbs) -> None:
        self.index, self.parser, self.verbs = index, parser, verbs

    def parse(self, typed: Typed, new_compounds: bool = False) -> list[Phrase]:
        """With `new_compounds`, only the compounds that the lexicon lacks; without, all the rest."""
        segments = _GAP.split(_MARKS.sub("", typed.text))
        if not 2 <= len(segments) <= _MAX_SEGMENTS:
            return []
        # Most words with a half-space are no verb at all. After a space, a stem may lack its preverb.
        if not typed.spaces and not any(self.parser.verb_shapes(typed.key[at:]) for at in typed.half_spaces):
            return []
        if new_compounds and not self._may_be_verb(fold(typed.text.rpartition(" ")[2])):
            return []
        marked = self.parser.with_marked_clitic(typed.text.partition(" ")[0]) if typed.has_marks else []
        return list(_Search(self, segments, new_compounds, marked).phrases())

    def _may_be_verb(self, key: str) -> bool:
        """False for a word that is nearly always something else, as منه is."""
        words = self.parser.parse(key)
        least = _LEAST_VERB_SHARE * max((word.weight for word in words), default=0)
        # A stem that was typed apart from its prefix has no reading of its own.
        return not any(word.pattern for word in words) or any(w.pattern and w.weight >= least for w in words)


class _Search:
    """Tries each cut of the segments into: auxiliary, non-verbal part, participle, core."""

    def __init__(
        self, tools: PhraseParser, segments: list[str], new_compounds: bool, first: list[Word]
    ) -> None:
        """`first` holds the readings of the first segment, if its vowel marks have settled them."""
        self._index, self._parser, self._verbs = tools.index, tools.parser, tools.verbs
        self._segments = segments
        self._new_compounds = new_compounds
        self._known_words: dict[tuple[int, int], list[Word]] = {(0, 1): first} if first else {}

    def _text(self, start: int, end: int) -> str:
        return "".join(self._segments[start:end]).strip(" " + HALF_SPACE)

    def _words(self, start: int, end: int) -> list[Word]:
        if (start, end) not in self._known_words:
            typed = read_typed(self._text(start, end))
            self._known_words[start, end] = weigh_spelling(self._parser.parse(typed.key), typed)
        return self._known_words[start, end]

    def _mains(self, start: int, end: int, lead: str = "") -> list[Word]:
        typed = read_typed(lead + self._text(start, end))
        shapes = self._parser.verb_shapes(typed.key)
        return weigh_spelling([Word(s, p, x, p.weight * x.weight * _share(s)) for s, p, x in shapes], typed)

    def _helpers(self, start: int, end: int) -> list[Word]:
        return [
            word for word in self._words(start, end) if word.pattern and word.entry.lemma in AUXILIARY_VERBS
        ]

    def phrases(self) -> Iterator[Phrase]:
        leads = [word for word in self._helpers(0, 1) if _is_bare(word) and not word.prefix.key]
        for start in range(len(self._segments)):
            for core in self._cores(start):
                yield from self._with_core(None, 0, start, core)
                for lead in leads if start else ():
                    yield from self._with_core(lead, 1, start, core)
        if not self._new_compounds:
            yield from self._with_clitic_on_preverb(None, 0)
            for lead in leads:
                yield from self._with_clitic_on_preverb(lead, 1)

    def _with_clitic_on_preverb(self, lead: Word | None, at: int) -> Iterator[Phrase]:
        """برش دار: the object stands between the preverb and the rest of the verb."""
        key = fold(self._text(at, at + 1))
        for preverb in self._index.leads_by_letter.get(key[:1], ()):
            if not preverb or not key.startswith(preverb):
                continue
            for clitic in start_state("NOUN", "C").read(key[len(preverb) :]):
                if not clitic.key or clitic.bits & EVERY_AFFIX & ~_CLITIC or clitic.needed_gap is not None:
                    continue
                for core in self._cores(at + 1, preverb):
                    entry = core.main.entry
                    if core.main.stem.lead == preverb and entry.preverb and entry.transitive:
                        text, _, sound = entry.preverb.partition(":")
                        before = Verb(entry, entry, Entry(text, "NOUN", "", sound)).nonverbal_parts(clitic)
                        yield from _phrases(Verb(entry, entry), lead, before, core, False)

    def _cores(self, start: int, preverb: str = "") -> Iterator[_Core]:
        """With a `preverb`, the cores that these segments make after it."""
        end = len(self._segments)
        yield from map(_Core, self._mains(start, end, preverb))
        for cut in range(start + 1, end):
            for helper in self._helpers(cut, end):
                if not helper.prefix.key:
                    yield from (
                        _Core(m, helper, "after") for m in self._mains(start, cut, preverb) if _is_bare(m)
                    )
        for lead, helper in () if preverb else self._helpers_before(start, end - 1):
            for main in self._mains(end - 1, end, lead):
                if main.stem.lead == lead:
                    yield _Core(main, helper, "before")

    def _helpers_before(self, start: int, end: int) -> Iterator[tuple[str, Word]]:
        key = fold(self._text(start, end))
        for lead in self._index.leads_by_letter.get(key[:1], ("",)):
            for word in self._parser.parse(key[len(lead) :]) if key.startswith(lead) else ():
                if word.pattern and word.entry.lemma in AUXILIARY_VERBS and _is_bare(word):
                    yield lead, word

    def _with_core(self, lead: Word | None, start: int, end: int, core: _Core) -> Iterator[Phrase]:
        """The readings in which segments `start` to `end` stand between the lead and the core."""
        head = core.main.entry
        if start < end or lead or core.helper:
            for verb, before in self._verbs_of(start, end, head):
                if verb.entry.transitive or not (core.helper or core.main).suffix.bits & _OBJECT:
                    yield from _phrases(verb, lead, before, core, False)
        if head.lemma == PASSIVE_AUXILIARY and not self._new_compounds:
            for verb, before in self._passives(start, end):
                if verb.has_passive:
                    yield from _phrases(verb, lead, before, core, True)

    def _passives(self, start: int, end: int) -> Iterator[tuple[Verb, list[Part]]]:
        for head in self._verbs.swapping_heads if start < end else ():
            yield from self._verbs_of(start, end, head)
        for cut in range(start, end):
            for word in self._words(cut, end):
                if (
                    word.pattern
                    and word.pattern.tense == "participle"
                    and _is_bare(word)
                    and not word.prefix.key
                ):
                    for verb, before in self._verbs_of(start, cut, word.entry):
                        if not verb.swaps_head_in_passive:
                            yield verb, [*before, Part("main", word)]

    def _verbs_of(self, start: int, end: int, head: Entry) -> Iterator[tuple[Verb, list[Part]]]:
        """Each verb that these segments make with the head, and its non-verbal part."""
        if start == end:
            if not self._new_compounds:
                yield Verb(head, head), []
            return
        for nonverbal, clitic in self._nonverbal_parts(start, end):
            if not self._new_compounds:
                verbs = self._verbs.compounds(nonverbal.lemma, head)
                if not verbs and nonverbal.formal:
                    formal = self._verbs.compounds(nonverbal.formal, head)
                    verbs = [replace(verb, nonverbal=nonverbal) for verb in formal]
            elif self._could_be_nonverbal(start, end, head) and not self._verbs.compounds(
                nonverbal.lemma, head
            ):
                verbs = [self._verbs.new_compound(nonverbal, head)]
            else:
                continue
            for verb in verbs:
                if not (clitic and verb.is_person_first and " " in nonverbal.lemma):
                    yield verb, verb.nonverbal_parts(clitic)
        if not self._new_compounds:
            yield from self._with_person_inside(start, end, head)

    def _with_person_inside(self, start: int, end: int, head: Entry) -> Iterator[tuple[Verb, list[Part]]]:
        """دلم تنگ شد: the clitic is on the first of several words."""
        cut = next((at for at in range(start + 1, end) if self._segments[at][0] == " "), None)
        if cut is None:
            return
        for first, clitic in self._nonverbal_parts(start, cut):
            for verb in self._verbs.compounds(f"{first.lemma} {self._text(cut, end)}", head):
                if clitic and verb.is_person_first:
                    yield verb, verb.nonverbal_parts(clitic)

    def _nonverbal_parts(self, start: int, end: int) -> Iterator[tuple[Entry, Chain | None]]:
        """The segments as they stand, and as each word that they can be, with its pronoun clitic."""
        last = max((at for at in range(start + 1, end) if self._segments[at][0] == " "), default=start)
        before = f"{self._text(start, last)} " if last > start else ""
        words = sorted(self._words(last, end), key=lambda word: -word.weight)
        found = [w for w in words if not w.pattern and not w.suffix.bits & EVERY_AFFIX & ~_CLITIC]
        if self._new_compounds:
            found = [word for word in found if not word.suffix.key or word is words[0]][:1]
        seen = set()
        for word in found:
            entry = word.entry
            lemma = before + (word.stem.text if word.stem.kind == "PLURAL" else entry.lemma)
            if (lemma, word.suffix.key) not in seen:
                seen.add((lemma, word.suffix.key))
                sound, formal = "" if before else word.stem.sound, entry.formal and before + entry.formal
                nonverbal = Entry(
                    lemma, "NOUN", "", sound, final=entry.final, formal=formal, flags=entry.flags
                )
                yield nonverbal, word.suffix if word.suffix.key else None
        if not any(fold(lemma) == fold(self._text(start, end)) for lemma, _ in seen):
            yield Entry(self._text(start, end), "NOUN", frequency=_UNKNOWN_WORD if found else 1), None

    def _could_be_nonverbal(self, start: int, end: int, head: Entry) -> bool:
        words = self._text(start, end).split()
        if len(words) > _MAX_NEW_NONVERBAL_WORDS or not all(map(is_persian, words)):
            return False
        for text in words:
            best = max(self._parser.parse(fold(text)), key=lambda word: word.weight, default=None)
            if best and (best.entry.pos in _NEVER_AROUND_NONVERBAL or _is_verb_beside(best, head)):
                return False
            if best and best.suffix.bits & _NEVER_IN_NONVERBAL and len(words) > 1:
                return False
        return True


def _share(stem: Stem) -> float:
    return stem.weight / stem.entry.frequency if stem.entry.frequency else 1.0


def _is_verb_beside(word: Word, head: Entry) -> bool:
    """A bare stem or a participle can open a compound (پرداخت کردن), but not before an auxiliary."""
    is_inflected = word.person and (word.prefix.key or word.suffix.key) and "PTCP" not in word.suffix.slots
    return bool(is_inflected or (word.pattern and head.lemma in AUXILIARY_VERBS))


def _is_bare(word: Word) -> bool:
    """Whether the word has no clitics, as all but the last word of a verb must."""
    return all(affix.slot for affix in word.suffix.affixes)


def _phrases(
    verb: Verb, lead: Word | None, before: list[Part], core: _Core, passive: bool
) -> Iterator[Phrase]:
    main, helper = core.main, lead or core.helper
    if (lead and core.helper) or (lead and lead.person != main.person):
        return
    person = (helper or main).person
    if verb.is_person_first:
        clitics = before[0].word.suffix.affixes
        if person != (IMPERSONAL if clitics else None):
            return
        person = clitics[0].name.partition(".")[2] if clitics else None
    place = "lead" if lead else core.place
    auxiliary = (
        Auxiliary(place, helper.entry.lemma, helper.pattern.tense) if helper and helper.pattern else None
    )
    negative = main.prefix.negative or bool(helper and helper.prefix.negative)
    role: Role = "auxiliary" if passive else "main"
    parts = arrange(before, Part(role, main), helper, place)
    shape = shape_of(main.stem, main.prefix, main.suffix)
    for pattern in verb.conjugation(main.stem, passive).by_shape.get(shape, ()):
        if pattern.auxiliary != auxiliary or pattern.negative != negative:
            continue
        if pattern.formal_only and (main.colloquial or (helper and helper.colloquial)):
            continue
        weight = verb.entry.frequency * pattern.weight * main.weight * (helper.suffix.weight if helper else 1)
        weight *= math.prod(part.word.suffix.weight for part in before) * (_PASSIVE_SHARE if passive else 1)
        phrase = Phrase(verb.entry, parts, pattern, person, passive, weight)
        yield phrase if verb.known else replace(phrase, source="guessed", note=_NEW_COMPOUND_NOTE)
