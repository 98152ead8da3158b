"""What the tagger has learnt, and its file: plain JSON, so that loading one can run no code."""

import json
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields
from functools import cache
from pathlib import Path
from typing import Any

from morphapp.errors import BadInput
from morphapp.tables import DATA

FORMAT = "morphapp-tnt-1"
BOUNDARY = 0
"""The state before a sentence's first word and after its last."""

ByTag = Mapping[str, float]


@dataclass(frozen=True, eq=False, repr=False)
class TaggerModel:
    states: Sequence[Sequence[str]]
    """A tag with one of the commonest words, or with the name of a state that the others share."""
    trigrams: Sequence[Sequence[int]]
    """Three states, and how often they came in that order."""
    words: Mapping[str, ByTag]
    """How often each word had each tag. A rare word's counts include the guess from its affixes."""
    clues: Mapping[str, ByTag]
    """How much each clue in an unseen word speaks for each tag."""
    uses_affixes: bool

    @staticmethod
    @cache
    def built_in() -> "TaggerModel":
        return TaggerModel.load(DATA / "models/tagger.json")

    @classmethod
    def load(cls, path: Path | str) -> "TaggerModel":
        try:
            stored = json.loads(Path(path).read_bytes())
        except (ValueError, RecursionError):
            stored = None
        if not isinstance(stored, dict) or stored.get("format") != FORMAT:
            raise BadInput(f"{path} is not a whole model from `morphapp train-tagger`.")
        try:
            model = cls(**{field.name: stored[field.name] for field in fields(cls)})
            sound = model._is_sound()
        except (KeyError, TypeError, ValueError, AttributeError, OverflowError):
            sound = False
        if not sound:
            raise BadInput(f"The model {path} is damaged; train it again.")
        return model

    def save(self, path: Path | str) -> None:
        """Replaces the file only once the whole model is written."""
        stored: dict[str, Any] = {field.name: getattr(self, field.name) for field in fields(self)}
        text = json.dumps({"format": FORMAT, **stored}, ensure_ascii=False, separators=(",", ":"))
        draft = Path(f"{path}.part")
        # A line for each word and clue keeps the file searchable.
        draft.write_text(text.replace('},"', '},\n"') + "\n", encoding="utf-8")
        draft.replace(path)

    @property
    def tags(self) -> list[str]:
        return sorted({tag for tag, _ in self.states[1:]})

    def _is_sound(self) -> bool:
        tags = set(self.tags)
        return (
            len(self.states[BOUNDARY]) == 2
            and all(isinstance(part, str) for state in self.states for part in state)
            and all(len(row) == 4 and row[3] > 0 and {*map(type, row)} == {int} for row in self.trigrams)
            and {state for row in self.trigrams for state in row[:3]} == set(range(len(self.states)))
            and {row[2] for row in self.trigrams} == set(range(len(self.states)))
            and all(self.words.values())
            and all(
                tag in tags and 0 < count < math.inf
                for counts in self.words.values()
                for tag, count in counts.items()
            )
            and bool(self.clues[""])
            and tags.issuperset(self.clues[""])
            and all(
                tag in self.clues[""] and math.isfinite(weight)
                for weights in self.clues.values()
                for tag, weight in weights.items()
            )
        )
