"""The stems of a simple verb, as each is spelt after each kind of prefix."""

from dataclasses import replace

from morphapp.inflection.chains import Chain, start_state, unless_first
from morphapp.inflection.morphemes import AFFIXES, bits_of
from morphapp.inflection.notation import Spelt, ending_of, parse_spellings
from morphapp.inflection.stems import EVERY_LISTED, IRREGULAR, Stem, blocked_unless_next
from morphapp.inflection.tenses import conjugation_for
from morphapp.lexicon import Entry
from morphapp.tables import read_table

# What comes directly before a verb stem: nothing, one of ب ن م, or می.
NO_JUNCTION, SHORT_JUNCTION, MI_JUNCTION = "", "ب", "می"

_IRREGULAR_JUNCTIONS = {
    "yes": (SHORT_JUNCTION,),
    "no": (NO_JUNCTION,),
    "": (NO_JUNCTION, SHORT_JUNCTION, MI_JUNCTION),
}
_LOOSE_SHARE = 0.03
_JUNCTIONS = read_table("grammar/junctions.tsv")


def junction_of(prefix: Chain) -> str:
    return MI_JUNCTION if "IPFV" in prefix.slots else SHORT_JUNCTION if prefix.key else NO_JUNCTION


def verb_stems(entry: Entry) -> list[Stem]:
    stems = []
    for row in IRREGULAR.get(entry.key, ()):
        (spelt,) = parse_spellings(row["stem"])
        junctions = _IRREGULAR_JUNCTIONS[row["prefix"]]
        stems += _at_junctions(
            _verb_stem(entry, row["kind"], spelt, row["register"], blocked_unless_next(row)), junctions
        )
    for kind, register, cell in (
        ("PAST", "", entry.past or _past_stem(entry)),
        ("PRES", "", entry.present),
        ("PAST", "colloquial", entry.colloquial_past),
        ("PRES", "colloquial", entry.colloquial_present),
    ):
        spellings = parse_spellings(cell)
        has_own_imperative = any("!" in spelt.marks for spelt in spellings)
        for spelt in spellings:
            imperative = AFFIXES["IMP.2SG"].bit
            blocked = unless_first(imperative) if "!" in spelt.marks else imperative * has_own_imperative
            prefixed = (SHORT_JUNCTION, MI_JUNCTION)
            stem = _verb_stem(entry, kind, spelt, register, blocked)
            stems += _at_junctions(stem, prefixed if "-" in spelt.marks else (NO_JUNCTION, *prefixed))
    return stems


def _past_stem(entry: Entry) -> str:
    preverb, _, preverb_sound = entry.preverb.partition(":")
    text = entry.lemma.removeprefix(preverb).removesuffix("ن")
    return f"{text}:{entry.romanized.removeprefix(preverb_sound).lstrip(' -').removesuffix('an')}"


def _verb_stem(entry: Entry, kind: str, spelt: Spelt, register: str, blocked: int) -> Stem:
    flags = frozenset(entry.flags.split())
    lead, _, lead_sound = entry.preverb.partition(":")
    text, sound = spelt.text, spelt.sound
    if "|" in text:
        (lead, _, text), (lead_sound, _, sound) = text.rpartition("|"), sound.rpartition("|")
        flags |= {"never-be"}
    elif lead:
        flags |= {"optional-be"}
    ending = spelt.ending or _verb_ending(kind, text, sound, register, "!" in spelt.marks)
    if "modal" in flags:
        blocked |= bits_of("PERSON")
    word_class = f"{'PRES' if kind == 'PRES' else 'PAST'}.{'T' if entry.transitive else 'I'}"
    taught = spelt.status == "taught"
    return Stem(
        *(entry, kind, text, sound, word_class, ending, start_state(word_class, ending)),
        blocked=blocked | EVERY_LISTED & ~AFFIXES["PL.AN"].bit,
        weight=entry.frequency * (1 if taught else _LOOSE_SHARE),
        register=register,
        taught=taught,
        lead=lead,
        lead_sound=lead_sound,
        conjugation=conjugation_for(flags),
    )


def _verb_ending(kind: str, text: str, sound: str, register: str, imperative_only: bool) -> str:
    if kind != "PRES":
        return "C"
    # No present stem ends in a silent ه.
    ending = ending_of(text, sound).replace("E", "C")
    if register == "colloquial" and not imperative_only:
        return "V" if ending == "A" else "K" if len(text) == 1 else ending
    return ending


def junction_rule(text: str, register: str, junction: str) -> dict[str, str] | None:
    """The row of junctions.tsv that spells this stem after a kind of prefix."""
    rows = (
        row
        for row in _JUNCTIONS
        if row["after"] == junction
        and text.startswith(row["starts"])
        and row["stems"] in ("", register or "formal")
    )
    return max(rows, key=lambda row: len(row["starts"]), default=None)


def _at_junctions(stem: Stem, junctions: tuple[str, ...]) -> list[Stem]:
    """The stem as it is spelt after each kind of prefix."""
    spelt_stems = []
    for junction in junctions:
        row = junction_rule(stem.text, stem.register, junction)
        if row is None:
            spelt_stems.append(replace(stem, junction=junction))
            continue
        spelt_stems += (
            replace(
                stem,
                junction=junction,
                joiner=start.joiner,
                cited=stem.text,
                text=start.text + stem.text.removeprefix(row["starts"]),
                sound=stem.sound and start.sound + stem.sound,
                taught=stem.taught and start.status == "taught",
                weight=stem.weight * (1 if start.status == "taught" else _LOOSE_SHARE),
            )
            for start in parse_spellings(row["becomes"])
        )
    return spelt_stems
