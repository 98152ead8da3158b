from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.cache import patch_vary_headers


def render_page(
    request: HttpRequest, page: str, fragment: str, context: dict[str, Any], *, status: int = 200
) -> HttpResponse:
    """Render `fragment` for htmx, and for anyone else `page`, which includes it."""
    wants_fragment = request.headers.get("HX-Request") == "true"
    response = render(request, fragment if wants_fragment else page, context, status=status)
    # Or Back would show a cached fragment as if it were the page.
    patch_vary_headers(response, ["HX-Request"])
    return response
