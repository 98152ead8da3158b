"""How common each affix, spelling and tense is: corpus counts, smoothed towards the tables' weights."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from morphapp.tables import read_table

# A context needs this many observations before they count as much as the tables' weights.
PRIOR_STRENGTH = 30.0

_COUNTS = {(r["context"], r["outcome"]): float(r["count"]) for r in read_table("grammar/counts.tsv")}
_FLOORS = {(r["context"], r["outcome"]): float(r["floor"]) for r in read_table("grammar/floors.tsv")}
_TOTALS: defaultdict[str, float] = defaultdict(float)
for (_context, _), _count in _COUNTS.items():
    _TOTALS[_context] += _count


class Event(NamedTuple):
    """One choice made in building a word, such as which morpheme comes after a plural."""

    context: str
    outcome: str
    prior: float

    @property
    def probability(self) -> float:
        seen = _COUNTS.get((self.context, self.outcome), 0.0)
        estimate = (seen + PRIOR_STRENGTH * self.prior) / (_TOTALS[self.context] + PRIOR_STRENGTH)
        return max(estimate, _FLOORS.get((self.context, self.outcome), 0.0))


_CHAIN_FACTORS: defaultdict[tuple[str, str], dict[str, float]] = defaultdict(dict)
for _row in read_table("grammar/chain-factors.tsv"):
    _CHAIN_FACTORS[_row["class"], _row["ending"]][_row["morphemes"]] = float(_row["factor"])


def chain_factor(stem_class: str, stem_ending: str, morphemes: Sequence[tuple[str, str]]) -> float:
    """What chain-factors.tsv multiplies a whole chain by, given each morpheme's name and spelling."""
    factors = _CHAIN_FACTORS.get((stem_class, "*"), {}) | _CHAIN_FACTORS.get((stem_class, stem_ending), {})
    if not factors:
        return 1.0
    named, spelt = " ".join(name for name, _ in morphemes), " ".join(map(":".join, morphemes))
    return factors.get(spelt) or factors.get(named, 1.0)
