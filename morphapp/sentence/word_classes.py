"""The closed classes of words that the ezafe rules ask about."""

import re
from functools import cache, lru_cache

from morphapp.tables import read_table

from .pieces import model_spelling

_EZAFE_AFTER_HE = re.compile("(?<=ه) ی$")


def _key(text: str) -> str:
    return _EZAFE_AFTER_HE.sub("", model_spelling(text)).replace(" ", "")


@cache
def _table() -> dict[str, frozenset[str]]:
    classes: dict[str, frozenset[str]] = {}
    for row in read_table("grammar/ezafe-words.tsv"):
        for key in map(_key, row["words"].split()):
            classes[key] = classes.get(key, frozenset()) | {row["class"]}
    return classes


@lru_cache(maxsize=20_000)
def classes_of(text: str) -> frozenset[str]:
    return _table().get(_key(text), frozenset())
