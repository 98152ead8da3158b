"""The tables of limits in docs/api.md are those of the code."""

import re
from importlib import import_module
from pathlib import Path

from learner.limits.rates import DEFAULT_RATES

ROOT = Path(__file__).parents[2]
UNITS = {"KB": 2**10, "MB": 2**20}
SIZES = {
    "MAX_WORD_LENGTH": "a word, a search or a typed answer",
    "MAX_LATIN_WORDS": "a search in Latin letters",
    "MAX_BATCH_WORDS": "a batch",
    "MAX_TEXT_LENGTH": "a text",
    "MAX_BODY_BYTES": "a request's body",
    "MAX_ADMIN_BODY_BYTES": "a request's body in the admin",
    "MAX_URL_BYTES": "a URL, or one header",
    "MAX_PAGE_SIZE": "a page of entries",
    "MAX_LEMMA_LENGTH": "a lemma",
    "MAX_CELL_LENGTH": "any other cell of an entry",
    "MAX_LIST_BYTES": "a word list's file",
    "MAX_LIST_ROWS": "a word list's length",
    "MAX_VERBS": "the verbs of a round or lesson",
    "MAX_LATIN_VERBS": "those of them typed in Latin letters or English",
    "MAX_LIST_LENGTH": "a typed list of verbs",
    "MAX_EXPLANATION_LENGTH": "a lesson's explanation",
    "MAX_SENTENCE_LENGTH": "a sentence of the ezafe drill",
    "MAX_COMMENT_LENGTH": "the comment on a mistake",
    "MAX_OPEN_REPORTS": "mistakes waiting for a teacher",
    "MAX_UNKNOWN_WORDS": "the queue of unknown words",
}
NOT_LIMITS_ON_INPUT = {"MAX_UNFOLDED", "MAX_SPACES", "MAX_FOR_EACH_WORD"}


def table(heading):
    section = (ROOT / "docs/api.md").read_text("utf-8").split(f"## {heading}\n")[1].split("\n## ")[0]
    rows = [line.strip("| ").split(" | ") for line in section.splitlines() if line.startswith("| ")]
    return {row[0]: row[-1] for row in rows[1:]}


def limits_in_the_code():
    for path in [ROOT / "morphapp/limits.py", *ROOT.glob("learner/**/*.py")]:
        for name in re.findall(r"^(MAX_\w+) =", path.read_text("utf-8"), re.MULTILINE):
            if name not in NOT_LIMITS_ON_INPUT:
                yield (
                    name,
                    getattr(import_module(".".join(path.relative_to(ROOT).with_suffix("").parts)), name),
                )


def test_every_size_limit_is_in_the_table():
    amounts = {what: text.replace(",", "").split() for what, text in table("Size limits").items()}
    documented = {what: int(number) * UNITS.get(unit, 1) for what, (number, unit) in amounts.items()}
    assert {SIZES.get(name, name): value for name, value in limits_in_the_code()} == documented


def test_every_rate_limit_is_in_the_table():
    order = ["api-guest", "api-token", "pages", "accounts", "forms", "long"]
    documented = dict(zip(order, table("Rate limits").values(), strict=True))
    assert {name: str(rate) for name, rate in DEFAULT_RATES.items()} == documented
