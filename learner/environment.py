"""Turns the operator's environment variables into values for the settings."""

import os
import secrets
import tempfile
from importlib.util import find_spec
from pathlib import Path
from typing import Any
from urllib.parse import SplitResult, urlsplit

import platformdirs
from django.core.exceptions import ImproperlyConfigured
from environ import Env

SQLITE = "django.db.backends.sqlite3"
POSTGRESQL = "django.db.backends.postgresql"


def text(name: str) -> str:
    return os.environ.get(name, "").strip()


def flag(name: str) -> bool:
    return text(name).lower() in {"1", "true", "yes", "on"}


def count(name: str) -> int:
    value = text(name) or "0"
    if not value.isdecimal():
        raise ImproperlyConfigured(f"{name} must be a whole number, not {value!r}.")
    return int(value)


def home() -> Path:
    folder = Path(text("MORPHAPP_HOME") or platformdirs.user_data_dir("morphapp")).expanduser().resolve()
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        raise ImproperlyConfigured(f"Cannot make MORPHAPP_HOME, {folder}: {error.strerror}.") from error
    return folder


def secret_key(folder: Path) -> str:
    if key := text("MORPHAPP_SECRET_KEY"):
        return key
    path = folder / "secret-key"
    try:
        if not path.exists():
            # Written whole before it gets its name, so that no process reads half a key.
            with tempfile.NamedTemporaryFile("w", dir=folder, delete=False) as draft:
                draft.write(secrets.token_urlsafe(50))
            Path(draft.name).replace(path)
        return path.read_text().strip()
    except OSError as error:
        raise ImproperlyConfigured(f"Cannot keep the secret key in {path}: {error.strerror}.") from error


def public_url() -> SplitResult | None:
    if not (value := text("MORPHAPP_URL")):
        return None
    url = urlsplit(value)
    if url.scheme not in {"http", "https"} or not url.hostname or url.path.strip("/"):
        raise ImproperlyConfigured(f"MORPHAPP_URL must look like https://persian.example.org, not {value!r}.")
    return url


def database(folder: Path) -> dict[str, Any]:
    config: dict[str, Any] = {"ENGINE": SQLITE, "NAME": folder / "morphapp.sqlite3"}
    if url := _url("DATABASE_URL", "postgresql", "postgres", "sqlite"):
        config = Env.db_url_config(url)
    if config["ENGINE"] == SQLITE:
        options = {
            # Writers queue for the lock at BEGIN; a lock upgraded later would fail without waiting.
            "transaction_mode": "IMMEDIATE",
            "timeout": 30,
            "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL",
        }
    else:
        _require("psycopg", variable="DATABASE_URL", extra="postgres")
        options = {"connect_timeout": 5}
    options |= config.get("OPTIONS", {})
    return {"CONN_MAX_AGE": 600, "CONN_HEALTH_CHECKS": True, **config, "OPTIONS": options}


def cache() -> dict[str, Any]:
    if url := _url("REDIS_URL", "redis", "rediss", "unix"):
        _require("redis", variable="REDIS_URL", extra="redis")
        return {
            "BACKEND": "django.core.cache.backends.redis.RedisCache",
            "LOCATION": url,
            "OPTIONS": {"socket_connect_timeout": 2, "socket_timeout": 2},
        }
    return {"BACKEND": "django.core.cache.backends.locmem.LocMemCache"}


def email() -> dict[str, Any]:
    """Django's EMAIL_* settings, or none where the site sends no mail."""
    url = _url("EMAIL_URL", "smtp", "smtps", "smtp+tls", "smtp+ssl", "consolemail", "filemail")
    return dict(Env.email_url_config(url)) if url else {}


def _url(name: str, *schemes: str) -> str:
    url = text(name)
    if url and url.partition("://")[0] not in schemes:
        # The value is not echoed: it may hold a password.
        raise ImproperlyConfigured(f"{name} must begin with one of {', '.join(f'{s}://' for s in schemes)}.")
    return url


def _require(module: str, *, variable: str, extra: str) -> None:
    if find_spec(module) is None:
        raise ImproperlyConfigured(f"{variable} needs {module}: install morphapp with its [{extra}] extra.")
