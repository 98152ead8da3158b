"""TnT, the trigram tagger, with affixes for unseen words. docs/tagger.md describes it."""

from .corpus import read_tagged
from .model import TaggerModel
from .results import TaggedText, TaggedToken
from .tagger import Tagger

__all__ = ["TaggedText", "TaggedToken", "Tagger", "TaggerModel", "read_tagged"]
