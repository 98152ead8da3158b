"""A username is the same in any case, and on a Persian or an Arabic keyboard."""

from django.contrib.auth.models import User

from morphapp.script.normalize import HALF_SPACE

_SAME_NAME = str.maketrans("يىك", "ییک", HALF_SPACE)


def standard_name(typed: str) -> str:
    return typed.translate(_SAME_NAME)


def find_user(typed: str) -> User | None:
    """The exact name comes first, since an administrator can make any."""
    exact = User.objects.filter(username=typed).first()
    return exact or User.objects.filter(username__iexact=standard_name(typed)).first()
