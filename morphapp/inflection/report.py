"""The answer for one word, as the command and the API give it."""

from typing import Any, NamedTuple

from morphapp.inflection.analysis import Analysis
from morphapp.inflection.why_not import WhyNot


class WordReport(NamedTuple):
    word: str
    analyses: tuple[Analysis, ...]
    why_not: tuple[WhyNot, ...]

    def to_dict(self) -> dict[str, Any]:
        reasons = {"why_not": [why.to_dict() for why in self.why_not]} if self.why_not else {}
        return {"word": self.word, "analyses": [analysis.to_dict() for analysis in self.analyses], **reasons}
