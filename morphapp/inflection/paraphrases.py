"""Puts a reading into plain English."""

from collections.abc import Sequence
from functools import cache

from morphapp.english.clauses import Clause, say_verb
from morphapp.english.glosses import with_notes
from morphapp.english.nominals import say_word
from morphapp.english.tables import Row, idiom, rows
from morphapp.english.words import verb_forms
from morphapp.inflection.readings import Reading, Word
from morphapp.lexicon import Entry, Lexicon

# The suffixes that make an infinitive a noun, or a participle an adjective.
_NOMINAL = ("PL", "EZ", "INDF", "PRON", "COP", "ACC", "CMPR", "SPRL")
_AFTERWORDS = {"ADD": " too", "CONJ": " and …"}

# The flag of an entry that is made up for several words, and whose gloss says them as they stand.
WHOLE_PHRASE = "whole-phrase"

_Said = tuple[str, list[str]] | None


def paraphrase(reading: Reading, lexicon: Lexicon) -> str | None:
    """None where a gloss is not known."""
    if reading.entry.has_flag(WHOLE_PHRASE):
        return reading.entry.gloss
    if reading.pattern is None and len(reading.parts) > 1:
        each = [paraphrase(word, lexicon) for _, word in reading.parts]
        return " + ".join(filter(None, each)) if all(each) else None
    formal = lexicon.formal_entry(reading.entry)
    entry = reading.entry
    if formal is not entry:
        gloss, flags = entry.gloss or formal.gloss, f"{entry.flags} {formal.flags}"
        entry = entry._replace(lemma=formal.lemma, gloss=gloss, flags=flags, plurals=formal.plurals)
    if reading.parts[0].word.stem.kind == "PLURAL":
        entry = entry._replace(gloss=idiom(entry, "plural") or entry.gloss)
    if not entry.gloss:
        return None
    tags = [tag for _, word in reading.parts for tag in _tags(word)]
    said = _verb(reading, entry, tags) if reading.pattern else say_word(entry, tags)
    if said is None:
        return None
    text, notes = said
    if (usual := set_phrase(reading)) and usual["english"] != text:
        notes = [note for note in notes if note != "plural"]
        text, notes = usual["english"], [f"literally “{text}”" * bool(usual["literal"]), *notes]
    words = text.rstrip("!?")
    afterwords = _AFTERWORDS | ({"ADD": " either"} if reading.pattern and reading.pattern.negative else {})
    text = words + "".join(afterwords.get(tag, "") for tag in tags) + text[len(words) :]
    return with_notes(text, [*notes, "with emphasis" * ("EMPH" in tags)])


def set_phrase(reading: Reading) -> Row | None:
    """The row of set-phrases.tsv that this reading is, in either register."""
    by_form = _set_phrases().get(reading.entry.formal or reading.entry.lemma)
    if by_form is None:
        return None
    pattern = reading.pattern
    form = [pattern.tense, *["NEG"] * pattern.negative] if pattern else []
    form += [tag for _, word in reading.parts for tag in _tags(word)]
    return by_form.get(" ".join(form))


@cache
def _set_phrases() -> dict[str, dict[str, Row]]:
    by_lemma: dict[str, dict[str, Row]] = {}
    for row in rows("set-phrases"):
        by_lemma.setdefault(row["lemma"], {}).setdefault(row["form"], row)
    return by_lemma


def _tags(word: Word) -> list[str]:
    return ["PL"] * (word.stem.kind == "PLURAL") + [affix.tag for affix in word.suffix.affixes]


def _verb(reading: Reading, entry: Entry, tags: Sequence[str]) -> _Said:
    assert reading.pattern
    tense, negative = reading.pattern.tense, reading.pattern.negative
    last = _tags(reading.parts[-1].word)
    nominal = [tag for tag in last if tag.startswith(_NOMINAL)]
    pronouns = [tag for tag in tags[: len(tags) - len(last)] if tag.startswith("PRON.")]
    pronouns += [tag for tag in last if tag.startswith("OBJ.")]
    clitic = pronouns[0].partition(".")[2] if pronouns else None
    said = say_verb(entry, Clause(tense, reading.person, negative, reading.passive, clitic))
    if said is None or not nominal:
        return said
    if tense == "infinitive":
        verb = said[0].removeprefix("not ").removeprefix("to ")
        as_word = Entry("", "NOUN", "not " * negative + verb_forms(verb).ing, flags="mass")
    else:
        as_word = Entry("", "ADJ", said[0])
    word = say_word(as_word, nominal)
    return word and (word[0], said[1] + word[1])
