import pytest
from playwright.sync_api import expect

from learner.drills.models import Question


def open_question():
    return Question.objects.get(answered=None)


def tab_to(page, name):
    for _ in range(30):
        page.keyboard.press("Tab")
        if page.evaluate("document.activeElement.textContent").strip() == name:
            return
    raise AssertionError(f"Tab never reaches {name}")


def test_a_whole_round_by_keyboard_alone(page, solution):
    page.goto("/drills/")
    tab_to(page, "Start a round")
    page.keyboard.press("Enter")
    for number in range(1, 12):
        expect(page.locator("#count")).to_contain_text(f"{number} of")
        question = open_question()
        right = solution(question)
        if choices := question.prompt["choices"]:
            expect(page.get_by_role("radio").first).to_be_focused()
            for choice in choices:
                values = [option["value"] for option in choice["options"]]
                page.keyboard.press(str(values.index(right[choice["name"]]) + 1))
        else:
            expect(page.locator("#answer")).to_be_focused()
            page.keyboard.type("کتاب" if number == 1 else right["answer"])
        page.keyboard.press("Enter")
        expect(page.locator("#feedback h2")).to_have_text("Not quite" if number == 1 else "Right")
        expect(
            page.get_by_role("button", name="Next") if choices else page.locator("#answer")
        ).to_be_focused()
        page.keyboard.press("Enter")
    expect(page.get_by_role("heading", level=1)).to_have_text("9 of 10 right first time")
    page.keyboard.press("Enter")
    expect(page.locator("#count")).to_have_text("1 of 10")


def test_the_on_screen_keyboard_and_a_double_click(page, solution):
    page.goto("/drills/lessons/present/")
    page.get_by_role("button", name="Drill this lesson").click()
    page.get_by_role("button", name="Persian keyboard").click()
    text = solution(open_question())["answer"]
    for letter in text:
        page.locator(f'[data-key="{letter}"]').click()
    expect(page.locator("#answer")).to_have_value(text)
    page.get_by_role("button", name="Check").dblclick(delay=150)
    expect(page.locator("#feedback h2")).to_have_text("Right")
    assert [question.correct for question in Question.objects.all()] == [True]


def test_latin_letters_show_the_persian_spelling_and_stay_chosen(page):
    page.goto("/drills/lessons/object-endings/")
    page.get_by_role("button", name="Drill this lesson").click()
    page.get_by_label("Answer in Latin letters").check()
    Question.objects.update(verb="دیدن|VERB", tense="past", person="1SG", object="2SG")
    question = open_question()
    question.prompt["word"]["text"] = "دیدن"
    question.save()
    page.keyboard.type("deedamet\n")
    expect(page.locator("#feedback")).to_contain_text("In Persian letters it is دیدمت")
    page.keyboard.press("Enter")
    expect(page.get_by_label("Answer in Latin letters")).to_be_checked()


@pytest.mark.parametrize(("table", "sound"), [("/verbs/دیدن/", "didan"), ("/verbs/کشتن/?sense=2", "keshtan")])
def test_drill_this_verb_drills_that_verb(page, table, sound):
    page.goto(table)
    page.get_by_role("link", name="Drill this verb").click()
    page.get_by_role("button", name="Start a round").click()
    expect(page.locator("#count")).to_have_text("1 of 10")
    question = open_question()
    assert question.round.scope["verbs"] == [question.verb]
    assert question.prompt["word"]["romanized"] == sound


def test_a_round_works_without_javascript(open_page, solution):
    page = open_page(java_script_enabled=False)
    page.goto("/drills/")
    page.get_by_role("button", name="Start a round").click()
    expect(page.locator("#count")).to_have_text("1 of 10")
    page.get_by_label("Your answer").fill(solution(open_question())["answer"])
    page.get_by_role("button", name="Check").click()
    expect(page.locator("#feedback h2")).to_have_text("Right")
    page.reload()
    expect(page.locator("#feedback h2")).to_have_text("Right")
    page.get_by_role("button", name="Next").click()
    expect(page.locator("#count")).to_have_text("2 of 10")


def test_every_page_is_accessible(page, check_accessible):
    page.goto("/drills/lessons/present/")
    check_accessible(page)
    page.get_by_role("button", name="Drill this lesson").click()
    expect(page.locator("#count")).to_contain_text("1 of")
    check_accessible(page)
    page.get_by_label("Your answer").fill("نرفتیم")
    page.keyboard.press("Enter")
    expect(page.locator("#feedback mark").first).to_be_visible()
    check_accessible(page)
    page.get_by_role("button", name="Next").click()
    expect(page.get_by_role("radio").first).to_be_visible()
    check_accessible(page)
    for url in ("/drills/progress/", "/drills/?verb=رفتن", "/account/sign-up/"):
        page.goto(url)
        check_accessible(page)
