from random import Random

from learner.drills.kinds.base import Choice, Kind, Option, Prompt, Reply, Word
from learner.drills.scope import DRILLED_TENSES, Scope
from learner.drills.verbs import commonest, drillable
from morphapp import PERSONS, TENSES, Analyzer, BadInput, Diagnosis, Entry, Target

_OPTIONS = 4
NO_PERSON = "none"


class Recognise(Kind):
    """Shows a form and asks for its verb, tense and person. Each of its meanings is a right answer."""

    name = "recognise"
    title = "Recognise a form"

    def ask(self, analyzer: Analyzer, target: Target, scope: Scope, random: Random) -> Prompt:
        meanings = analyzer.meanings(target)
        keys = [target.verb.entry.key, *_shuffled(scope.verbs, random), *commonest(analyzer, 2 * _OPTIONS)]
        entries: dict[str, Entry] = {}
        for key in keys:
            if len(entries) < _OPTIONS and (entry := drillable(analyzer, key)):
                entries.setdefault(entry.lemma, entry)
        own_tenses = [meaning.cell.tense for meaning in meanings if meaning.verb == target.verb]
        usual = [*own_tenses[:2], *_shuffled(scope.tenses, random), *DRILLED_TENSES]
        tenses = list(dict.fromkeys(usual))[:_OPTIONS]
        persons = [Option(value=name, text=person.english) for name, person in PERSONS.items()]
        if not set(tenses) <= set(DRILLED_TENSES):
            persons.append(Option(value=NO_PERSON, text="no person"))
        choices = [
            Choice(name="verb", title="Verb", options=[_verb_option(entries[e]) for e in sorted(entries)]),
            Choice(
                name="tense",
                title="Tense",
                options=[Option(value=name, text=t.title) for name, t in TENSES.items() if name in tenses],
            ),
            Choice(name="person", title="Person", options=persons),
        ]
        word = Word(text=target.form.text, romanized=target.form.romanized, gloss=None)
        return Prompt("What is this form?", word, choices=choices)

    def judge(self, analyzer: Analyzer, target: Target, reply: Reply) -> Diagnosis:
        verb, tense, person = (reply.chosen.get(name, "") for name in ("verb", "tense", "person"))
        if not analyzer.lexicon.get(verb) or tense not in TENSES or person not in (*PERSONS, NO_PERSON):
            raise BadInput("Choose a verb, a tense and a person.")
        return analyzer.diagnose_choice(target, verb, tense, None if person == NO_PERSON else person)


def _shuffled(names: list[str], random: Random) -> list[str]:
    return random.sample(names, min(len(names), 2 * _OPTIONS))


def _verb_option(entry: Entry) -> Option:
    return Option(value=entry.key, text=f"{entry.lemma} {entry.gloss.partition(';')[0]}".strip())
