"""Counts requests in windows of time: for one server's workers in shared memory, for many servers in Redis.

Django's caches will not do: the local one is each worker's own, and the others write to disk.
"""

import fcntl
import hashlib
import logging
import mmap
import os
import struct
import tempfile
import threading
import time
from functools import cache
from typing import NamedTuple

from django.conf import settings

logger = logging.getLogger(__name__)


class Window(NamedTuple):
    requests: int
    seconds_left: float


class SharedMemoryCounters:
    """A hash table of fixed size, shared with every process that is forked after it is made."""

    SLOT = struct.Struct("=QdQ")  # the key's hash, when its window ends, the count
    SLOTS_PER_BUCKET = 4

    def __init__(self, buckets: int = 16_384) -> None:
        self._buckets, self._bucket_size = buckets, self.SLOT.size * self.SLOTS_PER_BUCKET
        with tempfile.TemporaryFile() as file:
            self._file = os.dup(file.fileno())
        os.ftruncate(self._file, buckets * self._bucket_size)
        self._table = mmap.mmap(self._file, 0)
        self._salt = os.urandom(16)
        self._thread_lock = threading.Lock()

    def count(self, key: str, seconds: int) -> Window:
        wanted = int.from_bytes(hashlib.blake2b(key.encode(), digest_size=8, key=self._salt).digest())
        with self._thread_lock:
            # A file lock, because the kernel frees it when a worker is killed.
            fcntl.lockf(self._file, fcntl.LOCK_EX)
            try:
                return self._count(wanted, seconds, time.monotonic())
            finally:
                fcntl.lockf(self._file, fcntl.LOCK_UN)

    def _count(self, wanted: int, seconds: int, now: float) -> Window:
        start = wanted % self._buckets * self._bucket_size
        candidates = []
        for offset in range(start, start + self._bucket_size, self.SLOT.size):
            key, ends, requests = self.SLOT.unpack_from(self._table, offset)
            if key == wanted and ends > now:
                self.SLOT.pack_into(self._table, offset, key, ends, requests + 1)
                return Window(requests + 1, ends - now)
            candidates.append((requests if ends > now else 0, offset))
        # A full bucket forgets its quietest visitor.
        self.SLOT.pack_into(self._table, min(candidates)[1], wanted, now + seconds, 1)
        return Window(1, seconds)


class RedisCounters:
    """While Redis is away each server counts for itself, so the site stays up and stays limited."""

    SCRIPT = """
        local requests = redis.call('INCR', KEYS[1])
        if requests == 1 then redis.call('EXPIRE', KEYS[1], ARGV[1]) end
        return {requests, redis.call('PTTL', KEYS[1])}
    """
    RETRY_SECONDS = 5

    def __init__(self, url: str) -> None:
        import redis
        from redis.backoff import NoBackoff
        from redis.retry import Retry

        client = redis.Redis.from_url(
            url, socket_connect_timeout=0.5, socket_timeout=0.5, retry=Retry(NoBackoff(), 1)
        )
        self._script = client.register_script(self.SCRIPT)
        self._failure = redis.RedisError
        self._fallback = SharedMemoryCounters()
        self._retry_at = 0.0

    def count(self, key: str, seconds: int) -> Window:
        if time.monotonic() >= self._retry_at:
            try:
                requests, milliseconds = self._script([f"morphapp:rate:{key}"], [seconds])
                return Window(requests, milliseconds / 1000)
            except self._failure as error:
                self._retry_at = time.monotonic() + self.RETRY_SECONDS
                logger.warning("Redis does not answer, so this server counts requests alone: %s", error)
        return self._fallback.count(key, seconds)


@cache
def counters() -> SharedMemoryCounters | RedisCounters:
    return RedisCounters(settings.REDIS_URL) if settings.REDIS_URL else SharedMemoryCounters()
