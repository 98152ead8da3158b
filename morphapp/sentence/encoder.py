"""Runs the neural model."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np
import onnxruntime

from morphapp.tables import DATA

from .decoding import best_tree
from .pieces import Vocabulary

MODELS = DATA / "models"
WINDOW_PIECES = 160
# Words that a window sees beyond each end of its own, so that an ezafe at a cut still has its context.
MARGIN = 6
_PAUSES = frozenset("،؛:,;.!؟?")


@dataclass(frozen=True, slots=True)
class Prediction:
    ezafe: float
    tag: str
    tags: dict[str, float]
    """The probability of every tag."""
    head: int
    relation: str


class Encoder:
    def __init__(self, folder: Path = MODELS) -> None:
        options = onnxruntime.SessionOptions()
        # A site runs one worker for each core; more threads would only compete, and do not survive a fork.
        options.intra_op_num_threads = options.inter_op_num_threads = 1
        self._session = onnxruntime.InferenceSession(
            str(folder / "sentence.onnx"), options, providers=["CPUExecutionProvider"]
        )
        self._vocabulary = Vocabulary.load(folder / "sentence-pieces.tsv")
        labels = self._session.get_modelmeta().custom_metadata_map
        self._tags, self._relations = labels["tags"].split(), labels["relations"].split()

    def run(self, words: Sequence[str]) -> list[Any]:
        """The bare model: ezafe and tag probabilities, arc scores, and the relation of every possible arc."""
        encoded = self._vocabulary.encode_sentence(words)
        feed = {
            name: np.array(row, np.int64)
            for name, row in zip(("pieces", "firsts", "lasts"), encoded, strict=True)
        }
        return list(self._session.run(None, feed))

    def predict(self, words: Sequence[str]) -> list[Prediction]:
        """One tree, however long the sentence: the roots of later windows hang from the first."""
        predictions: list[Prediction] = []
        root = 0
        for start, end in self._windows(words):
            window = self._predict_window(words, start, end)
            top = next(index for index, prediction in enumerate(window) if not prediction.head)
            if root:
                window[top] = replace(window[top], head=root, relation="parataxis")
            root = root or top + 1
            predictions += window
        return predictions

    def _windows(self, words: Sequence[str]) -> Iterator[tuple[int, int]]:
        start = 0
        while start < len(words):
            end, pieces = start, 0
            while end < len(words) and pieces < WINDOW_PIECES:
                pieces += len(self._vocabulary.encode(words[end]))
                end += 1
            if end < len(words):
                end = next(
                    (cut for cut in range(end, (start + end) // 2, -1) if words[cut - 1] in _PAUSES), end
                )
            yield start, end
            start = end

    def _predict_window(self, words: Sequence[str], start: int, end: int) -> list[Prediction]:
        before = min(start, MARGIN)
        own = slice(before, before + end - start)
        ezafes, tags, arcs, relations = (
            output[own] for output in self.run(words[start - before : end + MARGIN])
        )
        inside = arcs[:, before : before + end - start + 1].copy()
        inside[:, 0] = arcs[:, 0]
        rows = zip(
            ezafes.tolist(), tags.argmax(1).tolist(), tags.tolist(), best_tree(inside), relations, strict=True
        )
        return [
            Prediction(
                ezafe,
                self._tags[best],
                dict(zip(self._tags, probabilities, strict=True)),
                head and start + head,
                self._relations[relation[before + head]] if head else "root",
            )
            for ezafe, best, probabilities, head, relation in rows
        ]


@cache
def shipped_encoder() -> Encoder:
    """One for each process, shared by every analyzer in it."""
    return Encoder()
