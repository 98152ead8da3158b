from django.urls import include, path

from learner.reader import drill, views

reader = [
    path("", views.index, name="index"),
    path("sentence/", views.sentence, name="sentence"),
]
ezafe = [
    path("", drill.index, name="index"),
    path("levels/<int:level>/<slug:register>/", drill.level, name="level"),
    path("lessons/<slug:slug>/", drill.lesson, name="lesson"),
    path("sentences/<int:key>/", drill.question, name="question"),
    path("answers/<uuid:key>/", drill.answer, name="answer"),
]
urlpatterns = [
    path("read/", include((reader, "reader"))),
    path("drills/ezafe/", include((ezafe, "ezafe"))),
]
