"""The order and co-occurrence matrices, which prune the search for affix chains."""

from morphapp.inflection.morphemes import AFFIXES, EVERY_AFFIX, bits_of
from morphapp.tables import read_table


def _read_matrix(name: str) -> dict[str, frozenset[str]]:
    return {
        row["class"]: frozenset(column for column, cell in row.items() if cell == "1")
        for row in read_table(f"grammar/{name}.tsv")
    }


MAY_FOLLOW = _read_matrix("order")
MAY_COOCCUR = _read_matrix("cooccurrence")

# The same matrices by morpheme rather than by class, as the search reads them.
FOLLOWERS = {
    name: tuple(affix for affix in AFFIXES.values() if affix.word_class in classes)
    for name, classes in MAY_FOLLOW.items()
}
EXCLUDED_BY_CLASS = {name: EVERY_AFFIX & ~bits_of(*classes) for name, classes in MAY_COOCCUR.items()}
EXCLUDED_BY_AFFIX = {
    name: EXCLUDED_BY_CLASS[affix.word_class]
    | sum(other.bit for other in AFFIXES.values() if name in other.not_with or other.name in affix.not_with)
    for name, affix in AFFIXES.items()
}
