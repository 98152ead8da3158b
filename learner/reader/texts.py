"""Which texts the site reads."""

from morphapp import Analysis, Analyzer, BadInput, InputTooLong, limits
from morphapp.script.normalize import is_persian, search_key
from morphapp.script.tokenize import split_words
from morphapp.sentence.detached import detached_affixes


def typed_text(text: str) -> str:
    """A form sends each line break as two characters, which the writer counts as one."""
    return text.replace("\r\n", "\n").replace("\0", "").strip()


def check_text(text: str) -> None:
    if len(text) > limits.MAX_TEXT_LENGTH:
        raise InputTooLong(
            f"This is {len(text):,} characters long; a text may have at most {limits.MAX_TEXT_LENGTH:,}. "
            "Send it in parts."
        )
    if not text.strip():
        raise BadInput("This is empty; type or paste some Persian.")
    if not is_persian(text):
        raise BadInput("This is not Persian; type or paste a text in Persian letters.")


def is_sentence(analyzer: Analyzer, query: str) -> bool:
    """Whether a search is for several Persian words, not for one word or one verb typed with spaces."""
    if len(query) > limits.MAX_TEXT_LENGTH:
        return True
    if not is_persian(query) or len(split_words(query)) < 2:
        return False
    if len(query) > limits.MAX_WORD_LENGTH:
        return True
    spans = split_words(query, detached_affixes(analyzer.analyze))
    words = [span for span in spans if span.kind in ("word", "number", "foreign")]
    if len(words) < 2:
        return False
    first, second = words[0].text, words[1].text
    if any(_is_one_word(reading, first, second) for reading in analyzer.analyze(query)):
        return False
    # A misbuilt tense, or a verb whose prefix was typed apart, is explained: خواهم رفتم, می بخورم.
    faults = analyzer.why_not(query) if len(words) == 2 else []
    if any(fault.rule == "auxiliary" for fault in faults):
        return False
    verbs = [fault for fault in faults if analyzer.lexicon.find(fault.lemma, "VERB")]
    return not any(r.lemma == fault.lemma for fault in verbs for r in analyzer.analyze(second, guess=False))


def _is_one_word(reading: Analysis, first: str, second: str) -> bool:
    if reading.source != "lexicon":
        # Any word before a verb can be guessed to make a compound: قذا خوردم, مایکل اومد.
        return False
    if reading.tense or search_key(reading.text.split()[0]) == search_key(first):
        return True
    # The tokenizer has joined the endings that people type apart, so the من of کتاب من is no ending.
    return search_key(reading.lemma).startswith(search_key(first) + search_key(second)[:2])
