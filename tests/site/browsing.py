"""Makes every action of a browser test wait for the page, so that no test has to.

Playwright acts as soon as an element shows. That can be before the page's scripts have run, or before htmx
has wired up what it swapped in, and on a slow machine the action is then lost.
"""

from functools import wraps

from playwright.sync_api import Keyboard, Locator, Page, expect

HTMX_AT_WORK = ".htmx-request, .htmx-swapping, .htmx-settling"
ON_AN_ELEMENT = ("check", "click", "dblclick", "fill", "press", "select_option", "set_input_files", "uncheck")
ACTIONS = {
    Locator: (*ON_AN_ELEMENT, "evaluate"),
    Page: (*ON_AN_ELEMENT, "goto", "go_back", "reload"),
    Keyboard: ("press", "type"),
}


def settle(page):
    page.wait_for_load_state()
    expect(page.locator(HTMX_AT_WORK)).to_have_count(0)


def make_actions_wait(browser, patch):
    def settle_all():
        for context in browser.contexts:
            for page in context.pages:
                settle(page)

    def waiting(action):
        @wraps(action)
        def act(target, *args, **options):
            if isinstance(target, Locator):
                # It may be on a page that is still to come, and that is the page to wait for.
                target.wait_for(state="attached")
            settle_all()
            result = action(target, *args, **options)
            settle_all()
            return result

        return act

    for kind, names in ACTIONS.items():
        for name in names:
            patch.setattr(kind, name, waiting(getattr(kind, name)))
