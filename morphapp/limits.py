"""How much input is accepted, and the checks that refuse the rest."""

from morphapp.errors import InputTooLong

MAX_WORD_LENGTH = 100
MAX_BATCH_WORDS = 1000
MAX_LATIN_WORDS = 20
MAX_TEXT_LENGTH = 5000
MAX_LEMMA_LENGTH = 60
MAX_CELL_LENGTH = 300
MAX_LIST_BYTES = 10 * 2**20
MAX_LIST_ROWS = 50_000


def check_word_length(word: str, what: str = "a word") -> None:
    if len(word) > MAX_WORD_LENGTH:
        raise InputTooLong(
            f"This is {len(word):,} characters long; {what} may have at most {MAX_WORD_LENGTH}."
        )
