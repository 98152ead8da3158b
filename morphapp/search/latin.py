"""Reads Persian that is typed in Latin letters."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cache
from heapq import nlargest
from itertools import pairwise, product
from operator import attrgetter, itemgetter
from typing import NamedTuple

from morphapp.english.tables import keyed
from morphapp.inflection.inflector import Inflector
from morphapp.inflection.pieces import pieces_of, text_of
from morphapp.inflection.readings import Phrase, Reading, Word
from morphapp.inflection.sounds import pronounce
from morphapp.lexicon import Entry
from morphapp.script.latin import LOOSE, distance, plain_latin, sound_key, sounds_like
from morphapp.script.normalize import read_typed
from morphapp.search.sound_index import SoundIndex

# These bound the work, whatever is typed.
_MOST_COMPARED = 120
_LONGEST_VERB = 5
_SPELLINGS_OF_A_VERB = 16
# What is left of a reading's weight for each usual, and each loose, departure from its romanisation.
_USUAL_SHARE, _LOOSE_SHARE = 0.7, 0.003
# A reading this much less likely than the best is a chance match.
_CHANCE = 1e-4
# A reading that needs suffixes is not shown if it is this much less likely than the best.
_FAR_FETCHED = 0.05
# An ezafe needs a word after it.
_LAST_EZAFE_SHARE = 0.05
# Whether spoken, and whether quickly. Many a spelling is said in several ways: ketâbash, ketâbesh.
_MANNERS = ((None, False), (True, False), (True, True))
# People type a space after the first of these, and before the second, wherever Persian joins them.
_TYPED_APART = (("IPFV", "LEAD"), ("PL", "EZ", "ACC"))

_weight = attrgetter("weight")


class Heard(NamedTuple):
    """The readings of what was typed, likeliest first. `loose` if even the first fits only loosely."""

    typed: str
    readings: Sequence[Reading]
    loose: bool = False


class LatinReader:
    def __init__(self, inflector: Inflector) -> None:
        self._inflector = inflector
        self._index = SoundIndex(inflector)

    def read(self, tokens: Sequence[str]) -> list[Heard]:
        """Each word in turn, with the words of one verb, or the pieces of one word, taken together."""
        rough = cache(self._rough)
        alone = [_compared(token, rough(token), last=at == len(tokens)) for at, token in enumerate(tokens, 1)]
        found, start = [], 0
        while start < len(tokens):
            heard, end = alone[start], start + 1
            for stop in range(min(len(tokens), start + _LONGEST_VERB), start + 1, -1):
                span = alone[start:stop]
                typed = " ".join(tokens[start:stop])
                readings = [
                    *_as_one_word(span, rough(typed)),
                    *self._as_one_verb(span, map(rough, tokens[start:stop])),
                ]
                together = _compared(typed, readings, last=stop == len(tokens))
                if together.readings and (not together.loose or isinstance(together.readings[0], Phrase)):
                    heard, end = together, stop
                    break
            found.append(heard)
            start = end
        return found

    def _rough(self, typed: str) -> list[Word]:
        return nlargest(
            _MOST_COMPARED, self._index.words(sound_key(plain_latin(_as_said(typed)))), key=_weight
        )

    def _as_one_verb(self, span: Sequence[Heard], rough: Iterable[list[Word]]) -> Iterator[Reading]:
        verbs = [reading for reading in span[-1].readings if reading.pattern]
        if not verbs:
            return
        choices = []
        for word, others in zip(span[:-1], rough, strict=False):
            key = sound_key(plain_latin(word.typed))
            helpers = [lead + text_of(pieces_of(helper)) for lead, helper in self._index.auxiliaries(key)]
            costs = ((distance(word.typed, said), text) for text, said in self._index.nonverbal.get(key, ()))
            listed = [text for _, text in sorted(pair for pair in costs if pair[0] is not None)]
            choices.append(
                [*listed[:1], *helpers[:1], *listed, *_spellings([*word.readings[:4], *others[:2]])]
            )
        each = max(2, int(_SPELLINGS_OF_A_VERB ** (1 / len(span))))
        choices = [list(dict.fromkeys(texts))[:each] for texts in (*choices, _spellings(verbs[:6]))]
        for words in product(*choices):
            typed = read_typed(" ".join(words))
            yield from (reading for reading in self._inflector.read(typed) if isinstance(reading, Phrase))

    def complete(self, typed: str) -> Iterator[tuple[float, Entry]]:
        """The entries that start with these sounds, commonest first."""
        starting = self._index.starting(sound_key(plain_latin(typed)))
        for weight, sound, entry in nlargest(4 * _MOST_COMPARED, starting, key=itemgetter(0)):
            cost = distance(typed, sound, partly=True)
            if cost is not None and cost < LOOSE:
                yield weight * _USUAL_SHARE**cost, entry


def _as_said(typed: str) -> str:
    row = keyed("customary").get(plain_latin(typed))
    return row["becomes"] if row else typed


def plausible(readings: Sequence[Reading]) -> list[Reading]:
    """Leaves out what takes an unlikely pile of endings: lotf-â-n, "they are kindnesses", for lotfan."""
    least = max(map(_weight, readings), default=0.0) * _FAR_FETCHED
    return [reading for reading in readings if reading.weight >= least or not _has_clitic(reading)]


def _has_clitic(reading: Reading) -> bool:
    """Any suffix but those of a verb's own table."""
    affixes = reading.parts[-1].word.suffix.affixes
    return any(not affix.slot for affix in affixes)


def _as_one_word(span: Sequence[Heard], words: list[Word]) -> Iterator[Word]:
    """As in "ketab ha" and "khoda hafez"; but "be man" is not bemân."""
    starts = ["".join(word.typed for word in span[:end]) for end in range(1, len(span))]
    for word in words:
        pieces = pieces_of(word)
        sounds = [sound or "" for sound in pronounce(pieces).sounds]
        breaks = [
            "".join(sounds[:at])
            for at, (before, piece) in enumerate(pairwise(pieces), 1)
            if piece.joiner or before.name in _TYPED_APART[0] or piece.name in _TYPED_APART[1]
        ]
        if len(pieces) == 1 or all(any(sounds_like(start, said) for said in breaks) for start in starts):
            yield word


def _spellings(readings: Iterable[Reading]) -> list[str]:
    return [text_of(pieces_of(reading)) for reading in readings]


def _compared(typed: str, readings: Iterable[Reading], last: bool) -> Heard:
    """The readings that can be said as typed, weighed by how closely."""
    letters = _as_said(typed)
    cost_of = cache(lambda said: distance(letters, said))
    usual: list[Reading] = []
    loose: list[Reading] = []
    for reading in readings:
        ways = {pronounce(pieces_of(reading, spoken), quick).text for spoken, quick in _MANNERS}
        costs = [cost for said in ways if said and (cost := cost_of(said)) is not None]
        if costs:
            slips, departures = divmod(min(costs), LOOSE)
            share = _LOOSE_SHARE**slips * _USUAL_SHARE**departures
            if last and any(affix.tag == "EZ" for affix in reading.parts[-1].word.suffix.affixes):
                share *= _LAST_EZAFE_SHARE
            (loose if slips else usual).append(replace(reading, weight=reading.weight * share))
    # An obscenity is shown only to someone who can have meant nothing else.
    usual = [reading for reading in usual if not reading.entry.vulgar] or usual
    best = max(map(_weight, usual), default=0.0)
    loose = [reading for reading in loose if reading.weight > best and not reading.entry.vulgar]
    kept = sorted(usual + loose, key=_weight, reverse=True)
    return Heard(typed, [r for r in kept if r.weight >= kept[0].weight * _CHANCE], bool(loose))
