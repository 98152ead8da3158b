"""Tags text with a model."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from math import log
from typing import NamedTuple

from morphapp.script.tokenize import Span, split_sentences

from ..detached import Analyze, detached_affixes
from .clues import clues_of, guess, shared_state, word_key
from .corpus import TaggedSentence
from .model import TaggerModel
from .results import TaggedText, TaggedToken
from .transitions import Choices, Transitions

_REMEMBERED_WORDS = 100_000
# A tag this much less likely than an unseen word's best is not tried.
_LEAST_SHARE = 0.01
# What a token's own characters settle, in a model with the tags of Universal Dependencies.
_TAG_OF_KIND = {"punctuation": "PUNCT", "emoji": "SYM", "link": "X"}
_WORDLIKE_MARKS = frozenset("%٪")


class Accuracy(NamedTuple):
    """Counts of words, by whether the model was trained on them."""

    seen: int
    seen_right: int
    unseen: int
    unseen_right: int

    def __str__(self) -> str:
        rows = (
            ("all", self.seen_right + self.unseen_right, self.seen + self.unseen),
            ("seen", self.seen_right, self.seen),
            ("unseen", self.unseen_right, self.unseen),
        )
        return ", ".join(f"{name} {right / words:.2%} of {words:,}" for name, right, words in rows if words)


class Tagger:
    def __init__(self, model: TaggerModel, analyze: Analyze) -> None:
        self._model = model
        self._analyze = analyze if model.uses_affixes else None
        self._joins = detached_affixes(analyze)
        self._transitions = Transitions(model.trigrams)
        self._states = {(tag, word): state for state, (tag, word) in enumerate(model.states)}
        self._own_states = {word for _, word in model.states}
        self._tags = [tag for tag, _ in model.states]
        by_use = reversed(self._transitions.unigrams.most_common())
        self._usual_state = {self._tags[state]: state for state, _ in by_use}
        self._tag_of_kind = _TAG_OF_KIND if "PUNCT" in self._tags else {}
        self._choices = lru_cache(maxsize=_REMEMBERED_WORDS)(self._find_choices)

    def tag(self, text: str) -> TaggedText:
        return TaggedText(text, tuple(map(self._tag_spans, split_sentences(text, self._joins))))

    def tag_words(self, words: Iterable[str]) -> list[str]:
        """The tags of one sentence that is already split into words."""
        return [self._tags[state] for state in self._transitions.best_path(map(self._choices, words))]

    def accuracy(self, sentences: Iterable[TaggedSentence]) -> Accuracy:
        counts = [0, 0, 0, 0]
        for sentence in sentences:
            for (word, wanted), tag in zip(sentence, self.tag_words(w for w, _ in sentence), strict=True):
                at = 0 if word_key(word) in self._model.words else 2
                counts[at] += 1
                counts[at + 1] += tag == wanted
        return Accuracy(*counts)

    def _tag_spans(self, spans: Sequence[Span]) -> tuple[TaggedToken, ...]:
        tokens = []
        for span, tag in zip(spans, self.tag_words([span.text for span in spans]), strict=True):
            if span.kind in self._tag_of_kind and span.text not in _WORDLIKE_MARKS:
                tag = self._tag_of_kind[span.kind]
            elif tag == "PUNCT":
                tag = "X"
            tokens.append(TaggedToken(span.text, span.start, span.end, tag))
        return tuple(tokens)

    def _find_choices(self, word: str) -> Choices:
        """P(word | state) is in proportion to P(state | word) / P(state)."""
        key = word if word in self._model.words else word_key(word)
        shares = self._model.words.get(key)
        if shares is None:
            guessed = guess(self._model.clues, clues_of("\u200c".join(word.split()), self._analyze))
            least = max(guessed.values()) * _LEAST_SHARE
            shares = {tag: share for tag, share in guessed.items() if share >= least}
        name = key if key in self._own_states else shared_state(key)
        states = ((self._states.get((t, name)) or self._usual_state[t], share) for t, share in shares.items())
        return tuple((state, log(share / self._transitions.unigrams[state])) for state, share in states)
