"""Importing word lists, beside django-import-export's own importer, and what an edit costs a worker.

    python -m benchmarks.curation

It runs on SQLite in a home that is thrown away. Times are processor times. An import counts from the file's
bytes to the rows and their history written. The peer writes the same rows and history, with no checks.
"""

import os
import tempfile
import time
from collections.abc import Callable
from functools import partial
from itertools import islice, product

import django

SIZES = (5_000, 10_000, 20_000, 40_000)
PEER_ROWS = 1_000


def seconds(work: Callable[[], object]) -> float:
    start = time.process_time()
    work()
    return time.process_time() - start


def new_words(count: int, start: str) -> list[str]:
    return [start + "".join(letters) for letters in islice(product("بپتجچخدرزسشفکگلمن", repeat=4), count)]


def imports() -> None:
    import tablib
    from django.db import transaction
    from import_export.resources import ModelResource

    from learner.curation.models import Entry
    from learner.curation.wordlists import import_word_list
    from morphapp.editing.sheets import write_csv, write_xlsx
    from morphapp.editing.wordlists import read_word_list

    class Peer(ModelResource):
        class Meta:
            model, import_id_fields, fields = Entry, ["key"], ["key", "lemma", "pos", "gloss"]

    def ours(data: bytes, rows: int) -> None:
        assert len(import_word_list(read_word_list(data), "list", dry_run=False).changes) == rows

    def undone(work: Callable[[], object]) -> float:
        with transaction.atomic():
            taken = seconds(work)
            transaction.set_rollback(True)
        return taken

    rows = [(f"{word}|NOUN", word, "NOUN", "a thing") for word in new_words(PEER_ROWS, "ژژ")]
    dataset = tablib.Dataset(*rows, headers=Peer.Meta.fields)
    peer = undone(lambda: Peer().import_data(dataset, raise_errors=True)) / PEER_ROWS
    print(f"peer, {PEER_ROWS:,} rows: {peer * 1e6:.0f} µs a row")
    runs = [*((write_csv, size) for size in SIZES), (write_xlsx, 10_000)]
    # Each run has words of its own, so that none finds its entries already checked.
    for letter, (write, size) in zip("ثصضطظ", runs, strict=True):
        data = write(
            [("lemma", "pos", "gloss"), *((w, "noun", "a thing") for w in new_words(size, f"ژ{letter}"))]
        )
        taken = undone(partial(ours, data, size))
        each = taken / size
        kind = write.__name__.removeprefix("write_")
        print(f"{kind}, {size:,} rows: {taken:.2f} s, {each * 1e6:.0f} µs a row, peer/ours {peer / each:.1f}")


def edit() -> None:
    from learner.curation import edits, rows
    from learner.engine import get_analyzer
    from morphapp.editing.advice import doubts
    from morphapp.editing.preview import sample_forms

    first_uses = {
        "analysis": lambda: get_analyzer().analyze("ژیمبک‌ها"),
        "later stages": lambda: get_analyzer().analyze("قذایژ"),
        "completion": lambda: get_analyzer().complete("ژیم"),
        "word families": lambda: get_analyzer().families(get_analyzer().structure("دانشمند").linkages[0]),
        "search in Latin letters": lambda: get_analyzer().search("ketab"),
    }
    for use in first_uses.values():
        use()
    with rows.locked():
        edits.save(edits.check(None, {"lemma": "ژیمبک", "pos": "NOUN"}), None)
    for name, use in first_uses.items():
        print(f"first {name} after an edit: {seconds(use):.2f} s")
    analyzer, verb = get_analyzer(), edits.check(None, {"lemma": "ژیمبکیدن", "pos": "VERB"})
    taken = seconds(lambda: (sample_forms(verb, analyzer.lexicon), doubts(verb, analyzer)))
    print(f"a verb's preview: {taken * 1000:.0f} ms")


def main() -> None:
    with tempfile.TemporaryDirectory() as home:
        os.environ.pop("DATABASE_URL", None)
        os.environ.update(MORPHAPP_HOME=home, DJANGO_SETTINGS_MODULE="learner.settings")
        django.setup()
        from learner.curation import edits, releases
        from learner.startup import prepare_database

        prepare_database()
        print(f"first start, copying {len(edits.built_in()):,} entries: {seconds(releases.sync):.2f} s")
        print(f"later starts: {seconds(releases.sync) * 1000:.0f} ms")
        edit()
        imports()


if __name__ == "__main__":
    main()
