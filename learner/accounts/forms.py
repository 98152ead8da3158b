from typing import Any

from django import forms
from django.contrib.auth.forms import UserCreationForm
from django.contrib.auth.models import User


class SignUpForm(UserCreationForm[User]):
    class Meta:
        model = User
        fields = ["username", "email"]
        help_texts = {
            "username": "Letters, digits and @ . + - _, with no spaces.",
            "email": "Optional. It is used only to reset a forgotten password.",
        }


class ConfirmedForm(forms.Form):
    """For a change that someone at an unattended computer must not be able to make."""

    password = forms.CharField(
        label="Your password", strip=False, widget=forms.PasswordInput({"autocomplete": "current-password"})
    )

    def __init__(self, user: User, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        self.user = user

    def clean_password(self) -> str:
        password: str = self.cleaned_data["password"]
        if not self.user.check_password(password):
            raise forms.ValidationError("That is not your password.")
        return password


class EmailForm(ConfirmedForm):
    email = forms.EmailField(
        label="Email address", required=False, max_length=254, help_text="Leave it empty to remove it."
    )
    field_order = ["email", "password"]


class DeleteForm(ConfirmedForm):
    def clean(self) -> dict[str, Any] | None:
        others = User.objects.filter(is_superuser=True, is_active=True).exclude(pk=self.user.pk)
        if self.user.is_superuser and not others.exists():
            raise forms.ValidationError("You are the site's only administrator. Make another one first.")
        return super().clean()
