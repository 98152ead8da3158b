"""Gathers what the corpora and the word lists say of each spelling."""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field

from morphapp.script.normalize import HALF_SPACE, NON_JOINING, fold

from .corpora import Corpus
from .packages import WordLists, spelling

_WORD = re.compile(f"[آأؤئءابپتثجچحخدذرزژسشصضطظعغفقکگلمنوهی{HALF_SPACE}]{{2,}}\u064b?")
_NEEDLESS = re.compile(f"(?<=[{''.join(NON_JOINING)}]){HALF_SPACE}|(?<=ا)ء$")


@dataclass
class Candidate:
    """All the spellings with one key. `as_lemma` and `as_inflected` count treebank labels."""

    spellings: Counter[str] = field(default_factory=Counter)
    occurrences: int = 0
    corpus_rate: float = 0.0
    listed_rate: float = 0.0
    tags: Counter[str] = field(default_factory=Counter)
    listed_tags: tuple[str, ...] = ()
    headword: bool = False
    counted: bool = False
    as_lemma: int = 0
    as_inflected: int = 0

    @property
    def text(self) -> str:
        """The commonest spelling, of those with the most marks that people leave off."""
        common = [text for text, n in self.spellings.items() if n * 4 >= max(self.spellings.values())]
        return max(common, key=lambda t: (sum(map(t.count, f"{HALF_SPACE}أؤ\u064b")), self.spellings[t], t))

    @property
    def rate(self) -> float:
        """Roughly, uses per million words."""
        return (self.corpus_rate + self.listed_rate) / 2


def gather(corpora: Sequence[Corpus], lists: WordLists) -> dict[str, Candidate]:
    found: defaultdict[str, Candidate] = defaultdict(Candidate)

    def candidate(word: str, votes: int) -> Candidate:
        text = _NEEDLESS.sub("", spelling(word))
        if not _WORD.fullmatch(text):
            return Candidate()
        found[fold(text)].spellings[text] += votes
        return found[fold(text)]

    for word, rate in lists.per_million.items():
        candidate(word, 2).listed_rate += rate
    for word, tags in lists.tags.items():
        candidate(word, 2).listed_tags = tags
        candidate(word, 0).counted |= word in lists.counted
    counted = [(corpus.weight, Counter(corpus.words())) for corpus in corpora]
    size = sum(weight * tokens.total() for weight, tokens in counted)
    for weight, tokens in counted:
        for (text, label), count in tokens.items():
            one = candidate(text, count)
            one.occurrences += count
            one.corpus_rate += count * weight * 1e6 / size
            key = fold(spelling(text))
            if label.pos and label.lemma in ("", key):
                one.tags["/".join(label.pos)] += count
            if label.lemma == key:
                one.as_lemma += count
            elif label.lemma:
                one.as_inflected += count
                if key.startswith(label.lemma) and "VERB" not in label.pos:
                    lemma = candidate(_start_of(spelling(text), label.lemma), count)
                    lemma.as_lemma += count
                    lemma.tags["/".join(label.pos)] += count
    for key in found.keys() & set(map(fold, lists.headwords)):
        found[key].headword = True
    return dict(found)


def _start_of(text: str, key: str) -> str:
    return next(text[:end] for end in range(len(text) + 1) if fold(text[:end]) == key)
