"""Real servers on loopback, for tests and benchmarks. MORPHAPP_TEST_BIN names another installation to run."""

import os
import re
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from itertools import count
from pathlib import Path

import psycopg
import requests

BIN = Path(os.environ.get("MORPHAPP_TEST_BIN") or Path(sys.executable).parent)
SETTINGS = ("MORPHAPP_", "DJANGO_", "DATABASE_URL", "REDIS_URL", "EMAIL_", "PYTHONPATH")


class NotInstalledError(Exception):
    pass


def wait_until(condition, seconds=60, pause=0.05):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, f"Still waiting after {seconds} seconds"
        time.sleep(pause)
    return result


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def is_listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


def program(name, *folders):
    if path := shutil.which(name, path=os.pathsep.join([os.environ["PATH"], *map(str, folders)])):
        return path
    raise NotInstalledError(f"{name} is not installed.")


class Site:
    """A home and its settings, as an operator has them."""

    def __init__(self, home, **variables):
        self.home, self.variables = Path(home), variables

    def having(self, **variables):
        return Site(self.home, **self.variables | variables)

    def start(self, *arguments, **options):
        inherited = {name: value for name, value in os.environ.items() if not name.startswith(SETTINGS)}
        env = {**inherited, "MORPHAPP_HOME": str(self.home), **self.variables}
        options = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "text": True, **options}
        command = [BIN / "morphapp-site", *map(str, arguments)]
        return subprocess.Popen(command, env=env, cwd=self.home.parent, **options)

    def run(self, *arguments, typed="", check=True):
        with self.start(*arguments, stdin=subprocess.PIPE, stderr=subprocess.PIPE) as process:
            output = process.communicate(typed, timeout=300)
        result = subprocess.CompletedProcess(arguments, process.returncode, *output)
        assert not (check and result.returncode), result.stderr
        return result

    def python(self, code):
        """What the code prints. Every model is in scope."""
        return self.run("shell", "--verbosity", "0", "--command", code).stdout.strip()

    def serve(self, workers=2):
        return Server(self, workers)


class Server:
    def __init__(self, site, workers):
        self.site = site
        # In a group of its own, so that `kill` takes the workers too.
        self.process = site.start("serve", "--port", 0, "--workers", workers, process_group=0)
        lines = (re.search(r"Serving morphapp at (http://127.0.0.1:(\d+))/", s) for s in self.process.stdout)
        started = next(filter(None, lines), None)
        assert started, "The server did not start"
        self.url, self.port = started[1], int(started[2])

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.kill()

    def kill(self):
        if self.process.returncode is None:
            with suppress(ProcessLookupError):
                os.killpg(self.process.pid, signal.SIGKILL)
            self.process.communicate()

    def get(self, path, **headers):
        """On a new connection, which any worker may take."""
        with Visitor(self) as visitor:
            return visitor.get(path, headers=headers, allow_redirects=False)


class Visitor(requests.Session):
    """Keeps its cookies and its connection, as a browser does."""

    def __init__(self, server, token=None):
        super().__init__()
        self.server, self.trust_env = server, False
        if token:
            self.headers["Authorization"] = f"Token {token}"

    def request(self, method, url, **options):
        return super().request(method, self.server.url + url, **{"timeout": 120, **options})

    def submit(self, path, fields, **options):
        """Post a form from a page that has been opened."""
        return self.post(path, data={"csrfmiddlewaretoken": self.cookies["csrftoken"], **fields}, **options)


class PostgreSQL:
    """A cluster that is thrown away."""

    def __init__(self):
        self.pg_ctl = program("pg_ctl", *sorted(Path("/usr/lib/postgresql").glob("*/bin"), reverse=True))
        self.folder, self.port, self.numbers = tempfile.mkdtemp(prefix="morphapp-pg-"), free_port(), count()
        # PostgreSQL refuses to run as root.
        self.user = "postgres" if os.geteuid() == 0 else None
        if self.user:
            shutil.chown(self.folder, self.user)
        self.control("init", "-o", "-U morphapp --auth=trust --encoding=UTF8 --no-locale --no-sync")
        self.start()

    def __enter__(self):
        return self

    def __exit__(self, *_):
        with suppress(subprocess.CalledProcessError):
            self.stop()
        shutil.rmtree(self.folder)

    def control(self, *arguments):
        command = [self.pg_ctl, "--silent", "--pgdata", f"{self.folder}/data", *arguments]
        subprocess.run(command, user=self.user, cwd=self.folder, check=True)

    def start(self):
        options = f"-h 127.0.0.1 -p {self.port} -k {self.folder}"
        self.control("start", "--log", f"{self.folder}/log", "-o", options)

    def stop(self):
        """As abruptly as a crash."""
        self.control("stop", "--mode", "immediate")

    def new_database(self, like=None):
        """The URL of an empty database, or of a copy of the one at the URL `like`."""
        base, name = f"postgresql://morphapp@127.0.0.1:{self.port}", f"site{next(self.numbers)}"
        template = like.rpartition("/")[2] if like else "template0"
        with psycopg.connect(f"{base}/postgres", autocommit=True) as connection:
            connection.execute(f"CREATE DATABASE {name} TEMPLATE {template}")
        return f"{base}/{name}"


class Redis:
    def __init__(self):
        self.port = free_port()
        self.url = f"redis://127.0.0.1:{self.port}/0"
        self.start()

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.stop()

    def start(self):
        command = [program("redis-server"), "--bind", "127.0.0.1", "--port", str(self.port), "--save", ""]
        self.process = subprocess.Popen(command, cwd=tempfile.gettempdir(), stdout=subprocess.DEVNULL)
        wait_until(lambda: is_listening(self.port))

    def stop(self):
        self.process.kill()
        self.process.wait()
