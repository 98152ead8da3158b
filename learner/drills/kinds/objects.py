from random import Random

from learner.drills.kinds.base import Kind, Prompt, infinitive, labels
from learner.drills.scope import Scope
from morphapp import PERSONS, Analyzer, Cell, Target
from morphapp.inflection.morphemes import AFFIXES


class AddObject(Kind):
    """دیدمش, دوستت دارم. Only a teacher can tell which verbs take "me" and "you" as their object."""

    name = "object"
    title = "Write the form with an object ending"
    suits_any_verb = False

    def vary(self, cell: Cell, random: Random) -> Cell:
        # "I saw us" is grammatical, but nobody needs it.
        others = [name for name in PERSONS if name[0] == "3" or name[0] != (cell.person or "")[:1]]
        return cell._replace(object=random.choice(others))

    def ask(self, analyzer: Analyzer, target: Target, scope: Scope, random: Random) -> Prompt:
        wanted = [*labels(target.cell), f"object: {AFFIXES[f'OBJ.{target.cell.object}'].label}"]
        return Prompt("Write it with an object ending", infinitive(target), target.form.paraphrase, wanted)
