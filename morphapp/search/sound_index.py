"""Finds the words that Latin letters may roughly spell: stems by their sound, then the tables' endings."""

from bisect import bisect_left
from collections.abc import Iterator
from functools import cache, cached_property, lru_cache
from itertools import product

from morphapp.inflection.chains import NO_PREFIX, PREFIXES, Chain, empty_chain
from morphapp.inflection.inflector import Inflector
from morphapp.inflection.matrices import FOLLOWERS
from morphapp.inflection.morphemes import FINAL_ENDINGS, Allomorph, spellings_of
from morphapp.inflection.parser import patterns_of
from morphapp.inflection.readings import Word
from morphapp.inflection.sounds import possible_sounds
from morphapp.inflection.stems import IRREGULAR, Stem, word_stems
from morphapp.inflection.tenses import AUXILIARY_VERBS
from morphapp.inflection.verb_stems import junction_of
from morphapp.lexicon import Entry
from morphapp.script.latin import sound_key
from morphapp.search.entry_table import Edits, EntryTable

# How much less a verb's stem is wanted as a completion than a dictionary form that is as common.
_STEM_SHARE = 0.2


def _keys(name: str, sound: str) -> set[str]:
    return {sound_key(said) for said in possible_sounds(name, sound) if "<" not in said}


def _stem_keys(sound: str) -> set[str]:
    return _keys("STEM", sound) if sound else set()


def _word_by_stems(entry: Entry) -> Iterator[tuple[str, Entry]]:
    if entry.pos != "VERB":
        plain = ":" not in entry.plurals and entry.key not in IRREGULAR
        sounds = [entry.romanized] if plain else [stem.sound for stem in word_stems(entry)]
        yield from ((key, entry) for key in {key for sound in sounds for key in _stem_keys(sound)})


def _by_dictionary_form(entry: Entry) -> list[tuple[str, Entry]]:
    return [(sound_key(entry.romanized), entry)] if entry.romanized else []


def _itself(entry: Entry) -> Entry:
    return entry


class SoundIndex:
    """Keys are those of `sound_key`, so what it finds has still to be compared with what was typed."""

    def __init__(self, inflector: Inflector) -> None:
        self._edits = Edits(inflector.lexicon)
        self._words = EntryTable(self._edits, _word_by_stems, _itself)
        self._verbs: dict[str, list[tuple[Stem, Chain]]] = {}
        # The sounds and spellings of the words before a compound's verb, some of which occur nowhere else.
        self.nonverbal: dict[str, dict[tuple[str, str], None]] = {}
        self._preverbs: dict[str, str] = {}
        for entry in inflector.lexicon:
            if entry.is_compound_verb:
                for text, sound in zip(entry.lemma.split()[:-1], entry.romanized.split(), strict=False):
                    self.nonverbal.setdefault(sound_key(sound), {})[text, sound] = None
            elif entry.pos == "VERB":
                self._add_verb(inflector.index.stems_of(entry))

    def _add_verb(self, stems: list[Stem]) -> None:
        for stem in stems:
            self._preverbs[stem.lead] = sound_key(stem.lead_sound)
            for prefix, prefix_keys in _prefixes(stem.junction):
                starts = product(prefix_keys, _stem_keys(stem.sound))
                for key in {sound_key(stem.lead_sound + before + own) for before, own in starts}:
                    self._verbs.setdefault(key, []).append((stem, prefix))

    def words(self, key: str) -> Iterator[Word]:
        for end in range(1, len(key) + 1):
            start, rest = key[:end], key[end - 1 :]
            for entry in self._words.get(start):
                for stem in word_stems(entry):
                    if stem.taught and start in _stem_keys(stem.sound):
                        for suffix in _suffixes(stem.word_class, stem.ending, rest):
                            if not suffix.bits & stem.blocked:
                                yield Word(stem, NO_PREFIX, suffix, stem.weight * suffix.weight)
            for stem, prefix in self._verbs.get(start, ()):
                for suffix in _suffixes(stem.word_class, stem.ending, rest):
                    if not suffix.bits & (stem.blocked | prefix.excluded):
                        weight = stem.weight * prefix.weight * suffix.weight
                        for pattern in patterns_of(stem, prefix, suffix):
                            if pattern.auxiliary is None:
                                yield Word(stem, prefix, suffix, weight * pattern.weight, pattern)

    def auxiliaries(self, key: str) -> Iterator[tuple[str, Word]]:
        """Each helping verb that the key may be, after any preverb that it has: barkhâham."""
        for preverb, start in self._preverbs.items():
            for word in self.words(key[len(start) :]) if key.startswith(start) else ():
                if word.pattern and word.entry.lemma in AUXILIARY_VERBS and word.suffix.slots == "PERSON":
                    yield preverb, word

    def starting(self, key: str) -> list[tuple[float, str, Entry]]:
        """Each dictionary form or verb stem whose key starts this way: its weight, sound and entry."""
        keys, stems = self._stems_in_order
        listed = [(entry.frequency, entry.romanized, entry) for entry in self._dictionary_forms.starting(key)]
        return listed + stems[bisect_left(keys, key) : bisect_left(keys, key + "~")]

    @cached_property
    def _dictionary_forms(self) -> EntryTable[Entry]:
        return EntryTable(self._edits, _by_dictionary_form, _itself)

    @cached_property
    def _stems_in_order(self) -> tuple[list[str], list[tuple[float, str, Entry]]]:
        rows = []
        for key, starts in self._verbs.items():
            for stem, prefix in starts:
                if stem.taught and prefix.weight == 1 and stem.entry.register != "literary":
                    for before in _prefix_sounds(prefix):
                        sound = stem.lead_sound + before + stem.sound
                        rows.append((key, (stem.weight * _STEM_SHARE, sound, stem.entry)))
        rows.sort(key=lambda row: row[0])
        return [key for key, _ in rows], [found for _, found in rows]


@cache
def _prefix_sounds(prefix: Chain) -> list[str]:
    each = (possible_sounds(a.affix.name, a.sound) for a in prefix.allomorphs)
    return sorted({"".join(sounds) for sounds in product(*each)})


@cache
def _prefixes(junction: str) -> list[tuple[Chain, set[str]]]:
    return [(p, set(map(sound_key, _prefix_sounds(p)))) for p in PREFIXES if junction_of(p) == junction]


@cache
def _followers(word_class: str, ending: str) -> list[tuple[Allomorph, set[str]]]:
    return [
        (a, _keys(affix.name, a.sound) | _keys(affix.name, a.spoken_sound))
        for affix in FOLLOWERS[word_class]
        for a in spellings_of(affix, ending).readable
        if a.status != "loose"
    ]


@lru_cache(maxsize=2048)
def _suffixes(word_class: str, ending: str, rest: str) -> tuple[Chain, ...]:
    """The chains that sound like `rest`. Its first letter is the stem's last, as keys repeat no letter."""
    return tuple(_completions(empty_chain(word_class, ending), rest))


def _completions(chain: Chain, rest: str) -> Iterator[Chain]:
    if len(rest) == 1 and chain.ending in FINAL_ENDINGS:
        yield chain.finished()
    for allomorph, keys in _followers(chain.word_class, chain.ending):
        if not allomorph.affix.bit & chain.excluded:
            for heard in {rest[0] + key.removeprefix(rest[0]) for key in keys}:
                if rest.startswith(heard):
                    yield from _completions(chain.plus(allomorph), rest[len(heard) - 1 :])
