from typing import Any

from django import forms
from django.contrib.admin.forms import AdminAuthenticationForm
from django.contrib.auth import authenticate
from django.contrib.auth.forms import AuthenticationForm, PasswordChangeForm, UserCreationForm, UsernameField
from django.contrib.auth.models import User
from django.http import HttpRequest

from learner.accounts.names import find_user, standard_name


class NewNameField(UsernameField):
    def to_python(self, value: Any) -> str:
        return standard_name(super().to_python(value) or "")


class SignInForm(AuthenticationForm):
    def clean_username(self) -> str:
        typed: str = self.cleaned_data["username"]
        user = find_user(typed)
        return user.username if user else typed


class TeacherSignInForm(SignInForm, AdminAuthenticationForm):
    pass


class SignUpForm(UserCreationForm[User]):
    class Meta:
        model = User
        fields = ["username", "email"]
        field_classes = {"username": NewNameField}
        help_texts = {
            "username": "Letters, digits and @ . + - _, with no spaces.",
            "email": "Optional. It is used only to reset a forgotten password.",
        }


def _confirmed(request: HttpRequest, password: str) -> str:
    """Through `authenticate`, so that wrong passwords count towards the same wait as at sign-in."""
    if authenticate(request, username=request.user.get_username(), password=password) is None:
        raise forms.ValidationError("That is not your password.")
    return password


class NewPasswordForm(PasswordChangeForm):
    def __init__(self, request: HttpRequest, **options: Any) -> None:
        super().__init__(**options)
        self.request = request

    def clean_old_password(self) -> str:
        return _confirmed(self.request, self.cleaned_data["old_password"])


class ConfirmedForm(forms.Form):
    """For a change that someone at an unattended computer must not be able to make."""

    password = forms.CharField(
        label="Your password", strip=False, widget=forms.PasswordInput({"autocomplete": "current-password"})
    )

    def __init__(self, request: HttpRequest, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        self.request = request

    def clean_password(self) -> str:
        return _confirmed(self.request, self.cleaned_data["password"])


class EmailForm(ConfirmedForm):
    email = forms.EmailField(
        label="Email address", required=False, max_length=254, help_text="Leave it empty to remove it."
    )
    field_order = ["email", "password"]


class DeleteForm(ConfirmedForm):
    def clean(self) -> dict[str, Any] | None:
        administrators = User.objects.filter(is_superuser=True, is_active=True)
        if list(administrators) == [self.request.user]:
            raise forms.ValidationError("You are the site's only administrator. Make another one first.")
        return super().clean()
