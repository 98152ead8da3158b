"""Adds to the schema what every route shares."""

from typing import Any

from learner.limits.rates import DEFAULT_RATES, Refusal

RETRY_AFTER = {"Retry-After": {"description": "Seconds to wait.", "schema": {"type": "integer"}}}
# By status: the description, then the example's message and code.
EVERY_ROUTE = {
    "401": ("The token is wrong, or is needed and missing", "Invalid token.", "authentication_failed"),
    "429": ("A rate limit is reached", Refusal(DEFAULT_RATES["api-guest"], 12).message, "throttled"),
    "503": ("The database is away", "The site cannot reach its database just now.", "unavailable"),
}
WITH_A_BODY = {
    "400": ("The body is bad", "JSON parse error", "parse_error"),
    "413": ("The body is too large", "The request is too large: the limit is 1 MB.", "too_large"),
    "415": ("The body is not JSON", 'Unsupported media type "text/plain".', "unsupported_media_type"),
}


def add_shared_errors(result: dict[str, Any], **_: Any) -> dict[str, Any]:
    for operations in result["paths"].values():
        for operation in operations.values():
            errors = EVERY_ROUTE | (WITH_A_BODY if "requestBody" in operation else {})
            shared = {status: _response(status, *error) for status, error in errors.items()}
            operation["responses"] = dict(sorted((shared | operation["responses"]).items()))
    return result


def _response(status: str, description: str, message: str, code: str) -> dict[str, Any]:
    body = {"schema": {"$ref": "#/components/schemas/Error"}, "example": {"error": message, "code": code}}
    headers = {"headers": RETRY_AFTER} if status in {"429", "503"} else {}
    return {"description": description, "content": {"application/json": body}, **headers}
