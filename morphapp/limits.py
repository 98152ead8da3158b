"""How much input is accepted, and the checks that refuse the rest."""

from morphapp.errors import InputTooLong

MAX_WORD_LENGTH = 100
MAX_BATCH_WORDS = 1000
MAX_TEXT_LENGTH = 5000


def check_word_length(word: str) -> None:
    if len(word) > MAX_WORD_LENGTH:
        raise InputTooLong(
            f"This is {len(word):,} characters long; a word may have at most {MAX_WORD_LENGTH}."
        )
