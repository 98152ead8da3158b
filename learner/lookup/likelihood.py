"""Which of a word's readings are worth a learner's attention."""

from morphapp import Analysis

UNLIKELY_RATIO = 20


def is_likely(reading: Analysis, best: Analysis) -> bool:
    return reading.score * UNLIKELY_RATIO >= best.score
