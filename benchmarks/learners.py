"""A simulated learner, who sends what the pages would and pauses as a brisk person does."""

import asyncio
import re
import time
from collections import defaultdict
from dataclasses import dataclass, field
from pathlib import Path
from random import Random
from typing import NamedTuple
from urllib.parse import urlencode

from benchmarks.client import Connection, Response
from benchmarks.words import WORD
from morphapp.limits import MAX_TEXT_LENGTH

THINKING_SECONDS = (2, 6)
KEYSTROKE_SECONDS = 0.25
TYPED_ANSWERS = ["رفتم", "می‌کنی", "نمیدونم", "گفتند", "دیدیم"]


class Material(NamedTuple):
    sentences: list[str]
    words: list[str]
    """As often as the text has them."""

    @classmethod
    def read(cls, path: Path) -> "Material":
        lines = path.read_text(encoding="utf-8").splitlines()
        sentences = [line for line in lines if len(line) < 300 and len(WORD.findall(line)) > 2]
        return cls(sentences, [word for line in sentences for word in WORD.findall(line)])


@dataclass
class Tally:
    durations: dict[str, list[float]] = field(default_factory=lambda: defaultdict(list))
    errors: list[str] = field(default_factory=list)
    acknowledged: set[str] = field(default_factory=set)


class UnexpectedAnswerError(Exception):
    pass


class Learner:
    def __init__(self, port: int, material: Material, tally: Tally, seed: int | str) -> None:
        self.connection, self.material, self.tally, self.random = (
            Connection(port),
            material,
            tally,
            Random(seed),
        )
        self.round = ""

    async def study(self, end: float) -> None:
        shares = {self.search: 40, self.drill: 35, self.read: 19, self.ezafe: 5, self.read_long_text: 1}
        await asyncio.sleep(self.random.uniform(0, THINKING_SECONDS[1]))
        while time.monotonic() < end:
            try:
                await self.random.choices(list(shares), list(shares.values()))[0]()
            except UnexpectedAnswerError:
                self.connection.close()
            await self.think()
        self.connection.close()

    async def think(self) -> None:
        await asyncio.sleep(self.random.uniform(*THINKING_SECONDS))

    async def search(self) -> None:
        word = self.random.choice(self.material.words)
        for length in range(1, len(word) + 1):
            await self.get("suggestions", "/complete/", q=word[:length])
            await asyncio.sleep(KEYSTROKE_SECONDS)
        await self.get("search", "/", q=word)
        await self.get("structure", "/structure/", q=word)

    async def read(self) -> None:
        await self.get("sentence", "/read/", text=self.random.choice(self.material.sentences))

    async def read_long_text(self) -> None:
        text = " ".join(self.random.choices(self.material.sentences, k=200))[:MAX_TEXT_LENGTH]
        await self.get("long text", "/read/", text=text)

    async def drill(self) -> None:
        page = (await self.get("question", self.round)).body.decode() if self.round else ""
        if "/drills/questions/" not in page:
            await self.send("new round", "GET", "/drills/", 200)
            self.round = (await self.post("new round", "/drills/start/", {}, 302)).headers["location"]
            page = (await self.get("question", self.round)).body.decode()
        (path, question), *_ = re.findall(r"(/drills/questions/([\w-]+)/)", page)
        options = re.findall(r'type="radio" name="(\w+)" value="([^"]+)"', page)
        self.random.shuffle(options)
        await self.think()
        await self.post("answer", path, dict(options) or {"answer": self.random.choice(TYPED_ANSWERS)}, 200)
        self.tally.acknowledged.add(question)

    async def ezafe(self) -> None:
        path = (await self.send("ezafe", "GET", "/drills/ezafe/levels/1/formal/", 302)).headers["location"]
        page = (await self.get("ezafe", path)).body.decode()
        await self.think()
        fields = {"id": re.findall(r'name="id" value="([\w-]+)"', page)[0], "tapped": "0"}
        result = (await self.post("ezafe", path, fields, 302)).headers["location"]
        self.tally.acknowledged.add(result.split("/")[-2])
        await self.get("ezafe", result)

    async def get(self, kind: str, path: str, **query: str) -> Response:
        return await self.send(kind, "GET", f"{path}?{urlencode(query)}", 200, HX_Request="true")

    async def post(self, kind: str, path: str, fields: dict[str, str], status: int) -> Response:
        body = urlencode({"csrfmiddlewaretoken": self.connection.cookies["csrftoken"], **fields}).encode()
        form = "application/x-www-form-urlencoded"
        return await self.send(kind, "POST", path, status, body, HX_Request="true", Content_Type=form)

    async def send(
        self, kind: str, method: str, path: str, status: int, body: bytes = b"", **headers: str
    ) -> Response:
        start = time.perf_counter()
        try:
            response = await asyncio.wait_for(self.connection.request(method, path, body, **headers), 60)
            if response.status != status:
                raise UnexpectedAnswerError(response.status)
        except (OSError, EOFError, UnexpectedAnswerError) as error:
            self.tally.errors.append(f"{method} {path[:60]}: {error!r}")
            raise UnexpectedAnswerError from error
        finally:
            self.tally.durations[kind].append(time.perf_counter() - start)
        return response
