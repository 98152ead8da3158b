"""What the search box shows for a query in Latin letters: Persian typed that way, English, or both."""

from collections.abc import Sequence
from itertools import groupby
from typing import Any

from learner.engine import get_analyzer
from learner.lookup.likelihood import is_likely
from morphapp import Analyzer, Entry, Match

SUGGESTIONS = 6
# Two full cards fill a phone's screen, and the English matches may come after them.
MAX_UNFOLDED = 2
MAX_FOR_EACH_WORD = 4


def look_up_latin(query: str) -> dict[str, Any]:
    analyzer = get_analyzer()
    results = analyzer.search(query)
    groups = [(via, list(matches)) for via, matches in groupby(results.matches, key=lambda match: match.via)]
    latin = [match for match in results.matches if match.via == "latin"]
    readings = [match.analysis for match in latin]
    shown = len(_likely(latin, MAX_UNFOLDED))
    return {
        "latin_letters": results,
        "groups": groups,
        "typed_words": [(word.typed, _likely(word.matches, MAX_FOR_EACH_WORD)) for word in results.words],
        "likely": readings[:shown],
        "unlikely": readings[shown:],
        "words_are_english": any(match.via == "english" for word in results.words for match in word.matches),
        "near_misses": [] if groups or results.words else analyzer.complete(query, SUGGESTIONS),
    }


def verbs_for_latin(analyzer: Analyzer, query: str) -> list[Entry]:
    """The verbs that have a form which sounds like the query, or means it in English."""
    verbs = [m for m in analyzer.search(query).matches if m.analysis.tense and m.analysis.source == "lexicon"]
    groups = (list(matches) for _, matches in groupby(verbs, key=lambda match: match.via))
    likely = (match for group in groups for match in _likely(group, len(group)))
    return list(dict.fromkeys(analyzer.lexicon.formal_entry(match.analysis.entry) for match in likely))


def _likely(matches: Sequence[Match], most: int) -> list[Match]:
    return [m for m in matches[:most] if is_likely(m.analysis, matches[0].analysis)]
