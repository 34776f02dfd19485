"""Lets Ctrl-C reach a call in a thread, though Python tells only the main one."""

from __future__ import annotations

import contextlib
import faulthandler
import os
import select
import signal
import threading
from collections.abc import Callable, Iterator

#: How many have been seen, so that the threads that wait their turn can stop too.
count = 0


@contextlib.contextmanager
def watched() -> Iterator[Callable[[int], None]]:
    """Give a function that waits until a file can be read, or raises KeyboardInterrupt.

    A thread may not set a handler, and one set on import would be in the way of asyncio's and
    Jupyter's. But faulthandler writes to a pipe when a signal comes, and then passes it on. A
    program with a handler of its own decides for itself what Ctrl-C means.
    """
    if (
        threading.current_thread() is threading.main_thread()
        or not hasattr(faulthandler, "register")
        or signal.getsignal(signal.SIGINT) is not signal.default_int_handler
    ):
        yield lambda file: None
        return
    alarm, bell = os.pipe()
    os.set_blocking(bell, False)

    def wait(file: int) -> None:
        global count
        files = select.poll()
        files.register(file, select.POLLIN)
        files.register(alarm, select.POLLIN)
        if alarm in dict(files.poll()):
            count += 1
            raise KeyboardInterrupt

    faulthandler.register(signal.SIGINT, bell, all_threads=False, chain=True)
    try:
        yield wait
    finally:
        faulthandler.unregister(signal.SIGINT)
        os.close(alarm)
        os.close(bell)
