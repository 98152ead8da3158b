"""The rate limits. Each is set for a class behind one address, all of them as busy as a person can be."""

import math
import re
from typing import NamedTuple

CLASS_SIZE = 40
PERIODS = {"second": 1, "minute": 60, "hour": 3600, "day": 86_400}
_SHORT_PERIODS = {"s": "second", "sec": "second", "m": "minute", "min": "minute", "h": "hour", "d": "day"}


class Rate(NamedTuple):
    requests: int
    period: str = "minute"

    @classmethod
    def parse(cls, text: str) -> "Rate":
        match = re.fullmatch(r"0*([1-9][0-9]*) */ *([a-z]+)", text.lower())
        if not match or (period := _SHORT_PERIODS.get(match[2], match[2])) not in PERIODS:
            raise ValueError(text)
        return cls(int(match[1]), period)

    @property
    def seconds(self) -> int:
        return PERIODS[self.period]

    def __str__(self) -> str:
        return f"{self.requests:,} {'an' if self.period == 'hour' else 'a'} {self.period}"


# A fast typist makes 300 keystrokes a minute, each a request for live results, and opens pages besides.
_TYPING = Rate(CLASS_SIZE * 400)
DEFAULT_RATES = {
    "pages": _TYPING,
    "forms": Rate(CLASS_SIZE * 120),
    # Lower, because each may hash a password or send a mail.
    "accounts": Rate(CLASS_SIZE * 8),
    "long": Rate(CLASS_SIZE * 15),
    "api-guest": _TYPING,
    "api-token": _TYPING,
}


def rates(api_guest: Rate) -> dict[str, Rate]:
    """The limits with the operator's own for guests. A token never gets less than a guest."""
    token = max(DEFAULT_RATES["api-token"], api_guest, key=lambda rate: rate.requests / rate.seconds)
    return DEFAULT_RATES | {"api-guest": api_guest, "api-token": token}


class Refusal(NamedTuple):
    rate: Rate
    seconds_left: float

    @property
    def retry_after(self) -> int:
        return max(1, math.ceil(self.seconds_left))

    @property
    def message(self) -> str:
        wait = f"{self.retry_after:,} second{'s' if self.retry_after > 1 else ''}"
        return f"Too many requests: the limit is {self.rate}. Try again in {wait}."
