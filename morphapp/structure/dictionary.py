"""Reads a dictionary in the Link Grammar syntax of Sleator and Temperley."""

import re
from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from itertools import zip_longest
from typing import NamedTuple

from morphapp.errors import MorphappError
from morphapp.tables import DATA

WALL = "LEFT-WALL"
DICTIONARY_FILE = DATA / "structure" / "morphemes.dict"

_TOKEN = re.compile(r'%.*|#define[^;]*;|"[^"\n]+"|\](?:-?\d*\.?\d+)?|[\[(){}&:;]|[^\s%"\[\](){}&:;]+')
_CONNECTOR = re.compile(r"(@?)([A-Z]+)([a-z0-9*]*)([+-])")
_OPERATORS = {"&": "&", "and": "&", "or": "or"}


class BadDictionary(MorphappError):
    """A link dictionary is malformed."""


class Connector(NamedTuple):
    """Half of a link. A `multiple` one, written with @, takes one link or more."""

    name: str
    subscript: str = ""
    multiple: bool = False


class Disjunct(NamedTuple):
    """One way to satisfy a word. The connectors on each side run from the farthest to the nearest."""

    left: tuple[Connector, ...] = ()
    right: tuple[Connector, ...] = ()
    cost: float = 0.0


Dictionary = Mapping[str, tuple[Disjunct, ...]]


@cache
def link_label(one: Connector, other: Connector) -> str | None:
    """The label of the link that two connectors make, or None where they do not match."""
    if one.name != other.name:
        return None
    label = one.name
    for mine, theirs in zip_longest(one.subscript, other.subscript, fillvalue="*"):
        if mine != theirs and "*" not in (mine, theirs):
            return None
        label += theirs if mine == "*" else mine
    return label


@cache
def persian_dictionary() -> Dictionary:
    return read_dictionary(DICTIONARY_FILE.read_text(encoding="utf-8"))


def read_dictionary(text: str) -> Dictionary:
    """Each word's disjuncts. A macro must be defined before it is used."""
    definitions = _Reader(text).definitions()
    return {word: disjuncts for word, disjuncts in definitions.items() if not word.startswith("<")}


def _tokens(text: str) -> Iterator[tuple[int, str]]:
    for number, line in enumerate(text.splitlines(), 1):
        for token in _TOKEN.findall(line):
            if not token.startswith(("%", "#define")):
                yield number, token


def _cheapest(disjuncts: Iterable[Disjunct]) -> tuple[Disjunct, ...]:
    kept: dict[tuple[object, object], Disjunct] = {}
    for disjunct in disjuncts:
        shape = disjunct.left, disjunct.right
        if shape not in kept or disjunct.cost < kept[shape].cost:
            kept[shape] = disjunct
    return tuple(kept.values())


class _Reader:
    """Recursive descent, which multiplies each expression out into disjuncts as it goes."""

    def __init__(self, text: str) -> None:
        self._tokens = _tokens(text)
        self._defined: dict[str, tuple[Disjunct, ...]] = {}
        self._line, self._next = 1, ""
        self._take()

    def definitions(self) -> dict[str, tuple[Disjunct, ...]]:
        while self._next:
            words = [self._word()]
            while self._next != ":":
                words.append(self._word())
            self._take()
            self._defined.update(dict.fromkeys(words, self._expression(";")))
            self._take()
        return self._defined

    def _take(self) -> str:
        taken = self._next
        self._line, self._next = next(self._tokens, (self._line, ""))
        return taken

    def _error(self, problem: str) -> BadDictionary:
        return BadDictionary(f"Line {self._line} of the link dictionary: {problem}.")

    def _unexpected(self, wanted: str) -> BadDictionary:
        return self._error(f"expected {wanted} but found {self._next or 'the end of the file'}")

    def _word(self) -> str:
        if not self._next or self._next[0] in "[](){}&:;":
            raise self._unexpected("a word or a colon")
        if self._next.strip('"') in self._defined:
            raise self._error(f"{self._next} is defined twice")
        return self._take().strip('"')

    def _expression(self, closing: str) -> tuple[Disjunct, ...]:
        """Reads up to `closing`, which it leaves for the caller."""
        if closing != ";" and self._next.startswith(closing):
            return (Disjunct(),)
        disjuncts = self._term()
        operator = _OPERATORS.get(self._next)
        while self._next in _OPERATORS:
            if _OPERATORS[self._next] != operator:
                raise self._error("& and or need brackets to be used together")
            self._take()
            term = self._term()
            if operator == "or":
                disjuncts += term
            else:
                disjuncts = tuple(
                    Disjunct(far.left + near.left, far.right + near.right, near.cost + far.cost)
                    for near in disjuncts
                    for far in term
                )
        if not self._next.startswith(closing):
            raise self._unexpected(closing)
        return _cheapest(disjuncts)

    def _term(self) -> tuple[Disjunct, ...]:
        if self._next in ("(", "{", "["):
            opening = self._take()
            inner = self._expression({"(": ")", "{": "}", "[": "]"}[opening])
            closing = self._take()
            if opening == "[":
                cost = float(closing[1:] or 1)
                return tuple(disjunct._replace(cost=disjunct.cost + cost) for disjunct in inner)
            return (*inner, Disjunct()) if opening == "{" else inner
        if self._next.startswith("<"):
            if self._next not in self._defined:
                raise self._error(f"the macro {self._next} is not defined")
            return self._defined[self._take()]
        match = _CONNECTOR.fullmatch(self._next)
        if not match:
            raise self._unexpected("a connector")
        self._take()
        connector = (Connector(match[2], match[3], bool(match[1])),)
        return (Disjunct(right=connector) if match[4] == "+" else Disjunct(left=connector),)
