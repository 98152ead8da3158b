"""The library's one entry point."""

from collections.abc import Iterable
from functools import cache, cached_property, lru_cache, partial
from typing import TYPE_CHECKING

from morphapp.editing.checks import clean_edit
from morphapp.errors import BadInput, NotAVerb
from morphapp.inflection.analysis import Analysis
from morphapp.inflection.cells import Cell, Target, meanings_of, target_of
from morphapp.inflection.diagnosis import Diagnosis, diagnose, diagnose_choice
from morphapp.inflection.inflector import Inflector
from morphapp.inflection.report import WordReport
from morphapp.inflection.stages import read_in_stages
from morphapp.inflection.suggestions import Suggestions
from morphapp.inflection.verbs import Verb
from morphapp.inflection.why_not import WhyNot, why_not
from morphapp.lexicon import Entry, Lexicon
from morphapp.limits import check_word_length
from morphapp.results import Form, Paradigm
from morphapp.script.latin import is_latin
from morphapp.script.normalize import check_word, clean, read_typed, search_key
from morphapp.search.results import Match, SearchResults
from morphapp.sentence.reader import Reader
from morphapp.sentence.results import Passage
from morphapp.sentence.tnt import TaggedText, Tagger, TaggerModel
from morphapp.sentence.tnt.corpus import TaggedSentence
from morphapp.structure.families import Families, Family
from morphapp.structure.results import Linkage, Structure
from morphapp.structure.words import WordStructures

if TYPE_CHECKING:
    from morphapp.search.searcher import Searcher

# A drill weighs many cells of the same few verbs for each question.
_TARGETS_KEPT = 2000


@cache
def _built_in() -> Inflector:
    return Inflector(Lexicon.built_in())


class Analyzer:
    """Analyses and generates Persian. It holds no state of its callers', so threads may share one.

    `overlay` edits the built-in lexicon, as `Lexicon.with_overlay` describes; a bad one is a `BadEntry`.
    """

    def __init__(self, overlay: Iterable[Entry] = ()) -> None:
        self.lexicon = Lexicon.built_in().with_overlay(map(clean_edit, overlay))
        self._inflector = _built_in() if self.lexicon is Lexicon.built_in() else Inflector(self.lexicon)
        self._target_of = lru_cache(_TARGETS_KEPT)(partial(target_of, self._inflector))

    def analyze(self, word: str, guess: bool = True) -> list[Analysis]:
        """Every reading of a word, or of a verb in several words, likeliest first.

        With `guess=False`, only the readings that the lexicon gives.
        """
        check_word_length(word)
        inflector, typed = self._inflector, read_typed(word)
        return inflector.rank(read_in_stages(inflector, typed) if guess else inflector.read(typed))

    def read(self, text: str) -> Passage:
        """Each word in its sentence: tag, head, ezafe and reading. The first call loads the model."""
        return self._reader.read(text)

    def tag(self, text: str) -> TaggedText:
        """The tokens of `read` with their parts of speech alone, many times as fast."""
        return self._tagger.tag(text)

    def tagger(self, model: TaggerModel | None = None) -> Tagger:
        """A tagger with this model, or with the built-in one."""
        return Tagger(model, self.analyze) if model else self._tagger

    def train_tagger(self, sentences: Iterable[TaggedSentence], affixes: bool = True) -> TaggerModel:
        """Learns from sentences of (word, tag) pairs, in any scheme of tags."""
        # Imported here, as numpy takes longer to load than a word takes to look up.
        from morphapp.sentence.tnt.training import train

        return train(sentences, self.analyze if affixes else None)

    def structure(self, word: str) -> Structure:
        """How a word is built from stems and affixes, as linkages between its morphemes."""
        check_word_length(word)
        return Structure(word, self._structures.linkages(read_typed(word)))

    def families(self, linkage: Linkage) -> tuple[Family, ...]:
        """For each stem and derivational affix of a linkage, the commonest other words that have it."""
        return self._families.of(linkage)

    def why_not(self, word: str) -> list[WhyNot]:
        """The one rule that a word breaks, where such a mistake is likelier than any reading of it."""
        check_word_length(word)
        typed = read_typed(word)
        return why_not(self._inflector, typed, read_in_stages(self._inflector, typed))

    def report(self, word: str, guess: bool = True) -> WordReport:
        """A word's readings with `why_not`. What cannot be a word is refused."""
        check_word(word)
        inflector, typed = self._inflector, read_typed(word)
        readings = read_in_stages(inflector, typed) if guess else inflector.read(typed)
        rivals = readings if guess else read_in_stages(inflector, typed)
        return WordReport(word, tuple(inflector.rank(readings)), tuple(why_not(inflector, typed, rivals)))

    def search(self, query: str) -> SearchResults:
        """The words that a query may mean: in Persian, in Persian typed in Latin letters, or in English."""
        check_word_length(query, "a search")
        if is_latin(query):
            return self._searcher.search(query)
        try:
            check_word(query)
        except BadInput:
            raise BadInput("Type a word in Persian, in Latin letters or in English.") from None
        return SearchResults(
            query, tuple(Match("persian", found.text, found) for found in self.analyze(query))
        )

    def complete(self, prefix: str, limit: int = 10) -> list[Entry]:
        """The entries that a partly typed word may become, typed in any way that `search` takes."""
        check_word_length(prefix)
        if is_latin(prefix):
            return self._searcher.complete(prefix, limit)
        return self._suggestions.complete(search_key(prefix), limit)

    def near_misses(self, word: str, limit: int = 5) -> list[Entry]:
        """The entries that a word may be a mistyping of."""
        check_word_length(word)
        key = read_typed(word).key
        return self._suggestions.near_misses(key, limit) if key else []

    def verbs(self) -> list[Entry]:
        """The verbs to list and to drill, commonest first: none vulgar, none under a colloquial name."""
        return list(self._verbs)

    def conjugate(self, verb: str | Entry, passive: bool = False) -> Paradigm:
        """The whole table of a verb, given by its entry or by any of its forms."""
        return self._inflector.conjugator.paradigm(self._find_verb(verb, passive), passive)

    def form(
        self,
        verb: str | Entry,
        tense: str,
        person: str | None,
        register: str = "formal",
        negative: bool = False,
        passive: bool = False,
    ) -> Form | None:
        """One cell of `conjugate`, without the cost of the rest; None where Persian lacks it."""
        Cell(tense, person, register).check()
        found = self._find_verb(verb, passive)
        return self._inflector.conjugator.form(found, tense, person, register, negative, passive)

    def target(self, verb: str | Entry, cell: Cell) -> Target | None:
        """A cell to practise, which may have an object clitic; None where Persian lacks it."""
        cell.check()
        return self._target_of(self._find_verb(verb, passive=False), cell)

    def meanings(self, target: Target) -> list[Target]:
        """The target, then every other cell of any verb that is spelt like it."""
        return meanings_of(self._inflector, target)

    def diagnose(self, target: Target, answer: str, latin: bool = False) -> Diagnosis:
        """Whether an answer is right and, if not, why. With `latin`, it may be in Latin letters."""
        return diagnose(self._inflector, target, answer, latin)

    def diagnose_choice(self, target: Target, verb_key: str, tense: str, person: str | None) -> Diagnosis:
        """Whether the target's form can be this verb, tense and person and, if not, why."""
        return diagnose_choice(self.meanings(target), verb_key, tense, person)

    def _find_verb(self, verb: str | Entry, passive: bool) -> Verb:
        entry = self._verb_entry(verb) if isinstance(verb, str) else self.lexicon.formal_entry(verb)
        found = self._inflector.verbs.of_entry(entry) if entry.pos == "VERB" else None
        if found is None:
            raise NotAVerb(f"“{entry.lemma}” is not a verb that we know.")
        if passive and not found.has_passive:
            reason = "we know of none in use" if entry.transitive else "it takes no direct object"
            raise NotAVerb(f"“{entry.lemma}” has no passive: {reason}.")
        return found

    def _verb_entry(self, form: str) -> Entry:
        check_word(form)
        verbs = [a for a in self.analyze(form) if a.tense and (a.source == "lexicon" or " " in a.lemma)]
        if not verbs:
            raise NotAVerb(f"“{clean(form)}” is not a verb, or not one that we know.")
        text, key = clean(form), search_key(form)
        return min(verbs, key=lambda verb: (verb.lemma != text, search_key(verb.lemma) != key)).entry

    @cached_property
    def _reader(self) -> Reader:
        return Reader(self.analyze, self.lexicon)

    @cached_property
    def _tagger(self) -> Tagger:
        return Tagger(TaggerModel.built_in(), self.analyze)

    @cached_property
    def _structures(self) -> WordStructures:
        return WordStructures(self._inflector)

    @cached_property
    def _families(self) -> Families:
        return Families(self._inflector, self._structures.entries)

    @cached_property
    def _searcher(self) -> "Searcher":
        # Imported here, so that looking up a Persian word does not wait for it.
        from morphapp.search.searcher import Searcher

        return Searcher(self._inflector)

    @cached_property
    def _suggestions(self) -> Suggestions:
        return Suggestions(self.lexicon, self._inflector.index)

    @cached_property
    def _verbs(self) -> list[Entry]:
        verbs = (e for e in self.lexicon if e.pos == "VERB" and not e.vulgar and not e.formal)
        usable = (entry for entry in verbs if self._inflector.verbs.of_entry(entry))
        return sorted(usable, key=lambda entry: -entry.frequency)
