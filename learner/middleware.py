"""Answers for a request that went to nearly the right place."""

from django.http import HttpRequest, HttpResponsePermanentRedirect
from django.http.response import HttpResponseBase
from django.middleware import common

from learner.errors import error_response


class _SameMethodRedirect(HttpResponsePermanentRedirect):
    status_code = 308


class CommonMiddleware(common.CommonMiddleware):
    # After a 301 to the address with its slash, a client would send its POST again as a GET.
    response_redirect_class = _SameMethodRedirect

    def process_response(self, request: HttpRequest, response: HttpResponseBase) -> HttpResponseBase:
        # Django's own 405 is a blank page.
        if response.status_code == 405 and not getattr(response, "content", True):
            message = "This address cannot be opened that way. Go back to the page, and use its button."
            allowed = response.get("Allow", "")
            response = error_response(request, 405, "method_not_allowed", "That didn't work", message)
            response["Allow"] = allowed
        return super().process_response(request, response)
