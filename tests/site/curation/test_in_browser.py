import re
import time

from playwright.sync_api import expect

from learner.curation.admin.entries import entry_url
from learner.drills.models import Lesson
from learner.reader.models import EzafeSentence
from tests.site.processes import Site

PROMISED_SECONDS = 2


def sign_in(page, password="a long password"):
    page.goto("/admin/")
    page.get_by_label("Username").fill("sara")
    page.get_by_label("Password").fill(password)
    page.get_by_role("button", name="Log in").click()
    expect(page.get_by_role("button", name="Log out")).to_be_visible()


def test_from_a_learners_unknown_word_to_a_reading_and_back(open_page, tmp_path):
    site = Site(tmp_path / "home")
    password = re.search(r"Password: (\S+)", site.run("add_teacher", "sara").stdout)[1]
    with site.serve(workers=2) as server:

        def sources_in_every_worker():
            time.sleep(PROMISED_SECONDS)
            answers = (server.get("/api/v1/analyses/?word=ژیمبک‌هاتون").json() for _ in range(20))
            return {answer["analyses"][0]["source"] for answer in answers}

        learner, teacher = open_page(base_url=server.url), open_page(base_url=server.url)
        learner.goto("/")
        learner.locator("#q").fill("ژیمبک‌هاتون")
        learner.keyboard.press("Enter")
        expect(learner.locator("#results")).to_contain_text("A guess")

        sign_in(teacher, password)
        teacher.get_by_role("link", name="Unknown words").click()
        teacher.get_by_role("link", name="Add to the lexicon").click()
        expect(teacher.locator("#id_lemma")).to_have_value("ژیمبک")
        teacher.get_by_label("Meaning:").fill("widget")
        teacher.get_by_label("Pronunciation").fill("zhimbak")
        expect(teacher.locator("#preview")).to_contain_text("zhimbakhâ")
        teacher.get_by_role("button", name="Save", exact=True).click()
        expect(teacher.locator("#changelist")).to_contain_text("0 unknown words")

        assert sources_in_every_worker() == {"lexicon"}
        learner.reload()
        expect(learner.locator(".reading").first).to_contain_text("widget")

        teacher.locator(".messagelist a").click()
        teacher.get_by_role("link", name="History").click()
        teacher.get_by_role("button", name="Undo adding this entry").click()
        expect(teacher.locator(".messagelist")).to_contain_text("Undid the adding")

        assert sources_in_every_worker() == {"guessed"}
        learner.reload()
        expect(learner.locator("#results")).to_contain_text("A guess")


def test_the_form_shows_only_what_the_kind_of_word_needs(page, lexicon, teacher, check_accessible):
    def shown():
        names = ("plurals", "transitivity", "present", "formal")
        return [name for name in names if page.locator(f".field-{name}").is_visible()]

    sign_in(page)
    page.goto("/admin/curation/entry/add/")
    assert shown() == ["plurals"]
    page.get_by_label("Kind of word").select_option("VERB")
    assert shown() == ["transitivity", "present"]
    page.get_by_label("Kind of word").select_option("COMPOUND")
    page.get_by_label("Register").select_option("colloquial")
    assert shown() == ["transitivity", "formal"]

    page.goto(entry_url("گذاشتن|VERB"))
    expect(page.locator("#preview")).to_contain_text("می‌ذارم")
    expect(page.locator("#id_lemma")).to_have_attribute("dir", "rtl")
    check_accessible(page)


def test_a_learner_reports_a_mistake_without_javascript(open_page, lexicon, check_accessible):
    page = open_page(java_script_enabled=False)
    page.goto("/?q=کتابامونو")
    page.get_by_role("link", name="Report a mistake").first.click()
    expect(page.get_by_label("What is wrong?")).to_be_visible()
    with_scripts = open_page()
    with_scripts.goto(page.url)
    check_accessible(with_scripts)
    page.get_by_label("What is wrong?").fill("The meaning")
    page.get_by_role("button", name="Send").click()
    expect(page.locator("main")).to_contain_text("Thank you")


def test_the_teachers_pages_are_accessible(page, lexicon, teacher, check_accessible):
    lexicon.edit("کتاب|NOUN", teacher, gloss="tome")
    page.goto("/?q=ژیمبک")
    page.goto("/admin/")
    check_accessible(page)
    sign_in(page)
    check_accessible(page)
    for path in ("entry/", "entry/کتاب|NOUN/history/", "entry/import/", "unknownword/"):
        page.goto(f"/admin/curation/{path}")
        check_accessible(page)
    lesson = Lesson.objects.create(title="Books", slug="books")
    EzafeSentence.objects.create(lesson=lesson, text="کتاب من", checked=True)
    page.goto(f"/admin/drills/lesson/{lesson.pk}/change/")
    check_accessible(page)


def test_a_dry_run_keeps_each_word_on_one_line_on_a_phone(page, lexicon, teacher):
    words = "lemma,pos,gloss\nتلگرامیدن,verb,to send someone a message by Telegram"
    sign_in(page)
    page.set_viewport_size({"width": 320, "height": 800})
    page.goto("/admin/curation/entry/import/")
    page.set_input_files("[type=file]", {"name": "a.csv", "mimeType": "text/csv", "buffer": words.encode()})
    page.get_by_role("button", name="Check the file").click()
    assert page.locator("td > bdi").evaluate("word => word.getClientRects().length") == 1
