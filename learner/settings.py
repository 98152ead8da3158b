"""One set of settings for a laptop and for a school; what differs comes from the environment."""

from datetime import timedelta
from pathlib import Path
from typing import Any

import django_stubs_ext
from csp.constants import NONE, SELF

from learner import environment

# Lets annotations such as ModelAdmin[Entry] stand at run time.
django_stubs_ext.monkeypatch()

PACKAGE_DIR = Path(__file__).resolve().parent
# templates/ and fixtures/ stand beside the package in a checkout, and inside it once installed.
CONTENT_DIR = PACKAGE_DIR if (PACKAGE_DIR / "templates").is_dir() else PACKAGE_DIR.parent

MORPHAPP_HOME = environment.home()
SECRET_KEY = environment.secret_key(MORPHAPP_HOME)
DEBUG = environment.flag("MORPHAPP_DEBUG")

INSTALLED_APPS = [
    "learner",
    "learner.lookup",
    "learner.structure",
    "learner.drills",
    "learner.reader",
    "learner.accounts",
    "learner.curation",
    "learner.api",
    "django.contrib.admin",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "axes",
    "corsheaders",
    "csp",
    "drf_spectacular",
    "drf_spectacular_sidecar",
    "import_export",
    "rest_framework",
    "rest_framework.authtoken",
    "simple_history",
]

MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "csp.middleware.CSPMiddleware",
    "corsheaders.middleware.CorsMiddleware",
    "learner.limits.middleware.LimitsMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "learner.middleware.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "axes.middleware.AxesMiddleware",
]

ROOT_URLCONF = "learner.urls"
WSGI_APPLICATION = "learner.wsgi.application"

TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [CONTENT_DIR / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "builtins": [
                "django.templatetags.static",
                "learner.templatetags.persian",
                "learner.templatetags.widgets",
            ],
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
        },
    }
]

LANGUAGE_CODE = "en-gb"
USE_I18N = False
TIME_ZONE = "UTC"

# Storage

DATABASES = {"default": environment.database(MORPHAPP_HOME)}
# How often a worker looks for teachers' edits. None follows none, and counts no unknown words.
LEXICON_POLL_SECONDS: float | None = 0.5
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"
# Installed, it is the `learner` app's own fixtures folder, which Django refuses to have listed.
FIXTURE_DIRS = [] if CONTENT_DIR == PACKAGE_DIR else [CONTENT_DIR / "fixtures"]

STATIC_URL = "/static/"
STATIC_ROOT = MORPHAPP_HOME / "static"
STATIC_ROOT.mkdir(exist_ok=True)
STORAGES = {
    "default": {"BACKEND": "django.core.files.storage.FileSystemStorage"},
    "staticfiles": {"BACKEND": "whitenoise.storage.CompressedManifestStaticFilesStorage"},
}

# Addresses and security

_url = environment.public_url()
_https = _url is not None and _url.scheme == "https"
TRUSTED_PROXIES = environment.count("MORPHAPP_PROXIES")

ALLOWED_HOSTS = ["localhost", "127.0.0.1", "[::1]", *([_url.hostname] if _url else [])]
CSRF_TRUSTED_ORIGINS = [f"{_url.scheme}://{_url.netloc}"] if _url else []
CSRF_FAILURE_VIEW = "learner.errors.csrf_failure"
SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https") if TRUSTED_PROXIES else None
SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = _https
# Unless the proxy is trusted every request looks like plain HTTP, and the redirect would loop.
SECURE_SSL_REDIRECT = _https and TRUSTED_PROXIES > 0
SECURE_REDIRECT_EXEMPT = [r"^healthz$"]
SECURE_HSTS_SECONDS = 365 * 24 * 3600 if _https else 0
# HSTS for subdomains, and preloading, bind hosts that are not this site's to decide for.
SILENCED_SYSTEM_CHECKS = ["security.W005", "security.W021"]

RATE_LIMITS = environment.rate_limits()
REDIS_URL = environment.redis_url()

CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": [SELF],
        "img-src": [SELF, "data:"],
        "object-src": [NONE],
        "base-uri": [NONE],
        "form-action": [SELF],
        "frame-ancestors": [NONE],
    }
}

CORS_ALLOW_ALL_ORIGINS = True
CORS_URLS_REGEX = r"^/api/v1/(analyses|conjugations|structures|search|sentences|entries|schema)/"
CORS_ALLOW_METHODS = ["GET", "POST", "OPTIONS"]
CORS_ALLOW_HEADERS = ["accept", "content-type"]
CORS_EXPOSE_HEADERS = ["retry-after"]

LOGIN_URL = "accounts:login"
LOGIN_REDIRECT_URL = "drills:index"
AUTHENTICATION_BACKENDS = ["axes.backends.AxesStandaloneBackend", "django.contrib.auth.backends.ModelBackend"]
# One name at one address waits: not a classroom behind that address, nor the name's owner elsewhere.
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_FAILURE_LIMIT = 5
AXES_COOLOFF_TIME = timedelta(minutes=5)
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False
AXES_RESET_ON_SUCCESS = True
AXES_DISABLE_ACCESS_LOG = True
AXES_LOCKOUT_CALLABLE = "learner.accounts.lockout.locked_out"

AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("UserAttributeSimilarity", "MinimumLength", "CommonPassword", "NumericPassword")
]

# Mail

_email = environment.email()
globals().update(_email)
EMAIL_CONFIGURED = bool(_email)
EMAIL_TIMEOUT = 10
DEFAULT_FROM_EMAIL = environment.text("EMAIL_FROM") or f"morphapp@{_url.hostname if _url else 'localhost'}"

# The API

REST_FRAMEWORK: dict[str, Any] = {
    "DEFAULT_AUTHENTICATION_CLASSES": ["learner.api.throttling.TokenAuthentication"],
    # Closed unless a view says otherwise, as `learner.api.views.PublicView` does.
    "DEFAULT_PERMISSION_CLASSES": ["rest_framework.permissions.IsAuthenticated"],
    "DEFAULT_PARSER_CLASSES": ["learner.api.parsers.JSONParser"],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_CONTENT_NEGOTIATION_CLASS": "learner.api.parsers.Negotiation",
    "DEFAULT_SCHEMA_CLASS": "drf_spectacular.openapi.AutoSchema",
    "EXCEPTION_HANDLER": "learner.api.errors.exception_handler",
    "DEFAULT_THROTTLE_CLASSES": ["learner.api.throttling.Throttle"],
    # LimitsMiddleware has already put the visitor's address in REMOTE_ADDR.
    "NUM_PROXIES": 0,
    "TEST_REQUEST_DEFAULT_FORMAT": "json",
}

SPECTACULAR_SETTINGS: dict[str, Any] = {
    "TITLE": "morphapp",
    "DESCRIPTION": "Analyse and conjugate Persian, formal or colloquial.",
    "VERSION": "1",
    "SCHEMA_PATH_PREFIX": "/api/v1",
    "SERVE_INCLUDE_SCHEMA": False,
    "COMPONENT_SPLIT_REQUEST": True,
    "SORT_OPERATION_PARAMETERS": False,
    "ENUM_NAME_OVERRIDES": {
        "RegisterEnum": "learner.api.results.REGISTERS",
        "DrillRegisterEnum": "learner.drills.models.Register.values",
    },
    "POSTPROCESSING_HOOKS": [
        "drf_spectacular.hooks.postprocess_schema_enums",
        "learner.api.schema.add_shared_errors",
    ],
}

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"plain": {"format": "{asctime} {levelname} {name}: {message}", "style": "{"}},
    "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "plain"}},
    "root": {"handlers": ["stderr"], "level": "WARNING"},
    # A 400 or a 404 is the visitor's mistake, not news for the operator.
    "loggers": {"django": {"handlers": [], "level": "WARNING"}, "django.request": {"level": "ERROR"}},
}
