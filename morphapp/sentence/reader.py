"""Reads a text: the model's tags and tree, the readings that fit them, and the ezafes."""

from collections.abc import Sequence
from functools import lru_cache
from typing import TYPE_CHECKING

from morphapp.lexicon import Lexicon
from morphapp.limits import MAX_WORD_LENGTH
from morphapp.script.tokenize import Span, split_sentences

from . import ezafe
from .certainties import settle, settled_ezafes
from .choosing import by_fit, is_misfit, settled_tag, tag_for
from .detached import Analyze, detached_affixes
from .expressions import ExpressionFinder
from .results import Passage, Sentence, Token
from .rewriting import is_trusted
from .rules import place_ezafes
from .setting import Candidate, Setting
from .tree import Tree, Word
from .verb_groups import Group, VerbFinder, first_parts

if TYPE_CHECKING:
    from .encoder import Prediction

_REMEMBERED_WORDS = 10_000
# What a token's own characters settle, whatever the model thinks.
_TAG_OF_KIND = {"punctuation": "PUNCT", "emoji": "SYM", "link": "X"}
_WORDLIKE_MARKS = frozenset("%٪")


class Reader:
    def __init__(self, analyze: Analyze, lexicon: Lexicon) -> None:
        # Imported here, as onnxruntime takes longer to load than a word takes to look up.
        from .encoder import shipped_encoder

        self._encoder = shipped_encoder()
        self._analyze = analyze
        self._first_parts = first_parts(lexicon)
        self._lookup = lru_cache(maxsize=_REMEMBERED_WORDS)(self._candidates)
        self._joins = detached_affixes(analyze, self._is_word)
        self._expressions = ExpressionFinder(lexicon, self._lookup)

    def read(self, text: str) -> Passage:
        sentences, before = [], 0
        for spans in split_sentences(text, self._joins):
            start, end = spans[0].start, spans[-1].end
            sentences.append(Sentence(text[start:end], start, end, self._tokens(spans, before)))
            before += len(spans)
        return Passage(text, tuple(sentences))

    def _candidates(self, word: str, guess: bool) -> tuple[Candidate, ...]:
        return tuple(map(Candidate.of, self._analyze(word, guess))) if len(word) <= MAX_WORD_LENGTH else ()

    def _is_word(self, piece: str) -> bool:
        """Asked in the way that `_tokens` will ask again, so that the piece is analysed once."""
        return any(candidate.analysis.source == "lexicon" for candidate in self._lookup(piece, True))

    def _groups(
        self, setting: Setting, own: Sequence[Candidate | None], settled: dict[int, Candidate]
    ) -> list[tuple[Group, Candidate]]:
        """The words that share one reading: set expressions, then verbs."""
        found = list(self._expressions.groups(setting))
        taken = [index for group, _ in found for index in group]
        taken += [index for index, reading in settled.items() if reading.kind != "NOUN" or reading.affixes]
        return [*found, *VerbFinder(setting, own, self._lookup, taken).groups()]

    def _tokens(self, spans: Sequence[Span], before: int) -> tuple[Token, ...]:
        texts = [span.joined for span in spans]
        predictions = self._encoder.predict(texts)
        words = list(map(_word, spans, texts, predictions))
        setting = Setting(
            Tree(words),
            [prediction.tags for prediction in predictions],
            [prediction.ezafe for prediction in predictions],
            [
                self._lookup(t, True) if s.kind in ("word", "number") else ()
                for s, t in zip(spans, texts, strict=True)
            ],
            self._first_parts,
        )
        ranked, settled = _ranked(setting)
        own = [
            found[0] if found and (at in settled or not is_misfit(setting, at, found[0])) else None
            for at, found in enumerate(ranked)
        ]
        chosen, groups, ezafes = list(own), {}, settled_ezafes(setting, settled)
        for group, reading in self._groups(setting, own, settled):
            for index in group:
                chosen[index], groups[index] = reading, tuple(before + member + 1 for member in group)
            if reading.kind == "INTJ":
                ezafes[group[-1]] = 0

        tree = Tree(
            [_as_read(word, own[at], setting.tags[at], at in settled) for at, word in enumerate(words)]
        )
        links = place_ezafes(tree.words)
        return tuple(
            Token(
                number=before + index + 1,
                text=span.text,
                start=span.start,
                end=span.end,
                pos=word.pos,
                head=word.head and before + word.head,
                relation=word.relation,
                link=ezafe.decide(spans, tree, index, own[index], ezafes[index], links.get(index)),
                analysis=reading and reading.analysis,
                shared_with=groups.get(index, ()),
                readings=tuple([candidate.analysis for candidate in ranked[index]]),
                rewritten=reading is not None and is_trusted(setting, index, reading),
            )
            for index, (span, word, reading) in enumerate(zip(spans, tree.words, chosen, strict=True))
        )


def _ranked(setting: Setting) -> tuple[list[Sequence[Candidate]], dict[int, Candidate]]:
    """Each word's readings, the fittest first, and the reading of each word that grammar settles."""
    ranked, settled = list(setting.candidates), {}
    for index, found in enumerate(setting.candidates):
        if len(found) > 1:
            ranked[index] = fitting = by_fit(setting, index, found)
            if left := set(map(id, settle(setting, index))):
                ranked[index] = sorted(fitting, key=lambda candidate: id(candidate) not in left)
                settled[index] = ranked[index][0]
    return ranked, settled


def _word(span: Span, text: str, prediction: "Prediction") -> Word:
    tag = prediction.tag
    if span.kind in _TAG_OF_KIND and text not in _WORDLIKE_MARKS:
        tag = _TAG_OF_KIND[span.kind]
    elif tag == "PUNCT":
        tag = "X"
    elif (tag, prediction.relation) == ("ADV", "det"):
        # The treebanks disagree about هیچ and چه; before their noun they are determiners.
        tag = "DET"
    return Word(text, tag, prediction.head, prediction.relation)


def _as_read(word: Word, reading: Candidate | None, tags: dict[str, float], settled: bool) -> Word:
    if reading is None:
        return word
    tag = settled_tag(reading, word.pos) if settled else tag_for(reading, tags, word.pos)
    if tag == word.pos and not reading.closed:
        return word
    return Word(word.text, tag, word.head, word.relation, closed=reading.closed)
