"""Whose progress a request is about, and how a guest's progress joins an account."""

from datetime import datetime, timedelta
from typing import Any

from django.contrib.auth.base_user import AbstractBaseUser
from django.db import transaction
from django.http import Http404, HttpRequest

from learner.drills.memory import name_of
from learner.drills.models import Learner, Question

GUEST_LIFETIME = timedelta(days=180)
_SESSION_KEY = "guest"


def find_learner(request: HttpRequest) -> Learner | None:
    """None for a visitor who has never practised: looking at a page stores nothing."""
    if request.user.is_authenticated:
        return Learner.objects.filter(user=request.user.pk).first()
    guest = request.session.get(_SESSION_KEY)
    return Learner.objects.filter(pk=guest, user=None).first() if guest else None


def ensure_learner(request: HttpRequest) -> Learner:
    if request.user.is_authenticated:
        return learner_of(request.user)
    learner = find_learner(request) or Learner.objects.create()
    request.session[_SESSION_KEY] = str(learner.pk)
    request.session.set_expiry(int(GUEST_LIFETIME.total_seconds()))
    return learner


def learner_of(user: AbstractBaseUser) -> Learner:
    return Learner.objects.get_or_create(user_id=user.pk)[0]


def hold(learner: Learner, now: datetime) -> None:
    """Makes this learner's other writers wait until the transaction ends, on either database."""
    if not Learner.objects.filter(pk=learner.pk).update(last_active=now):
        raise Http404("This progress has been deleted, or has moved into an account.")


def adopt_guest(request: HttpRequest | None, user: AbstractBaseUser, **signal: Any) -> None:
    """On signing in or up, what was practised in this browser joins the account."""
    if request is None or _SESSION_KEY not in request.session:
        return
    with transaction.atomic():
        guest = (
            Learner.objects.select_for_update().filter(pk=request.session[_SESSION_KEY], user=None).first()
        )
        if guest:
            _merge(guest, learner_of(user))
    del request.session[_SESSION_KEY]
    request.session.set_expiry(None)


def _merge(guest: Learner, account: Learner) -> None:
    hold(account, max(guest.last_active, account.last_active))
    own = {name_of(skill): skill for skill in account.skills.all()}
    for skill in guest.skills.all():
        if rival := own.get(name_of(skill)):
            # A miss since the account's last review is news; else the longer memory is the truer.
            is_lapse = skill.last_review > rival.last_review and skill.step == 0
            (rival if is_lapse or skill.stability > rival.stability else skill).delete()
    for relation in Learner._meta.related_objects:
        getattr(guest, str(relation.get_accessor_name())).update(**{relation.field.name: account})
    if not account.choices:
        Learner.objects.filter(pk=account.pk).update(
            choices=guest.choices, latin=guest.latin or account.latin
        )
    guest.delete()


def export(learner: Learner) -> dict[str, Any]:
    """Every row that belongs to the learner, but for the open questions, which hold their answers."""
    data: dict[str, Any] = {"choices": learner.choices, "latin": learner.latin}
    for relation in Learner._meta.related_objects:
        name = str(relation.get_accessor_name())
        rows = getattr(learner, name).all()
        data[name] = list((rows.exclude(answered=None) if rows.model is Question else rows).values())
    return data
