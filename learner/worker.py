"""A Gunicorn worker with three queues, so that a search never waits behind a long text or a write."""

import re
import socket
import struct
import sys
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from typing import Any

from gunicorn.workers import gthread

from learner.limits.sizes import LONG_REQUEST_BYTES

# Each thread may hold a database connection. The other requests may wait for a lock or hash a password.
THREADS = {"look-up": 2, "other": 4, "long": 2}
HEAD_BYTES = 8192
SILENCE_SECONDS = 30
# Python's 5 ms would be paid at each of a search's system calls while a long text is being read.
# Much less would interrupt every analysis of a word.
SWITCH_INTERVAL = 0.002
_LOOK_UP = re.compile(rb"GET /([? ]|complete/|verbs/|static/|healthz|api/v1/(analyses|conjugations|search)/)")
_BODY_SIZE = re.compile(rb"\r\n(?:content-length: *(\d{1,18})|transfer-encoding:)", re.IGNORECASE)


def lane(head: bytes) -> str:
    """The queue for a request that begins with these bytes."""
    if len(head.partition(b"\r\n")[0]) > LONG_REQUEST_BYTES:
        return "long"
    if _LOOK_UP.match(head):
        return "look-up"
    size = _BODY_SIZE.search(head)
    return "long" if size and (size[1] is None or int(size[1]) > LONG_REQUEST_BYTES) else "other"


class LaneWorker(gthread.ThreadWorker):  # type: ignore[misc]
    def get_thread_pool(self) -> ThreadPoolExecutor:
        sys.setswitchinterval(SWITCH_INTERVAL)
        self.lanes = {name: ThreadPoolExecutor(threads, name) for name, threads in THREADS.items()}
        return self.lanes["other"]

    def enqueue_req(self, conn: Any) -> None:
        try:
            head = conn.sock.recv(HEAD_BYTES, socket.MSG_PEEK | socket.MSG_DONTWAIT)
        except BlockingIOError:
            if not conn.initialized and not conn.data_ready:
                self._wait_for_data(conn)
                return
            head = b""
        except OSError:
            head = b""
        conn.data_ready = True
        future = self.lanes[lane(head)].submit(self.handle, conn)
        future.add_done_callback(lambda done: self.method_queue.defer(self.finish_request, conn, done))

    def _wait_for_data(self, conn: Any) -> None:
        """Browsers open connections ahead of need, and each would hold a thread until it spoke."""
        deferred: Future[object] = Future()
        deferred.set_result(gthread._DEFER)
        self.finish_request(conn, deferred)

    def handle(self, conn: Any) -> Any:
        # Or a phone that loses its signal in the middle of a request would keep a thread for good.
        for option in (socket.SO_RCVTIMEO, socket.SO_SNDTIMEO):
            with suppress(OSError):
                conn.sock.setsockopt(socket.SOL_SOCKET, option, struct.pack("ll", SILENCE_SECONDS, 0))
        keep_open = super().handle(conn)
        if not keep_open:
            # Closing waits for the client, and Gunicorn would wait in the thread that feeds all the others.
            conn.close(graceful=True)
        return keep_open

    def handle_quit(self, sig: int, frame: Any) -> None:
        for pool in self.lanes.values():
            pool.shutdown(wait=False, cancel_futures=True)
        super().handle_quit(sig, frame)
