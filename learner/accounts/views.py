from typing import Any, cast

from django.conf import settings
from django.contrib import messages
from django.contrib.auth import login, logout
from django.contrib.auth import views as auth_views
from django.contrib.auth.decorators import login_required
from django.contrib.auth.models import User
from django.contrib.messages.views import SuccessMessageMixin
from django.db import IntegrityError, transaction
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.urls import reverse_lazy
from django.utils import timezone
from django.utils.text import format_lazy
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters
from django.views.decorators.http import require_http_methods, require_POST, require_safe
from rest_framework.authtoken.models import Token

from learner.accounts.forms import DeleteForm, EmailForm, NewPasswordForm, SignUpForm
from learner.accounts.lockout import forget_failures
from learner.drills import learners

form_methods = require_http_methods(["GET", "HEAD", "POST"])
# Signing in then leads back to the button's page, since its own address shows nothing.
account_button = login_required(
    login_url=format_lazy("{}?next={}", reverse_lazy("accounts:login"), reverse_lazy("accounts:index")),
    redirect_field_name=None,
)


def _user(request: HttpRequest) -> User:
    return cast(User, request.user)


def _posted(request: HttpRequest) -> Any:
    return request.POST if request.method == "POST" else None


@sensitive_post_parameters()
@never_cache
@form_methods
def sign_up(request: HttpRequest) -> HttpResponse:
    if request.user.is_authenticated:
        return redirect("accounts:index")
    form = SignUpForm(_posted(request))
    if form.is_valid():
        try:
            with transaction.atomic():
                user = form.save()
        except IntegrityError:  # Two requests for one name, at once.
            form.add_error("username", "A user with that username already exists.")
        else:
            login(request, user, "django.contrib.auth.backends.ModelBackend")
            messages.success(request, "Your account is ready, and keeps what you have practised so far.")
            return redirect(settings.LOGIN_REDIRECT_URL)
    return render(request, "accounts/signup.html", {"form": form})


@never_cache
@login_required
@require_safe
def index(request: HttpRequest) -> HttpResponse:
    return render(
        request, "accounts/index.html", {"token": Token.objects.filter(user=_user(request)).first()}
    )


@never_cache
@account_button
@require_POST
def make_token(request: HttpRequest) -> HttpResponse:
    """Shows the key once. Sent twice, it shows the same key rather than break the first."""
    token, _ = Token.objects.get_or_create(user=_user(request))
    is_new = (timezone.now() - token.created).total_seconds() < 60
    return render(request, "accounts/index.html", {"token": token, "key": token.key if is_new else None})


@account_button
@require_POST
def revoke_token(request: HttpRequest) -> HttpResponse:
    Token.objects.filter(user=_user(request)).delete()
    messages.success(request, "The token no longer works.")
    return redirect("accounts:index")


@sensitive_post_parameters()
@login_required
@form_methods
def change_email(request: HttpRequest) -> HttpResponse:
    user = _user(request)
    form = EmailForm(request, _posted(request), initial={"email": user.email})
    if form.is_valid():
        user.email = form.cleaned_data["email"]
        user.save(update_fields=["email"])
        messages.success(request, f"Your email address has been {'changed' if user.email else 'removed'}.")
        return redirect("accounts:index")
    return render(
        request, "accounts/form.html", {"form": form, "title": "Change your email", "action": "Save"}
    )


@never_cache
@login_required
@require_safe
def export(request: HttpRequest) -> HttpResponse:
    user, learner = _user(request), learners.find_learner(request)
    fields = ("username", "email", "first_name", "last_name", "date_joined", "last_login")
    data = {
        "account": {field: getattr(user, field) for field in fields},
        "drills": learners.export(learner) if learner else None,
    }
    headers = {"Content-Disposition": 'attachment; filename="morphapp-data.json"'}
    return JsonResponse(data, json_dumps_params={"ensure_ascii": False, "indent": 1}, headers=headers)


@sensitive_post_parameters()
@login_required
@form_methods
def delete(request: HttpRequest) -> HttpResponse:
    user = _user(request)
    form = DeleteForm(request, _posted(request))
    if not form.is_valid():
        return render(request, "accounts/delete.html", {"form": form})
    with transaction.atomic():
        learners.hold(learners.learner_of(user), timezone.now())
        forget_failures(user.username)
        user.delete()
    logout(request)
    messages.success(request, "Your account and all your progress have been deleted.")
    return redirect("drills:index")


class ChangePassword(SuccessMessageMixin[Any], auth_views.PasswordChangeView):
    form_class = NewPasswordForm
    template_name = "accounts/form.html"
    extra_context = {"title": "Change your password", "action": "Change it"}
    success_url = reverse_lazy("accounts:index")
    success_message = "Your password has been changed."

    def get_form_kwargs(self) -> dict[str, Any]:
        return super().get_form_kwargs() | {"request": self.request}


class ResetPassword(auth_views.PasswordResetView):
    template_name = "accounts/reset.html"
    email_template_name = "accounts/reset_email.txt"
    subject_template_name = "accounts/reset_subject.txt"
    success_url = reverse_lazy("accounts:reset_sent")

    def dispatch(self, request: HttpRequest, *arguments: Any, **options: Any) -> Any:
        if not settings.EMAIL_CONFIGURED:
            return render(request, "accounts/reset.html")
        return super().dispatch(request, *arguments, **options)


class ChooseNewPassword(SuccessMessageMixin[Any], auth_views.PasswordResetConfirmView):
    template_name = "accounts/reset_confirm.html"
    success_url = reverse_lazy("accounts:login")
    success_message = "Your password has been changed. Sign in with the new one."

    def form_valid(self, form: Any) -> HttpResponse:
        forget_failures(form.user.username)
        return super().form_valid(form)
