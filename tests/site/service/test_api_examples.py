"""The examples of docs/api.md, typed into a shell one after another."""

import json
import os
import re
import subprocess
from pathlib import Path

from drf_spectacular.generators import SchemaGenerator

from tests.site.processes import program
from tests.site.service.conftest import started

DOCS = (Path(__file__).parents[3] / "docs" / "api.md").read_text("utf-8")
EXAMPLES = re.findall(r"^\$ ((?:.*\\\n)*.*)\n((?:[^$`].*\n)+)", DOCS, re.MULTILINE)


def shortened(answer, shown):
    """The answer without what the page leaves out."""
    if isinstance(answer, dict) and isinstance(shown, dict):
        return {key: shortened(answer[key], shown[key]) for key in shown if key in answer}
    if isinstance(answer, list) and isinstance(shown, list) and shown:
        return [shortened(*pair) for pair in zip(answer, shown, strict=False)]
    return shown if shown == "…" and answer else answer


def test_each_example_gets_the_answer_shown(sqlite_site):
    started(lambda: program("curl"))
    assert len(EXAMPLES) == DOCS.count("$ curl")
    with sqlite_site.serve() as server:
        env = {"PATH": os.environ["PATH"], "SITE": server.url, "TOKEN": "teacher"}
        for command, text in EXAMPLES:
            result = subprocess.run(["sh", "-c", command], env=env, capture_output=True, check=True)
            answer, shown = json.loads(result.stdout), json.loads(text)
            assert shortened(answer, shown) == shown, (command, answer)
            env["QUESTION"] = answer.get("id", "")


def test_every_route_and_method_has_an_example():
    shown = set()
    for command, _ in EXAMPLES:
        path = re.sub(r"[^/]+\|\w+", "{key}", re.search(r"/api/v1/[^ ?\"]*", command)[0])
        shown.add((path, "patch" if "PATCH" in command else "post" if "--json" in command else "get"))
    paths = SchemaGenerator().get_schema(public=True)["paths"]
    assert {(path, method) for path, methods in paths.items() for method in methods} <= shown
