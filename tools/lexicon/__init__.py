"""Builds the extended lexicon, the frequencies and the counts that rank readings."""
