"""Keeps the one Java process of this Python process."""

from __future__ import annotations

import atexit
import codecs
import contextlib
import locale
import os
import shutil
import subprocess
import tempfile
import threading
from pathlib import Path
from typing import IO, cast

from ._errors import PhylobalError

_HOME = Path(__file__).resolve().parent / "java"
_VARIABLES = ("JAVA_HOME", "HOME", "PHYLOBAL_PLUGINS", "PHYLOBAL_JAVA_OPTS")
_INSTALL = "install Java 17 or later, such as OpenJDK, and put it on the PATH or set JAVA_HOME"


def _java() -> str:
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=os.path.join(home, "bin") if home else None)
    if java is None:
        missing = f"JAVA_HOME is {home}, which has no bin/java" if home else "no Java was found"
        raise PhylobalError(f"{missing}; {_INSTALL}")
    return java


def _environment() -> dict[str, str]:
    """Java names files in its locale's encoding, and in the C locale it knows only ASCII."""
    encoding = codecs.lookup(locale.getpreferredencoding(False)).name
    unicode = os.name == "posix" and encoding in ("ascii", "utf-8")
    return {**os.environ, **({"LC_ALL": "C.UTF-8"} if unicode else {})}


def _surroundings() -> tuple[object, ...]:
    """Return what a worker takes from this process when it starts, and cannot be told later."""
    folder = os.stat(".")
    return (folder.st_dev, folder.st_ino, *map(os.environ.get, _VARIABLES))


class _Worker:
    def __init__(self) -> None:
        lib = _HOME / "lib"
        command = [_java(), f"@{lib / 'worker.options'}"]
        command += os.environ.get("PHYLOBAL_JAVA_OPTS", "").split()
        command += ["-cp", str(lib / "phylobal.jar"), "org.phylobal.app.Worker", "python"]
        self.surroundings = _surroundings()
        self.log = tempfile.TemporaryFile()
        # In a session of its own, so that Ctrl-C at a prompt does not end it.
        self.process = subprocess.Popen(
            command,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=self.log,
            env=_environment(),
            start_new_session=True,
        )
        self.requests = cast("IO[bytes]", self.process.stdin)
        self.replies = cast("IO[bytes]", self.process.stdout)
        self.stray = b""

    def ask(self, request: bytes) -> bytes | None:
        """Return the reply, or None if the worker has died."""
        with contextlib.suppress(OSError):
            # Past the buffer, which a forked process would otherwise write again.
            unsent = memoryview(request + b"\n")
            while unsent:
                unsent = unsent[os.write(self.requests.fileno(), unsent):]
        for line in self.replies:
            if line.startswith(b'{"status"') and line.endswith(b"\n"):
                return line
            self.stray = (self.stray + line)[-1000:]
        return None

    def stop(self) -> str:
        """End the process, and return the last that it printed."""
        self.process.terminate()
        try:
            self.process.wait(2)
        except subprocess.TimeoutExpired:
            self.process.kill()
            self.process.wait()
        with self.log, self.requests, self.replies:
            self.log.seek(0)
            return (self.stray + self.log.read()[-1000:]).decode(errors="replace").strip()


_lock = threading.Lock()
_worker: _Worker | None = None

#: The parent's workers, which a forked process must neither use nor tidy away.
_inherited: list[_Worker] = []


def ask(request: bytes) -> bytes:
    """Return the reply to a request, from a worker that is started if need be."""
    global _worker
    with _lock:
        if _worker is not None and _worker.surroundings != _surroundings():
            _stop()
        while True:
            is_new = _worker is None
            _worker = _worker or _Worker()
            try:
                reply = _worker.ask(request)
            except BaseException:
                _stop()
                raise
            if reply is not None:
                return reply
            printed = _stop()
            if is_new:
                raise PhylobalError(_death(printed))


def _death(printed: str) -> str:
    if "UnsupportedClassVersionError" in printed or "worker.options" in printed:
        return f"{_java()} is too old; {_INSTALL}"
    return "phylobal's Java process ended before it answered" + (printed and f": {printed}")


@atexit.register
def _stop() -> str:
    global _worker
    worker, _worker = _worker, None
    return "" if worker is None else worker.stop()


def _forget() -> None:
    global _lock, _worker
    if _worker is not None:
        _inherited.append(_worker)
    _lock, _worker = threading.Lock(), None


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_forget)
