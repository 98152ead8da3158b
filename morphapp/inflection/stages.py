"""The stages of analysis after the lexicon's, each tried when those before find nothing likely."""

from collections.abc import Sequence

from morphapp.inflection.derived import derived_words
from morphapp.inflection.guessed import guessed
from morphapp.inflection.inflector import Inflector
from morphapp.inflection.readings import Phrase, Reading
from morphapp.inflection.respaced import run_together, split_apart
from morphapp.inflection.respelled import ezafe_as_he, respelled
from morphapp.inflection.why_not import why_not
from morphapp.script.normalize import Typed

# A reading is likely if it has this many uses in a million words, or endings that are this usual.
LIKELY = 0.002
_USUAL_ENDINGS = 0.001
# A word that reads as it stands, however oddly, is this much less likely to be misspelt.
_BENEFIT_OF_THE_DOUBT = 0.05


def read_in_stages(inflector: Inflector, typed: Typed) -> Sequence[Reading]:
    readings = list(inflector.read(typed))
    readings += ezafe_as_he(inflector, typed, readings)
    if typed.spaces and not any(isinstance(r, Phrase) and not r.passive for r in readings):
        compounds = inflector.phrases.parse(typed, new_compounds=True)
        readings += _behind(readings, compounds)
    if any(map(_is_likely, readings)) or not typed.key:
        return readings
    later: list[Reading] = [
        *_behind(readings, derived_words(inflector, typed)),
        *split_apart(inflector, typed),
    ]
    built = {reading.entry.formal for reading in later if reading.entry.formal}
    later += [reading for reading in respelled(inflector, typed) if reading.entry.formal not in built]
    if readings:
        for reading in later:
            reading.weight *= _BENEFIT_OF_THE_DOUBT if reading.source == "respelled" else 1
    elif not any(reading.weight >= LIKELY for reading in later):
        later += run_together(inflector, typed)
        # A word that breaks one rule of a known stem is a mistake to explain, not a new word.
        if why_not(inflector, typed, later):
            return []
        if not any(reading.source == "derived" or reading.weight >= LIKELY for reading in later):
            later += guessed(inflector.parser, typed)
    # Nobody should be asked whether they meant an obscenity.
    return readings + [r for r in later if not (r.source == "respelled" and r.entry.vulgar)]


def _is_likely(reading: Reading) -> bool:
    return reading.weight >= LIKELY or isinstance(reading, Phrase) or reading.suffix.weight >= _USUAL_ENDINGS


def _behind(first: Sequence[Reading], later: Sequence[Reading]) -> Sequence[Reading]:
    """The later readings, scaled so that none outweighs the best of the first."""
    best, rival = (max((reading.weight for reading in group), default=0.0) for group in (first, later))
    if best and rival > best / 2:
        for reading in later:
            reading.weight *= best / 2 / rival
    return later
