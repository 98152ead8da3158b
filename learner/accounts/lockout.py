"""What someone sees after too many wrong passwords, and how it ends early."""

from typing import Any

from axes.models import AccessAttempt
from django.conf import settings
from django.http import HttpRequest, HttpResponse

from learner.errors import error_response


def locked_out(request: HttpRequest, *details: Any) -> HttpResponse:
    seconds = int(settings.AXES_COOLOFF_TIME.total_seconds())
    message = (
        f"There were too many wrong passwords for this username. Try again in {seconds // 60} minutes. "
        "Other people here can still sign in, and drills need no account."
    )
    response = error_response(request, 429, "throttled", "Wait a moment", message)
    response["Retry-After"] = str(seconds)
    return response


def forget_failures(username: str) -> None:
    AccessAttempt.objects.filter(username=username).delete()
