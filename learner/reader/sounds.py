"""How the words of a drill sentence are said. A sound that is not stored shows only where it is no guess."""

from collections.abc import Sequence

from learner.lookup.likelihood import is_likely
from learner.reader.marks import DrillWord
from learner.reader.models import EzafeSentence
from morphapp import Analyzer, Token
from morphapp.inflection.morphemes import AFFIXES, spellings_of
from morphapp.inflection.notation import ending_of
from morphapp.script.normalize import search_key
from morphapp.script.romanize import without_stress
from morphapp.sentence.aloud import Aloud, aloud


def say(analyzer: Analyzer, sentence: EzafeSentence, words: Sequence[DrillWord]) -> list[Aloud]:
    if len(sounds := sentence.sounds.split()) == len(words):
        return [_stored(word.text, sound) for word, sound in zip(words, sounds, strict=True)]
    tokens = {(token.start, token.text): token for token in analyzer.read(sentence.text).tokens}
    return [_predicted(tokens.get((word.start, word.text))) for word in words]


def _stored(text: str, sound: str) -> Aloud:
    letters = search_key(text)
    if letters.endswith("ی") and not sound.endswith(("i", "y")):
        # A ی that is no part of the word's sound is its ezafe: عموی, amu.
        return Aloud(sound, "-ye", "")
    spelt = spellings_of(AFFIXES["EZ"], ending_of(letters, sound)).formal[0]
    return Aloud(sound, spelt.sound, spelt.text)


def _predicted(token: Token | None) -> Aloud:
    if token is None:
        return Aloud(None, "-e", "")
    said = aloud(token)
    return said._replace(word=None) if _has_rival_sounds(token) else said


def _has_rival_sounds(token: Token) -> bool:
    """As کی has, ki and key. The other words of a compound verb leave no such doubt."""
    if token.shared_with or token.analysis is None:
        return False
    best = max(token.readings, key=lambda reading: reading.score, default=token.analysis)
    rivals = [token.analysis, *(reading for reading in token.readings if is_likely(reading, best))]
    return len({without_stress(reading.romanized) for reading in rivals if reading.romanized}) > 1
