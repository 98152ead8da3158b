"""How common each affix, spelling and tense is: corpus counts, smoothed towards the tables' weights."""

from collections import defaultdict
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
