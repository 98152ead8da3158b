import pytest
from django.urls import reverse

from learner.curation.admin.entries import entry_url
from learner.engine import get_analyzer


@pytest.fixture
def staff(client, teacher, lexicon):
    client.force_login(teacher)
    return client


@pytest.fixture
def lemmas():
    """The lemmas that the site's lexicon now gives a word."""
    return lambda word: sorted({reading.lemma for reading in get_analyzer().analyze(word, guess=False)})


def as_posted(form):
    """What a browser sends for a form that nobody has touched."""
    data = {}

    def read(widget):
        if "subwidgets" in widget:
            for part in widget["subwidgets"]:
                read(part)
        elif "optgroups" in widget:
            options = [option for _, group, _ in widget["optgroups"] for option in group]
            data[widget["name"]] = [option["value"] for option in options if option["selected"]]
        elif widget["type"] != "checkbox":
            data[widget["name"]] = widget["value"] or ""
        elif widget["attrs"].get("checked"):
            data[widget["name"]] = "on"

    for field in form:
        read(field.field.widget.get_context(field.html_name, field.value(), {})["widget"])
    return data


@pytest.fixture
def posted():
    return as_posted


@pytest.fixture
def open_form(staff):
    """Opens an entry's form, or a new one, and returns a function that saves it with some fields changed."""

    def open_form(key=None):
        url = entry_url(key) if key else reverse("admin:curation_entry_add")
        data = as_posted(staff.get(url).context["adminform"].form)
        return lambda **changes: staff.post(url, data | changes)

    return open_form
