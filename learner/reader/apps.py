from typing import Any

from django.apps import AppConfig
from django.db import connections
from django.db.models.signals import post_migrate

STARTER_SENTENCES = "ezafe.json"


class ReaderConfig(AppConfig):
    name = "learner.reader"
    verbose_name = "Ezafe drill"

    def ready(self) -> None:
        post_migrate.connect(self.load_sentences, sender=self)

    def load_sentences(self, using: str, **signal: Any) -> None:
        from learner.drills.starter import load_once

        if self.get_model("EzafeSentence")._meta.db_table in connections[using].introspection.table_names():
            load_once(STARTER_SENTENCES, using)
