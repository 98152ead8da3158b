"""Reads treebanks, tagged words and plain text as sentences of written words, with what each says of them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from morphapp.script.normalize import clean, fold, is_persian
from morphapp.sentence.conllu import Row, read_conllu
from morphapp.tables import parse_features

_TOKEN = re.compile(r"[\w\u200c\u064b-\u0655]+\+?|\S")
_SENTENCE_ENDS = frozenset(".!?؟")
_CLITIC_LEMMAS = {"را": "ACC", "هم": "ADD", "و": "CONJ", "ها": "EMPH"}
_NUMBERS = {"Sing": "SG", "Plur": "PL"}
_CLITIC_CLASSES = {"PRON": "PRON", "AUX": "COP", "VERB": "COP"}


class Label(NamedTuple):
    """What a corpus says of one word. Whatever is empty or None is not known.

    `pos` lists the parts of speech that the tag covers. `place` is "ezafe" before an ezafe,
    and "last" at the end of a sentence.
    """

    pos: tuple[str, ...] = ()
    lemma: str = ""
    clitics: tuple[str, ...] | None = None
    plural: bool | None = None
    person: str = ""
    verb_form: str = ""
    place: str = ""


class Token(NamedTuple):
    """Punctuation, numerals and foreign words have an empty `text`."""

    text: str
    label: Label = Label()


@dataclass(frozen=True)
class Corpus:
    """Each word counts `weight` times."""

    sentences: list[list[Token]]
    weight: float = 1.0

    def words(self) -> Iterator[Token]:
        return (token for sentence in self.sentences for token in sentence if token.text)


def read_corpus(path: Path, weight: float = 1.0) -> Corpus:
    """A treebank (.conllu), a word and its tag on each line (.tsv), or else a sentence on each line."""
    lines = path.read_text(encoding="utf-8-sig").splitlines()
    reader = {".conllu": _treebank, ".tsv": _tagged}.get(path.suffix, _plain)
    return Corpus(list(reader(lines)), weight)


def _token(form: str, label: Label) -> Token:
    return Token(clean(form).replace(" ", "\u200c"), label) if is_persian(form) else Token("")


def _covered(tag: str, tags_names: bool) -> tuple[str, ...]:
    if tag == "NOUN" and not tags_names:
        return ("NOUN", "PROPN")
    return ("VERB", "AUX") if tag in ("VERB", "AUX") else (tag,)


def _plain(lines: list[str]) -> Iterator[list[Token]]:
    known: dict[tuple[str, bool], Token] = {}
    for line in lines:
        forms = [] if line.startswith("#") else _TOKEN.findall(line)
        keys = [(form, after in _SENTENCE_ENDS) for form, after in zip(forms, [*forms[1:], ""], strict=False)]
        for form, last in keys:
            if (form, last) not in known:
                place = "ezafe" if form.endswith("+") else "last" * last
                known[form, last] = _token(form.removesuffix("+"), Label(place=place))
        if keys:
            yield [known[key] for key in keys]


def _tagged(lines: list[str]) -> Iterator[list[Token]]:
    tags_names = any(line.endswith("\tPROPN") for line in lines)
    for block in "\n".join(lines).split("\n\n"):
        rows = (line.partition("\t") for line in block.splitlines())
        yield [_token(form, Label(_covered(tag, tags_names))) for form, _, tag in rows if tag]


def _treebank(lines: list[str]) -> Iterator[list[Token]]:
    tags_names = any("\tPROPN\t" in line for line in lines)
    for block in read_conllu(lines):
        yield [_token(form, _label(rows, tags_names)) for form, rows in block.written_words()]


def _label(rows: list[Row], tags_names: bool) -> Label:
    host = rows[0]
    clitics = [_clitic(row) for row in rows[1:] if row.upos != "PUNCT"]
    pos = _covered(host.upos, tags_names)
    if not all(clitics):
        return Label()  # Words that were run together.
    features = _features(host)
    # A verb's lemma is its past stem, which may stand between a preverb and the present stem.
    stems = host.lemma.split("#")
    lemma = "" if host.lemma == "_" else fold(clean(stems[-2] if len(stems) > 1 else stems[0]))
    label = Label(pos, lemma, tuple(sorted(clitics)))
    if "VERB" in pos:
        form = features.get("Mood") or features.get("VerbForm") or features.get("Tense", "")
        # PerDT's "past" and "participle" each cover the perfect and the pluperfect too.
        return label._replace(person=_person(features), verb_form="" if "Voice" in features else form)
    return label._replace(plural=features.get("Number") == "Plur") if host.upos == "NOUN" else label


def _features(row: Row) -> dict[str, str]:
    return {} if row.feats == "_" else parse_features(row.feats)


def _person(features: dict[str, str]) -> str:
    number = _NUMBERS.get(features.get("Number", ""))
    return features["Person"] + number if number and "Person" in features else ""


def _clitic(row: Row) -> str:
    if row.upos in _CLITIC_CLASSES and row.form not in ("ین", "این", "آن"):
        return f"{_CLITIC_CLASSES[row.upos]}.{_person({'Person': '3', 'Number': 'Sing'} | _features(row))}"
    return _CLITIC_LEMMAS.get(row.lemma, "")
