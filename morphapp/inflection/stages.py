"""The stages of analysis after the lexicon's, in the order in which they are tried."""

from collections.abc import Callable, Sequence

from morphapp.inflection.derived import derived
from morphapp.inflection.inflector import Inflector
from morphapp.inflection.readings import Reading
from morphapp.script.normalize import Typed

# A stage gets the word and the readings so far, and returns further readings with their `source` set.
Stage = Callable[[Inflector, Typed, Sequence[Reading]], Sequence[Reading]]


def new_compounds(inflector: Inflector, typed: Typed, found: Sequence[Reading]) -> Sequence[Reading]:
    return inflector.phrases.parse(typed, new_compounds=True) if typed.spaces and not found else ()


STAGES: tuple[Stage, ...] = (new_compounds, derived)


def read_in_stages(inflector: Inflector, typed: Typed) -> Sequence[Reading]:
    readings = inflector.read(typed)
    for stage in STAGES:
        if further := stage(inflector, typed, readings):
            readings = [*readings, *further]
    return readings
