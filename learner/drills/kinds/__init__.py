"""The kinds of question. A new kind is one subclass of `Kind`, listed here."""

from learner.drills.kinds.base import Kind, Prompt, Reply
from learner.drills.kinds.convert import Convert
from learner.drills.kinds.objects import AddObject
from learner.drills.kinds.recognise import Recognise
from learner.drills.kinds.write import Write

__all__ = ["GENERAL_KINDS", "KINDS", "Kind", "Prompt", "Reply"]

KINDS = {kind.name: kind for kind in (Write(), Recognise(), Convert(), AddObject())}
GENERAL_KINDS = [name for name, kind in KINDS.items() if kind.suits_any_verb]
