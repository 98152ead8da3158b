"""A sentence as the model sees it, with the readings of each word."""

from collections.abc import Mapping, Sequence, Set
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import NamedTuple

from morphapp.inflection.analysis import Analysis
from morphapp.script.normalize import fold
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
_PAUSES = ("PUNCT", "SYM")
_ENCLOSING = frozenset('«»"“”()[]')


def _context_classes() -> dict[tuple[str, str], frozenset[str]]:
    classes: dict[tuple[str, str], frozenset[str]] = {}
    for row in read_table("grammar/context-words.tsv"):
        for lemma in row["words"].split():
            classes[lemma, row["pos"]] = classes.get((lemma, row["pos"]), frozenset()) | {row["class"]}
    return classes


CONTEXT_CLASSES = _context_classes()


class Candidate(NamedTuple):
    """A reading, with what the choice asks about it worked out once."""

    analysis: Analysis
    score: float
    kind: str
    affixes: frozenset[str]
    person: str | None
    colloquial: bool
    closed: bool
    marks: frozenset[str]
    """Its kind, tense, affixes and classes, and whether it has a person or is colloquial."""

    @classmethod
    def of(cls, analysis: Analysis) -> "Candidate":
        classes = CONTEXT_CLASSES.get((analysis.lemma, analysis.pos))
        traits = _traits(
            analysis.pos, analysis.tense, analysis.tags, analysis.person, analysis.register, classes
        )
        return cls(analysis, analysis.score, *traits)

    @property
    def own_person(self) -> str | None:
        """The person of "I", "you" or "we"."""
        features = self.analysis.features if self.kind == "PRON" else {}
        if features.get("Person") not in ("1", "2"):
            return None
        return features["Person"] + ("PL" if features.get("Number") == "Plur" else "SG")


@lru_cache(maxsize=5_000)
def _traits(
    pos: str,
    tense: str | None,
    tags: tuple[str, ...],
    person: str | None,
    register: str,
    classes: frozenset[str] | None,
) -> tuple[str, frozenset[str], str | None, bool, bool, frozenset[str]]:
    """The fields of a `Candidate` that all readings of one shape share."""
    kind = pos if tense is None else tense if tense in TREEBANK_TAGS else "finite"
    affixes = frozenset(tag.partition(".")[0] for tag in tags)
    person = person or next((tag[4:] for tag in tags if tag.startswith("COP.")), None)
    closed = kind == "finite" or not affixes.isdisjoint(_CLOSING_TAGS)
    # A pronoun clitic has the tag that a pronoun has as its kind.
    marks = (affixes - {"PRON"}).union(
        filter(None, (kind, tense, register, person and "person")), classes or ()
    )
    return kind, affixes, person, register == "colloquial", closed, marks


@dataclass
class Setting:
    """A sentence as the model sees it, with each word's readings."""

    tree: Tree
    tags: Sequence[dict[str, float]]
    ezafes: Sequence[float]
    candidates: Sequence[Sequence[Candidate]]
    first_parts: Mapping[str, bool]
    """See `verb_groups.first_parts`."""
    _likeliest: dict[int, Candidate | None] = field(default_factory=dict, init=False)

    @cached_property
    def colloquial(self) -> bool:
        """Spoken endings fit many a name by chance, so a long sentence needs several, or a stem or verb."""
        needed = len(self.tree) // SHORT_SENTENCE + 1
        for sign in filter(None, map(self._spoken_reading, range(len(self.tree)))):
            needed -= 1
            if not needed or sign.kind == "finite" or not sign.affixes:
                return True
        return False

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
        tags, fit = self.tags[index], 0.0
        for tag, share in TREEBANK_TAGS[candidate.kind].items():
            fit += tags[tag] * share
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

    def clause_head(self, index: int) -> int:
        """The head of the clause whose verb or "to be" is in this word."""
        helps = relation(self.tree, index) in ("cop", "aux") and self.tree[index].head
        return self.tree[index].head - 1 if helps else self.verbless.get(index, index)

    def subject_person(self, head: int) -> str | None:
        """The person of the clause's subject, if that is or includes "I", "you" or "we"."""
        tree = self.tree
        for index in tree.dependents[head]:
            if relation(tree, index) == "nsubj":
                joined = [other for other in tree.after(index) if self._is_joined(other)]
                if self.text(index + 1) == "و" and index + 2 < head:
                    joined.append(index + 2)
                if persons := list(filter(None, map(self._pronoun_person, (index, *joined)))):
                    # You and I are "we"; you and she are "you".
                    return min(persons)[0] + "PL" if joined else persons[0]
        return None

    def _is_joined(self, index: int) -> bool:
        return relation(self.tree, index) == "conj" and self.text(self.tree.first(index)) == "و"

    def _pronoun_person(self, index: int) -> str | None:
        if self.tree[index].pos != "PRON":
            return None
        return next(filter(None, (c.own_person for c in self.candidates[index] if c.kind == "PRON")), None)

    def readings(self, index: int) -> Sequence[Candidate]:
        return self.candidates[index] if 0 <= index < len(self.candidates) else ()

    def likeliest(self, index: int) -> Candidate | None:
        """A first idea of a neighbour's reading, from its score and the model's tag alone."""
        if index not in self._likeliest:
            found = self.readings(index)
            self._likeliest[index] = max(found, key=lambda c: c.score * self.tag_fit(index, c), default=None)
        return self._likeliest[index]

    def has(self, index: int, marks: Set[str]) -> bool:
        """Whether there is a word here whose likeliest reading has any of these marks."""
        reading = self.likeliest(index)
        return reading is not None and not reading.marks.isdisjoint(marks)

    def starts_compound(self, candidate: Candidate) -> bool:
        return fold(candidate.analysis.lemma) in self.first_parts

    def text(self, index: int) -> str:
        return self.tree[index].text if 0 <= index < len(self.tree) else ""

    def pauses_after(self, index: int) -> bool:
        return index + 1 == len(self.tree) or self.tree[index + 1].pos in _PAUSES

    def stretch(self, index: int) -> range:
        """The words between the pauses on either side of this one. Quotes and brackets make no pause."""
        start, end = index, index + 1
        while start and not self._is_pause(start - 1):
            start -= 1
        while end < len(self.tree) and not self._is_pause(end):
            end += 1
        return range(start, end)

    def _is_pause(self, index: int) -> bool:
        return self.tree[index].pos in _PAUSES and self.tree[index].text not in _ENCLOSING
