"""The library's errors. Every message is fit to show to a user."""


class MorphappError(Exception):
    """The base of every error that the library raises."""


class InputTooLong(MorphappError):
    """The input is past one of the limits in `morphapp.limits`."""


class BadInput(MorphappError):
    """The input is empty, is not Persian, or cannot be decoded."""


class NotAVerb(MorphappError):
    """There is nothing to conjugate."""


class BadEntry(MorphappError):
    """A lexicon entry, or the file that holds it, is malformed."""
