import gc
import socket
from argparse import ArgumentParser
from typing import Any

from django.conf import settings
from django.core.management.base import BaseCommand, CommandError
from django.db import DatabaseError, connections
from gunicorn.app.base import BaseApplication
from gunicorn.http import message

from learner import memory, startup
from learner.engine import get_analyzer
from learner.handler import Handler
from learner.limits.sizes import MAX_URL_BYTES
from morphapp import Analyzer

# At Python's 700, the collector would run in nearly every request.
COLLECT_AFTER_OBJECTS = 10_000


def set_up() -> None:
    startup.prepare_database()
    startup.prepare_static_files()
    connections.close_all()


def build_indexes(analyzer: Analyzer) -> None:
    """Each is built by its first use. The sentence model is left to whichever worker needs it."""
    analyzer.report("قذایژ").to_dict()
    analyzer.complete("سلا")
    analyzer.verbs()
    analyzer.search("miram")
    for linkage in analyzer.structure("دانشمند").linkages[:1]:
        analyzer.families(linkage)


class Server(BaseApplication):  # type: ignore[misc]
    def __init__(self, options: dict[str, Any]) -> None:
        self.options = options
        super().__init__()

    def load_config(self) -> None:
        # Gunicorn otherwise offers 8 KB, or no limit at all.
        message.MAX_REQUEST_LINE = MAX_URL_BYTES
        for name, value in self.options.items():
            self.cfg.set(name, value)

    def load(self) -> Handler:
        return Handler()


class Command(BaseCommand):
    help = "Set up whatever is missing, then serve the site."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--port", type=int, default=8000, help="default: 8000; 0 takes any free port")
        parser.add_argument("--workers", type=int, default=2, help="worker processes; default: 2")
        parser.add_argument("--host", default="127.0.0.1", help="address to listen on; default: 127.0.0.1")

    def handle(self, *args: Any, host: str, port: int, workers: int, **options: Any) -> None:
        if workers < 1:
            raise CommandError("--workers must be at least 1.")
        if not 0 <= port <= 65535:
            raise CommandError("--port must be between 0 and 65535.")
        listener = self.listen(host, port)
        url = f"http://{f'[{host}]' if ':' in host else host}:{listener.getsockname()[1]}/"
        memory.share_one_heap()
        try:
            memory.run_apart(set_up)
        except DatabaseError as error:
            raise CommandError(f"Cannot set up the database: {error}") from error
        startup.site_starting.send(sender=type(self), stdout=self.stdout, url=url)

        # Loaded before the fork and kept from the collector, the lexicon is shared by the workers.
        build_indexes(get_analyzer())
        connections.close_all()
        gc.freeze()
        gc.set_threshold(COLLECT_AFTER_OBJECTS)

        self.stdout.write(f"Data is kept in {settings.MORPHAPP_HOME}")
        self.stdout.write(f"Serving morphapp at {url} (Ctrl+C stops it)")
        self.stdout.flush()
        Server(
            {
                "bind": f"fd://{listener.detach()}",
                "workers": workers,
                "worker_class": "learner.worker.LaneWorker",
                "keepalive": 15,
                "preload_app": True,
                "loglevel": "warning",
                "graceful_timeout": 10,
                "control_socket_disable": True,
                # Django decides whether to believe a proxy; Gunicorn would believe any on this host.
                "forwarded_allow_ips": "",
                "limit_request_line": MAX_URL_BYTES,
                # htmx sends the page's address in a header.
                "limit_request_field_size": MAX_URL_BYTES,
            }
        ).run()

    def listen(self, host: str, port: int) -> socket.socket:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        try:
            return socket.create_server((host, port), family=family, backlog=2048)
        except OSError as error:
            raise CommandError(
                f"Cannot listen on {host}, port {port}: {error.strerror}. Choose another with --port."
            ) from error
