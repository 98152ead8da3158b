from django.urls import path
from drf_spectacular.views import SpectacularAPIView

from learner.api import analyses, conjugations, structures, views

app_name = "api"
urlpatterns = [
    path("analyses/", analyses.AnalysesView.as_view(), name="analyses"),
    path("conjugations/", conjugations.ConjugationsView.as_view(), name="conjugations"),
    path("structures/", structures.StructuresView.as_view(), name="structures"),
    path("schema/", SpectacularAPIView.as_view(), name="schema"),
    path("docs/", views.docs, name="docs"),
]
