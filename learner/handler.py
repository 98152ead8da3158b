import time
from contextlib import suppress
from io import BytesIO
from typing import Any

from django.core.handlers.wsgi import WSGIHandler

from learner.limits.sizes import MEGABYTE, body_limit

LINGER_SECONDS = 3


class Handler(WSGIHandler):
    """Also reads a body that is sent in chunks, which Django would take for an empty one."""

    def __call__(self, environ: dict[str, Any], start_response: Any) -> Any:
        if "HTTP_TRANSFER_ENCODING" in environ and environ.get("wsgi.input_terminated"):
            # One byte past the limit is enough to have it refused.
            body = environ["wsgi.input"].read(body_limit(environ["PATH_INFO"]) + 1)
            environ.update({"wsgi.input": BytesIO(body), "CONTENT_LENGTH": str(len(body))})
        response: Any = super().__call__(environ, start_response)
        if getattr(response, "status_code", None) == 413 and "gunicorn.socket" in environ:
            return _Lingering(response, environ)
        return response


class _Lingering:
    """Sends a refusal, then discards the body: a sender cut off midway would never read why."""

    def __init__(self, response: Any, environ: dict[str, Any]) -> None:
        self._response, self._environ = response, environ

    def __iter__(self) -> Any:
        return iter(self._response)

    def close(self) -> None:
        self._response.close()
        deadline = time.monotonic() + LINGER_SECONDS
        with suppress(OSError):
            self._environ["gunicorn.socket"].settimeout(LINGER_SECONDS)
            while time.monotonic() < deadline and self._environ["wsgi.input"].read(MEGABYTE // 16):
                pass
