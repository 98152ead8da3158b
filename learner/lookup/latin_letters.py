"""What the search box shows for a query in Latin letters: Persian typed that way, English, or both."""

from itertools import groupby
from typing import Any

from learner.engine import get_analyzer

SUGGESTIONS = 6
# Two full cards fill a phone's screen, and the English matches may come after them.
MAX_UNFOLDED = 2
UNLIKELY_RATIO = 20


def look_up_latin(query: str) -> dict[str, Any]:
    analyzer = get_analyzer()
    results = analyzer.search(query)
    groups = [(via, list(matches)) for via, matches in groupby(results.matches, key=lambda match: match.via)]
    readings = [match.analysis for match in results.matches if match.via == "latin"]
    shown = sum(reading.score * UNLIKELY_RATIO >= readings[0].score for reading in readings[:MAX_UNFOLDED])
    return {
        "latin_letters": results,
        "groups": groups,
        "likely": readings[:shown],
        "unlikely": readings[shown:],
        "words_are_english": any(match.via == "english" for word in results.words for match in word.matches),
        "near_misses": [] if groups or results.words else analyzer.complete(query, SUGGESTIONS),
    }
