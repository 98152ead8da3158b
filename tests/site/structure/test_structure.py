"""A word's structure on the page and in the API."""

import pytest
from playwright.sync_api import expect

from learner.api.structures import EXAMPLE, StructureSerializer
from learner.structure.diagram import lay_out
from morphapp import Analyzer

pytestmark = pytest.mark.django_db


def test_the_api_returns_the_librarys_object_as_its_schema_describes(client):
    body = client.get("/api/v1/structures/", {"word": "دانشمندان"}).json()
    assert body == Analyzer().structure("دانشمندان").to_dict()
    described = StructureSerializer(data=body)
    assert described.is_valid(), described.errors
    assert described.validated_data == body


def test_the_schemas_example_is_true(client):
    body = client.get("/api/v1/structures/", {"word": EXAMPLE["word"]}).json()
    assert body["linkages"][0] == EXAMPLE["linkages"][0]


@pytest.mark.parametrize(
    ("word", "cause"), [("", "empty"), ("book", "not Persian"), ("ی" * 101, "at most 100")]
)
def test_bad_input_is_named(client, word, cause):
    response = client.get("/api/v1/structures/", {"word": word})
    assert response.status_code == 400
    assert cause in response.json()["error"]
    assert cause in client.get("/structure/", {"q": word}).text


def test_typed_markup_stays_text(client):
    assert "<script>alert" not in client.get("/structure/", {"q": "دانش<script>alert(1)</script>"}).text


def test_a_guess_is_called_one(client):
    assert "A guess" in client.get("/structure/", {"q": "پلنگ‌وش"}).text


def test_a_word_of_one_piece_has_a_family_but_no_arcs(client):
    html = client.get("/", {"q": "کتاب"}).text
    assert "کتابخانه" in html
    assert "How it is built" not in html


def test_the_diagram_runs_from_right_to_left():
    diagram = lay_out(Analyzer().structure("دانشمند").linkages[0])
    places = [diagram.wall_x, *(x for _, x in diagram.parts)]
    assert places == sorted(places, reverse=True)


def test_a_search_loads_the_structure_and_its_family_leads_on(page, check_accessible):
    page.goto("/")
    page.fill("#q", "دانشمندان")
    page.press("#q", "Enter")
    section = page.locator("#structure")
    expect(section.locator("svg .piece")).to_have_text(["دان", "ش", "مند", "ان"])
    expect(section).to_contain_text("who or what has something")
    check_accessible(page)
    section.locator('[data-word="دانشگاه"]').click()
    expect(section.locator("svg .piece")).to_have_text(["دان", "ش", "گاه"])


def test_it_works_without_javascript(open_page):
    page = open_page(java_script_enabled=False)
    page.goto("/?q=هنرمند")
    expect(page.locator("#structure svg").first.locator(".piece")).to_have_text(["هنر", "مند"])


def test_a_part_has_one_colour_in_the_reading_and_in_the_diagram(client):
    html = client.get("/", {"q": "نرفتم"}).text
    assert '<span class="m m-prefix">ن</span>' in html
    assert '<span class="piece m-prefix"><bdi lang="fa" dir="rtl">ن</bdi>' in html
