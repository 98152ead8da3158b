"""Keeps the workers small."""

import ctypes
import multiprocessing
import platform
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor

_M_ARENA_MAX = -8


def run_apart(job: Callable[[], None]) -> None:
    """Runs a job in a child process, so that the workers inherit none of the memory that it used."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("fork")) as child:
        child.submit(job).result()


def share_one_heap() -> None:
    """glibc gives each thread a heap of its own, and each keeps what one long text once needed."""
    if platform.libc_ver()[0] == "glibc":
        ctypes.CDLL(None).mallopt(_M_ARENA_MAX, 1)
