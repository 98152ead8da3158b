"""How well a reading agrees with what a corpus says of the word."""

from morphapp.inflection.readings import Word
from morphapp.script.normalize import fold

from .corpora import Label

# Labels are sometimes wrong, and their conventions are not ours, so none rules a reading out.
_WRONG_LEMMA = 0.01
_WRONG_CLASS = 0.003
_NEAR_CLASS = 0.05
_WRONG_AFFIXES = 0.003
_WRONG_FORM = 0.02
_NO_PREDICATE = 0.1

_CLITICS = {
    **dict.fromkeys(("PRON", "OBJ", "SUBJ"), "PRON"),
    **{tag: tag for tag in ("COP", "ACC", "ADD", "CONJ", "EMPH")},
}
_TENSES = {
    "Sub": ("subjunctive",),
    "Imp": ("imperative",),
    "Part": ("participle", "perfect", "perfect-continuous"),
    "Past": ("past", "imperfect"),
    "Pres": ("present", "simple-present"),
}
_NOUN_LIKE = {"infinitive": "NOUN", "participle": "ADJ"}


def agreement(word: Word, label: Label) -> float:
    """1 where they agree, and a small factor for each way in which they do not."""
    tense = word.pattern.tense if word.pattern else ""
    clitics = _clitics(word)
    factor = _class_agreement(word, tense, label)
    if label.lemma and not _has_lemma(word, label.lemma):
        factor *= _WRONG_LEMMA
    if label.clitics is not None and clitics != label.clitics:
        factor *= _WRONG_AFFIXES
    if label.plural is not None and label.plural != _is_plural(word):
        factor *= _WRONG_FORM
    if word.person and label.person not in ("", word.person):
        factor *= _WRONG_FORM
    if tense and tense not in _TENSES.get(label.verb_form, (tense,)):
        factor *= _WRONG_FORM
    if label.place == "ezafe" and (clitics or word.person or _has(word, "INDF") or _has(word, "DEF")):
        factor *= _WRONG_AFFIXES
    if label.place == "last" and not (word.person or _has(word, "COP")):
        factor *= _NO_PREDICATE
    return factor


def _class_agreement(word: Word, tense: str, label: Label) -> float:
    pos = word.entry.pos
    if not label.pos or pos in label.pos:
        return 1.0
    if _NOUN_LIKE.get(tense) in label.pos:
        return _NEAR_CLASS
    # Where clitics are not split off, a word with "is" may be tagged as a verb.
    if label.clitics is None and "VERB" in label.pos and _has(word, "COP"):
        return 1.0
    return _WRONG_CLASS if "VERB" in (pos, *label.pos) else _NEAR_CLASS


def _has_lemma(word: Word, lemma: str) -> bool:
    entry = word.entry
    if entry.pos == "VERB" and (word.stem.kind == "EXIST" or fold(entry.lemma).endswith(lemma + "ن")):
        return True
    return lemma in (fold(entry.lemma), fold(entry.formal), fold(word.stem.text))


def _clitics(word: Word) -> tuple[str, ...]:
    tags = (affix.tag.partition(".") for affix in word.suffix.affixes)
    return tuple(sorted(_CLITICS[kind] + dot + person for kind, dot, person in tags if kind in _CLITICS))


def _has(word: Word, kind: str) -> bool:
    return any(affix.tag.startswith(kind) for affix in word.suffix.affixes)


def _is_plural(word: Word) -> bool:
    return word.stem.kind == "PLURAL" or _has(word, "PL")
