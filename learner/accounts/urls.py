from django.contrib.auth.views import LoginView, LogoutView
from django.urls import path
from django.views.generic import TemplateView

from learner.accounts import views
from learner.accounts.forms import SignInForm

app_name = "accounts"
urlpatterns = [
    path("", views.index, name="index"),
    path("sign-up/", views.sign_up, name="signup"),
    path(
        "sign-in/",
        LoginView.as_view(template_name="accounts/login.html", form_class=SignInForm),
        name="login",
    ),
    path("sign-out/", LogoutView.as_view(next_page="drills:index"), name="logout"),
    path("email/", views.change_email, name="email"),
    path("password/", views.ChangePassword.as_view(), name="password"),
    path("reset/", views.ResetPassword.as_view(), name="reset"),
    path("reset/sent/", TemplateView.as_view(template_name="accounts/reset_sent.html"), name="reset_sent"),
    path("reset/<uidb64>/<token>/", views.ChooseNewPassword.as_view(), name="reset_confirm"),
    path("token/", views.make_token, name="token"),
    path("token/revoke/", views.revoke_token, name="revoke"),
    path("export/", views.export, name="export"),
    path("delete/", views.delete, name="delete"),
]
