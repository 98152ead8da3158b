"""The API's rate limits: by account for a token, by address for a guest."""

from typing import TYPE_CHECKING, Any

from rest_framework import authentication, exceptions, throttling
from rest_framework.request import Request

from learner.limits.budgets import spend, spend_by_address
from learner.limits.rates import Refusal

if TYPE_CHECKING:
    from rest_framework.views import APIView


class Throttled(exceptions.Throttled):
    def __init__(self, refusal: Refusal) -> None:
        super().__init__(detail=refusal.message)
        # Set afterwards, or DRF would add a sentence of its own.
        self.wait = refusal.retry_after


class Throttle(throttling.BaseThrottle):
    def allow_request(self, request: Request, view: "APIView") -> bool:
        if request.user.is_authenticated:
            _raise_for(spend("api-token", str(request.user.pk)))
        else:
            _raise_for(spend_by_address("api-guest", request))
        return True


class TokenAuthentication(authentication.TokenAuthentication):
    """Counts a wrong token as a guest's request; DRF would refuse it before any throttle saw it."""

    def authenticate(self, request: Request) -> tuple[Any, Any] | None:
        try:
            return super().authenticate(request)
        except exceptions.AuthenticationFailed:
            _raise_for(spend_by_address("api-guest", request))
            raise

    def authenticate_credentials(self, key: str) -> tuple[Any, Any]:
        # PostgreSQL would refuse the query for a NUL.
        if not key.isalnum():
            raise exceptions.AuthenticationFailed("Invalid token.")
        return super().authenticate_credentials(key)


def _raise_for(refusal: Refusal | None) -> None:
    if refusal:
        raise Throttled(refusal)
