"""A dependency tree over written words."""

from collections.abc import Sequence
from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Word:
    text: str
    pos: str
    head: int
    """Counted from 1; 0 is the root."""
    relation: str
    lemma: str = "_"
    closed: bool = False
    """It ends in a clitic or an indefinite ی, which no ezafe can follow."""


class Tree:
    """Answers questions about a sentence's words by their position, counted from 0."""

    def __init__(self, words: Sequence[Word]) -> None:
        self.words = words
        self.relations = [word.relation.partition(":")[0] for word in words]
        """Without their subtypes."""
        self.dependents: list[list[int]] = [[] for _ in words]
        for index, word in enumerate(words):
            if word.head and word.head != index + 1:
                self.dependents[word.head - 1].append(index)

    def __len__(self) -> int:
        return len(self.words)

    def __getitem__(self, index: int) -> Word:
        return self.words[index]

    def head(self, index: int) -> int | None:
        return self.words[index].head - 1 if self.words[index].head else None

    def before(self, head: int) -> list[int]:
        return [index for index in self.dependents[head] if index < head]

    def after(self, head: int) -> list[int]:
        return [index for index in self.dependents[head] if index > head]

    def first(self, head: int) -> int:
        """Where the phrase of this head starts."""
        while earlier := [index for index in self.before(head) if self.words[index].pos != "PUNCT"]:
            head = earlier[0]
        return head

    def path_up(self, index: int, ancestor: int) -> list[int]:
        """The words from `index` up to, but without, an ancestor on its left. Empty if it is not one."""
        path = []
        while index > ancestor:
            path.append(index)
            head = self.head(index)
            if head is None or head >= index:
                return []
            index = head
        return path if index == ancestor else []
