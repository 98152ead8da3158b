"""CoNLL-U with ezafe in its MISC column: from our own reading, or by the rules on a treebank's trees."""

from collections.abc import Iterator
from dataclasses import replace

from morphapp.limits import MAX_WORD_LENGTH
from morphapp.script.normalize import search_key

from .conllu import Block, Row
from .detached import Analyze
from .results import Passage, Sentence, Token
from .rules import Link, place_ezafes
from .setting import Candidate
from .tree import Word


def blocks_of(passage: Passage) -> Iterator[Block]:
    for sentence in passage.sentences:
        comments = (f"# text = {_one_line(sentence.text)}", f"# formal = {_one_line(sentence.formal)}")
        yield Block(comments, tuple(_row(sentence, token) for token in sentence.tokens))


def _one_line(text: str) -> str:
    return " ".join(text.split())


def _row(sentence: Sentence, token: Token) -> Row:
    before = sentence.tokens[0].number - 1
    # Each row describes its own word, so the noun of a compound verb keeps its own lemma here.
    reading = token.readings[0] if token.shared_with and token.readings else token.analysis
    features = sorted(reading.features.items(), key=lambda item: item[0].lower()) if reading else []
    row = Row(
        id=str(token.number - before),
        form=_one_line(token.text),
        lemma=reading.lemma if reading else _one_line(token.text),
        upos=token.pos,
        feats="|".join(f"{name}={value}" for name, value in features),
        head=str(token.head and token.head - before),
        deprel=token.relation,
    )
    following = sentence.text[token.end - sentence.start :][:1]
    return row.with_misc(
        Ezafe="Yes" if token.link else None,
        EzafeRule=token.ezafe_rule,
        EzafeConfidence=f"{token.link.confidence:.2f}" if token.link else None,
        SpaceAfter="No" if following and not following.isspace() else None,
    )


def rule_links(block: Block, analyze: Analyze) -> dict[int, Link]:
    """What the rules alone find, by the position of each written word."""
    return place_ezafes([replace(w, closed=w.closed or _is_indefinite(w, analyze)) for w in block.tree()])


def _is_indefinite(word: Word, analyze: Analyze) -> bool:
    """Treebanks do not mark the indefinite ی, so the analyzer is asked, guided by their lemma and tag."""
    if not search_key(word.text).endswith("ی") or len(word.text) > MAX_WORD_LENGTH:
        return False
    if search_key(word.text) == search_key(word.lemma):
        return False
    readings = [Candidate.of(analysis) for analysis in analyze(word.text, False) if not analysis.person]
    best = max(
        readings,
        key=lambda c: (search_key(c.analysis.lemma) == search_key(word.lemma), c.kind == word.pos, c.score),
        default=None,
    )
    return best is not None and "INDF" in best.affixes


def with_rule_ezafes(block: Block, analyze: Analyze) -> Block:
    """The same sentence, with what the rules find in place of any ezafe that MISC held."""
    words = block.written_words()
    rules = {words[index][1][-1].id: link.rule for index, link in rule_links(block, analyze).items()}
    rows = (
        row.with_misc(
            Ezafe="Yes" if row.id in rules else None, EzafeRule=rules.get(row.id), EzafeConfidence=None
        )
        for row in block.rows
    )
    return Block(block.comments, tuple(rows))
