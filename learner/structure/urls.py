from django.urls import path

from learner.structure import views

app_name = "structure"
urlpatterns = [path("", views.word_structure, name="word")]
