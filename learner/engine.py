"""The one place where the site gets its analyzer."""

from functools import cache

from morphapp import Analyzer


@cache
def get_analyzer() -> Analyzer:
    """Call this in each request, and keep the result no longer than the request."""
    return Analyzer()
