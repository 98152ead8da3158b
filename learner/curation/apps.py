from django.apps import AppConfig
from django.db.models.signals import post_migrate

from learner.startup import site_starting


class CurationConfig(AppConfig):
    name = "learner.curation"
    verbose_name = "Lexicon"

    def ready(self) -> None:
        from learner.curation import releases, teachers

        post_migrate.connect(teachers.prepare_group, sender=self)
        site_starting.connect(releases.sync_at_start)
        site_starting.connect(teachers.say_how_to_add_one)
