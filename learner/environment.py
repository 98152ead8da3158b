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

from learner.limits.rates import DEFAULT_RATES, Rate, rates

SECRET_KEY_FILE = "secret-key"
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
    path = folder / SECRET_KEY_FILE
    try:
        if not path.exists():
            keep_secret_key(folder, secrets.token_urlsafe(50))
        return path.read_text().strip()
    except OSError as error:
        raise ImproperlyConfigured(f"Cannot keep the secret key in {path}: {error.strerror}.") from error


def keep_secret_key(folder: Path, key: str) -> None:
    # Written whole before it gets its name, so that no process reads half a key.
    with tempfile.NamedTemporaryFile("w", dir=folder, delete=False) as draft:
        draft.write(key)
    Path(draft.name).replace(folder / SECRET_KEY_FILE)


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
        # Without the others, a host that drops off the network would hold a thread for a quarter of an hour.
        options = {"connect_timeout": 5, "tcp_user_timeout": 10_000, "keepalives_idle": 10}
    options |= config.get("OPTIONS", {})
    return {"CONN_MAX_AGE": 600, "CONN_HEALTH_CHECKS": True, **config, "OPTIONS": options}


def redis_url() -> str:
    if url := _url("REDIS_URL", "redis", "rediss", "unix"):
        _require("redis", variable="REDIS_URL", extra="redis")
    return url


def rate_limits() -> dict[str, Rate]:
    value = text("MORPHAPP_THROTTLE")
    if value.lower() == "off":
        return {}
    try:
        return rates(api_guest=Rate.parse(value)) if value else DEFAULT_RATES
    except ValueError:
        raise ImproperlyConfigured(
            f"MORPHAPP_THROTTLE must be off, or a rate such as 60/min or 5000/day, not {value!r}."
        ) from None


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
