"""Checks that every form of every verb, variants included, analyses back to its own cell.

python -m tools.round_trip
"""

import sys
from collections.abc import Iterator

from morphapp import Analyzer, Entry


def failures(analyzer: Analyzer, verb: Entry | str) -> Iterator[str]:
    active = analyzer.conjugate(verb)
    for paradigm in [active, analyzer.conjugate(verb, passive=True)] if active.has_passive else [active]:
        cells: dict[str, set[tuple[object, ...]]] = {}
        for form in paradigm.forms:
            for text in (form.text, *form.variants):
                cell = (paradigm.lemma, form.tense, form.person, form.negative, paradigm.passive)
                cells.setdefault(text, set()).add(cell)
        for text, wanted in cells.items():
            found = {(a.lemma, a.tense, a.person, a.negative, a.passive) for a in analyzer.analyze(text)}
            yield from (f"{text} is not read as {cell}" for cell in wanted - found)


def main() -> int:
    analyzer = Analyzer()
    verbs = [entry for entry in analyzer.lexicon if entry.pos == "VERB" and not entry.formal]
    failed = 0
    for verb in verbs:
        for failure in failures(analyzer, verb):
            failed += 1
            print(failure, flush=True)
    print(f"{len(verbs):,} verbs, {failed:,} forms not read back")
    return int(failed > 0)


if __name__ == "__main__":
    sys.exit(main())
