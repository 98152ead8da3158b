"""English that Persian does not say word for word: "good morning", "my", "I'm hungry"."""

from collections.abc import Iterator, Sequence
from functools import cache

from morphapp.english.glosses import senses
from morphapp.english.tables import Row, rows
from morphapp.inflection.inflector import Inflector
from morphapp.inflection.paraphrases import WHOLE_PHRASE, set_phrase
from morphapp.inflection.pieces import pieces_of, text_of
from morphapp.inflection.readings import Part, Phrase, Reading
from morphapp.inflection.sounds import pronounce
from morphapp.lexicon import Entry
from morphapp.script.latin import sounds_like
from morphapp.script.normalize import read_typed
from morphapp.search.meaning_index import plain_english


@cache
def _by_english(table: str) -> dict[str, list[Row]]:
    found: dict[str, list[Row]] = {}
    for row in rows(table):
        for words in dict.fromkeys(plain_english(sense.words) for sense in senses(row["english"])):
            found.setdefault(words, []).append(row)
    return found


def set_phrases_meaning(inflector: Inflector, typed: str) -> Iterator[tuple[str, Reading]]:
    for row in _by_english("set-phrases").get(typed, ()):
        readings = (r for r in inflector.read(read_typed(row["persian"])) if set_phrase(r) == row)
        if best := max(readings, key=lambda reading: reading.weight, default=None):
            yield row["english"], best


def phrases_meaning(inflector: Inflector, typed: str) -> Iterator[tuple[str, Reading]]:
    """Each of the phrasebook's ways to say the words of `plain_english`, with its English."""
    for row in _by_english("phrasebook").get(typed, ()):
        if reading := read_row(inflector, row):
            yield row["note"] or row["english"], reading


def phrase_sounding(inflector: Inflector, typed: str) -> Reading | None:
    """The phrase of several words that is typed this way in Latin letters."""
    phrases = (row for row in rows("phrasebook") if " " in row["sound"] and not row["note"])
    return next((read_row(inflector, row) for row in phrases if sounds_like(typed, row["sound"])), None)


def read_row(inflector: Inflector, row: Row) -> Reading | None:
    """None if a teacher has taken one of its words away."""
    tags = set(row["tags"].split())
    if whole := _reading(inflector, row["persian"], row["sound"], tags):
        return whole
    pairs = zip(row["persian"].split(), row["sound"].split(), strict=True)
    words = [_reading(inflector, text, sound, tags) for text, sound in pairs]
    return joined(list(filter(None, words)), row["english"]) if all(words) else None


def joined(words: Sequence[Reading], english: str) -> Phrase:
    """Several words as one reading, with an entry made up for them that has the first word's kind."""
    parts = tuple(Part("main", word) for reading in words for _, word in reading.parts)
    lemma = " ".join(text_of(pieces_of(reading)) for reading in words)
    return Phrase(Entry(lemma, words[0].entry.pos, english, flags=WHOLE_PHRASE), parts, None, None)


def _reading(inflector: Inflector, text: str, sound: str, tags: set[str]) -> Reading | None:
    def is_said(reading: Reading) -> bool:
        ways = (pronounce(pieces_of(reading, spoken)).text for spoken in (False, True))
        return any(said and sounds_like(sound, said) for said in ways)

    def fit(reading: Reading) -> tuple[bool, int, float]:
        own = {affix.tag for _, word in reading.parts for affix in word.suffix.affixes}
        return (
            text_of(pieces_of(inflector.speller.standard(reading))) == text,
            len(own & tags),
            reading.weight,
        )

    return max(filter(is_said, inflector.read(read_typed(text))), key=fit, default=None)
