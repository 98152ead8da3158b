"""`morphapp conjugate`: the table of each verb."""

import argparse

from morphapp.analyzer import Analyzer
from morphapp.cli.columns import columns
from morphapp.cli.lines import Subparsers, add_command, answer_lines
from morphapp.inflection.conjugator import REGISTERS
from morphapp.inflection.tenses import PERSONS, TENSES
from morphapp.results import Paradigm

_COLUMNS = [(register, negative) for negative in (False, True) for register in REGISTERS]


def add_parser(subparsers: Subparsers) -> None:
    parser = add_command(subparsers, "conjugate", "show a verb's whole table, from any of its forms", "VERB")
    parser.add_argument("--passive", action="store_true", help="the passive voice")
    parser.set_defaults(run=run)


def run(analyzer: Analyzer, arguments: argparse.Namespace) -> int:
    return answer_lines(
        arguments,
        answer=lambda verb: analyzer.conjugate(verb, passive=arguments.passive),
        as_json=lambda _, paradigm: paradigm.to_dict(),
        as_text=lambda _, paradigm: _as_text(paradigm),
    )


def _as_text(paradigm: Paradigm) -> str:
    rows = [["tense", "person", *(register + ", negative" * negative for register, negative in _COLUMNS)]]
    for tense in TENSES:
        for person in (*PERSONS, None):
            forms = [paradigm.cell(tense, person, register, negative) for register, negative in _COLUMNS]
            if any(forms):
                rows.append([tense, person or "", *(form.text if form else "-" for form in forms)])
    title = "  ".join(filter(None, (paradigm.lemma, paradigm.romanized, paradigm.gloss)))
    return f"{title}\n{columns(rows)}\n"
