"""Finds what an attempt at a cell is instead: another cell, another stem, a broken rule, a missing part."""

from collections.abc import Callable, Iterator
from itertools import permutations
from typing import NamedTuple

from morphapp.inflection import hints
from morphapp.inflection.cells import Cell, Target, cell_of, main_stem, meanings_of, stem_name, target_of
from morphapp.inflection.inflector import Inflector
from morphapp.inflection.morphemes import spellings_of
from morphapp.inflection.readings import Reading
from morphapp.inflection.respelled import respelled
from morphapp.inflection.tenses import PERSONS, Pattern
from morphapp.inflection.why_not import why_not
from morphapp.script.normalize import VOWEL_MARKS, Typed, fold, read_typed

_MISTAKE_BY_TAG = {"NEG": "polarity", "IPFV": "prefix", "SBJV": "prefix", "PV": "prefix", "NVE": "verb"}
_MISTAKE_BY_TAG |= {"AUX": "tense", "STEM": "stem"}
_MISTAKE_BY_RULE = {"spelling": "spelling", "order": "prefix", "cooccurrence": "prefix", "stem": "stem"}
_WITHOUT_VOWELS = str.maketrans("", "", VOWEL_MARKS)


class Finding(NamedTuple):
    mistake: str | None
    message: str


def distance(cell: Cell, other: Cell) -> int:
    """In how many ways two cells differ in meaning."""
    return sum(a != b for a, b in zip(cell._replace(register=other.register), other, strict=True))


def contrast(inflector: Inflector, target: Target, given: Target) -> Finding:
    """Explains one cell of a verb given in place of another."""
    wanted, got = target.cell, given.cell
    if got._replace(register=wanted.register) == wanted:
        for double in meanings_of(inflector, given) if got.colloquial else ():
            # Whoever writes رفتم for رفته‌ام more likely means the past than the colloquial perfect.
            if (
                double.verb == target.verb
                and double.cell._replace(tense=wanted.tense) == wanted != double.cell
            ):
                mistake, message = contrast(inflector, target, double)
                return Finding(mistake, f"{message} Only in speech are the two spelt alike.")
        return Finding("register", f"Right, but {got.register}. {hints.register_hint(target, given)}")
    that, need = given.meaning, target.meaning
    if got.tense != wanted.tense and given.form.paraphrase and target.form.paraphrase:
        that, need = f"{that}, {hints.tense_name(given)}", f"{need}, {hints.tense_name(target)}"
    elif that == need:
        that, need = f"the {got.description}", f"the {wanted.description}"
    opening = f"That is {that}; you need {need}"
    if got.tense != wanted.tense:
        if given.stem_name != target.stem_name and _prefixes(given) == _prefixes(target) != []:
            return Finding(
                "stem", f"{opening}. You used the {given.stem_name} stem; {hints.stem_hint(target)}."
            )
        return Finding("tense", f"{opening}. {hints.recipe(target)}")
    faults = {
        "person": got.person != wanted.person and hints.person_hint(target),
        "polarity": got.negative != wanted.negative and hints.polarity_hint(target, given),
        "object": got.object != wanted.object and hints.object_hint(target),
    }
    reasons = {mistake: reason for mistake, reason in faults.items() if reason}
    return Finding(next(iter(reasons)), f"{opening}: {', and '.join(reasons.values())}.")


def _prefixes(target: Target) -> list[str]:
    return [morpheme.tag for morpheme in target.form.morphemes if morpheme.tag in ("IPFV", "SBJV")]


class Attempt:
    """One answer in Persian letters. Each step yields what it can explain, and the first finding stands."""

    def __init__(self, inflector: Inflector, target: Target, typed: Typed) -> None:
        self.inflector, self.target, self.typed = inflector, target, typed
        self.key = fold(typed.text)
        self.readings = sorted(inflector.read(typed), key=lambda reading: -reading.weight)
        own = (reading for reading in self.readings if self._is_this_verb(reading))
        cells = [(cell, reading) for reading in own if (cell := cell_of(reading))]
        self.cells = sorted(cells, key=lambda pair: distance(pair[0], target.cell))

    def finding(self) -> Finding:
        steps: tuple[Callable[[], Iterator[Finding]], ...] = (
            self._taught_spelling,
            self._same_cell,
            self._homophone,
            self._other_cell,
            self._other_stem,
            self._broken_rule,
            self._missing_part,
            self._misplaced_part,
            self._other_verb,
            self._wrong_part,
            lambda: self._other_cell(literary=True),
        )
        unread = Finding(
            "other", f"You need {self.target.meaning}, which this is not. {hints.recipe(self.target)}"
        )
        return next((finding for step in steps for finding in step()), unread)

    def _is_this_verb(self, reading: Reading) -> bool:
        return self.inflector.lexicon.formal_entry(reading.entry).key == self.target.verb.entry.key

    def _target(self, cell: Cell) -> Target | None:
        return target_of(self.inflector, self.target.verb, cell)

    def _is_spelling_of(self, target: Target) -> bool:
        return self.key in map(fold, target.spellings)

    def _taught_spelling(self) -> Iterator[Finding]:
        bare = self.typed.text.translate(_WITHOUT_VOWELS)
        if bare in self.target.spellings:
            yield Finding(None, "")
        for text in self.target.spellings:
            if fold(text) == self.key:
                yield Finding(None, f"The standard spelling is {text}.")

    def _same_cell(self) -> Iterator[Finding]:
        """The right tense and person: in the other register, in a mix of the two, or loosely spelt."""
        target = self.target
        other_register = "formal" if target.cell.colloquial else "colloquial"
        twin = self._target(target.cell._replace(register=other_register))
        spoken = [pair for pair in self.cells if pair[0] == target.cell and not self._is_mixed(pair[1])]
        # میایی is a spoken form too, which only the madda tells from the formal می‌آیی.
        lacks_madda = twin and read_typed(twin.form.text).maddas and not self.typed.maddas
        is_spoken = target.cell.colloquial and spoken and lacks_madda
        if twin and self._is_spelling_of(twin) and not is_spoken:
            if self.key == fold(twin.form.text):
                yield contrast(self.inflector, target, twin)
            yield Finding("register", f"Right, but {other_register}. {hints.register_hint(target, twin)}")
        for cell, reading in spoken if is_spoken else self.cells:
            if cell._replace(register=target.cell.register) != target.cell:
                continue
            if reading.pattern and not self._is_accepted(reading.pattern):
                opening = f"That is rare or bookish: {target.verb.entry.lemma} has {target.form.text} here."
                yield Finding("prefix", f"{opening} {hints.recipe(target)}")
            elif not (self._is_mixed(reading) if target.cell.colloquial else cell.colloquial):
                yield Finding(None, f"The usual way to write it is {target.form.text}.")
            elif (
                not target.cell.colloquial
                and main_stem(reading).sound == target.stem.sound
                and not main_stem(reading).taught
            ):
                yield self._misspelt()
            elif twin:
                extent = "partly formal" if target.cell.colloquial else "colloquial"
                yield Finding("register", f"Right, but {extent}. {hints.register_hint(target, twin)}")

    def _is_accepted(self, pattern: Pattern) -> bool:
        return pattern.accepted and not (pattern.formal_only and self.target.cell.colloquial)

    def _is_mixed(self, reading: Reading) -> bool:
        """Whether a reading keeps a formal stem or ending that speech changes."""
        if self.target.stem.colloquial and not main_stem(reading).colloquial:
            return True
        for _, word in reading.parts:
            ending = word.stem.ending
            for allomorph in word.suffix.allomorphs:
                spoken = spellings_of(allomorph.affix, ending).colloquial
                if not allomorph.colloquial and allomorph.status == "taught" and allomorph not in spoken:
                    return True
                ending = allomorph.ending or ending
        return False

    def _homophone(self) -> Iterator[Finding]:
        for reading in () if self.cells else respelled(self.inflector, self.typed):
            if self._is_this_verb(reading) and cell_of(reading) in self._either_register():
                yield self._misspelt()

    def _misspelt(self) -> Finding:
        return Finding("spelling", f"That is how it may sound, but it is spelt {self.target.form.text}.")

    def _either_register(self) -> tuple[Cell, Cell]:
        """A form that is the same in speech is read as formal."""
        return self.target.cell, self.target.cell._replace(register="formal")

    def _other_cell(self, literary: bool = False) -> Iterator[Finding]:
        wanted = self.target.cell
        for cell, _ in self.cells:
            is_chance = cell.object and not wanted.object and distance(cell, wanted) > 1
            # The literary present is mostly a learner's slip, such as a missing می, so it is tried last.
            waits = cell.tense == "simple-present" != wanted.tense and not literary
            given = None if is_chance or waits else self._target(cell)
            if given and self._is_spelling_of(given):
                yield contrast(self.inflector, self.target, given)

    def _replacements(self) -> Iterator[tuple[int, str]]:
        """Each morpheme that alone differs in the answer, with the letters that stand in its place."""
        keys = [fold(morpheme.text) for morpheme in self.target.form.morphemes]
        for at in range(len(keys)):
            before, after = "".join(keys[:at]), "".join(keys[at + 1 :])
            if self.key.startswith(before) and self.key[len(before) :].endswith(after):
                yield at, self.key[len(before) : len(self.key) - len(after)]

    def _other_stem(self) -> Iterator[Finding]:
        target, head = self.target, self.target.verb.head
        used = {fold(head.lemma.removeprefix(target.stem.lead)): "the infinitive"}
        for stem in self.inflector.index.stems_of(head):
            if stem_name(stem) != target.stem_name:
                used[fold(stem.text)] = f"the {stem_name(stem)} stem"
        for at, letters in self._replacements():
            if target.form.morphemes[at].tag == "STEM" and letters in used:
                yield Finding("stem", f"You used {used[letters]}; {hints.stem_hint(target)}.")

    def _broken_rule(self) -> Iterator[Finding]:
        before, _, last_word = self.typed.text.rpartition(" ")
        for start, word in dict.fromkeys([("", self.typed.text), (before, last_word)]):
            for why in why_not(self.inflector, read_typed(word), ()):
                meant = (fold(start + suggestion) for suggestion in why.suggestions)
                # A misbuilt tense is left to the later steps, which can name the part.
                if why.rule in _MISTAKE_BY_RULE and not set(meant).isdisjoint(
                    map(fold, self.target.spellings)
                ):
                    yield Finding(_MISTAKE_BY_RULE[why.rule], why.message)

    def _missing_part(self) -> Iterator[Finding]:
        for at, letters in self._replacements():
            part = self.target.form.morphemes[at]
            if not letters and part.tag != "STEM":
                message = f"You left out {hints.shown(part)} ({part.label}). {hints.recipe(self.target)}"
                yield Finding(_MISTAKE_BY_TAG.get(part.tag, "ending"), message)

    def _misplaced_part(self) -> Iterator[Finding]:
        morphemes = self.target.form.morphemes
        for source, place in permutations(range(len(morphemes)), 2):
            keys = [fold(morpheme.text) for morpheme in morphemes]
            keys.insert(place, keys.pop(source))
            if "".join(keys) == self.key:
                yield Finding(
                    "prefix", f"The parts are right, but not their order. {hints.recipe(self.target)}"
                )

    def _other_verb(self) -> Iterator[Finding]:
        for reading in self.readings:
            entry, cell = self.inflector.lexicon.formal_entry(reading.entry), cell_of(reading)
            if cell in self._either_register() and not self._is_this_verb(reading) and not entry.vulgar:
                gloss = f" (“{entry.gloss}”)" if entry.gloss else ""
                opening = f"That is from {entry.lemma}{gloss}; you need {self.target.verb.entry.lemma}."
                yield Finding("verb", f"{opening} {hints.recipe(self.target)}")

    def _wrong_part(self) -> Iterator[Finding]:
        target, morphemes = self.target, self.target.form.morphemes
        # The part that explains the answer with the fewest letters of its own.
        for at, letters in sorted(self._replacements(), key=lambda found: len(found[1])):
            part = morphemes[at]
            if fold(part.text) in letters:
                yield Finding("other", f"There is something extra in that. {hints.recipe(target)}")
            elif part.tag == "STEM" and len(morphemes) > 1:
                junction = f", spelt {part.text} here" * (part.text != hints.cited_stem(target))
                yield Finding("stem", f"Look at the stem: {hints.stem_hint(target)}{junction}.")
            elif part.tag in PERSONS:
                yield Finding("ending", f"Look at the ending: here it is {hints.shown(part)}.")
            elif part.tag != "STEM":
                message = f"You need {hints.shown(part)} ({part.label}). {hints.recipe(target)}"
                yield Finding(_MISTAKE_BY_TAG.get(part.tag, "ending"), message)
