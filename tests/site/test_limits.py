"""Rate limits and the limits on a request's size."""

import multiprocessing
from concurrent.futures import ThreadPoolExecutor
from types import SimpleNamespace

import pytest
from django.core.exceptions import ImproperlyConfigured
from rest_framework.authtoken.models import Token

from learner import environment
from learner.limits import counters
from learner.limits.addresses import network, visitor_address
from learner.limits.budgets import spend
from learner.limits.rates import DEFAULT_RATES, Rate
from learner.worker import lane

WORD = "/api/v1/analyses/?word=من"


@pytest.fixture(autouse=True)
def clock(monkeypatch, db):
    """Empty counters, on a clock that the test moves."""
    clock = SimpleNamespace(now=1000.0, monotonic=lambda: clock.now)
    monkeypatch.setattr(counters, "time", clock)
    counters.counters.cache_clear()
    yield clock
    counters.counters.cache_clear()


@pytest.fixture
def two_a_minute(settings):
    settings.RATE_LIMITS = dict.fromkeys(DEFAULT_RATES, Rate(2))


def statuses(client, path, times=3, **options):
    return [client.get(path, **options).status_code for _ in range(times)]


def test_a_guest_is_told_how_long_to_wait_and_is_served_then(client, clock, two_a_minute):
    assert statuses(client, WORD) == [200, 200, 429]
    clock.now += 47.5
    refused = client.get(WORD, headers={"Origin": "https://example.org"})
    message = "Too many requests: the limit is 2 a minute. Try again in 13 seconds."
    assert refused.json() == {"error": message, "code": "throttled"}
    assert refused["Retry-After"] == "13"
    assert refused["Access-Control-Expose-Headers"] == "retry-after"
    clock.now += 13
    assert statuses(client, WORD) == [200, 200, 429]


def test_pages_are_limited_apart_from_the_api_and_from_other_addresses(client, two_a_minute):
    assert statuses(client, "/about/") == [200, 200, 429]
    refused = client.get("/complete/?q=من", headers={"HX-Request": "true"})
    assert refused["Retry-After"] == "60"
    assert "Try again in 60 seconds" in refused["X-Error-Message"]
    assert client.get(WORD).status_code == 200
    assert client.get("/about/", REMOTE_ADDR="192.0.2.1").status_code == 200
    assert statuses(client, "/healthz") == [200] * 3


def test_forms_are_limited_and_those_about_accounts_apart(client, two_a_minute):
    paths = ["/admin/login/", "/account/reset/", "/account/sign-up/", *["/drills/start/"] * 3]
    assert [client.post(path).status_code for path in paths] == [200, 200, 429, 302, 302, 429]


def test_long_requests_have_a_limit_of_their_own(client, settings):
    settings.RATE_LIMITS = DEFAULT_RATES | {"long": Rate(1)}
    batches = [
        client.post("/api/v1/analyses/", {"words": ["من"] * 500}, "application/json") for _ in range(2)
    ]
    assert [batch.status_code for batch in batches] == [200, 429]
    assert batches[1].json()["code"] == "throttled"
    assert client.get(WORD).status_code == client.get("/complete/", {"q": "من " * 500}).status_code == 200


def test_a_token_has_its_own_allowance_and_a_wrong_one_has_none(client, django_user_model, two_a_minute):
    token = Token.objects.create(user=django_user_model.objects.create_user("sara"))
    assert statuses(client, WORD, headers={"Authorization": "Token wro\0ng"}) == [401, 401, 429]
    assert client.get(WORD, headers={"Authorization": "Other scheme"}).status_code == 429
    assert statuses(client, WORD, headers={"Authorization": f"Token {token.key}"}) == [200, 200, 429]


def test_a_class_of_forty_typing_flat_out_meets_no_limit(clock):
    each_second = {"pages": 6, "api-guest": 6, "forms": 1}
    for second in range(130):
        clock.now += 1
        budgets = [name for name, times in each_second.items() for _ in range(times)]
        budgets += ["long", "accounts"] * (second % 10 == 0)
        assert not any(spend(budget, "the school") for budget in budgets * 40)


@pytest.mark.parametrize(
    ("value", "guest", "token"),
    [
        ("", "16,000 a minute", "16,000 a minute"),
        ("60/min", "60 a minute", "16,000 a minute"),
        (" 5 / Hour", "5 an hour", "16,000 a minute"),
        ("1000/s", "1,000 a second", "1,000 a second"),
    ],
)
def test_the_operator_sets_the_limit_for_guests(monkeypatch, value, guest, token):
    monkeypatch.setenv("MORPHAPP_THROTTLE", value)
    limits = environment.rate_limits()
    assert (str(limits["api-guest"]), str(limits["api-token"])) == (guest, token)
    assert limits["pages"] == DEFAULT_RATES["pages"]


def test_off_lifts_every_limit(monkeypatch, settings):
    monkeypatch.setenv("MORPHAPP_THROTTLE", "off")
    settings.RATE_LIMITS = environment.rate_limits()
    assert not any(spend(budget, "anyone") for budget in DEFAULT_RATES for _ in range(20_000))


@pytest.mark.parametrize("value", ["60", "0/min", "-1/min", "60/month", "/min"])
def test_a_bad_rate_is_named(monkeypatch, value):
    monkeypatch.setenv("MORPHAPP_THROTTLE", value)
    with pytest.raises(ImproperlyConfigured, match="such as 60/min"):
        environment.rate_limits()


@pytest.mark.parametrize(
    ("proxies", "forwarded", "address"),
    [
        (0, "192.0.2.1", "127.0.0.1"),
        (1, "192.0.2.1", "192.0.2.1"),
        (1, "203.0.113.9, 192.0.2.1", "192.0.2.1"),
        (2, "203.0.113.9, 192.0.2.1, 198.51.100.1", "192.0.2.1"),
        (2, "203.0.113.9", "127.0.0.1"),
        (1, "192.0.2.1:4711", "192.0.2.1"),
        (1, "[2001:db8::1]:4711", "2001:db8::1"),
        (1, "unknown", "127.0.0.1"),
        (1, "", "127.0.0.1"),
    ],
)
def test_only_what_a_trusted_proxy_saw_is_believed(rf, settings, proxies, forwarded, address):
    settings.TRUSTED_PROXIES = proxies
    assert visitor_address(rf.get("/", headers={"X-Forwarded-For": forwarded})) == address


def test_visitors_behind_a_trusted_proxy_are_counted_apart(client, settings, two_a_minute):
    settings.TRUSTED_PROXIES = 1
    for address in ("192.0.2.1", "192.0.2.2"):
        assert statuses(client, WORD, headers={"X-Forwarded-For": address}) == [200, 200, 429]


def test_an_ipv6_subscriber_is_one_address():
    assert network("2001:db8::1") == network("2001:db8::ffff:2") != network("2001:db8:0:1::1")
    assert network("::ffff:192.0.2.1") == network("192.0.2.1") != network("::ffff:192.0.2.2")


@pytest.mark.filterwarnings("ignore:.*fork.*:DeprecationWarning")
def test_workers_and_their_threads_lose_no_count():
    table = counters.SharedMemoryCounters()

    def work():
        with ThreadPoolExecutor(3) as threads:
            list(threads.map(lambda _: table.count("key", 60), range(2000)))

    workers = [multiprocessing.get_context("fork").Process(target=work) for _ in range(3)]
    for worker in workers:
        worker.start()
    for worker in workers:
        worker.join()
    assert table.count("key", 60).requests == 6001


def test_a_crowd_does_not_push_a_busy_visitor_out_of_the_table():
    table = counters.SharedMemoryCounters(buckets=1)
    table.count("busy", 60)
    table.count("busy", 60)
    assert {table.count(f"visitor {n}", 60).requests for n in range(100)} == {1}
    assert table.count("busy", 60).requests == 3


@pytest.mark.parametrize(
    ("path", "size", "message"),
    [
        ("/api/v1/analyses/", 2**20 + 1, "the limit is 1 MB"),
        ("/", 2**20 + 1, "the limit is 1 MB"),
        ("/admin/login/", 11 * 2**20 + 1, "the limit is 10 MB"),
    ],
)
def test_a_large_body_is_refused_unread(client, django_assert_num_queries, path, size, message):
    with django_assert_num_queries(0):
        response = client.post(path, b"{}", "application/json", CONTENT_LENGTH=str(size))
    assert response.status_code == 413
    assert message in response.text


def test_the_largest_batch_fits_the_limit_on_a_body(client):
    batch = {"words": ["ب" * 100] * 1000, "guess": False}
    assert client.post("/api/v1/analyses/", batch, "application/json").status_code == 200


@pytest.mark.parametrize(
    ("head", "name"),
    [
        (b"GET /?q=x HTTP/1.1\r\nCookie: " + b"x" * 4000, "look-up"),
        (b"GET /drills/ HTTP/1.1\r\n\r\n", "other"),
        (b"", "other"),
        (b"GET /?q=" + b"x" * 4000, "long"),
        (b"POST /drills/ HTTP/1.1\r\nContent-Length: 200\r\n\r\n", "other"),
        (b"DELETE /x HTTP/1.1\r\n\r\n", "other"),
        (b"POST /read/ HTTP/1.1\r\ncontent-length: 20000\r\n\r\n", "long"),
        (b"POST /read/ HTTP/1.1\r\nTransfer-Encoding: chunked\r\n\r\n", "long"),
    ],
    ids=range(8),
)
def test_a_request_joins_the_queue_for_its_kind(head, name):
    assert lane(head) == name
