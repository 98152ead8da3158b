"""Estimates how common each entry and each choice of affix is, by expectation-maximisation.

Left alone, EM drifts wherever two readings are always spelt alike. Three things hold it: the
affixes' probabilities are learnt from labelled words only; an unlabelled word is shared out as its
labelled occurrences are; and entries with one spelling share their total by their tags.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from morphapp.inflection.inflector import Inflector
from morphapp.inflection.readings import Word
from morphapp.inflection.weights import PRIOR_STRENGTH, Event
from morphapp.lexicon import Entry, Lexicon
from morphapp.script.normalize import read_typed

from .agreement import agreement
from .corpora import Corpus, Label

Counts = defaultdict[str, float]
EventCounts = defaultdict[tuple[str, str], float]

_ROUNDS = 5
# The word lists' frequencies count as this share of the corpora.
_LIST_SHARE = 0.15
# The affix counts are scaled to this many words, so that the tables' weights still smooth them.
_EFFECTIVE_WORDS = 30_000
# How many labelled occurrences the model's own opinion of a word is worth.
_MODEL_STRENGTH = 1.0
_TAG_PRIOR_STRENGTH = 3.0
_LATER_ROW = 0.3
_LATER_SENSE = 0.15
_LITERARY_SENSE = 0.2
_VULGAR_SENSE = 0.005
_UNSEEN = 0.01
# A word whose readings have fewer uses per million than this is probably one that the lexicon lacks.
_UNKNOWN_WORD = 0.002
# سو is seldom سوء, although the two have one key.
_MISSING_HAMZA = 0.02
# A word that is mostly meant as itself may have its frequency raised this much, to be read so first.
_LARGEST_RAISE = 12.0
_CLEAR_SHARE, _CLEAR_LEAD = 0.55, 1.3


class _Reading(NamedTuple):
    """`fixed` is the part of the weight that is not estimated."""

    word: Word
    key: str
    events: tuple[Event, ...]
    fixed: float


class _Seen(NamedTuple):
    """The occurrences of a form with one label, and how well each reading agrees with it."""

    label: Label
    occurrences: int
    weight: float
    agreements: list[float]


class Estimate:
    """After `run`: `per_million` by entry key, `event_counts`, and each form's `shares` by entry key."""

    def __init__(
        self, entries: Sequence[Entry], corpora: Sequence[Corpus], listed: Mapping[str, float]
    ) -> None:
        self._inflector = Inflector(Lexicon(entry._replace(frequency=1.0) for entry in entries))
        self._alike: dict[str, list[Entry]] = defaultdict(list)
        for entry in entries:
            self._alike[entry.lemma].append(entry)
        occurrences = Counter(token for corpus in corpora for token in corpus.words())
        weights: defaultdict[tuple[str, Label], float] = defaultdict(float)
        for corpus in corpora:
            for token in corpus.words():
                weights[token] += corpus.weight
        self.size = sum(weights.values())
        self._listed = {form: rate / 1e6 * self.size * _LIST_SHARE for form, rate in listed.items()}
        spoken = (entry.lemma for entry in entries if _is_spoken_pronoun(entry))
        forms = dict.fromkeys([*(token.text for token in occurrences), *listed, *spoken])
        self._readings = {form: found for form in forms if (found := self._read(form))}
        self._seen: dict[str, list[_Seen]] = defaultdict(list)
        for token, count in occurrences.items():
            agreements = [agreement(r.word, token.label) for r in self._readings.get(token.text, ())]
            self._seen[token.text].append(_Seen(token.label, count, weights[token], agreements))
        self._probabilities: dict[Event, float] = {}
        self.per_million: dict[str, float] = {}
        self.event_counts: EventCounts = defaultdict(float)
        self.shares: dict[str, Counts] = {}

    def run(self) -> "Estimate":
        self.per_million = self._shared_out(defaultdict(lambda: 1.0), defaultdict(float))
        for _ in range(_ROUNDS):
            self._round()
        self._raise_hidden_words()
        return self

    def _read(self, form: str) -> list[_Reading]:
        words = (word for word in self._inflector.read(read_typed(form)) if isinstance(word, Word))
        readings = []
        for word in words:
            if word.entry.lemma in self._alike:  # A numeral has no entry.
                fixed = word.weight / math.prod(event.probability for event in word.events)
                lacks_hamza = word.stem.text.endswith("ء") and "ء" not in form and "ئ" not in form
                readings.append(
                    _Reading(
                        word, word.entry.key, word.events, fixed * (_MISSING_HAMZA if lacks_hamza else 1)
                    )
                )
        return readings

    def _round(self) -> None:
        uses: Counts = defaultdict(float)
        tagged_uses: Counts = defaultdict(float)
        events: defaultdict[Event, float] = defaultdict(float)
        labelled_events: defaultdict[Event, float] = defaultdict(float)
        for form, readings in self._readings.items():
            weights = [self._weight(reading) for reading in readings]
            model, known = _normalised(weights), sum(weights) / (sum(weights) + _UNKNOWN_WORD)
            total, labelled, tagged, pooled = self._expected(model, self._seen.get(form, ()))
            shares = self.shares[form] = defaultdict(float)
            for i, reading in enumerate(readings):
                uses[reading.key] += total[i] + pooled[i] * self._listed.get(form, 0)
                tagged_uses[reading.key] += tagged[i]
                shares[reading.key] += pooled[i]
                for event in reading.events:
                    events[event] += total[i] * known
                    labelled_events[event] += labelled[i] * known
        scale = 1e6 / (self.size * (1 + _LIST_SHARE * bool(self._listed)))
        self.per_million = {key: n * scale for key, n in self._shared_out(uses, tagged_uses).items()}
        self._probabilities = _smoothed(labelled_events)
        self.event_counts = defaultdict(float)
        for event, count in events.items():
            self.event_counts[event.context, event.outcome] += count * min(1, _EFFECTIVE_WORDS / self.size)

    def _raise_hidden_words(self) -> None:
        """Puts فکری "mental" before "a thought": the affix counts credit فکر with more ی than it takes."""
        raises: Counts = defaultdict(lambda: 1.0)
        for form, readings in self._readings.items():
            bare = [r for r in readings if not r.word.pattern and not r.word.suffix.key]
            if not bare or len(bare) == len(readings):
                continue
            best = max(bare, key=self._weight)
            rivals = [self._weight(r) for r in readings if r.word.entry.lemma != best.word.entry.lemma]
            share = sum(self.shares[form][key] for key in {r.key for r in bare})
            entry = best.word.entry
            spoken_pronoun = _is_spoken_pronoun(entry)
            is_meant = spoken_pronoun or (share >= _CLEAR_SHARE and form in self._seen)
            if rivals and is_meant and best.word.stem.text == entry.lemma and not entry.vulgar:
                needed = _CLEAR_LEAD * max(rivals) / self._weight(best)
                allowed = needed if spoken_pronoun else min(needed, _LARGEST_RAISE)
                raises[best.key] = max(raises[best.key], allowed)
        for key, factor in raises.items():
            if factor > 1:
                self.per_million[key] = (self.per_million[key] + _UNSEEN) * factor

    def _weight(self, reading: _Reading) -> float:
        affixes = math.prod(self._probabilities.get(event, event.prior) for event in reading.events)
        return (self.per_million[reading.key] + _UNSEEN) * reading.fixed * affixes

    @staticmethod
    def _expected(model: list[float], seen: Sequence[_Seen]) -> tuple[list[float], ...]:
        """A form's uses by reading: all, with a treebank's label, and with any tag; then its shares."""
        total, labelled, tagged, votes = ([0.0] * len(model) for _ in range(4))
        for one in (one for one in seen if one.label.pos):
            for i, share in enumerate(_posterior(model, one.agreements)):
                total[i] += share * one.weight
                tagged[i] += share * one.weight
                labelled[i] += share * one.occurrences * (one.label.clitics is not None)
                votes[i] += share * one.weight
        pooled = _normalised([n + _MODEL_STRENGTH * p for n, p in zip(votes, model, strict=True)])
        for one in (one for one in seen if not one.label.pos):
            for i, share in enumerate(_posterior(pooled, one.agreements)):
                total[i] += share * one.weight
        return total, labelled, tagged, pooled

    def _shared_out(self, uses: Counts, tagged_uses: Counts) -> dict[str, float]:
        """Each spelling's uses, shared among its entries by their tags, and else by their order."""
        shared: dict[str, float] = {}
        for entries in self._alike.values():
            classes = list(dict.fromkeys(entry.pos for entry in entries))
            priors = _normalised([_LATER_ROW**rank for rank in range(len(classes))])
            by_class = [[entry for entry in entries if entry.pos == pos] for pos in classes]
            votes = [
                sum(tagged_uses[entry.key] for entry in senses) + _TAG_PRIOR_STRENGTH * prior
                for senses, prior in zip(by_class, priors, strict=True)
            ]
            total = sum(uses[entry.key] for entry in entries)
            for senses, share in zip(by_class, _normalised(votes), strict=True):
                parts = _normalised(list(map(_sense_weight, senses)))
                shared |= {e.key: total * share * part for e, part in zip(senses, parts, strict=True)}
        return shared


def _is_spoken_pronoun(entry: Entry) -> bool:
    """Treebanks cut these up, but the lexicon lists them whole for their formal forms: کسایی is کسانی."""
    return entry.pos == "PRON" and entry.colloquial


def _sense_weight(entry: Entry) -> float:
    usual = _VULGAR_SENSE if entry.vulgar else _LITERARY_SENSE if entry.register == "literary" else 1.0
    return usual * _LATER_SENSE ** (int(entry.sense) - 1) if entry.sense else 1.0


def _normalised(weights: list[float]) -> list[float]:
    total = sum(weights) or 1.0
    return [weight / total for weight in weights]


def _posterior(prior: list[float], agreements: Iterable[float]) -> list[float]:
    return _normalised([p * factor for p, factor in zip(prior, agreements, strict=True)])


def _smoothed(counts: Mapping[Event, float]) -> dict[Event, float]:
    totals: Counts = defaultdict(float)
    for event, count in counts.items():
        totals[event.context] += count
    return {
        event: (count + PRIOR_STRENGTH * event.prior) / (totals[event.context] + PRIOR_STRENGTH)
        for event, count in counts.items()
    }
