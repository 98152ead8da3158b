from random import Random

from learner.drills.kinds.base import Kind, Prompt, Word, labels
from learner.drills.scope import Scope
from learner.drills.verbs import find_target
from morphapp import Analyzer, Target
from morphapp.script.normalize import fold


class Convert(Kind):
    """Shows a form in one register and asks for the other, where the two are spelt differently."""

    name = "convert"
    title = "Turn formal into colloquial and back"

    def ask(self, analyzer: Analyzer, target: Target, scope: Scope, random: Random) -> Prompt | None:
        cell = target.cell
        other = cell._replace(register="formal" if cell.colloquial else "colloquial")
        shown = find_target(analyzer, target.verb.entry.key, other)
        if shown is None or fold(shown.form.text) in map(fold, target.spellings):
            return None
        word = Word(text=shown.form.text, romanized=shown.form.romanized, gloss=None)
        instruction = "Make it colloquial" if cell.colloquial else "Make it formal"
        # The meaning is given because رفتم may be the past or the perfect, whose formal forms differ.
        wanted = [label for label in labels(cell) if label != cell.register]
        return Prompt(instruction, word, target.form.paraphrase, wanted)
