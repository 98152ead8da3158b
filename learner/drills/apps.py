from django.apps import AppConfig
from django.contrib.auth.signals import user_logged_in
from django.db.models.signals import post_migrate


class DrillsConfig(AppConfig):
    name = "learner.drills"

    def ready(self) -> None:
        from learner.drills.learners import adopt_guest
        from learner.drills.starter import load_course

        post_migrate.connect(load_course, sender=self)
        user_logged_in.connect(adopt_guest)
