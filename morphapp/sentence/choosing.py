"""Chooses among a word's readings: its own likelihood, times how well it fits the sentence."""

from collections.abc import Callable, Sequence
from functools import lru_cache

from .phrases import phrase_end, relation
from .setting import SHORT_SENTENCE, TREEBANK_TAGS, VERBS, Candidate, Setting


def _ezafe(setting: Setting, index: int, candidate: Candidate) -> float:
    likely = setting.ezafes[index]
    if "EZ" in candidate.affixes:
        # A kasra misspelt as ه is rare beside a noun that simply ends in ه.
        return 0.01 + likely * (5 if candidate.analysis.source == "lexicon" else 1)
    return 1.002 - likely if candidate.closed else 1


def _register(setting: Setting, index: int, candidate: Candidate) -> float:
    """The more words there are with no sign of speech, the surer it is that the sentence is formal."""
    return 3 if setting.colloquial else max(0.03, 1 / (1 + len(setting.tree) ** 2 / 30))


def _copula(setting: Setting, index: int, candidate: Candidate) -> float:
    """A clause needs a verb, and has only one."""
    if index not in setting.verbless:
        return 0.1 if setting.has_stray_copula(index, candidate) else 1
    head = setting.verbless[index]
    has_subject = any(relation(setting.tree, other) == "nsubj" for other in setting.tree.dependents[head])
    return 100 if has_subject or setting.text(index + 1)[:1] in ("؟", "?") else 15


def _agreement(setting: Setting, index: int, candidate: Candidate) -> float:
    tree, head = setting.tree, setting.clause_head(index)
    if person := setting.subject_person(head):
        # In من سردمه the verb is "is", and the clitic before it agrees.
        feels = "COP" in candidate.affixes and candidate.analysis.tags[-2:] == (f"PRON.{person}", "COP.3SG")
        return 10 if person == candidate.person or feels else 0.1
    subjects = [i for i in tree.dependents[head] if relation(tree, i) == "nsubj" and tree[i].pos == "NOUN"]
    return 0.1 if subjects and candidate.person not in ("3SG", "3PL") else 1


def _object_marker(setting: Setting, index: int, candidate: Candidate) -> float:
    """A final و is râ at the end of an object, and "and" before a conjunct."""
    tree, head = setting.tree, index
    while relation(tree, head) in ("amod", "nmod", "flat") and 0 < tree[head].head <= head:
        head = tree[head].head - 1
    return 10 if relation(tree, head) == "obj" and phrase_end(tree, head) == index else 1


def _indefinite(setting: Setting, index: int, candidate: Candidate) -> float:
    """The ی that leads to a relative clause, ends a noun's adjective, or stands in for its ezafe."""
    if candidate.kind == "PRON":
        return 0.1
    tree = setting.tree
    if setting.text(index + 1) == "که":
        return 50
    described = any(relation(tree, other) in ("acl", "amod") for other in tree.after(index))
    counted = any(relation(tree, other) == "nummod" for other in tree.before(index))
    return 10 if described or counted or (candidate.kind == "ADJ" and relation(tree, index) == "amod") else 1


def _mood(setting: Setting, index: int, candidate: Candidate) -> float:
    """An order stands alone in a main clause; the subjunctive follows "must" or "if"."""
    tense = candidate.analysis.tense
    tree = setting.tree
    head = tree[index].head - 1 if relation(tree, index) in ("cop", "aux") and tree[index].head else index
    before = {relation(tree, other) for other in tree.before(head) if other != index}
    if "aux" in before:
        return 30 if tense == "subjunctive" else 0.2
    if "mark" in before or relation(tree, head) in ("ccomp", "advcl", "xcomp", "acl"):
        return 1 if tense == "subjunctive" else 0.2
    return 1 if tense == "subjunctive" else 5


def _bare_perfect(setting: Setting, index: int, candidate: Candidate) -> float:
    """رفته is a whole verb in speech, and at the end of a sentence; in writing it waits for a later one."""
    if setting.tree[index].pos not in VERBS:
        return 1
    later = setting.tree.words[index + 1 :]
    if later and later[0].pos in VERBS and relation(setting.tree, index + 1) in ("aux", "cop"):
        return 10
    if all(word.pos in ("PUNCT", "SYM") for word in later):
        return 0.005
    return 0.05 if setting.colloquial and later[0].pos not in ("CCONJ", "PUNCT") else 1


def _also(setting: Setting, index: int, candidate: Candidate) -> float:
    """A subject is not its clause's verb, so منم is "me too" there."""
    if relation(setting.tree, index) != "nsubj":
        return 1
    # Nor is a name often anyone's, so علیم is "Ali too".
    return {"PRON": 10, "PROPN": 100}.get(candidate.kind, 1)


def _whereabouts(setting: Setting, index: int, candidate: Candidate) -> float:
    """People say where they are with no preposition: خونم is "I am at home" before "I am blood"."""
    return 10 if "COP" in candidate.affixes and index in setting.verbless else 1


def _argument(setting: Setting, index: int, candidate: Candidate) -> float:
    """A bare preposition or an adverb is no subject or object: تو is "you" there, and کی "who"."""
    if candidate.kind == "ADV" and relation(setting.tree, index) in ("nsubj", "obj"):
        return 0.05
    is_argument = relation(setting.tree, index) in ("nsubj", "obj", "nmod", "obl", "root")
    return 0.1 if candidate.kind == "ADP" and not candidate.affixes and is_argument else 1


Clue = Callable[[Setting, int, Candidate], float]

# Each clue is asked only about the readings that have one of its marks.
CLUES: dict[Clue, set[str]] = {
    _register: {"colloquial"},
    _copula: {"COP"},
    _agreement: {"person"},
    _object_marker: {"ACC"},
    _indefinite: {"INDF"},
    _mood: {"imperative", "subjunctive"},
    _bare_perfect: {"participle"},
    _also: {"ADD"},
    _whereabouts: {"place"},
    _argument: {"ADV", "ADP"},
}


@lru_cache(maxsize=5_000)
def _clues_for(marks: frozenset[str]) -> tuple[Clue, ...]:
    return tuple(clue for clue, asked in CLUES.items() if not marks.isdisjoint(asked))


def is_misfit(setting: Setting, index: int, candidate: Candidate) -> bool:
    """Whether even the best reading is only a chance likeness to a word that the lexicon lacks."""
    if candidate.colloquial and candidate.affixes and candidate.kind not in ("finite", "participle"):
        if setting.has_stray_copula(index, candidate):
            return True
        # ما ایرانیم must not become "I am Iranian".
        if candidate.person == "1SG" and setting.subject_person(setting.clause_head(index)) == "1PL":
            return True
        if not setting.colloquial and len(setting.tree) >= SHORT_SENTENCE:
            return True
    # Any noun makes an adjective with ی, which is spelt like the indefinite but can take ezafe.
    return candidate.affixes == {"INDF"} and setting.ezafes[index] > 0.97


def tag_for(candidate: Candidate, tags: dict[str, float], best: str) -> str:
    """The model's best tag, unless the chosen reading cannot have it and the model has a fair second."""
    allowed = TREEBANK_TAGS[candidate.kind]
    if best in allowed or candidate.analysis.source != "lexicon":
        return best
    second = max(allowed, key=lambda tag: tags[tag] * allowed[tag])
    # The analyzer knows better than the model what is a verb, but not what this treebank calls the rest.
    fair = 0.005 if (best in VERBS) != (second in VERBS) else 0.1
    return second if tags[second] * allowed[second] > fair else best


def settled_tag(candidate: Candidate, best: str) -> str:
    """Where grammar has settled the reading, the model's tag stands only if it is usual for that reading."""
    allowed = TREEBANK_TAGS[candidate.kind]
    return best if allowed.get(best) == 1 else max(allowed, key=allowed.__getitem__)


def by_fit(setting: Setting, index: int, candidates: Sequence[Candidate]) -> Sequence[Candidate]:
    """The readings of the word at `index`, the fittest first."""

    def fit(candidate: Candidate) -> float:
        product = candidate.score * setting.tag_fit(index, candidate) * _ezafe(setting, index, candidate)
        for clue in _clues_for(candidate.marks):
            product *= clue(setting, index, candidate)
        return product

    return sorted(candidates, key=fit, reverse=True) if len(candidates) > 1 else candidates
