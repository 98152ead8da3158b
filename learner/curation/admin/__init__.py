from django.contrib import admin

from learner.curation.admin.entries import EntryAdmin
from learner.curation.admin.queues import ReportAdmin, UnknownWordAdmin
from learner.curation.models import Entry, Report, UnknownWord

admin.site.site_header = "morphapp for teachers"
admin.site.site_title = "morphapp"
admin.site.index_title = "What would you like to work on?"

admin.site.register(Entry, EntryAdmin)
admin.site.register(UnknownWord, UnknownWordAdmin)
admin.site.register(Report, ReportAdmin)
