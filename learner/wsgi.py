import os

import django

from learner.handler import Handler

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "learner.settings")
django.setup(set_prefix=False)
application = Handler()
