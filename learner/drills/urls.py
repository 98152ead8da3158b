from django.urls import path

from learner.drills import overview, views

app_name = "drills"
urlpatterns = [
    path("", overview.index, name="index"),
    path("start/", overview.quick_start, name="start"),
    path("lessons/<slug:slug>/", overview.lesson_page, name="lesson"),
    path("progress/", overview.progress_page, name="progress"),
    path("progress/practise/", overview.practise, name="practise"),
    path("rounds/<uuid:id>/", views.round_page, name="round"),
    path("rounds/<uuid:id>/again/", overview.again, name="again"),
    path("questions/<uuid:id>/", views.question_page, name="question"),
]
