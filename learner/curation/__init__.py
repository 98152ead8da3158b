"""Teachers curate the lexicon: entries, their history, word lists and the queues of work."""
