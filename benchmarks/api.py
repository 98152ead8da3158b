"""The rate of /api/v1/analyses/ on distinct words, beside that of /healthz on the same server.

    python -m benchmarks.api CORPUS...

No word is sent twice. The two routes take turns, so that both meet the same machine. The rate limits are
counted as always, but set out of reach.
"""

import argparse
import asyncio
import os
import statistics
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from urllib.parse import quote

from benchmarks.client import Connection
from benchmarks.words import distinct_words
from tests.site.processes import Site

CONNECTIONS = 16
WARM_UP_WORDS = 500


async def rate(port: int, paths: list[str]) -> float:
    async def work(waiting: Iterator[str]) -> None:
        connection = Connection(port)
        for path in waiting:
            response = await connection.request("GET", path)
            assert response.status == 200, (path, response)
        connection.close()

    start, waiting = time.perf_counter(), iter(paths)
    await asyncio.gather(*(work(waiting) for _ in range(CONNECTIONS)))
    return len(paths) / (time.perf_counter() - start)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("corpora", nargs="+", type=Path, metavar="CORPUS")
    parser.add_argument("--rounds", type=int, default=21)
    parser.add_argument("--words", type=int, default=1000, help="in each round")
    parser.add_argument("--workers", type=int, default=2)
    arguments = parser.parse_args()
    words = [word for word in distinct_words(arguments.corpora) if len(word) <= 100]
    if len(words) < (needed := WARM_UP_WORDS + arguments.rounds * arguments.words):
        parser.error(f"This needs {needed:,} distinct words, and the corpora have {len(words):,}.")
    paths = (f"/api/v1/analyses/?word={quote(word)}" for word in words)

    with tempfile.TemporaryDirectory() as home:
        site = Site(home, MORPHAPP_THROTTLE="1000000/min")
        with site.serve(arguments.workers) as server:
            asyncio.run(rate(server.port, [next(paths) for _ in range(WARM_UP_WORDS)]))
            rounds = [
                (
                    asyncio.run(rate(server.port, [next(paths) for _ in range(arguments.words)])),
                    asyncio.run(rate(server.port, ["/healthz"] * arguments.words)),
                )
                for _ in range(arguments.rounds)
            ]
    ratios = [analyses / health for analyses, health in rounds]
    analyses, health = (statistics.median(column) for column in zip(*rounds, strict=True))
    print(
        f"analyses: {statistics.median(ratios):.2f} of /healthz ({analyses:,.0f} and {health:,.0f} a second)"
    )
    print(f"rounds: {min(ratios):.2f} to {max(ratios):.2f}; load average {os.getloadavg()[0]:.1f}")


if __name__ == "__main__":
    main()
