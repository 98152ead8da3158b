"""What learners and teachers do to a real server."""

import re
import threading
from contextlib import contextmanager
from itertools import islice, product

import requests

from tests.site.processes import Visitor, wait_until
from tests.site.service.conftest import PASSWORD

NEW_WORD = "ژاکولا"


class Pupil(Visitor):
    def __init__(self, server):
        super().__init__(server)
        self.round, self.acknowledged = None, []
        self.get("/drills/").raise_for_status()

    def sign_in(self, name):
        response = self.submit("/account/sign-in/", {"username": name, "password": PASSWORD})
        assert response.history, response.text

    def answer(self):
        """Answers one question, and notes its id once the site has acknowledged the answer."""
        question = self.round and self._question()
        if not question:
            started = self.submit("/drills/start/", {}, allow_redirects=False)
            self.round = started.headers["Location"]
            question = self._question()
        response = self.submit(question[0], {"give_up": "1"}, allow_redirects=False)
        assert response.status_code == 302, response.text
        self.acknowledged.append(question[1])

    def _question(self):
        page = self.get(self.round)
        page.raise_for_status()
        return re.search(r"/drills/questions/([\w-]+)/", page.text)


@contextmanager
def answering(server, size=3):
    """Pupils who answer until the block ends or the server dies. Yields a reader of acknowledged ids."""
    pupils, stop, faults = [Pupil(server) for _ in range(size)], threading.Event(), []

    def acknowledged():
        return [question for pupil in pupils for question in pupil.acknowledged]

    def work(pupil):
        try:
            while not stop.is_set():
                pupil.answer()
        except (requests.ConnectionError, requests.exceptions.ChunkedEncodingError):
            pass
        except Exception as fault:
            faults.append(fault)

    threads = [threading.Thread(target=work, args=[pupil]) for pupil in pupils]
    for thread in threads:
        thread.start()
    try:
        wait_until(lambda: faults or all(len(pupil.acknowledged) > 2 for pupil in pupils))
        yield acknowledged
    finally:
        stop.set()
        for thread in threads:
            thread.join()
    assert faults == []


def stored_answers(site):
    return set(
        site.python("print(*Question.objects.exclude(answered=None).values_list('pk', flat=True))").split()
    )


def add_word(server, lemma=NEW_WORD):
    with Visitor(server, token="teacher") as teacher:
        response = teacher.post("/api/v1/entries/", json={"lemma": lemma, "pos": "NOUN", "gloss": "a gadget"})
    assert response.status_code == 201, response.text


def knows(server, word=NEW_WORD + "هامون"):
    return bool(server.get(f"/api/v1/analyses/?word={word}&guess=false").json()["analyses"])


def word_list(rows):
    lemmas = ("ژژ" + "".join(letters) for letters in product("بپتجچدرزسشفکگلمن", repeat=4))
    return "lemma,pos,gloss\n" + "".join(f"{lemma},NOUN,a listed word\n" for lemma in islice(lemmas, rows))
