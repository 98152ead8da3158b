from django.urls import path

from learner.curation import reports

app_name = "curation"
urlpatterns = [path("report/", reports.report, name="report")]
