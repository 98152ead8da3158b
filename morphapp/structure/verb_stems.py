"""Splits a past stem into its present stem and a suffix, and a causative into its plain verb and ان."""

from morphapp.inflection.derivation import Affix, affixes
from morphapp.inflection.index import StemIndex
from morphapp.inflection.stems import Stem
from morphapp.script.normalize import fold
from morphapp.structure.morphs import Built, Morph, choices_for, joined, word_for


def split_verb_stem(index: StemIndex, stem: Stem) -> Built | None:
    """None for a stem that is irregular (رفت) or plain (خور)."""
    if stem.entry.has_flag("opaque"):
        return None
    if stem.kind == "PAST":
        return _split(index, stem, affixes()["PAST"], index.stems_of(stem.entry))
    if stem.kind == "PRES":
        key, table = fold(stem.text), index.verbs[""].get(stem.junction, {})
        # The plain verb with the same preverb is a better base: برگرداندن is from برگشتن.
        tables = (index.verbs[fold(stem.lead)].get(stem.junction, {}), table)
        bases = [base for table in tables for end in range(2, len(key)) for base in table.get(key[:end], ())]
        return _split(
            index, stem, affixes()["CAUS"], sorted(bases, key=lambda b: (b.lead != stem.lead, -b.weight))
        )
    return None


def whole_stem(stem: Stem) -> Built:
    choices = {word_for(stem.kind): 0.0}
    return Built((Morph(stem.text, len(fold(stem.text)), stem.sound, stem.kind, choices, stem.entry),))


def _split(index: StemIndex, stem: Stem, affix: Affix, bases: list[Stem]) -> Built | None:
    for base in bases:
        # A contracted stem of speech is no base for a formal one: داد is not د + اد.
        if base.kind != "PRES" or not base.taught or (base.colloquial and not stem.colloquial):
            continue
        for spelling in affix.spellings.get(base.ending, ()):
            sound = base.sound and base.sound + spelling.sound
            if stem.text == base.text + spelling.text and (stem.sound == sound or not (stem.sound and sound)):
                suffix = Morph(
                    spelling.text,
                    len(spelling.key),
                    spelling.sound,
                    affix.name,
                    choices_for(affix),
                    None,
                    affix,
                )
                return joined([split_verb_stem(index, base) or whole_stem(base), Built((suffix,))], head=1)
    return None
