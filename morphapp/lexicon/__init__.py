"""The lexicon: entries, their files, overlays of edits, and the search tree."""

from morphapp.lexicon.entry import Entry
from morphapp.lexicon.lexicon import Lexicon

__all__ = ["Entry", "Lexicon"]
