"""The examples in the API's schema."""

from typing import Any

from morphapp import Form, Morpheme, Paradigm

ANALYSES: dict[str, Any] = {
    "word": "میرم",
    "analyses": [
        {
            "lemma": "رفتن",
            "pos": "VERB",
            "register": "colloquial",
            "source": "lexicon",
            "score": 1.0,
            "tense": "present",
            "person": "1SG",
            "text": "می‌رم",
            "formal": "می‌روم",
            "romanized": "miram",
            "gloss": "to go; to leave",
            "paraphrase": "I go",
            "note": None,
            "vulgar": False,
            "features": {"Tense": "Pres", "Mood": "Ind", "Person": "1", "Number": "Sing"},
            "morphemes": [
                Morpheme("می", "می", "IPFV", "ongoing or habitual", "", "mi").to_dict(),
                Morpheme("ر", "رو", "STEM", "present stem", "\u200c", "r").to_dict(),
                Morpheme("م", "م", "1SG", "I", "", "am").to_dict(),
            ],
        }
    ],
}

PARADIGM = Paradigm(
    lemma="رفتن",
    gloss="to go; to leave",
    romanized="raftan",
    known=True,
    transitive=False,
    has_passive=False,
    passive=False,
    past_stem="رفت",
    present_stem="رو",
    forms=(Form("present", "2PL", "colloquial", False, "می‌رین", ("می‌رید",), "mirin", (), "you go"),),
).to_dict()
