"""What grammar settles about a word from its neighbours, whatever the model thinks.

A rule requires a reading or rules it out. None has a weight or reads the model's tree, so a new model changes
little here. The classes of words that they ask about are in `grammar/context-words.tsv`.
"""

from collections.abc import Callable

from .setting import Candidate, Setting
from .word_classes import classes_of

Rule = Callable[[Setting, int, Candidate], bool]

_NOUNS = frozenset({"NOUN", "PROPN"})
_NOMINAL = _NOUNS | {"PRON", "DET", "NUM"}
_VERBAL = frozenset({"finite", "participle", "AUX"})
_MARKS_OBJECT = frozenset({"ACC", "object-marker"})
_FINAL_MARKS = ".!؟?"
_LEADS_NOUN = frozenset({"DET", "NUM", "ADP"})


def _next_verb(setting: Setting, index: int) -> int | None:
    rest = range(index + 1, setting.stretch(index).stop)
    return next((at for at in rest if setting.has(at, _VERBAL)), None)


def _ends_sentence(setting: Setting, index: int) -> bool:
    return setting.text(index + 1)[:1] in ("", *_FINAL_MARKS) or setting.tree[index + 1].pos == "SYM"


def _has_no_object_before(setting: Setting, index: int) -> bool:
    """Râ follows its object, which is a verb only at the end of a relative clause."""
    if setting.text(index - 1) == setting.text(index):
        return True
    if setting.has(index - 1, _MARKS_OBJECT | {"CCONJ"}):
        return True
    if not setting.has(index - 1, {"finite"}):
        return False
    return not any(setting.has(at, {"relative"}) for at in range(index))


def _has_no_verb_for_object(setting: Setting, index: int) -> bool:
    """A noun follows, and then only "to be" or a verb such as "sit": کتاب رو میزه."""
    end, verb = setting.stretch(index)[-1], _next_verb(setting, index)
    noun = index + 1 + setting.has(index + 1, {"DET"})
    if not setting.has(noun, {"NOUN"}) or setting.has(noun, {"time"}):
        return False
    if any(setting.has(at, {"governs"}) for at in range(noun, end + 1)):
        return False
    if any(setting.has(at, {"time", "finite"}) for at in range(setting.stretch(index).start, index)):
        return False
    if verb is not None:
        return verb == end and setting.has(verb, {"rest"})
    if not _ends_sentence(setting, end):
        return False
    subject = setting.likeliest(index - 1)
    person = subject and subject.own_person
    return setting.has(end, {"COP"}) or any(person and c.person == person for c in setting.candidates[end])


def _marks_no_object(setting: Setting, index: int, candidate: Candidate) -> bool:
    if index == 0:
        return not setting.pauses_after(index)
    if not setting.has(index + 1, _NOMINAL):
        return False
    return _has_no_object_before(setting, index) or _has_no_verb_for_object(setting, index)


def _governs_nothing(setting: Setting, index: int, candidate: Candidate) -> bool:
    """The spoken تو and رو are prepositions only before their noun, and not as the "you" of منو تو."""
    if candidate.affixes or not candidate.colloquial:
        return False
    if any(
        "CONJ" in c.affixes and _joins_subjects(setting, index - 1, c) for c in setting.readings(index - 1)
    ):
        return any(c.kind == "PRON" for c in setting.candidates[index])
    if setting.has(index + 1, {"ADP"}):
        # After رو, در is the door.
        is_true = "true-preposition" in classes_of(setting.text(index + 1))
        return is_true and not setting.has(index + 1, {"preposition"})
    if setting.has(index + 1, {"finite"}):
        return not any(
            c.kind == "infinitive" or (c.kind in _NOMINAL and not c.affixes)
            for c in setting.candidates[index + 1]
        )
    return index > 0 and _ends_sentence(setting, index)


def _tells_place(setting: Setting, index: int, candidate: Candidate) -> bool:
    """In کفشام تو کمده "you" could be neither the owner of the word before nor the subject of "is"."""
    before, after = setting.likeliest(index - 1), setting.likeliest(index + 1)
    if candidate.affixes or before is None or after is None or not _ends_sentence(setting, index + 1):
        return False
    is_owned = before.kind == "NOUN" and "PRON" in before.affixes and before.person is None
    return is_owned and after.kind == "NOUN" and after.person == "3SG"


def _stands_bare(setting: Setting, index: int, candidate: Candidate) -> bool:
    """Said to someone, درو with nothing round it is "the door" and not "reaping", and حالت "your health"."""
    if candidate.affixes or setting.ezafes[index] > 0.5 or setting.pauses_after(index):
        return False
    if index and (setting.ezafes[index - 1] > 0.5 or setting.has(index - 1, _LEADS_NOUN)):
        return False
    if setting.has(index + 1, {"light", "CCONJ", "object-marker"}):
        return False
    verb = _next_verb(setting, index)
    reading = None if verb is None else setting.likeliest(verb)
    return setting.colloquial or (reading is not None and reading.person in ("1SG", "2SG", "2PL"))


def _joins_subjects(setting: Setting, index: int, candidate: Candidate) -> bool:
    """In منو مریم رفتیم the و is "and", as "me" is no object of what "we" do."""
    if candidate.own_person != "1SG":
        return candidate.kind in _NOUNS and _joins_nouns(setting, index)
    if not any(other.kind in _NOMINAL for other in setting.readings(index + 1)):
        return False
    verb = _next_verb(setting, index)
    if verb is None:
        return any(other.person == "1PL" for other in setting.candidates[setting.stretch(index)[-1]])
    reading = setting.likeliest(verb)
    return reading is not None and reading.person == "1PL"


def _joins_nouns(setting: Setting, index: int) -> bool:
    """In مامانو بابا رفتن the verb is plural, and takes no object."""
    verb = setting.likeliest(index + 2)
    if verb is None or verb.person != "3PL" or "objectless" not in verb.marks:
        return False
    is_last = _next_verb(setting, index + 2) is None
    return is_last and setting.has(index, {"ACC"}) and setting.has(index + 1, _NOUNS)


def _is_predicate(setting: Setting, index: int, candidate: Candidate) -> bool:
    """A word with "to be" that is spelt like a verb, or like a word with another ending."""
    if candidate.affixes != {"COP"}:
        return False
    if candidate.person == "1PL":
        return _follows_pair(setting, index)
    if candidate.person == "3SG" and "impersonal" in candidate.marks:
        return _leads_to_subjunctive(setting, index)
    if candidate.kind != "ADJ":
        return False
    if candidate.person == "3SG":
        return setting.has(index, {"finite"}) and _follows_subject(setting, index)
    return candidate.person == "2SG" and _follows_greeting(setting, index)


def _follows_pair(setting: Setting, index: int) -> bool:
    """The word ends a clause that opens with من و تو, تو و من or منو تو, and has no other verb."""
    stretch = setting.stretch(index)
    first = stretch.start
    if index != stretch[-1] or setting.has(index, _VERBAL) or _next_verb(setting, first) is not None:
        return False
    selves = [c for c in setting.candidates[first] if c.own_person == "1SG"]
    # The other of the pair stands between: من و همکلاسیم is only "my classmate and I".
    if setting.text(first + 1) == "و":
        selves += (c for c in setting.readings(first + 2) if c.own_person == "1SG")
        return index > first + 2 and any(not c.affixes for c in selves)
    return index > first + 1 and any("CONJ" in c.affixes for c in selves)


def _leads_to_subjunctive(setting: Setting, index: int) -> bool:
    """بهتره بری is "it is better that you go", with no که to end the first clause."""
    verb = _next_verb(setting, index)
    if verb is None or setting.ezafes[index] > 0.5 or setting.has(index + 1, _MARKS_OBJECT):
        return False
    is_subjunctive = any("subjunctive" in c.marks for c in setting.candidates[verb])
    return is_subjunctive and not setting.has(index - 1, _LEADS_NOUN)


def _follows_subject(setting: Setting, index: int) -> bool:
    """A definite object would have râ, so in این فیلم بده the film is bad, and nobody is to give it."""
    before = range(setting.stretch(index).start, index)
    if not before or any(setting.has(at, _VERBAL | _MARKS_OBJECT | {"ADP", "NUM", "SCONJ"}) for at in before):
        return False
    if setting.has(index - 1, {"degree", "state"}):
        return True
    noun = setting.likeliest(index - 1)
    if noun is None or noun.kind != "NOUN" or "time" in noun.marks:
        return False
    # In یادم بده the clitic is the object of a compound verb.
    if "PRON" in noun.affixes:
        return not setting.starts_compound(noun)
    return setting.has(index - 2, {"pointer"})


def _follows_greeting(setting: Setting, index: int) -> bool:
    """سلام خوبی؟ and سلام علی خوبی؟ ask a question."""
    if index > 2 or not setting.pauses_after(index):
        return False
    greets = any("greeting" in reading.marks for reading in setting.readings(0))
    return greets and (index == 1 or setting.pauses_after(0) or setting.has(1, {"PROPN", "PRON"}))


def _tells_age(setting: Setting, index: int, candidate: Candidate) -> bool:
    """After a number سالمه is sâl-am-e, and not "it is healthy"."""
    return candidate.affixes == {"PRON", "COP"} and setting.has(index - 1, {"NUM"})


def _tells_hour(setting: Setting, index: int, candidate: Candidate) -> bool:
    """After ساعت comes the hour, unless the hours are being counted or pointed at."""
    clock = setting.likeliest(index - 1)
    is_bare = clock is not None and "clock" in clock.marks and clock.affixes <= {"EZ"}
    return is_bare and not candidate.affixes and not setting.has(index - 2, {"DET", "NUM"})


def _is_number(setting: Setting, index: int, candidate: Candidate) -> bool:
    """نه is "nine" and ده "ten" before a unit, and as an hour."""
    unit = setting.likeliest(index + 1)
    counts = unit is not None and "unit" in unit.marks and "INDF" not in unit.affixes
    return (counts and not candidate.affixes) or _tells_hour(setting, index, candidate)


def _greets(setting: Setting, index: int, candidate: Candidate) -> bool:
    """A greeting that the model sees as one takes no ezafe: سلام استاد."""
    return setting.likeliest(index) is candidate


def _goes_inside(setting: Setting, index: int, candidate: Candidate) -> bool:
    """بیا تو is "come in". After a verb whose subject is "you", as in کجا رفتی تو, it may be that subject."""
    verb = setting.likeliest(index - 1)
    if candidate.affixes or verb is None or "motion" not in verb.marks or verb.kind != "finite":
        return False
    if setting.tags[index]["ADV"] > 0.5:
        return True
    return setting.pauses_after(index) and (verb.person != "2SG" or verb.analysis.tense == "imperative")


def _answers(setting: Setting, index: int, candidate: Candidate) -> bool:
    """With nothing before it to be or to see with, باشه is "OK" and چشم "certainly"."""
    if candidate.affixes or not all(
        setting.has(at, {"INTJ"}) for at in range(setting.stretch(index).start, index)
    ):
        return False
    if any("rest" in other.marks for other in setting.candidates[index]):
        return not setting.has(index + 1, {"continues"})
    # A noun may stand alone in a list, or open a clause as its subject.
    stands_apart = setting.pauses_after(index) or setting.has(index + 1, {"ADV"})
    return setting.stretch(index).start == 0 and stands_apart and setting.colloquial


# Each rule is asked only about the readings that have its mark.
REQUIRED: dict[str, Rule] = {
    "CONJ": _joins_subjects,
    "COP": _is_predicate,
    "age": _tells_age,
    "NUM": _is_number,
    "preposition": _tells_place,
    "inside": _goes_inside,
    "answer": _answers,
    "greeting": _greets,
}
RULED_OUT: dict[str, Rule] = {
    "object-marker": _marks_no_object,
    "preposition": _governs_nothing,
    "bound": _stands_bare,
}
_MARKS = frozenset(REQUIRED.keys() | RULED_OUT.keys())


def settle(setting: Setting, index: int) -> list[Candidate]:
    """The readings that the rules leave the word; none if they have nothing to say."""
    found = setting.candidates[index]
    asked = [candidate for candidate in found if not _MARKS.isdisjoint(candidate.marks)]
    if not asked:
        return []

    def meeting(rules: dict[str, Rule]) -> list[Candidate]:
        return [c for c in asked if any(rules[mark](setting, index, c) for mark in c.marks if mark in rules)]

    if required := meeting(REQUIRED):
        return required
    barred = meeting(RULED_OUT)
    return [c for c in found if not any(c is other for other in barred)] if barred else []


def settled_ezafes(setting: Setting, settled: dict[int, Candidate]) -> list[float]:
    """The model's ezafes, but for those that rest on a reading which the rules have overturned."""
    ezafes = list(setting.ezafes)
    for index, reading in settled.items():
        if reading.kind == "INTJ":
            ezafes[index] = 0
        elif reading.person in ("2SG", "3SG") and reading.kind == "ADJ" and "impersonal" not in reading.marks:
            ezafes[index - 1] = 0
        elif reading.kind == "NUM" and _tells_hour(setting, index, reading):
            # In ساعت نه است the hour is the predicate.
            verb = _next_verb(setting, index)
            if (
                verb is not None
                and not setting.has(verb, {"change"})
                and not setting.has(index + 1, {"time"})
            ):
                ezafes[index - 1] = max(ezafes[index - 1], 0.9)
    return ezafes
