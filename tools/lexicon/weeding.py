"""Chooses the extended lexicon: the candidates that are words, and that the curated files lack."""

import re
from collections.abc import Mapping, Sequence
from itertools import groupby

from morphapp.inflection.derived import derived_words
from morphapp.inflection.inflector import Inflector
from morphapp.inflection.readings import Reading, Word
from morphapp.lexicon import Entry, Lexicon
from morphapp.script.normalize import HALF_SPACE, TANWIN, fold, read_typed

from .candidates import Candidate
from .packages import WordLists
from .plurals import PluralFinder, attested_plurals, has_standard
from .review import Review

_OPEN_CLASSES = ("NOUN", "PROPN", "ADJ", "ADV", "INTJ")
_FUNCTION_CLASSES = ("ADP", "CCONJ", "SCONJ", "DET", "PRON", "PART")
# Uses per million in the lists that an untagged word needs when no corpus has it.
_UNTAGGED_RATE = 0.05
# A rare word of three letters is met less often than the endings and mistypings that it would match.
_SHORT_WORD, _SHORT_WORD_RATE = 3, 0.5
# An inflected reading is a chance match if the word is this much commoner than it predicts.
_CHANCE_MATCH = 100
# A word is a misspelling if one that sounds the same is this much commoner.
_MISSPELLING = 20
_ASSUMED_FREQUENCY = 0.05
_SURE_NAME = 3
# Words of this length or more are judged together.
_LONG_WORD = 13
_SOUND = str.maketrans("ثصذضظطحغ", "سسزززتهق")
_STRETCHED = re.compile(r"(.)\1\1|اا")
# و is a consonant in Arabic words such as سهو and in loanwords such as اکتیو.
_CONSONANT_VAV = re.compile("^.[جحضغفهش]و$|(?:تیو|خدیو|غریو|لدیو|اسلاو|لارو|تذرو|^جزو|^دلو)$")
# Words that end in a sounded ه, other than after ا.
_SOUNDED_HE = re.compile(f"(?:کو|گرو|پژو|اندو|ستو|مکرو|[تم]وج|الل|فقی|شبی|تشب|{HALF_SPACE}(?:د|وج))ه$")


class Weeder:
    """Judges candidates against a lexicon."""

    def __init__(self, entries: Sequence[Entry], lists: WordLists, review: Review) -> None:
        self._inflector = Inflector(Lexicon(entries))
        self._plurals = PluralFinder(entries)
        self._review = review
        self._offensive = set(map(fold, lists.offensive))
        self._by_sound = {
            key.translate(_SOUND): max(entry.frequency for entry in alike)
            for key, alike in self._inflector.lexicon.by_folded_lemma.items()
            if any(entry.gloss for entry in alike)
        }

    def entry(self, candidate: Candidate) -> Entry | None:
        text = candidate.text
        if self.fault(candidate) or not (pos := self.part_of_speech(candidate)):
            return None
        parts = {fold(text), *(fold(part) for part in text.split(HALF_SPACE) if len(part) > 2)}
        return Entry(
            lemma=text,
            pos=pos,
            frequency=max(candidate.rate, _ASSUMED_FREQUENCY),
            final=final_of(text),
            flags="vulgar" if parts & self._offensive else "",
            features="Number=Plur" if pos == "NOUN" and candidate.listed_tags == ("NOUN", "PLURAL") else "",
        )

    def fault(self, candidate: Candidate) -> str:
        """Why the candidate is no entry; empty if it may be one."""
        text = candidate.text
        key = fold(text)
        readings = self._inflector.read(read_typed(text))
        if key in self._inflector.lexicon.by_folded_lemma or any(map(_is_bare_stem, readings)):
            return "known"
        if key in self._review.rejected:
            return "rejected"
        if key in self._review.classes:
            return ""
        if not has_standard(readings) and self._plurals.plural_of(text) and not candidate.tags["PROPN"]:
            return "plural"
        if readings and not _is_word_in_itself(candidate, readings):
            return "inflected"
        if _STRETCHED.search(key) or self._is_misspelt(candidate):
            return "misspelt"
        if self._is_spoken_form(text) and not candidate.tags["PROPN"]:
            return "spoken"
        if not candidate.listed_tags and self._is_run_together(text):
            return "run together"
        return ""

    def part_of_speech(self, candidate: Candidate) -> str:
        """From the review, the treebanks, hazm or the word's affixes, in that order; else empty."""
        text = candidate.text
        if reviewed := self._review.classes.get(fold(text)):
            return reviewed
        listed = [tag for tag in candidate.listed_tags if tag in _OPEN_CLASSES]
        if text.endswith(TANWIN):
            return "ADV"
        if candidate.tags:
            tag = candidate.tags.most_common(1)[0][0]
            # A word is tagged as a name wherever it is part of one.
            if tag == "PROPN" and listed and candidate.tags[tag] < _SURE_NAME:
                return listed[0]
            if tag != "NOUN/PROPN":
                return tag if tag in _OPEN_CLASSES else ""
            # Such a treebank tags names as nouns, and hazm tags few names.
            is_name = candidate.tags["PROPN"] or not (listed or self._derived_class(text))
            return "PROPN" if is_name and not candidate.tags["NOUN"] else "NOUN"
        if listed:
            # hazm lists most adjectives as nouns first, and some as nouns only.
            derived = self._derived_class(text)
            if text.endswith("ی"):
                return "ADJ" if "ADJ" in listed and derived == "ADJ" else listed[0]
            return "ADJ" if derived == "ADJ" or ("ADJ" in listed and HALF_SPACE in text) else listed[0]
        return self._derived_class(text)

    def _derived_class(self, text: str) -> str:
        words = [w for w in derived_words(self._inflector, read_typed(text)) if not w.suffix.key]
        return max(words, key=lambda word: word.weight).entry.pos if words else ""

    def _is_misspelt(self, candidate: Candidate) -> bool:
        rival = self._by_sound.get(fold(candidate.text).translate(_SOUND), 0)
        return not candidate.listed_tags and rival > _MISSPELLING * candidate.rate

    def _is_spoken_form(self, text: str) -> bool:
        """Whether it is a glossed word as Tehran says it, which the `respelled` stage links to that word."""
        formal = text.replace("ون", "ان")
        found = self._inflector.lexicon.find(formal) if formal != text and len(text) > 5 else []
        return any(entry.gloss for entry in found)

    def _is_run_together(self, text: str) -> bool:
        """Whether the word is two, one of them a function word or a finite verb."""
        for at in range(1, len(text)):
            if text[at - 1] in f"{HALF_SPACE}ادذرزژو":
                first, second = (self._likeliest(part) for part in (text[:at], text[at:]))
                if first and second and len(text) - at > 1:
                    finite = second.person and second.prefix.key
                    if (
                        finite
                        or first.entry.pos in _FUNCTION_CLASSES
                        or second.entry.pos in ("PART", "SCONJ")
                    ):
                        return True
        return False

    def _likeliest(self, text: str) -> Word | None:
        return max(self._inflector.parser.parse(fold(text)), key=lambda word: word.weight, default=None)


def _is_bare_stem(reading: Reading) -> bool:
    return isinstance(reading, Word) and not reading.pattern and not reading.suffix.key


def _is_word_in_itself(candidate: Candidate, readings: Sequence[Reading]) -> bool:
    """Whether a word that can be read as an inflected form needs an entry all the same."""
    best = max(readings, key=lambda reading: reading.weight)
    if not isinstance(best, Word) or candidate.as_inflected > candidate.as_lemma:
        return False
    tags = [affix.tag for affix in best.suffix.affixes if affix.tag != "3SG"]
    if not best.pattern and tags in (["INDF"], ["COP.2SG"]):  # The ی that makes adjectives and nouns.
        is_adjective = candidate.tags["ADJ"] > candidate.tags["NOUN/PROPN"] and best.entry.pos != "ADJ"
        in_both_lists = candidate.headword and candidate.listed_rate >= _UNTAGGED_RATE
        return bool(candidate.as_lemma or candidate.listed_tags or is_adjective or in_both_lists)
    if {"PL", "CMPR", "SPRL", "EZ", "INF", "PTCP"} & set(tags) and not best.suffix.colloquial:
        return False
    vouched = candidate.as_lemma or candidate.listed_tags
    is_unlikely = candidate.rate > _CHANCE_MATCH * best.weight or best.suffix.colloquial or best.suffix.loose
    return bool(vouched and is_unlikely and (candidate.listed_tags or candidate.tags["PROPN"]))


def final_of(text: str) -> str:
    """The `final` cell of a word whose pronunciation is not known, where its letters would mislead."""
    if text.endswith("وه"):
        return "" if _SOUNDED_HE.search(text) else "vowel"
    return "consonant" if _CONSONANT_VAV.search(text) or _SOUNDED_HE.search(text) else ""


def is_supported(candidate: Candidate) -> bool:
    """Whether enough sources vouch for the candidate."""
    in_lists = bool(candidate.listed_rate or candidate.listed_tags or candidate.headword)
    if len(fold(candidate.text)) <= _SHORT_WORD:
        return in_lists and (candidate.occurrences > 1 or candidate.listed_rate >= _SHORT_WORD_RATE)
    if candidate.occurrences or candidate.as_lemma:
        return in_lists or candidate.occurrences > 1 or candidate.as_lemma > 0
    if candidate.listed_tags:
        return candidate.counted or candidate.listed_rate > 0
    return candidate.listed_rate >= _UNTAGGED_RATE


def extended_entries(
    curated: Sequence[Entry], candidates: Mapping[str, Candidate], lists: WordLists, review: Review
) -> list[Entry]:
    """Takes short words first, so that their inflected forms are known for what they are."""
    keys = [key for key, one in candidates.items() if key in review.classes or is_supported(one)]
    entries: list[Entry] = []
    for _, alike in groupby(sorted(keys, key=lambda k: (len(k), k)), lambda k: min(len(k), _LONG_WORD)):
        weeder = Weeder([*curated, *entries], lists, review)
        entries += filter(None, (weeder.entry(candidates[key]) for key in alike))
    plurals = attested_plurals([*curated, *entries], review.unrejected(candidates))
    return [entry._replace(plurals=" ".join(sorted(plurals.get(entry.key, ())))) for entry in entries]
