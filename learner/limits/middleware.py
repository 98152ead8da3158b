from collections.abc import Callable

from django.http import HttpRequest, HttpResponse

from learner.errors import error_response
from learner.limits import sizes
from learner.limits.addresses import visitor_address
from learner.limits.budgets import spend_by_address
from learner.limits.counters import counters

UNLIMITED_PATHS = {"/healthz"}
# Asked at each keystroke, and no more work for a long query than for a short one.
NEVER_LONG_PATHS = {"/complete/"}
ACCOUNT_PATHS = ("/account/", "/admin/login/")


class LimitsMiddleware:
    """Refuses a request that is too large or one too many, before its body or the database is read.

    From here on, REMOTE_ADDR is the visitor's address rather than the proxy's.
    """

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response
        # Made now, before the workers are forked, so that they share it.
        counters()

    def __call__(self, request: HttpRequest) -> HttpResponse:
        request.META["REMOTE_ADDR"] = visitor_address(request)
        refusal = _refuse_size(request) or _refuse_rate(request)
        return refusal or self.get_response(request)


def _body_size(request: HttpRequest) -> int:
    try:
        return int(request.META.get("CONTENT_LENGTH") or 0)
    except ValueError:
        return 0


def _refuse_size(request: HttpRequest) -> HttpResponse | None:
    limit = sizes.body_limit(request.path)
    if _body_size(request) <= limit:
        return None
    if limit == sizes.MAX_BODY_BYTES:
        message = f"The request is too large: the limit is {limit // sizes.MEGABYTE} MB. Send less at a time."
    else:
        largest = (limit - sizes.MAX_BODY_BYTES) // sizes.MEGABYTE
        message = f"The file is too large: the limit is {largest} MB. Split it, and send each part."
    return error_response(request, 413, "too_large", "Too much at once", message)


def _refuse_rate(request: HttpRequest) -> HttpResponse | None:
    for budget in _budgets(request):
        if refusal := spend_by_address(budget, request):
            response = error_response(request, 429, "throttled", "A little too fast", refusal.message)
            response["Retry-After"] = refusal.retry_after
            return response
    return None


def _budgets(request: HttpRequest) -> list[str]:
    if request.path in UNLIMITED_PATHS:
        return []
    size = max(_body_size(request), len(request.META.get("QUERY_STRING", "")))
    long = ["long"] if size > sizes.LONG_REQUEST_BYTES and request.path not in NEVER_LONG_PATHS else []
    if request.path.startswith("/api/"):
        # The API counts for itself, once it knows whose token it has.
        return long
    if request.method in {"GET", "HEAD"}:
        return ["pages", *long]
    return ["accounts" if request.path.startswith(ACCOUNT_PATHS) else "forms", *long]
