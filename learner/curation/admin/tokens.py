"""A teacher's own token for the API."""

from typing import Any

from django.contrib import admin
from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from rest_framework.authtoken.models import Token


def token_view(request: HttpRequest, entries: admin.ModelAdmin[Any]) -> HttpResponse:
    if not entries.has_change_permission(request):
        raise PermissionDenied
    user: Any = request.user
    context = {"title": "Your API token", "opts": entries.opts}
    if request.method == "POST":
        with transaction.atomic():
            Token.objects.filter(user=user).delete()
            if "revoke" not in request.POST:
                context["token"] = Token.objects.create(user=user).key
    has_token = {"has_token": Token.objects.filter(user=user).exists()}
    return render(
        request, "curation/token.html", entries.admin_site.each_context(request) | context | has_token
    )
