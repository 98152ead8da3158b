from django.urls import path

from learner.lookup import search, verbs

app_name = "lookup"
urlpatterns = [
    path("", search.search, name="search"),
    path("complete/", search.complete, name="complete"),
    path("verbs/", verbs.verb_list, name="verbs"),
    path("verbs/<str:infinitive>/", verbs.verb_table, name="verb"),
]
