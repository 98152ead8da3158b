"""Learners who search, read and drill at once, from one address, with the default rate limits.

    python -m benchmarks.load TEXT [--database sqlite|postgresql]

TEXT is Persian with a sentence on each line. PostgreSQL is started for the run, and thrown away.
Afterwards, one learner's searches are timed alone, and then while others send the longest texts allowed.
"""

import argparse
import asyncio
import os
import statistics
import tempfile
import time
from contextlib import ExitStack
from pathlib import Path

import psutil

from benchmarks.learners import Learner, Material, Tally
from tests.site.processes import PostgreSQL, Server, Site

STORED_ANSWERS = """
print(*Question.objects.exclude(answered=None).values_list("pk", flat=True))
print(*EzafeAnswer.objects.values_list("pk", flat=True))
"""
LONG_READERS = 8
PROBE_SECONDS = 10


async def study(port: int, material: Material, learners: int, seconds: float) -> Tally:
    tally, end = Tally(), time.monotonic() + seconds
    await asyncio.gather(*(Learner(port, material, tally, seed).study(end) for seed in range(learners)))
    return tally


async def search_beside(port: int, material: Material, readers: int) -> Tally:
    tally, end = Tally(), time.monotonic() + PROBE_SECONDS

    async def search(learner: Learner) -> None:
        while time.monotonic() < end:
            await learner.get("search", "/", q=learner.random.choice(material.words))
            await asyncio.sleep(0.05)

    async def read(learner: Learner) -> None:
        while time.monotonic() < end:
            await learner.read_long_text()

    # Several connections, so that every worker has one.
    tasks = [search] * 4 + [read] * readers
    await asyncio.gather(
        *(task(Learner(port, material, tally, f"{readers} {n}")) for n, task in enumerate(tasks))
    )
    return tally


def processor_seconds(root: int) -> float:
    parent = psutil.Process(root)
    return sum(sum(process.cpu_times()[:4]) for process in [parent, *parent.children()])


def timing(seconds: list[float]) -> str:
    cuts = statistics.quantiles(seconds * 2, n=100, method="inclusive")
    median, slow = cuts[49] * 1000, cuts[98] * 1000
    return f"{len(seconds):7,} requests, median {median:5.0f} ms, 99th percentile {slow:5.0f} ms"


def measure(server: Server, processes: list[int], material: Material, learners: int, seconds: int) -> bool:
    before, start = sum(map(processor_seconds, processes)), time.monotonic()
    tally = asyncio.run(study(server.port, material, learners, seconds))
    used, elapsed = sum(map(processor_seconds, processes)) - before, time.monotonic() - start
    each = used / learners / seconds * 60
    every = [duration for durations in tally.durations.values() for duration in durations]
    for kind, durations in [*sorted(tally.durations.items()), ("all", every)]:
        print(f"{kind:12}{timing(durations)}")
    print(f"{len(every) / elapsed:.0f} requests a second; load average {os.getloadavg()[0]:.1f}")
    print(f"processor: {used / len(every) * 1000:.1f} ms a request, {each:.2f} s a learner-minute")
    lost = tally.acknowledged - set(server.site.python(STORED_ANSWERS).split())
    print(
        f"{len(tally.errors)} errors; {len(lost)} of {len(tally.acknowledged):,} answers lost",
        *tally.errors[:5],
    )

    errors = []
    for readers in (0, LONG_READERS):
        probe = asyncio.run(search_beside(server.port, material, readers))
        print(f"beside {readers} readers of long texts, searches: {timing(probe.durations['search'])}")
        errors += probe.errors
    print(f"those long texts: {timing(probe.durations['long text'])}; {len(errors)} errors", *errors[:5])
    for worker in psutil.Process(server.process.pid).children():
        memory = worker.memory_full_info()
        print(f"worker: {memory.rss / 2**20:.0f} MB resident, {memory.uss / 2**20:.0f} MB of it its own")
    return not (lost or tally.errors or errors)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("text", type=Path, metavar="TEXT")
    parser.add_argument("--database", choices=["sqlite", "postgresql"], default="sqlite")
    parser.add_argument("--learners", type=int, default=200)
    parser.add_argument("--seconds", type=int, default=60)
    parser.add_argument("--workers", type=int, default=2)
    arguments = parser.parse_args()
    material = Material.read(arguments.text)
    with ExitStack() as stack:
        site, processes = Site(stack.enter_context(tempfile.TemporaryDirectory())), []
        if arguments.database == "postgresql":
            cluster = stack.enter_context(PostgreSQL())
            site = site.having(DATABASE_URL=cluster.new_database())
            processes.append(int(Path(cluster.folder, "data/postmaster.pid").read_text().split()[0]))
        server = stack.enter_context(site.serve(arguments.workers))
        processes.append(server.process.pid)
        is_clean = measure(server, processes, material, arguments.learners, arguments.seconds)
    raise SystemExit(not is_clean)


if __name__ == "__main__":
    main()
