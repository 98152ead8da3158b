"""Batches of sentences of like length, varied as people vary them in typing."""

import random
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

import torch
from torch import Tensor

from morphapp.sentence.pieces import PADDING, Vocabulary

from .examples import RELATIONS, TAGS, Example

UNLABELLED = -100
MAX_PIECES = 256
_CLOSING, _PAUSES = {".", "؟", "!"}, {"،", "؛", ":", "«", "»", '"'}


def as_typed(example: Example, rng: random.Random) -> Example:
    """Now and then: no half-spaces, no full stop, no commas, or the ezafe spelt with ی or ه."""
    words = [replace(word) for word in example.words]
    run_together, spell_ezafe = rng.random() < 0.15, rng.random() < 0.06
    kasra_as_he = len(words) < 12 and rng.random() < 0.02
    for word in words:
        if run_together:
            word.text = re.sub("(?<!ه)\u200c", "", word.text)
        if spell_ezafe and word.ezafe == 1:
            word.text = re.sub("ه\u0654?$", "ه\u200cی", word.text)
        if kasra_as_he and word.ezafe == 1:
            word.text = re.sub("(?<=[بپتثجچحخدذرزژسشصضطظعغفقکگلمن])$", "ه", word.text)
    dropped = {len(words)} if words[-1].text in _CLOSING and rng.random() < 0.35 else set()
    if rng.random() < 0.3:
        dropped |= {number for number, word in enumerate(words, 1) if word.text in _PAUSES}
    kept = [number for number in range(1, len(words) + 1) if number not in dropped]
    if not kept:
        return example
    renumbered: dict[int | None, int] = {old: new for new, old in enumerate([0, *kept])}
    for word in words:
        word.head = renumbered.get(word.head)
    return Example([words[number - 1] for number in kept], example.other_scheme)


def _padded(rows: Sequence[Sequence[float]], filler: float) -> Tensor:
    width = max(map(len, rows))
    return torch.tensor([[*row, *[filler] * (width - len(row))] for row in rows])


def group(examples: Sequence[Example], vocabulary: Vocabulary, size: int) -> Iterator[list[Example]]:
    """Groups of about `size` pieces, shortest sentences first. Overlong sentences are left out."""
    lengths = [2 + sum(len(vocabulary.encode(word.text)) for word in example.words) for example in examples]
    batch: list[Example] = []
    for length, example in sorted(zip(lengths, examples, strict=True), key=lambda pair: pair[0]):
        if batch and length * (len(batch) + 1) > size:
            yield batch
            batch = []
        if length <= MAX_PIECES:
            batch.append(example)
    if batch:
        yield batch


def inputs(batch: Sequence[Example], vocabulary: Vocabulary) -> tuple[Tensor, Tensor, Tensor, Tensor]:
    encoded = [vocabulary.encode_sentence([word.text for word in example.words]) for example in batch]
    pieces, firsts, lasts = zip(*encoded, strict=True)
    schemes = torch.tensor([float(example.other_scheme) for example in batch])
    return _padded(pieces, PADDING), _padded(firsts, 0), _padded(lasts, 0), schemes


def targets(batch: Sequence[Example]) -> tuple[Tensor, Tensor, Tensor, Tensor]:
    rows = [example.words for example in batch]
    ezafes = [[UNLABELLED if w.ezafe is None else w.ezafe for w in row] for row in rows]
    tags = [[TAGS.index(w.tag) if w.tag else UNLABELLED for w in row] for row in rows]
    heads = [
        [UNLABELLED if w.head is None or w.head == number else w.head for number, w in enumerate(row, 1)]
        for row in rows
    ]
    relations = [
        [RELATIONS.index(w.relation) if w.relation and w.head is not None else UNLABELLED for w in row]
        for row in rows
    ]
    return (
        _padded(ezafes, UNLABELLED).float(),
        _padded(tags, UNLABELLED),
        _padded(heads, UNLABELLED),
        _padded(relations, UNLABELLED),
    )
