from pathlib import Path

from django.db import Error, OperationalError, connection
from django.http import HttpRequest, JsonResponse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from learner.errors import RETRY_SECONDS, drop_connection


@require_safe
@never_cache
def healthz(request: HttpRequest) -> JsonResponse:
    try:
        _ask_database()
    except Error:
        drop_connection()
        body = {"status": "unavailable", "error": "The database does not answer."}
        return JsonResponse(body, status=503, headers={"Retry-After": str(RETRY_SECONDS)})
    return JsonResponse({"status": "ok"})


def _ask_database() -> None:
    # SQLite goes on answering from a file that has been deleted.
    if connection.vendor == "sqlite" and not Path(connection.settings_dict["NAME"]).exists():
        raise OperationalError("The database's file is gone.")
    with connection.cursor() as cursor:
        # A real table, because SQLite answers SELECT 1 without reading its file.
        cursor.execute("SELECT 1 FROM django_migrations LIMIT 1")
