"""Learns a model from tagged sentences."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from morphapp.errors import BadInput
from morphapp.limits import MAX_WORD_LENGTH

from ..detached import Analyze
from .clues import clues_of, guess, shared_state, word_key
from .corpus import TaggedSentence
from .model import BOUNDARY, ByTag, TaggerModel

MOST_TAGS = 1000
# Words this rare behave like unseen ones, so the clues are learnt from them.
_RARE = 10
# In uses for each million words.
_RARE_ENTRY = 3
_MOST_EXAMPLES = 30_000
# A word this common says more about its neighbours than its tag does: را, به, کرد.
_OWN_STATES = 60
_COMMON = 100
# The guess from a seen word's affixes counts as this many occurrences.
_GUESS_WORTH = 0.7
_LEAST_SHARE = 0.02
_STEPS, _STEP_SIZE, _PENALTY = 100, 0.5, 3.0
_LEAST_WEIGHT = 0.03


def train(sentences: Iterable[TaggedSentence], analyze: Analyze | None) -> TaggerModel:
    """Without `analyze`, unseen words are tagged by their last letters alone."""
    spellings: dict[str, str] = {}
    keys: dict[str, str] = {}
    counts: defaultdict[str, Counter[str]] = defaultdict(Counter)
    corpus = []
    for sentence in sentences:
        for word, tag in sentence:
            if word not in keys:
                keys[word] = word_key(word)
                # The longest spelling is the one with its half-spaces.
                spellings[keys[word]] = max(spellings.get(keys[word], ""), word, key=len)
            counts[keys[word]][tag] += 1
        corpus.append([(tag, keys[word]) for word, tag in sentence])
    if not counts:
        raise BadInput("There is no tagged word to learn from.")
    if len(tags := {tag for found in counts.values() for tag in found}) > MOST_TAGS:
        raise BadInput(f"There are {len(tags):,} different tags; a model may have at most {MOST_TAGS:,}.")

    by_rarity = sorted(counts, key=lambda key: counts[key].total())
    own = {key for key in by_rarity[1:][-_OWN_STATES:] if counts[key].total() >= _COMMON}
    rare = [key for key in by_rarity if counts[key].total() <= _RARE] or by_rarity[:1]
    clues = {key: clues_of(spellings[key], analyze) for key in rare}
    examples = rare[:: 1 + len(rare) // _MOST_EXAMPLES]
    seen = [(clues[key], counts[key]) for key in examples]
    unlisted = [(found, counts[key]) for key in examples if (found := _as_unlisted(spellings[key], analyze))]
    weights = _fit(*zip(*seen, *unlisted, strict=True))
    words = {
        key: _smoothed(counts[key], guess(weights, clues[key])) if key in clues else dict(counts[key])
        for key in sorted(counts)
    }
    names = {key: key if key in own else shared_state(key) for key in counts}
    states, trigrams = _count_trigrams(corpus, names)
    return TaggerModel(states, trigrams, words, weights, uses_affixes=analyze is not None)


def _as_unlisted(word: str, analyze: Analyze | None) -> list[str]:
    """The clues that a word would have if the lexicon lacked its entry; none if the entry is common.

    The lexicon was drawn from corpora, so it knows their rare words better than it knows new ones.
    """
    readings = analyze(word, False) if analyze and len(word) <= MAX_WORD_LENGTH else []
    if not analyze or not readings or readings[0].tense or readings[0].entry.frequency > _RARE_ENTRY:
        return []
    hidden = readings[0].lemma
    return clues_of(word, lambda text, guess: [r for r in analyze(text, guess) if r.lemma != hidden])


def _count_trigrams(
    corpus: Iterable[Sequence[tuple[str, str]]], names: Mapping[str, str]
) -> tuple[list[list[str]], list[list[int]]]:
    states = {("", ""): BOUNDARY}
    trigrams: Counter[tuple[int, int, int]] = Counter()
    for sentence in corpus:
        path = [states.setdefault((tag, names[key]), len(states)) for tag, key in sentence]
        padded = [BOUNDARY, BOUNDARY, *path, BOUNDARY]
        trigrams.update(zip(padded, padded[1:], padded[2:], strict=False))
    return list(map(list, states)), [[*trigram, count] for trigram, count in sorted(trigrams.items())]


def _smoothed(counts: Counter[str], guessed: ByTag) -> ByTag:
    """A word seen once as a noun may still be an adjective."""
    mixed = {tag: counts[tag] + _GUESS_WORTH * share for tag, share in guessed.items()}
    least = _LEAST_SHARE * counts.total()
    return {tag: round(count, 2) for tag, count in {**counts, **mixed}.items() if count >= least}


def _fit(clues: Sequence[Sequence[str]], counts: Sequence[Counter[str]]) -> Mapping[str, ByTag]:
    """Logistic regression with an L2 penalty, by AdaGrad. Each word counts once, however often it came."""
    tags = sorted({tag for found in counts for tag in found})
    uses = Counter(clue for found in clues for clue in found)
    names = ["", *sorted(clue for clue, count in uses.items() if count > 1 or clue.startswith("lemma "))]
    number = {name: at for at, name in enumerate(names)}
    pairs = [(at, number[clue]) for at, found in enumerate(clues) for clue in ("", *found) if clue in number]
    word_of, clue_of = np.array(pairs).T
    wanted = np.array([[found[tag] / found.total() for found in counts] for tag in tags])
    weights = np.zeros((len(tags), len(names)))
    squares = np.full_like(weights, 1e-8)
    for _ in range(_STEPS):
        scores = np.array([np.bincount(word_of, row[clue_of]) for row in weights])
        odds = np.exp(scores - scores.max(axis=0))
        errors = odds / odds.sum(axis=0) - wanted
        slope = np.array([np.bincount(clue_of, row[word_of]) for row in errors]) + _PENALTY * weights
        squares += slope**2
        weights -= _STEP_SIZE * slope / np.sqrt(squares)
    kept = {
        name: {t: round(w, 2) for t, w in zip(tags, row, strict=True) if abs(w) >= _LEAST_WEIGHT or not name}
        for name, row in zip(names, weights.T.tolist(), strict=True)
    }
    return {name: found for name, found in kept.items() if found}
