import re
from urllib.parse import unquote

import pytest
from playwright.sync_api import expect


def search(page, word):
    page.get_by_role("combobox").fill(word)
    page.keyboard.press("Enter")
    expect(page.locator(".result-count")).to_contain_text(word)


def test_each_result_has_its_own_url_and_back_works(page):
    page.goto("/")
    page.evaluate("window.sameDocument = true")
    search(page, "میرم")
    search(page, "کتابامونو")
    assert page.evaluate("window.sameDocument")
    assert unquote(page.url).endswith("/?q=کتابامونو")
    assert page.title().startswith("کتابامونو")
    page.go_back()
    expect(page.locator(".formal").first).to_have_text("می‌روم")
    expect(page.get_by_role("combobox")).to_have_value("میرم")
    page.go_back()
    expect(page.locator("#examples")).to_be_visible()
    expect(page.get_by_role("combobox")).to_have_value("")


def test_search_and_tables_work_without_javascript(open_page):
    page = open_page(java_script_enabled=False)
    page.goto("/")
    expect(page.locator(".keyboard")).to_be_hidden()
    search(page, "میرم")
    page.get_by_role("link", name="See it in the verb table").first.click()
    page.get_by_role("link", name="Negative").click()
    expect(page.locator("#present-1SG-colloquial .word")).to_have_text("نمی‌رم")


def test_an_example_fills_the_box(page):
    page.goto("/")
    page.get_by_role("link", name="نمیدونستم").click()
    expect(page.locator(".formal").first).to_have_text("نمی‌دانستم")
    expect(page.get_by_role("combobox")).to_have_value("نمیدونستم")


def test_a_suggestion_is_chosen_by_keyboard(page, check_accessible):
    page.goto("/")
    page.get_by_role("combobox").fill("کتابخان")
    expect(page.get_by_role("option").first).to_contain_text("کتابخانه")
    assert page.url.endswith("/")
    page.keyboard.press("ArrowDown")
    check_accessible(page)
    page.keyboard.press("Enter")
    expect(page.locator(".result-count")).to_contain_text("کتابخانه")
    expect(page.get_by_role("listbox")).to_be_hidden()


def test_the_on_screen_keyboard_types_at_the_caret(page, check_accessible):
    page.goto("/")
    field = page.get_by_role("combobox")
    page.get_by_role("button", name="Persian keyboard").click()
    for name in ["mim", "ye", "re", "be", "delete", "mim"]:
        page.get_by_role("button", name=name, exact=True).click()
    field.evaluate("field => field.setSelectionRange(2, 2)")
    page.get_by_role("button", name="half-space").click()
    expect(field).to_have_value("می‌رم")
    expect(field).to_be_focused()
    check_accessible(page)


def test_the_on_screen_keyboard_needs_no_mouse(page):
    page.goto("/")
    page.get_by_role("button", name="Persian keyboard").press("Enter")
    for key in ["Tab", "ArrowLeft", "ArrowLeft", "Enter", "ArrowRight", "Enter"]:
        page.keyboard.press(key)
    page.get_by_role("combobox").press("End")
    page.keyboard.press("Shift+Space")
    expect(page.get_by_role("combobox")).to_have_value("با\u200c")


def test_romanisation_stays_off(page):
    page.goto("/?q=میرم")
    expect(page.locator(".reading-word .rom").first).to_have_text("miram")
    page.get_by_role("switch", name="Romanisation").uncheck()
    expect(page.locator(".rom:visible")).to_have_count(0)
    page.goto("/verbs/رفتن/")
    expect(page.locator(".rom:visible")).to_have_count(0)


@pytest.mark.parametrize("word", ["نمیدونستم", "کتابامونو"])
def test_colouring_does_not_break_the_joining_of_letters(page, word):
    page.goto(f"/?q={word}")
    page.evaluate("document.fonts.ready")
    coloured = page.locator(".word").first
    width = coloured.bounding_box()["width"]
    coloured.evaluate("word => { word.textContent = word.textContent }")
    assert coloured.bounding_box()["width"] == pytest.approx(width, abs=1)


def test_letters_join_in_a_browser_that_shapes_each_span_alone(page):
    def isolate_spans(route):
        route.fulfill(content_type="text/css", body=route.fetch().text() + ".m { display: inline-block }")

    page.route("**/persian.css", isolate_spans)
    page.goto("/?q=نمی‌روم")
    parts = page.locator(".word").first.locator(".m").all_text_contents()
    assert parts == ["ن\u200d", "\u200dمی", "رو", "م"]


def test_a_reading_leads_to_its_cell_among_the_rare_tenses(page):
    page.goto("/?q=رفته بوده‌ام")
    page.get_by_role("link", name="See it in the verb table").first.click()
    expect(page.locator(":target .word")).to_have_text("رفته بوده‌ام")
    expect(page.locator(":target")).to_be_in_viewport()


def test_the_negative_switch_keeps_the_focus_and_the_rare_tenses(page):
    page.goto("/verbs/رفتن/")
    expect(page.locator("#remote-perfect")).to_be_hidden()
    page.get_by_text("Rarer forms").click()
    page.get_by_role("link", name="Negative").press("Enter")
    expect(page.locator("#past-1SG-formal .word")).to_have_text("نرفتم")
    expect(page).to_have_url(re.compile("negative=1"))
    expect(page.locator("#remote-perfect")).to_be_visible()
    expect(page.get_by_role("link", name="Negative")).to_be_focused()


def test_a_lost_connection_is_reported(page):
    page.goto("/")
    page.context.set_offline(True)
    page.get_by_role("link", name="نمیدونستم").click()
    expect(page.get_by_role("alert")).to_contain_text("can't reach the site")


@pytest.mark.parametrize(
    "path", ["/", "/?q=کتابامونو", "/?q=خانهٔ", "/?q=دانشگپه", "/?q=", "/verbs/", "/verbs/نگاه کردن/?rare=1"]
)
def test_pages_are_accessible(page, check_accessible, path):
    page.goto(path)
    check_accessible(page)
