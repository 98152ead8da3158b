from django.contrib import admin
from django.urls import include, path
from django.views.generic import TemplateView

from learner.accounts.forms import TeacherSignInForm
from learner.health import healthz

admin.site.login_form = TeacherSignInForm

urlpatterns = [
    path("api/v1/", include("learner.api.urls")),
    path("", include("learner.lookup.urls")),
    path("", include("learner.reader.urls")),
    path("structure/", include("learner.structure.urls")),
    path("", include("learner.curation.urls")),
    path("drills/", include("learner.drills.urls")),
    path("account/", include("learner.accounts.urls")),
    path("about/", TemplateView.as_view(template_name="about.html"), name="about"),
    path("admin/", admin.site.urls),
    path("healthz", healthz, name="healthz"),
]

handler400 = "learner.errors.bad_request"
handler403 = "learner.errors.forbidden"
handler404 = "learner.errors.not_found"
handler500 = "learner.errors.server_error"
