"""The examples and links in the README and docs/ work."""

import doctest
import re
import shlex
from pathlib import Path

import pytest

from morphapp.cli import main

ROOT = Path(__file__).parent.parent
PAGES = sorted([*ROOT.glob("README.md"), *ROOT.glob("docs/*.md")])
TEXTS = {page: page.read_text(encoding="utf-8") for page in PAGES}
# A command that names a file, or uses the shell, needs more than the page gives.
COMMANDS = [
    command
    for text in TEXTS.values()
    for command in re.findall(r"^\$ morphapp (.+)$", text, re.MULTILINE)
    if not re.search(r"[|<>]|[A-Za-z]\.[a-z]{2,}|FILE", command)
]


@pytest.mark.parametrize(
    "page", [page for page in PAGES if ">>> " in TEXTS[page]], ids=lambda page: page.name
)
def test_python_examples(page):
    # A closing fence would pass for expected output.
    text = re.sub(r"^```.*$", "", TEXTS[page], flags=re.MULTILINE)
    examples = doctest.DocTestParser().get_doctest(text, {}, page.name, str(page), 0)
    assert doctest.DocTestRunner().run(examples).failed == 0


@pytest.mark.parametrize("command", COMMANDS)
def test_command_examples(command, capsys):
    assert main(shlex.split(command, comments=True)) == 0
    assert capsys.readouterr().out.strip()


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_files(page):
    targets = re.findall(r"\]\((?!\w+:|#)([^)#]+)", TEXTS[page])
    assert [target for target in targets if not (page.parent / target).exists()] == []
