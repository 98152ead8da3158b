"""The examples in the API's schema."""

ANALYSES = {"word": "نمیدونستم", "analyses": []}
PARADIGM = {"lemma": "رفتن"}
