"""How large a request may be. The limits on what it holds stand beside the code that reads it."""

MEGABYTE = 1024 * 1024
# The largest batch fits with every letter written as \uXXXX.
MAX_BODY_BYTES = MEGABYTE
# The largest word list, and the form around it.
MAX_ADMIN_BODY_BYTES = 11 * MEGABYTE
# A Persian letter takes six bytes in a URL, so a pasted page must fit, to get the site's own message.
MAX_URL_BYTES = 128 * 1024
# Past this, in its URL or its body, a request is long: it has its own rate limit and its own threads.
LONG_REQUEST_BYTES = 2048


def body_limit(path: str) -> int:
    return MAX_ADMIN_BODY_BYTES if path.startswith("/admin/") else MAX_BODY_BYTES
