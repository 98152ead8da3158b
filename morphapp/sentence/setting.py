"""A sentence as the model sees it, with the readings of each word."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from morphapp.inflection.analysis import Analysis
from morphapp.tables import parse_features, read_table

from .phrases import phrase_end, relation
from .tree import Tree

TREEBANK_TAGS = {
    row["kind"]: {tag: float(share) for tag, share in parse_features(row["tags"]).items()}
    for row in read_table("grammar/treebank-tags.tsv")
}
SHORT_SENTENCE = 12
_ANY_TAG = 0.001
_CLOSING_TAGS = frozenset({"PRON", "COP", "OBJ", "SUBJ", "INDF", "DEF", "ACC", "ADD", "CONJ", "EMPH", "VOC"})
_CLAUSES = frozenset({"root", "ccomp", "advcl", "acl", "parataxis"})
VERBS = ("VERB", "AUX")


class Candidate(NamedTuple):
    """A reading, with what the choice asks about it worked out once."""

    analysis: Analysis
    score: float
    kind: str
    affixes: frozenset[str]
    person: str | None
    colloquial: bool
    closed: bool

    @classmethod
    def of(cls, analysis: Analysis) -> "Candidate":
        tense, tags = analysis.tense, analysis.tags
        kind = analysis.pos if tense is None else tense if tense in TREEBANK_TAGS else "finite"
        affixes = frozenset(tag.partition(".")[0] for tag in tags)
        person = analysis.person or next((tag[4:] for tag in tags if tag.startswith("COP.")), None)
        closed = kind == "finite" or not affixes.isdisjoint(_CLOSING_TAGS)
        return cls(analysis, analysis.score, kind, affixes, person, analysis.register == "colloquial", closed)


@dataclass
class Setting:
    """A sentence as the model sees it, with each word's readings."""

    tree: Tree
    tags: Sequence[dict[str, float]]
    ezafes: Sequence[float]
    candidates: Sequence[Sequence[Candidate]]

    @cached_property
    def colloquial(self) -> bool:
        """Spoken endings fit many a name by chance, so a long sentence needs several, or a stem or verb."""
        signs = [sign for index in range(len(self.tree)) if (sign := self._spoken_reading(index))]
        telling = any(sign.kind == "finite" or not sign.affixes for sign in signs)
        return telling or len(signs) > len(self.tree) // SHORT_SENTENCE

    def _spoken_reading(self, index: int) -> Candidate | None:
        """The word's colloquial reading, if it can hardly have another here."""
        found = self.candidates[index]
        spoken = [c for c in found if c.colloquial and c.analysis.source == "lexicon"]
        if not spoken:
            return None
        best = max(spoken, key=lambda c: c.score * self.tag_fit(index, c))
        written = sum(c.score * self.tag_fit(index, c) for c in found if not c.colloquial)
        stands_out = best.score * self.tag_fit(index, best) > 10 * written
        return best if stands_out and not self.has_stray_copula(index, best) else None

    def tag_fit(self, index: int, candidate: Candidate) -> float:
        tags = self.tags[index]
        fit = sum([tags[tag] * share for tag, share in TREEBANK_TAGS[candidate.kind].items()])
        # The model sometimes takes a word that ends in "to be" for a verb.
        as_verb = 0.05 * (tags["VERB"] + tags["AUX"]) if "COP" in candidate.affixes else 0
        return _ANY_TAG + fit * (0.2 + 0.8 * fit) + as_verb

    def has_stray_copula(self, index: int, candidate: Candidate) -> bool:
        """Whether the reading ends in "to be" where no clause can end."""
        if "COP" not in candidate.affixes or index in self.verbless or self.tree[index].pos in VERBS:
            return False
        return not self.pauses_after(index) and self.tree[index + 1].pos not in ("SCONJ", "CCONJ")

    @cached_property
    def verbless(self) -> dict[int, int]:
        """The words on which a clause with no verb of its own may end, each with that clause's head."""
        ends = {}
        for index, word in enumerate(self.tree.words):
            if word.pos not in (*VERBS, "PUNCT", "INTJ") and self._heads_clause(index):
                below = [i for i in self.tree.dependents[index] if relation(self.tree, i) in ("cop", "aux")]
                if not below:
                    ends[phrase_end(self.tree, index)] = index
        return ends

    def _heads_clause(self, index: int) -> bool:
        tree, name = self.tree, relation(self.tree, index)
        if name in _CLAUSES or any(relation(tree, other) == "nsubj" for other in tree.before(index)):
            return True
        head = tree.head(index)
        return name == "conj" and head is not None and relation(tree, head) in _CLAUSES

    def subject_person(self, head: int) -> str | None:
        """The person of the clause's subject, if that is a personal pronoun."""
        for index in self.tree.dependents[head]:
            if relation(self.tree, index) == "nsubj" and self.tree[index].pos == "PRON":
                for candidate in self.candidates[index]:
                    features = candidate.analysis.features
                    if candidate.kind == "PRON" and features.get("Person") in ("1", "2"):
                        return features["Person"] + ("PL" if features.get("Number") == "Plur" else "SG")
        return None

    def text(self, index: int) -> str:
        return self.tree[index].text if index < len(self.tree) else ""

    def pauses_after(self, index: int) -> bool:
        return index + 1 == len(self.tree) or self.tree[index + 1].pos in ("PUNCT", "SYM")
