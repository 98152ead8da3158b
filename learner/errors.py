"""What a visitor sees when a request fails: a page, or under /api/ the API's error object."""

import sys

from django.core.exceptions import DisallowedHost, RequestDataTooBig, TooManyFieldsSent
from django.db import InterfaceError, OperationalError, connection
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.template.loader import render_to_string

RETRY_SECONDS = 5


def error_response(request: HttpRequest, status: int, code: str, title: str, message: str) -> HttpResponse:
    if request.path.startswith("/api/"):
        return JsonResponse({"error": message, "code": code}, status=status)
    # Rendered without the request, so that it needs no session and no database.
    page = render_to_string("error.html", {"status": status, "title": title, "message": message})
    # The header tells site.js to show the message rather than swap a whole page into a fragment.
    return HttpResponse(page, status=status, headers={"X-Error-Message": message})


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    message = "The request was not one that we could read."
    if isinstance(exception, DisallowedHost):
        message = "The site is not set up for this address. Its operator can set MORPHAPP_URL."
    elif isinstance(exception, RequestDataTooBig | TooManyFieldsSent):
        message = "The request is too large. Send less at a time."
    return error_response(request, 400, "bad_request", "That didn't work", message)


def forbidden(request: HttpRequest, exception: Exception) -> HttpResponse:
    message = "You don't have permission for this. You may need to sign in with another account."
    return error_response(request, 403, "permission_denied", "Not allowed", message)


def csrf_failure(request: HttpRequest, reason: str = "") -> HttpResponse:
    message = "Nothing was saved. Reload the form and send it again; it needs cookies to be allowed."
    return error_response(request, 403, "permission_denied", "This form has expired", message)


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    return error_response(request, 404, "not_found", "Page not found", "There is nothing at this address.")


def drop_connection() -> None:
    """Make the next request connect afresh, to a database that may have been restarted or put back."""
    if not connection.in_atomic_block:
        connection.close()


def unavailable(request: HttpRequest) -> HttpResponse:
    drop_connection()
    message = "The site cannot reach its database just now. Please try again in a moment."
    response = error_response(request, 503, "unavailable", "Back in a moment", message)
    response["Retry-After"] = RETRY_SECONDS
    return response


def server_error(request: HttpRequest) -> HttpResponse:
    if isinstance(sys.exception(), OperationalError | InterfaceError):
        return unavailable(request)
    message = "The fault is ours, not yours. Please try again in a moment."
    return error_response(request, 500, "server_error", "Something went wrong", message)
