import re

import pytest
from django.core.management import call_command

from learner.drills.models import Lesson
from learner.drills.scope import Scope
from learner.drills.templatetags.drills import explanation
from learner.drills.verbs import drillable, read_list
from learner.engine import get_analyzer
from morphapp.script.romanize import without_stress

pytestmark = pytest.mark.django_db
ADD = "/admin/drills/lesson/add/"


def verb_lessons():
    return [lesson for lesson in Lesson.objects.all() if lesson.verbs]


@pytest.fixture
def write(client, teacher):
    """Posts the lesson form as a teacher."""
    client.force_login(teacher)

    def write(url=ADD, **fields):
        inlines = [
            inline.formset.management_form for inline in client.get(url).context["inline_admin_formsets"]
        ]
        data = {field.html_name: 0 for form in inlines for field in form}
        data |= {
            "title": "Week 3",
            "slug": "week-3",
            "verbs": "میرم، نگاه کردن",
            "tenses": ["past"],
            "position": 5,
        }
        return client.post(
            url, data | {"kinds": ["write"], "register": "formal", "polarity": "both"} | fields
        )

    return write


def test_the_course_runs_from_to_be_to_object_endings_and_every_lesson_can_be_finished(student):
    lessons = verb_lessons()
    assert (lessons[0].slug, lessons[-1].slug, len(lessons)) == ("to-be", "object-endings", 13)
    for lesson in lessons:
        assert all(drillable(get_analyzer(), key) for key in lesson.verbs), lesson
        student.begin(**vars(Scope.of_lesson(lesson)))
        asked = student.finish()
        assert [question.correct for question in asked] == [True] * 10, lesson
        assert {question.kind for question in asked} == set(lesson.kinds)


def test_the_forms_that_the_course_lists_are_those_of_the_tables():
    examples = re.compile(r"^- (?:.*(?::|becomes) )?(?!ـ)([آ-ی][آ-ی\u200c ]+) \*([^*]+)\*, ", re.MULTILINE)
    found = [example for lesson in verb_lessons() for example in examples.findall(lesson.explanation)]
    assert len(found) > 50
    for text, sound in found:
        readings = [reading for reading in get_analyzer().analyze(text, guess=False) if reading.tense]
        assert (text, sound) in [(r.text, without_stress(r.romanized or "")) for r in readings]


def test_a_later_start_keeps_a_teachers_edits_and_deletions():
    Lesson.objects.filter(slug="to-be").update(title="Being")
    Lesson.objects.filter(slug="future").delete()
    call_command("migrate", verbosity=0)
    assert Lesson.objects.get(slug="to-be").title == "Being"
    assert not Lesson.objects.filter(slug="future").exists()


def test_a_teacher_writes_a_lesson_and_shares_its_link(client, write):
    assert write(explanation="The past of رفتن.").status_code == 302
    assert Lesson.objects.get(slug="week-3").verbs == ["رفتن|VERB", "نگاه کردن|VERB"]
    assert ">http://testserver/drills/lessons/week-3/<" in client.get("/admin/drills/lesson/").text
    client.logout()
    assert "Week 3" not in client.get("/drills/").text
    assert "1 of 10" in client.post("/drills/lessons/week-3/", follow=True).text


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"verbs": "رفتن، میز"}, "no verb to drill for “میز”"),
        ({"tenses": []}, "Choose at least one tense"),
        ({"tenses": ["future"], "register": "colloquial"}, "nothing to ask"),
        ({"verbs": "رفتن", "kinds": ["write", "object"]}, "object ending” would have nothing to ask"),
    ],
)
def test_a_lesson_that_could_not_be_drilled_is_refused(write, fields, message):
    assert message in write(**fields).text


def test_saving_a_lesson_keeps_its_disabled_verb(write, lexicon):
    write()
    lesson = Lesson.objects.get(slug="week-3")
    lexicon.edit("رفتن|VERB", disabled=True)
    assert write(f"/admin/drills/lesson/{lesson.pk}/change/", verbs="رفتن، نگاه کردن").status_code == 302
    assert Lesson.objects.get(slug="week-3").verbs == lesson.verbs


def test_an_explanation_has_paragraphs_lists_and_italics_and_no_html():
    assert explanation("One <script>\r\ntwo\r\n\r\n- رفتم *<b>raftam*\r\n- 2 * 3") == (
        "<p>One &lt;script&gt; two</p>\n"
        '<ul><li><bdi lang="fa" dir="rtl">رفتم</bdi> <i>&lt;b&gt;raftam</i></li><li>2 * 3</li></ul>'
    )


def test_a_lesson_keeps_two_verbs_that_are_spelt_alike(analyzer):
    both = ["کشتن|VERB", "کشتن|VERB|2"]
    assert read_list(analyzer, "کشتن، کشتن", kept=both) == both
    assert read_list(analyzer, "کشتن، کشتن", kept=both[1:]) == both[1:]
