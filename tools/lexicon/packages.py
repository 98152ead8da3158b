"""Reads the word and verb lists of hazm, shekar and CPVI, each from its wheel or its unpacked folder."""

import json
import re
import zipfile
from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path

from morphapp.errors import BadInput
from morphapp.script.normalize import HALF_SPACE, clean

_MARKS = re.compile("[\u064c-\u0655\u0670]")
# hazm's counts are on no one scale, so they only tell which of its words are in use at all.
_HAZM_COUNT = 300
_HAZM_TAGS = {"N": "NOUN", "AJ": "ADJ", "ADV": "ADV", "INT": "INTJ", "PL": "PLURAL", "RES": "X"}


@dataclass
class WordLists:
    """`per_million` is how often each written form occurs; `tags` are its possible parts of speech."""

    per_million: dict[str, float] = field(default_factory=dict)
    tags: dict[str, tuple[str, ...]] = field(default_factory=dict)
    headwords: set[str] = field(default_factory=set)
    counted: set[str] = field(default_factory=set)
    offensive: set[str] = field(default_factory=set)
    verbs: set[tuple[str, str]] = field(default_factory=set)


def spelling(word: str) -> str:
    """A word as the lexicon spells it: clean, with no vowel marks and no written ezafe."""
    return _MARKS.sub("", clean(word)).replace(" ", HALF_SPACE)


def _text(package: Path, name: str) -> str:
    try:
        file = package / name if package.is_dir() else zipfile.Path(package, name)
        return file.read_text(encoding="utf-8-sig")
    except (OSError, KeyError, zipfile.BadZipFile) as error:
        raise BadInput(f"{package} is not a wheel or folder that holds {name}.") from error


def _rows(package: Path, name: str, separator: str) -> list[list[str]]:
    return [line.split(separator) for line in _text(package, name).splitlines() if line.strip()]


def read_lists(hazm: Path, shekar: Path, cpvi: Path) -> WordLists:
    lists = WordLists()
    counts: Counter[str] = Counter()
    for word, count in _rows(shekar, "shekar/data/files/vocab.csv", ","):
        counts[spelling(word)] += int(count)
    total = counts.total()
    lists.per_million = {word: count / total * 1e6 for word, count in counts.items()}
    for word, count, tags in _rows(hazm, "hazm/data/words.dat", "\t"):
        lists.headwords.add(spelling(word))
        if int(count) >= _HAZM_COUNT:
            lists.counted.add(spelling(word))
        if known := tuple(_HAZM_TAGS[tag] for tag in tags.split(",") if tag in _HAZM_TAGS):
            lists.tags[spelling(word)] = known
    lists.offensive = {spelling(r[0]) for r in _rows(shekar, "shekar/data/files/offensive_words.csv", ",")}

    stems = [(past, present) for past, present in _rows(hazm, "hazm/data/verbs.dat", "#")]
    stems += [(row[1], row[0]) for row in _rows(shekar, "shekar/data/files/verbs.csv", ",")]
    for verb in json.loads(_text(cpvi, "CPVI/data/irregulars.json")).values():
        pasts, presents = (_as_list(verb[f"formal Persian {tense} stem"]) for tense in ("past", "present"))
        stems += [(past, present) for past in pasts for present in presents]
    lists.verbs = {(spelling(past), spelling(present)) for past, present in stems if past and present}
    return lists


def _as_list(stems: str | list[str]) -> list[str]:
    return [stems] if isinstance(stems, str) else stems
