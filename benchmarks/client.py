"""The least HTTP client that will do: it shares the machine with the server that it measures."""

import asyncio
import time
from typing import NamedTuple

# Browsers, too, let an idle connection go rather than race the server to close it.
IDLE_SECONDS = 10


class Response(NamedTuple):
    status: int
    headers: dict[str, str]
    body: bytes


class Connection:
    """One visitor's connection and cookies. It never retries."""

    def __init__(self, port: int) -> None:
        self.port = port
        self.cookies: dict[str, str] = {}
        self._writer: asyncio.StreamWriter | None = None
        self._used = 0.0

    async def request(self, method: str, path: str, body: bytes = b"", **headers: str) -> Response:
        if self._writer is None or time.monotonic() - self._used > IDLE_SECONDS:
            self.close()
            self._reader, self._writer = await asyncio.open_connection("127.0.0.1", self.port)
        headers |= {"Host": f"127.0.0.1:{self.port}", "Content-Length": str(len(body))}
        if self.cookies:
            headers["Cookie"] = "; ".join(f"{name}={value}" for name, value in self.cookies.items())
        lines = "".join(f"{name.replace('_', '-')}: {value}\r\n" for name, value in headers.items())
        self._writer.write(f"{method} {path} HTTP/1.1\r\n{lines}\r\n".encode() + body)
        response = await self._read()
        self._used = time.monotonic()
        if response.headers.get("connection") == "close":
            self.close()
        return response

    async def _read(self) -> Response:
        status, *lines = (await self._reader.readuntil(b"\r\n\r\n")).decode("latin-1").strip().split("\r\n")
        headers = {}
        for line in lines:
            name, _, value = line.partition(":")
            headers[name.lower()] = value.strip()
            if name.lower() == "set-cookie":
                cookie, _, content = value.strip().partition(";")[0].partition("=")
                self.cookies[cookie] = content
        body = await self._reader.readexactly(int(headers["content-length"]))
        return Response(int(status.split()[1]), headers, body)

    def close(self) -> None:
        if self._writer:
            self._writer.close()
        self._writer = None
