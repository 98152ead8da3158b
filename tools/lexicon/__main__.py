"""Rebuilds extended.tsv, every entry's frequency and counts.tsv. See docs/lexicon.md."""

import argparse
from collections.abc import Sequence
from pathlib import Path

from morphapp.errors import MorphappError
from morphapp.lexicon.files import read_entries, write_entries
from morphapp.tables import DATA

from .candidates import gather
from .corpora import read_corpus
from .estimate import Estimate
from .frequencies import frequencies, write_counts
from .packages import read_lists
from .report import gaps
from .review import read_review
from .weeding import extended_entries

EXTENDED = "extended.tsv"


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="python -m tools.lexicon", description=__doc__)
    for package in ("hazm", "shekar", "cpvi"):
        parser.add_argument(f"--{package}", type=Path, required=True, help="its wheel, or that unpacked")
    parser.add_argument(
        "--corpus",
        nargs=2,
        action="append",
        required=True,
        metavar=("FILE", "WEIGHT"),
        help="a treebank (.conllu), tagged words (.tsv) or plain text, and how much each word counts",
    )
    parser.add_argument("--data", type=Path, default=DATA, help="the folder with lexicon/ and grammar/")
    parser.add_argument("--keep-words", action="store_true", help="only count: leave the choice of words")
    parser.add_argument("--gaps", type=Path, help="write the common words, plurals and verbs still missing")
    return parser


def main(arguments: Sequence[str] | None = None) -> None:
    parser = _parser()
    args = parser.parse_args(arguments)
    try:
        lists = read_lists(args.hazm, args.shekar, args.cpvi)
        corpora = [read_corpus(Path(file), float(weight)) for file, weight in args.corpus]
    except (MorphappError, OSError, ValueError) as error:
        parser.error(str(error))
    if not all(corpus.weight > 0 and any(corpus.words()) for corpus in corpora):
        parser.error("each corpus needs Persian words and a weight above 0")
    folder = args.data / "lexicon"
    files = [path for path in sorted(folder.glob("*.tsv")) if path.name != EXTENDED]
    if not files:
        parser.error(f"{folder} holds no lexicon files")
    curated = [entry for path in files for entry in read_entries(path)]

    review = read_review()
    candidates = gather(corpora, lists) if args.gaps or not args.keep_words else {}
    if args.keep_words:
        extended = read_entries(folder / EXTENDED)
    else:
        extended = extended_entries(curated, candidates, lists, review)
    entries = curated + extended
    estimate = Estimate(entries, corpora, lists.per_million).run()
    rates = frequencies(entries, corpora, estimate)

    # The curated files are read afresh, so that an edit made during the build is kept.
    for path, rows in [(folder / EXTENDED, extended), *((path, read_entries(path)) for path in files)]:
        write_entries(path, [row._replace(frequency=rates.get(row.key, row.frequency)) for row in rows])
    write_counts(args.data / "grammar" / "counts.tsv", estimate.event_counts)
    if args.gaps:
        found = gaps(entries, candidates, lists, review)
        args.gaps.write_text("".join("\t".join(row) + "\n" for row in found), encoding="utf-8")
    print(f"{len(curated):,} curated and {len(extended):,} extended entries")


if __name__ == "__main__":
    main()
