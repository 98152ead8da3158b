import pytest
from rest_framework.authtoken.models import Token
from rest_framework.test import APIClient

from learner.drills.models import Question

pytestmark = pytest.mark.django_db
DRILLS, ROUNDS, PROGRESS = (f"/api/v1/drills/{route}" for route in ("", "rounds/", "progress/"))


@pytest.fixture
def client_of(django_user_model):
    def client_of(name):
        token = Token.objects.create(user=django_user_model.objects.create_user(name))
        return APIClient(headers={"Authorization": f"Token {token.key}"})

    return client_of


@pytest.fixture
def api(client_of):
    return client_of("sara")


@pytest.mark.parametrize(
    ("method", "url"), [("get", DRILLS), ("post", DRILLS), ("post", ROUNDS), ("get", PROGRESS)]
)
def test_every_route_needs_a_token(method, url):
    assert getattr(APIClient(), method)(url).status_code == 401


def test_questions_keep_coming_and_each_waits_for_its_answer(api, solution):
    numbers = []
    for _ in range(11):
        question = api.get(DRILLS).json()
        assert api.get(DRILLS).json() == question
        right = solution(Question.objects.get(pk=question["id"]))
        reply = {"chosen": right} if question["choices"] else right
        assert api.post(DRILLS, {"question": question["id"], **reply}).json()["correct"]
        numbers.append(question["number"])
    assert numbers == [*range(1, 11), 1]
    assert api.get(PROGRESS).json()["right"] == 11


def test_a_mistake_is_diagnosed_and_counted_once(api):
    choices = {"verbs": ["آمدن"], "tenses": ["past"], "register": "formal", "polarity": "negative"}
    response = api.post(ROUNDS, choices | {"kinds": ["write"]})
    question = Question.objects.get(pk=response.json()["id"])
    assert response.status_code == 201
    assert "نیامد" not in response.text
    Question.objects.update(person="1SG")

    first = api.post(DRILLS, {"question": question.pk, "answer": "نآمدم"}).json()
    second = api.post(DRILLS, {"question": question.pk, "answer": "نیامدم"}).json()
    assert (first["mistake"], first["text"], first["counted"]) == ("spelling", "نیامدم", True)
    assert first["message"].startswith("After ن, آ becomes یا")
    assert second == first | {"counted": False}
    assert api.get(PROGRESS).json()["mistakes"] == [{"mistake": "spelling", "title": "Spelling", "times": 1}]


def test_a_lesson_in_latin_letters(api):
    question = api.post(ROUNDS, {"lesson": "to-be"}).json()
    Question.objects.update(person="1PL", negative=False)
    result = api.post(DRILLS, {"question": question["id"], "answer": "hasteem", "latin": True}).json()
    assert (result["correct"], result["text"]) == (True, "هستیم")


def test_another_learners_question_is_not_found(api, client_of):
    question = api.get(DRILLS).json()
    assert client_of("omid").post(DRILLS, {"question": question["id"], "give_up": True}).status_code == 404
    assert Question.objects.get().answered is None


@pytest.mark.parametrize(
    ("url", "body", "words"),
    [
        (ROUNDS, {"verbs": ["کتاب"]}, "no verb to drill"),
        (ROUNDS, {"lesson": "none-such"}, "no lesson"),
        (ROUNDS, {"tenses": ["soon"]}, "tenses"),
        (ROUNDS, {"tenses": ["future"], "register": "colloquial"}, "nothing to ask"),
        (DRILLS, {"question": "7"}, "UUID"),
        (DRILLS, [], "dictionary"),
    ],
)
def test_bad_requests_name_their_cause(api, url, body, words):
    response = api.post(url, body)
    assert response.status_code == 400
    assert words in response.json()["error"]


def test_a_misspelt_choice_is_refused_rather_than_ignored(api):
    response = api.post(ROUNDS, {"registers": "colloquial"})
    assert (response.status_code, list(response.json()["fields"])) == (400, ["registers"])


def test_a_number_is_no_answer(api):
    question = api.get(DRILLS).json()
    assert api.post(DRILLS, {"question": question["id"], "answer": 1.5}).status_code == 400
    assert api.get(DRILLS).json() == question
