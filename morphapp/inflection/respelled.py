"""The `respelled` stage: letters that sound alike, the sound changes of speech, stretched letters."""

import re
from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple
from weakref import WeakKeyDictionary

from morphapp.inflection.evidence import weigh_spelling
from morphapp.inflection.index import StemIndex
from morphapp.inflection.inflector import Inflector
from morphapp.inflection.morphemes import bits_of
from morphapp.inflection.parser import inflected
from morphapp.inflection.readings import Reading, Word
from morphapp.inflection.stems import word_stems
from morphapp.lexicon import Entry
from morphapp.script.normalize import EZAFE_MARK, HALF_SPACE, Typed, fold, read_typed
from morphapp.tables import read_table

# No stem with its affixes is longer, so longer input is not worth the search.
LONGEST_WORD = 30
_LONGEST_VERB_PREFIX = 6
_MAX_STRETCHES = 3
_STRETCH_SHARE = 0.01
_DOUBLING_SHARE = 0.002
_EZAFE_AS_HE_SHARE = 0.1
_MOST_READINGS = 6
_STRETCH = re.compile(r"([^\d\W])\1+")
_EZAFE = bits_of("EZ")
_HE_AFFIXES = bits_of("DEF", "COP3")
_EZAFE_AS_HE_NOTE = (
    "A common mistake: the ezafe (-e) is written as ه. Standard spelling has nothing, or a kasra."
)


class _Change(NamedTuple):
    kind: str
    typed: re.Pattern[str]
    standard: str
    weight: float
    sound: str


_ROWS = read_table("grammar/respellings.tsv")
_CHANGES = [
    _Change(r["kind"], re.compile(r["typed"]), r["standard"], float(r["weight"]), r["sound"])
    for r in _ROWS
    if r["kind"] != "alike"
]
_ALIKE = [row for row in _ROWS if row["kind"] == "alike"]
_BY_EAR = str.maketrans({letter: row["typed"][0] for row in _ALIKE for letter in row["typed"]})
_SWAP_WEIGHTS = {letter: float(row["weight"]) for row in _ALIKE for letter in row["typed"]}


class _StemsByEar:
    """Stem keys by how they sound, so that the search does not try each spelling of each letter."""

    def __init__(self, index: StemIndex) -> None:
        tables = (table for lead in index.verbs.values() for table in lead.values())
        self.verbs = _by_ear({key for table in tables for key, stems in table.items() if stems})
        self.words = _by_ear(set(index.words.entries))

    def respellings(self, key: str) -> Iterator[str]:
        heard = key.translate(_BY_EAR)
        searches = [(self.words, 0), *((self.verbs, at) for at in range(min(_LONGEST_VERB_PREFIX, len(key))))]
        for table, start in searches:
            for end in range(start + 2, len(key) + 1):
                for stem in table.get(heard[start:end], ()):
                    if stem != key[start:end]:
                        yield key[:start] + stem + key[end:]


def _by_ear(keys: set[str]) -> dict[str, tuple[str, ...]]:
    table: dict[str, tuple[str, ...]] = {}
    for key in sorted(key for key in keys if not _SWAP_WEIGHTS.keys().isdisjoint(key)):
        heard = key.translate(_BY_EAR)
        table[heard] = (*table.get(heard, ()), key)
    return table


_BY_INDEX: WeakKeyDictionary[StemIndex, _StemsByEar] = WeakKeyDictionary()


def _stems_by_ear(index: StemIndex) -> _StemsByEar:
    if index not in _BY_INDEX:
        _BY_INDEX[index] = _StemsByEar(index)
    return _BY_INDEX[index]


def respelled(inflector: Inflector, typed: Typed) -> list[Reading]:
    readings: list[Reading] = []
    spellings = list(_unstretched(typed.text))
    for text, share in spellings:
        readings += _marked(inflector.read(read_typed(text)), share, "Letters are repeated for effect.")
    typed = read_typed(spellings[0][0]) if spellings and not readings else typed
    key = typed.key
    if len(key) <= LONGEST_WORD:
        for other in dict.fromkeys(_stems_by_ear(inflector.index).respellings(key)):
            swaps = [(mine, right) for mine, right in zip(key, other, strict=True) if mine != right]
            share = min(_SWAP_WEIGHTS[mine] for mine, _ in swaps) ** len(swaps)
            note = " ".join(
                f"{mine} sounds like {right}, which this word has." for mine, right in dict.fromkeys(swaps)
            )
            readings += _marked(weigh_spelling(inflector.parser.parse(other), typed), share, note)
        if not typed.spaces:
            readings += _changed(inflector, key)
    return sorted(readings, key=lambda reading: -reading.weight)[:_MOST_READINGS]


def _marked(readings: Sequence[Reading], share: float, note: str) -> Sequence[Reading]:
    for reading in readings:
        reading.weight *= share
        reading.source, reading.note = "respelled", note
    return readings


def _unstretched(text: str) -> Iterator[tuple[str, float]]:
    """The text with each run of a letter cut to one letter or two, all single first."""
    text = re.sub("آا+", "آآ", text)
    runs = list(_STRETCH.finditer(text))
    if not runs:
        return
    share = _STRETCH_SHARE if any(len(run[0]) > 2 for run in runs) else _DOUBLING_SHARE
    for lengths in product((1, 2), repeat=len(runs)) if len(runs) <= _MAX_STRETCHES else [(1,) * len(runs)]:
        shorter = text
        for run, length in reversed(list(zip(runs, lengths, strict=True))):
            shorter = shorter[: run.start() + length] + shorter[run.end() :]
        if shorter != text:
            yield shorter, share


def _changed(inflector: Inflector, key: str) -> Iterator[Reading]:
    for change in _CHANGES:
        for match in change.typed.finditer(key):
            standard = key[: match.start()] + change.standard + key[match.end() :]
            for word in weigh_spelling(inflector.parser.parse(standard), Typed(standard, standard)):
                # A change in the affixes is no respelling: their spellings are all in the tables.
                stem_end = len(standard) - len(word.suffix.key)
                in_stem = match.start() + max(len(change.standard), 1) <= stem_end and stem_end >= 3
                if not in_stem and change.kind != "texting":
                    continue
                if change.kind != "speech":
                    yield from _marked([word], change.weight, "It is spelt here as it sounds.")
                elif not word.pattern and word.stem.kind == "WORD" and not word.stem.colloquial:
                    spoken = key[: len(key) - len(word.suffix.key)]
                    yield from _marked(_as_spoken(word, spoken, change), change.weight, _spoken_note(word))


def _spoken_note(word: Word) -> str:
    return f"This is how {word.entry.lemma} can sound in speech."


def _as_spoken(word: Word, spoken: str, change: _Change) -> list[Word]:
    """The reading on a colloquial entry of its own, as if the lexicon had listed one."""
    entry = word.entry
    if fold(word.stem.text) != fold(entry.lemma):
        return []
    standard, _, said = change.sound.partition(":")
    sound = (
        entry.romanized.replace(standard, said) if standard and entry.romanized.count(standard) == 1 else ""
    )
    lemma = "آ" + spoken[1:] if entry.lemma[0] == "آ" else spoken
    first, gap, _ = entry.lemma.partition(HALF_SPACE)
    lemma = (
        lemma[: len(first)] + gap + lemma[len(first) :] if len(spoken) == len(fold(entry.lemma)) else lemma
    )
    colloquial = Entry(lemma, entry.pos, entry.gloss, sound, entry.frequency, "colloquial", entry.lemma)
    stem = word_stems(colloquial._replace(inflects=entry.inflects, flags=entry.flags))[0]
    return inflected(stem, word.suffix.key)


def ezafe_as_he(inflector: Inflector, typed: Typed, found: Sequence[Reading]) -> Sequence[Reading]:
    """کتابه for کتابِ, wherever the likeliest reading does not have the ه in its stem."""
    if not typed.key.endswith("ه"):
        return ()
    best = max(found, key=lambda reading: reading.weight, default=None)
    if best and not (isinstance(best, Word) and best.suffix.bits & _HE_AFFIXES):
        return ()
    readings = inflector.read(Typed(typed.key[:-1] + EZAFE_MARK, typed.text[:-1], maddas=typed.maddas))
    linked = (r for r in readings if isinstance(r, Word) and (r.suffix.bits & _EZAFE or r.entry.pos == "ADP"))
    word = max((w for w in linked if not best or w.entry is best.entry), key=lambda w: w.weight, default=None)
    if word is None:
        return ()
    if best:
        word.weight = best.weight
    return _marked([word], _EZAFE_AS_HE_SHARE, _EZAFE_AS_HE_NOTE)
