"""Chooses among a word's readings: its own likelihood, times how well it fits the sentence."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from morphapp.inflection.analysis import Analysis

from .phrases import phrase_end, relation
from .tree import Tree

# The treebank's tags for each kind of reading, and how readily it uses each.
_TAGS: dict[str, dict[str, float]] = {
    "finite": {"VERB": 1, "AUX": 1},
    "infinitive": {"NOUN": 1, "VERB": 0.02},
    "participle": {"VERB": 1, "AUX": 1, "ADJ": 0.5},
    "NOUN": {"NOUN": 1, "ADJ": 0.05, "ADV": 0.1, "ADP": 0.1, "X": 1},
    "PROPN": {"NOUN": 1, "ADJ": 0.02, "X": 1},
    "ADJ": {"ADJ": 1, "NOUN": 0.1, "ADV": 0.2, "DET": 0.2},
    "ADV": {"ADV": 1, "ADJ": 0.1, "NOUN": 0.05, "SCONJ": 0.5, "CCONJ": 0.5, "ADP": 0.2, "PRON": 0.1},
    "NUM": {"NUM": 1, "ADJ": 0.5, "PRON": 0.3, "DET": 0.5, "NOUN": 0.05},
    "PRON": {"PRON": 1, "DET": 0.3, "NOUN": 0.1, "ADV": 0.1},
    "DET": {"DET": 1, "PRON": 0.3, "ADJ": 0.3},
    "ADP": {"ADP": 1, "ADV": 0.3},
    "CCONJ": {"CCONJ": 1, "SCONJ": 0.7, "ADV": 0.2},
    "SCONJ": {"SCONJ": 1, "CCONJ": 0.7, "ADV": 0.2},
    "PART": {"PART": 1, "SCONJ": 0.5, "ADV": 0.5, "INTJ": 0.5, "CCONJ": 0.3},
    "INTJ": {"INTJ": 1, "ADV": 0.2, "PART": 0.2},
    "AUX": {"AUX": 1, "VERB": 1, "ADV": 0.5},
}
_ANY_TAG = 0.001
_CLOSING_TAGS = frozenset({"PRON", "COP", "OBJ", "SUBJ", "INDF", "DEF", "ACC", "ADD", "CONJ", "EMPH", "VOC"})
_CLAUSES = frozenset({"root", "ccomp", "advcl", "acl", "parataxis"})
_VERBS = ("VERB", "AUX")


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
        kind = analysis.pos if tense is None else tense if tense in _TAGS else "finite"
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
        """Whether some known word can hardly be anything but colloquial here."""
        return any(self._is_colloquial(index) for index, found in enumerate(self.candidates) if found)

    def _is_colloquial(self, index: int) -> bool:
        spoken = [c for c in self.candidates[index] if c.colloquial and c.analysis.source == "lexicon"]
        if not spoken:
            return False
        written = sum(c.score * _tag(self, index, c) for c in self.candidates[index] if not c.colloquial)
        return sum(c.score * _tag(self, index, c) for c in spoken) > 10 * written

    @cached_property
    def verbless(self) -> dict[int, int]:
        """The words on which a clause with no verb of its own may end, each with that clause's head."""
        ends = {}
        for index, word in enumerate(self.tree.words):
            if word.pos not in (*_VERBS, "PUNCT", "INTJ") and self._heads_clause(index):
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


def _tag(setting: Setting, index: int, candidate: Candidate) -> float:
    tags = setting.tags[index]
    fit = sum(tags[tag] * share for tag, share in _TAGS[candidate.kind].items())
    # The model sometimes takes a word that ends in "to be" for a verb.
    return _ANY_TAG + fit + (0.05 * (tags["VERB"] + tags["AUX"]) if "COP" in candidate.affixes else 0)


def _ezafe(setting: Setting, index: int, candidate: Candidate) -> float:
    likely = setting.ezafes[index]
    if "EZ" in candidate.affixes:
        # A kasra misspelt as ه is rare beside a noun that simply ends in ه.
        return 0.01 + likely * (5 if candidate.analysis.source == "lexicon" else 1)
    return 1.002 - likely if candidate.closed else 1


def _register(setting: Setting, index: int, candidate: Candidate) -> float:
    return (2 if setting.colloquial else 0.1) if candidate.colloquial else 1


def _copula(setting: Setting, index: int, candidate: Candidate) -> float:
    """A clause needs a verb, and has only one."""
    if "COP" not in candidate.affixes:
        return 1
    if index not in setting.verbless:
        return 1 if setting.pauses_after(index) else 0.2
    head = setting.verbless[index]
    has_subject = any(relation(setting.tree, other) == "nsubj" for other in setting.tree.dependents[head])
    return 100 if has_subject or setting.text(index + 1)[:1] in ("؟", "?") else 15


def _agreement(setting: Setting, index: int, candidate: Candidate) -> float:
    if candidate.person is None:
        return 1
    tree = setting.tree
    helps = relation(tree, index) in ("cop", "aux") and tree[index].head
    head = tree[index].head - 1 if helps else setting.verbless.get(index, index)
    if person := setting.subject_person(head):
        return 10 if person == candidate.person else 0.1
    subjects = [i for i in tree.dependents[head] if relation(tree, i) == "nsubj" and tree[i].pos == "NOUN"]
    return 0.1 if subjects and not candidate.person.startswith("3") else 1


def _object_marker(setting: Setting, index: int, candidate: Candidate) -> float:
    """A final و is râ at the end of an object, and "and" before a conjunct."""
    if "ACC" not in candidate.affixes:
        return 1
    tree, head = setting.tree, index
    while relation(tree, head) in ("amod", "nmod", "flat") and 0 < tree[head].head <= head:
        head = tree[head].head - 1
    return 10 if relation(tree, head) == "obj" and phrase_end(tree, head) == index else 1


def _indefinite(setting: Setting, index: int, candidate: Candidate) -> float:
    """The ی that leads to a relative clause, ends a noun's adjective, or stands in for its ezafe."""
    if "INDF" not in candidate.affixes:
        return 1
    tree = setting.tree
    described = any(relation(tree, other) in ("acl", "amod") for other in tree.after(index))
    return 10 if described or setting.text(index + 1) == "که" else 1


def _mood(setting: Setting, index: int, candidate: Candidate) -> float:
    """An order stands in a main clause, with no "must" or "if" beside it."""
    if candidate.analysis.tense != "imperative":
        return 1
    tree = setting.tree
    head = tree[index].head - 1 if relation(tree, index) in ("cop", "aux") and tree[index].head else index
    governed = any(relation(tree, i) in ("aux", "mark") and i != index for i in tree.before(head))
    return 0.2 if governed or relation(tree, head) in ("ccomp", "advcl", "xcomp", "acl") else 5


def _bare_perfect(setting: Setting, index: int, candidate: Candidate) -> float:
    """رفته is a whole verb in speech, and at the end of a sentence; in writing it waits for a later one."""
    if candidate.kind != "participle" or setting.tree[index].pos not in _VERBS:
        return 1
    later = setting.tree.words[index + 1 :]
    if later and later[0].pos in _VERBS and relation(setting.tree, index + 1) in ("aux", "cop"):
        return 10
    if all(word.pos in ("PUNCT", "SYM") for word in later):
        return 0.005
    return 0.05 if setting.colloquial else 1


CLUES: tuple[Callable[[Setting, int, Candidate], float], ...] = (
    _tag,
    _ezafe,
    _register,
    _copula,
    _agreement,
    _object_marker,
    _indefinite,
    _mood,
    _bare_perfect,
)


def by_fit(setting: Setting, index: int, candidates: Sequence[Candidate]) -> Sequence[Candidate]:
    """The readings of the word at `index`, the fittest first."""

    def fit(candidate: Candidate) -> float:
        product = candidate.score
        for clue in CLUES:
            product *= clue(setting, index, candidate)
        return product

    return sorted(candidates, key=fit, reverse=True) if len(candidates) > 1 else candidates
