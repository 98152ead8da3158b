"""Finds the verbs that are written as several words: نگاه کردم، رفته بودم، دارم کتاب می‌خوانم."""

from collections.abc import Callable, Iterable, Iterator, Sequence

from morphapp.inflection.tenses import AUXILIARY_VERBS
from morphapp.lexicon import Lexicon
from morphapp.script.normalize import fold, fold_all, search_key

from .choosing import by_fit
from .phrases import relation
from .setting import Candidate, Setting

Lookup = Callable[[str, bool], Sequence[Candidate]]
Group = tuple[int, ...]

_MAX_VERB_WORDS, _MAX_NONVERBAL_WORDS, _MAX_LEAD_DISTANCE = 3, 3, 8
_TO_BE = "بودن"
_NEVER_NONVERBAL = frozenset({"PUNCT", "SYM", "CCONJ", "SCONJ", "PART", "VERB", "AUX", "X"})


def first_parts(lexicon: Lexicon) -> dict[str, bool]:
    """The key of all that stands before the verb in each listed compound, and whether that verb can be بودن.

    Few other words are worth trying.
    """
    verbs = [entry for entry in lexicon if entry.pos == "VERB"]
    keys = fold_all([entry.lemma.rpartition(" ")[0] or entry.preverb.partition(":")[0] for entry in verbs])
    with_be = {key for key, entry in zip(keys, verbs, strict=True) if entry.lemma.endswith(_TO_BE)}
    return {key: key in with_be for key in keys if key}


class VerbFinder:
    def __init__(
        self, setting: Setting, chosen: Sequence[Candidate | None], lookup: Lookup, taken: Iterable[int]
    ) -> None:
        """`taken` holds the words that are known to be no part of a verb."""
        self._setting, self._tree, self._chosen, self._lookup = setting, setting.tree, chosen, lookup
        self._listed = setting.first_parts
        self._taken = set(taken)

    def groups(self) -> Iterator[tuple[Group, Candidate]]:
        """From the end of the sentence, as a verb ends in its inflected word; the longest group wins."""
        for last in reversed(range(len(self._tree))):
            if last not in self._taken and self._is_verb(last) and (found := self._ending_at(last)):
                self._taken.update(found[0])
                yield found

    def _is_verb(self, index: int) -> bool:
        chosen = self._chosen[index]
        return chosen is not None and (chosen.analysis.tense is not None or self._tree[index].pos == "VERB")

    def _ending_at(self, last: int) -> tuple[Group, Candidate] | None:
        for core in self._cores(last):
            for before, guess in self._nonverbal_parts(core):
                group = before + core
                if not self._taken.isdisjoint(group):
                    continue
                for words in (*self._with_lead(group), group):
                    if len(words) > 1 and (reading := self._read(words, guess)):
                        return words, reading
        return None

    def _cores(self, last: int) -> Iterator[Group]:
        first = last
        while first > max(0, last - _MAX_VERB_WORDS + 1) and self._may_precede(first - 1):
            first -= 1
        for start in range(first, last + 1):
            yield tuple(range(start, last + 1))

    def _may_precede(self, index: int) -> bool:
        """Within a verb, only a participle or an auxiliary stands before another verb word."""
        tree = self._tree
        if tree[index].pos not in ("VERB", "AUX") and tree[index + 1].head != index + 1:
            return False
        readings = self._setting.candidates[index]
        return any(c.kind == "participle" or c.analysis.lemma in AUXILIARY_VERBS for c in readings)

    def _nonverbal_parts(self, core: Group) -> Iterator[tuple[Group, bool]]:
        """Each run of words that may be a compound's first part, and whether an unlisted compound will do."""
        tree, first = self._tree, core[0]
        # Any noun may stand before "to be", which makes few compounds.
        last = self._chosen[first] if len(core) == 1 else None
        is_be = last is not None and last.analysis.lemma == _TO_BE
        start = first
        while start > max(0, first - _MAX_NONVERBAL_WORDS) and tree[start - 1].pos not in _NEVER_NONVERBAL:
            start -= 1
        for at in range(max(self._setting.stretch(first).start, first - _MAX_LEAD_DISTANCE), first - 2):
            # دلم برات تنگ شده: the word with the person may stand apart from the rest.
            hosts = (fold(c.analysis.lemma) for c in self._setting.candidates[at] if "PRON" in c.affixes)
            if any(host + search_key(tree[first - 1].text) in self._listed for host in hosts):
                yield (at, first - 1), False
        for at in range(start, first):
            if self._stands_apart(at, first) and self._is_listed(at, first, is_be):
                yield tuple(range(at, first)), False
        for index in (i for verb in core for i in tree.before(verb) if relation(tree, i) == "compound"):
            if index < first - 1 and self._is_listed(index, index + 1, is_be) and not tree.before(index):
                yield (index,), False
            elif index == first - 1 and self._is_plain_noun(index):
                yield (index,), True
        yield (), False

    def _stands_apart(self, start: int, end: int) -> bool:
        """The words are not the tail of another phrase, as کار is in «به این کار دارم فکر می‌کنم»."""
        tree = self._tree
        if start and self._setting.ezafes[start - 1] > 0.5:
            return False
        if self._is_measured(start):
            return False
        if relation(tree, end - 1) == "compound":
            return True
        return not any(
            i < start and relation(tree, i) in ("case", "det", "nummod") for i in tree.before(end - 1)
        )

    def _is_measured(self, index: int) -> bool:
        """In یه لیوان آب بده the water is an object, and no part of آب دادن, "to water"."""
        unit = self._chosen[index - 1] if index > 1 else None
        return bool(unit and "container" in unit.marks and self._setting.has(index - 2, {"NUM", "DET"}))

    def _is_listed(self, start: int, end: int, with_be: bool) -> bool:
        """The last word may have a clitic (دوستت دارم), or else the first (دلم تنگ شد)."""
        typed = [search_key(word.text) for word in self._tree.words[start:end]]
        candidates = self._setting.candidates
        keys = ["".join(typed), *("".join(typed[:-1]) + fold(c.analysis.lemma) for c in candidates[end - 1])]
        keys += (
            fold(c.analysis.lemma) + "".join(typed[1:]) for c in candidates[start] if "PRON" in c.affixes
        )
        return any(key in self._listed and (self._listed[key] or not with_be) for key in keys)

    def _is_plain_noun(self, index: int) -> bool:
        """Only a bare noun or adjective makes a compound that the lexicon lacks."""
        chosen = self._chosen[index]
        if chosen is None or chosen.kind not in ("NOUN", "ADJ") or chosen.affixes:
            return False
        return not self._tree.dependents[index] and not self._is_measured(index)

    def _with_lead(self, group: Group) -> Iterator[Group]:
        """The progressive's دارم may stand several words before its verb."""
        chosen = self._chosen[group[-1]]
        if chosen is None or "IPFV" not in chosen.affixes:
            return
        for index in reversed(range(max(0, group[0] - _MAX_LEAD_DISTANCE), group[0])):
            lead = self._chosen[index]
            if self._tree[index].pos in ("PUNCT", "CCONJ"):
                return
            if lead and lead.kind == "finite":
                has_own_object = any(
                    relation(self._tree, i) in ("obj", "compound") for i in self._tree.before(index)
                )
                if lead.analysis.lemma in AUXILIARY_VERBS and not has_own_object:
                    yield (index, *group)
                return

    def _read(self, words: Group, guess: bool) -> Candidate | None:
        found = self._lookup(" ".join(self._tree[index].text for index in words), guess)
        verbs = [c for c in found if c.analysis.tense and (guess or c.analysis.source == "lexicon")]
        last = self._chosen[words[-1]]
        # A participle with an ezafe or a plural is a noun again, and "to be" after it is a verb of its own.
        verbs = [c for c in verbs if "COP" not in c.affixes or (last and "COP" in last.affixes)]
        return by_fit(self._setting, words[-1], verbs)[0] if verbs else None
