"""Spends a visitor's allowance of requests."""

from django.conf import settings
from django.http import HttpRequest

from learner.limits.addresses import network
from learner.limits.counters import counters
from learner.limits.rates import Refusal


def spend(budget: str, who: str) -> Refusal | None:
    """Count one request against one of `settings.RATE_LIMITS`, and say if it is one too many."""
    if (rate := settings.RATE_LIMITS.get(budget)) is None:
        return None
    window = counters().count(f"{budget}:{rate.seconds}:{who}", rate.seconds)
    return Refusal(rate, window.seconds_left) if window.requests > rate.requests else None


def spend_by_address(budget: str, request: HttpRequest) -> Refusal | None:
    return spend(budget, network(request.META["REMOTE_ADDR"]))
