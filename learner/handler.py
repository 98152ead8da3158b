from io import BytesIO
from typing import Any

from django.core.handlers.wsgi import WSGIHandler

from learner.limits.sizes import body_limit


class Handler(WSGIHandler):
    """Also reads a body that is sent in chunks, which Django would take for an empty one."""

    def __call__(self, environ: dict[str, Any], start_response: Any) -> Any:
        if "HTTP_TRANSFER_ENCODING" in environ and environ.get("wsgi.input_terminated"):
            # One byte past the limit is enough to have it refused.
            body = environ["wsgi.input"].read(body_limit(environ["PATH_INFO"]) + 1)
            environ.update({"wsgi.input": BytesIO(body), "CONTENT_LENGTH": str(len(body))})
        return super().__call__(environ, start_response)
