"""A real browser on the live site, for the tests of every app."""

import os
import shutil

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect, sync_playwright

from tests.site.browsing import make_actions_wait, settle
from tests.site.teaching import lexicon, teacher  # noqa: F401

BROWSER_NAMES = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome")
QUIET_FLAGS = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-sync"]
# Only a failing test waits this long.
PATIENCE_MS = 30_000
# The admin fades from one scheme to the other, and axe would measure a colour on its way.
FINISH_TRANSITIONS = """async () => {
    await new Promise(requestAnimationFrame);
    const running = () => document.getAnimations().filter((one) => one instanceof CSSTransition);
    while (running().length) running().forEach((one) => one.finish());
}"""


def pytest_collection_modifyitems(items):
    for item in items:
        if "browser" in item.fixturenames:
            item.add_marker(pytest.mark.browser)


@pytest.fixture(scope="session")
def browser():
    path = os.environ.get("MORPHAPP_CHROMIUM") or next(filter(None, map(shutil.which, BROWSER_NAMES)), None)
    if path is None:
        stop = pytest.fail if os.environ.get("CI") else pytest.skip
        stop("No Chromium on PATH: install it, or set MORPHAPP_CHROMIUM to its path.")
    with pytest.MonkeyPatch.context() as patch, sync_playwright() as playwright:
        # Playwright keeps an event loop in this thread, which Django takes for async code.
        patch.setenv("DJANGO_ALLOW_ASYNC_UNSAFE", "1")
        expect.set_options(timeout=PATIENCE_MS)
        browser = playwright.chromium.launch(executable_path=path, args=QUIET_FLAGS)
        make_actions_wait(browser, patch)
        yield browser
        browser.close()


@pytest.fixture
def open_page(browser, live_server, transactional_db):
    """Opens a page as a new visitor, with Playwright's context options.

    A script error, a breach of the Content-Security-Policy, a missing static file or a 500 fails the test.
    """
    contexts, faults = [], []

    def check_console(message):
        if "Content Security Policy" in message.text:
            faults.append(message.text)

    def check_response(response):
        if response.status >= 500 or (response.status >= 400 and "/static/" in response.url):
            faults.append(f"{response.status} from {response.url}")

    def open_page(**options):
        context = browser.new_context(**{"base_url": live_server.url, **options})
        contexts.append(context)
        context.set_default_timeout(PATIENCE_MS)
        context.on("weberror", lambda error: faults.append(str(error.error)))
        context.on("console", check_console)
        context.on("response", check_response)
        return context.new_page()

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []


@pytest.fixture
def page(open_page):
    return open_page()


@pytest.fixture
def check_accessible():
    """Asserts that the page as it stands is clean under axe, light and dark, and fits 320 pixels."""

    def check(page, except_rules=()):
        settle(page)
        size = page.viewport_size
        rules = {rule: {"enabled": False} for rule in except_rules}
        # Axe's preloading of style sheets would itself breach the Content-Security-Policy.
        options = {"resultTypes": ["violations"], "preload": False, "rules": rules}
        for scheme, width in (("dark", 320), ("light", 1280)):
            page.emulate_media(color_scheme=scheme, reduced_motion="reduce")
            page.set_viewport_size({"width": width, "height": 800})
            page.evaluate(FINISH_TRANSITIONS)
            results = Axe().run(page, options=options)
            assert results.violations_count == 0, results.generate_report()
            assert page.evaluate("document.documentElement.scrollWidth") <= width
        page.set_viewport_size(size)

    return check
