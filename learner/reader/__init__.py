"""Sentences: the reader, and the ezafe drill."""
