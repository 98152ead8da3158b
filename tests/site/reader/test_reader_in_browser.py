import pytest
from playwright.sync_api import expect

from learner.drills.models import Lesson
from learner.reader.models import EzafeSentence
from morphapp.sentence import ezafe

TEXT = "مردم آمدند.\nکتاب قرمز مریم رو دیدم."


def read(page, text=TEXT):
    page.goto("/read/")
    page.get_by_label("Persian text").fill(text)
    page.get_by_role("button", name="Read it").click()


@pytest.mark.parametrize("scripts", [True, False])
def test_reading_a_text(open_page, scripts):
    page = open_page(java_script_enabled=scripts)
    read(page)
    expect(page.locator("button.link")).to_have_count(2)
    expect(page.locator(".token .rom", has_text="ketâb")).to_have_text("ketâb-e", use_inner_text=True)
    expect(page.locator("mark")).to_have_text("را")

    page.get_by_role("button", name="ezafe after کتاب").click()
    expect(page.locator(".phrase")).to_contain_text("[کتابِ قرمز")
    expect(page.locator(".panel")).to_contain_text("Links the noun to its adjective")
    expect(page.locator(".opens")).to_contain_text("کتاب")
    expect(page.locator(".line")).to_have_count(2)
    page.reload()
    page.get_by_role("button", name="Close").click()
    expect(page.locator(".panel")).to_have_count(0)

    page.get_by_role("button", name="مردم").click()
    expect(page.locator(".reading").first).to_contain_text("people")
    page.get_by_text("of this word").click()
    expect(page.locator(".reading", has_text="مردن").first).to_be_visible()

    page.get_by_role("button", name="Show the tree").last.click()
    expect(page.locator(".tree svg")).to_contain_text("object")

    page.get_by_role("switch", name="Ezafes").uncheck()
    expect(page.locator("button.link").first).to_be_hidden()
    expect(page.locator(".token .rom", has_text="ketâb")).to_have_text("ketâb", use_inner_text=True)


def test_copying(open_page):
    page = open_page(permissions=["clipboard-read", "clipboard-write"])
    read(page, "کتاب منو بده")
    for button, copied in (("Copy with ezafes", "کتابِ منو بده"), ("Copy the formal", "کتاب من را بده")):
        copy = page.get_by_role("button", name=button)
        copy.click()
        expect(page.locator("#copy-status")).to_have_text(copy.get_attribute("data-done"))
        assert page.evaluate("navigator.clipboard.readText()") == copied


def test_an_unsure_ezafe_looks_and_reads_unsure(page, monkeypatch):
    monkeypatch.setattr(ezafe, "SURE", 2)
    read(page, "کتاب من اینجاست.")
    link = page.get_by_role("button", name="unsure ezafe after کتاب")
    expect(link).to_have_text("-e?")
    link.click()
    expect(page.locator(".panel")).to_contain_text("We are unsure")


def test_a_sentence_in_the_search_box_by_keyboard(page, check_accessible):
    page.goto("/")
    page.locator("#q").fill("خونه قشنگ شما رو دیدم")
    page.keyboard.press("Enter")
    for name in ("ezafe after خونه", "دیدم", "the tree"):
        button = page.locator(".words, .line-foot").get_by_role("button", name=name)
        button.press("Enter")
        expect(button).to_have_attribute("aria-expanded", "true")
        expect(button).to_be_focused()
        check_accessible(page)
    page.go_back()
    expect(page.locator("#examples")).to_be_visible()


@pytest.mark.parametrize("scripts", [True, False])
def test_the_drill(open_page, check_accessible, scripts):
    EzafeSentence.objects.all().delete()
    EzafeSentence.objects.create(text="دفتر من نازک است.", marks={"0": "owner"}, checked=True)
    page = open_page(java_script_enabled=scripts)
    page.goto("/drills/")
    page.get_by_role("link", name="Ezafe drill").click()
    for link, word, verdict in (("Formal", "نازک", "Not quite"), ("Next sentence", "دفتر", "Right")):
        page.get_by_role("link", name=link).click()
        page.get_by_text(word).click()
        if scripts and verdict != "Right":
            check_accessible(page)
        page.get_by_role("button", name="Check").click()
        expect(page.get_by_role("heading", level=1)).to_have_text(verdict)
        if scripts:
            check_accessible(page)
    page.get_by_role("link", name="Choose another set").click()
    expect(page.get_by_role("link", name="Formal")).to_contain_text("1 of 1 right")


def test_a_teacher_corrects_the_predicted_marks(page, client, teacher, live_server):
    lesson = Lesson.objects.create(title="Ours", slug="ours")
    client.force_login(teacher)
    cookie = client.cookies["sessionid"]
    page.context.add_cookies([{"name": cookie.key, "value": cookie.value, "url": live_server.url}])
    page.goto(f"/admin/drills/lesson/{lesson.pk}/change/")
    page.get_by_text("Add another Ezafe sentence").click()
    row = page.locator("#ezafe_sentences-1")
    row.get_by_label("Sentence:").fill("معلم ریاضی ما آمد.")
    page.keyboard.press("Tab")
    expect(row.get_by_label("Ezafe after ریاضی")).to_have_value("owner")
    row.get_by_label("Ezafe after معلم").select_option("noun")
    row.get_by_label("I have checked").check()
    page.get_by_role("button", name="Save", exact=True).click()
    expect(page.locator(".messagelist")).to_contain_text("changed successfully")
    assert lesson.ezafe_sentences.get().marks == {"0": "noun", "1": "owner"}
    page.goto(lesson.get_absolute_url())
    page.get_by_role("link", name="This lesson's sentences").click()
    expect(page.get_by_role("checkbox")).to_have_count(4)
