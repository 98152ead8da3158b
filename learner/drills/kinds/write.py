from random import Random

from learner.drills.kinds.base import Kind, Prompt, infinitive, labels
from learner.drills.scope import Scope
from morphapp import Analyzer, Target


class Write(Kind):
    name = "write"
    title = "Write the form"

    def ask(self, analyzer: Analyzer, target: Target, scope: Scope, random: Random) -> Prompt:
        return Prompt(self.title, infinitive(target), target.form.paraphrase, labels(target.cell))
