from django.urls import path
from drf_spectacular.views import SpectacularAPIView

from learner.api import analyses, conjugations, search, sentences, structures, views
from learner.curation import api as entries
from learner.drills import api as drills

app_name = "api"
urlpatterns = [
    path("analyses/", analyses.AnalysesView.as_view(), name="analyses"),
    path("conjugations/", conjugations.ConjugationsView.as_view(), name="conjugations"),
    path("structures/", structures.StructuresView.as_view(), name="structures"),
    path("sentences/", sentences.SentencesView.as_view(), name="sentences"),
    path("search/", search.SearchView.as_view(), name="search"),
    path("entries/", entries.EntriesView.as_view(), name="entries"),
    path("entries/<str:key>/", entries.EntryView.as_view(), name="entry"),
    path("drills/", drills.DrillsView.as_view(), name="drills"),
    path("drills/rounds/", drills.RoundsView.as_view(), name="drill_rounds"),
    path("drills/progress/", drills.ProgressView.as_view(), name="drill_progress"),
    path("schema/", SpectacularAPIView.as_view(), name="schema"),
    path("docs/", views.docs, name="docs"),
]
