import html
import re

import pytest

from learner.curation import reports, unknown
from learner.curation.models import Report, UnknownWord

QUEUE = "/admin/curation/unknownword/"
pytestmark = pytest.mark.usefixtures("lexicon")


def search(client, *words):
    for word in words:
        client.get("/", {"q": word})


def counts():
    return list(UnknownWord.objects.values_list("word", "count"))


def report_link(client, word):
    return html.unescape(re.search(r'href="(/report/[^"]+)"', client.get("/", {"q": word}).text)[1])


def test_unknown_words_are_counted_commonest_first_however_typed(client):
    search(client, "ژپژپژ", "ژیمبک", "ژيمبك؟", "کتابها")
    assert counts() == [("ژیمبک", 2), ("ژپژپژ", 1)]


def test_keystrokes_sentences_and_other_scripts_are_not_counted(client):
    client.get("/complete/", {"q": "ژیمبک"})
    search(client, "qwzx", "ژیمبک ۰۹۱۲", "ژیمبک به خانه رفت", "کتاب قرمز", "")
    assert counts() == []


def test_a_full_queue_drops_the_least_asked_for(client, monkeypatch):
    monkeypatch.setattr(unknown, "MAX_UNKNOWN_WORDS", 2)
    search(client, "ژیمبک", "ژیمبک", "ژپژپژ", "ژگژگژ")
    assert counts() == [("ژیمبک", 2), ("ژگژگژ", 1)]


def test_one_click_opens_a_guess_and_saving_clears_the_word(staff, posted):
    search(staff, "ژیمبک‌هامون")
    url = re.search(r'href="([^"]+add/\?word=[^"]+)"', staff.get(QUEUE).text)[1]
    data = posted(staff.get(url).context["adminform"].form)
    assert (data["lemma"], data["pos"]) == ("ژیمبک", ["NOUN"])
    assert staff.post(url, data, follow=True).redirect_chain == [(QUEUE, 302)]
    assert counts() == []


def test_an_ignored_word_stays_off_the_queue(staff):
    search(staff, "ژپژپژ")
    staff.post(QUEUE, {"action": "ignore", "_selected_action": [UnknownWord.objects.get().pk]})
    search(staff, "ژپژپژ")
    assert staff.get(QUEUE).context["cl"].result_count == 0
    assert staff.get(QUEUE, {"ignored": "yes"}).context["cl"].result_count == 1


def test_a_report_keeps_the_reading_as_it_was_shown(staff, lexicon):
    lexicon.edit("کتاب|NOUN", gloss="<b>tome</b>")
    link = report_link(staff, "کتابامونو")
    lexicon.edit("کتاب|NOUN", gloss="volume")
    for _ in range(2):
        assert "Thank you" in staff.post(link, {"comment": "<script>x</script>"}, follow=True).text
    report = Report.objects.get()
    assert (report.word, report.reading["formal"]) == ("کتابامونو", "کتاب‌هایمان را")
    page = staff.get(f"/admin/curation/report/{report.pk}/change/").text
    assert all(text in page for text in ("&lt;b&gt;tome", "&lt;script&gt;x", "Open its entry", "<dl"))
    assert "&lt;script&gt;x" in staff.get("/admin/curation/report/").text


def test_a_report_that_is_dealt_with_leaves_the_queue(staff):
    staff.post(report_link(staff, "کتاب"))
    staff.post(f"/admin/curation/report/{Report.objects.get().pk}/change/", {"resolved": "on"})
    assert staff.get("/admin/curation/report/").context["cl"].result_count == 0


def test_a_cut_link_a_long_comment_and_a_full_queue_are_explained(client, monkeypatch):
    link = report_link(client, "کتاب")
    assert "This link is incomplete" in client.post(link[:-5]).text
    assert "at most 1000" in client.post(link, {"comment": "x" * 1001}).text
    monkeypatch.setattr(reports, "MAX_OPEN_REPORTS", 0)
    assert "too many reports" in client.post(link).text
    assert not Report.objects.exists()


def test_seeing_what_learners_see_is_not_counted(staff):
    staff.get("/", {"q": "ژیمبک"})
    queue = staff.get("/admin/curation/unknownword/").text
    link = re.search(r'href="([^"]+)">See what learners see', queue)[1]
    assert "ژیمبک" in staff.get(html.unescape(link)).text
    assert UnknownWord.objects.get().count == 1
