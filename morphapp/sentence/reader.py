"""Reads a text: the model's tags and tree, the readings that fit them, and the ezafes."""

from collections.abc import Sequence
from functools import lru_cache
from typing import TYPE_CHECKING

from morphapp.lexicon import Lexicon
from morphapp.limits import MAX_WORD_LENGTH
from morphapp.script.tokenize import Span, split_sentences

from . import ezafe
from .choosing import by_fit, is_misfit, tag_for
from .detached import Analyze, detached_affixes
from .results import Passage, Sentence, Token
from .rewriting import is_trusted
from .rules import place_ezafes
from .setting import Candidate, Setting
from .tree import Tree, Word
from .verb_groups import VerbFinder, first_parts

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
        self._joins = detached_affixes(analyze)
        self._lookup = lru_cache(maxsize=_REMEMBERED_WORDS)(self._candidates)

    def read(self, text: str) -> Passage:
        sentences, before = [], 0
        for spans in split_sentences(text, self._joins):
            start, end = spans[0].start, spans[-1].end
            sentences.append(Sentence(text[start:end], start, end, self._tokens(spans, before)))
            before += len(spans)
        return Passage(text, tuple(sentences))

    def _candidates(self, word: str, guess: bool) -> tuple[Candidate, ...]:
        return tuple(map(Candidate.of, self._analyze(word, guess))) if len(word) <= MAX_WORD_LENGTH else ()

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
        )
        ranked = [by_fit(setting, index, found) for index, found in enumerate(setting.candidates)]
        own = [
            found[0] if found and not is_misfit(setting, at, found[0]) else None
            for at, found in enumerate(ranked)
        ]
        chosen, groups = list(own), {}
        for group, reading in VerbFinder(setting, own, self._lookup, self._first_parts).groups():
            for index in group:
                chosen[index], groups[index] = reading, tuple(before + member + 1 for member in group)

        tree = Tree(list(map(_as_read, words, own, setting.tags)))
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
                link=ezafe.decide(spans, tree, index, own[index], setting.ezafes[index], links.get(index)),
                analysis=reading and reading.analysis,
                shared_with=groups.get(index, ()),
                readings=tuple(candidate.analysis for candidate in ranked[index]),
                rewritten=reading is not None and is_trusted(setting, index, reading),
            )
            for index, (span, word, reading) in enumerate(zip(spans, tree.words, chosen, strict=True))
        )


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


def _as_read(word: Word, reading: Candidate | None, tags: dict[str, float]) -> Word:
    if reading is None:
        return word
    return Word(word.text, tag_for(reading, tags, word.pos), word.head, word.relation, closed=reading.closed)
