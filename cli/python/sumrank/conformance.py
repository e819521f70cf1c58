"""`sumrank conform` as one assertion, for pytest or unittest."""

from __future__ import annotations

import contextlib
import json
import multiprocessing
import multiprocessing.connection
import os
import re
import socket
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any, Sequence

from .adapter import Adapter
from .codes import Code
from .errors import Refused
from .results import Json
from .session import find_command, option_words

# The runner can only start a program, and a closure or a notebook's function is none. So it starts this stand-in,
# which hands its streams to a fork of the test, and ends as that fork does.
STAND_IN = """
import os, socket, sys
link = socket.socket(socket.AF_UNIX)
link.connect(sys.argv[1])
socket.send_fds(link, [b"."], [0, 1, 2])
status = int(link.recv(16) or 1)
sys.exit(status) if status >= 0 else os.kill(os.getpid(), -status)
"""


def assert_conforms(subject: Adapter | Sequence[str | os.PathLike[str]], *, code: Code | None = None,
                    **options: Any) -> Json:
    """Raises AssertionError with the shrunk failures, or returns the report.

    The subject is an Adapter, or the words of a command. Keywords are options of `sumrank conform`, as strict=True.
    """
    __tracebackhide__ = True  # noqa: F841 (pytest reads it)
    if isinstance(subject, str):
        raise TypeError("give the command as a list of words")
    with tempfile.TemporaryDirectory() as scratch, socket.socket(socket.AF_UNIX) as listener:
        folder = Path(scratch)
        listener.bind(str(folder / "link"))
        listener.listen()
        if "replay" not in options:
            options.setdefault("report", folder / "report.json")
        if code:
            options["code"] = folder / "code.json"
            options["code"].write_text(json.dumps(code.document))
        (folder / "stand_in.py").write_text(STAND_IN)
        stand_in = [sys.executable, "-IS", str(folder / "stand_in.py"), str(folder / "link")]
        words = [find_command(), "conform", *option_words(options), "--",
                 *(stand_in if isinstance(subject, Adapter) else [os.fspath(word) for word in subject])]
        with open(folder / "log", "wb") as log, subprocess.Popen(
                words, stdin=subprocess.DEVNULL, stdout=log, stderr=log) as runner:
            try:
                if isinstance(subject, Adapter):
                    _host(subject, listener, runner)
                runner.wait()
            finally:
                runner.terminate()
        text = (folder / "log").read_text(errors="replace")
        if runner.returncode == 2:
            raise Refused(text.strip())
        if runner.returncode != 0:
            raise AssertionError(re.sub(r"sumrank conform --replay (.*) -- .*stand_in\.py.*",
                                        r"assert_conforms(..., replay=\1)", text))
        return dict(json.loads(Path(options["report"]).read_text())) if "report" in options else {}


def _host(adapter: Adapter, listener: socket.socket, runner: subprocess.Popen[bytes]) -> None:
    """Forks a worker for each stand-in, so that a crash or a hang is a finding, and a restart has fresh state."""
    workers: dict[socket.socket, Any] = {}
    try:
        while runner.poll() is None:
            sentinels = [worker.sentinel for worker in workers.values()]
            ready = multiprocessing.connection.wait([listener, *workers, *sentinels], 0.05)
            for link in [link for link, worker in workers.items() if link in ready or worker.sentinel in ready]:
                _dismiss(link, workers.pop(link), patience=0 if link in ready else 10)
            if listener in ready:
                link = listener.accept()[0]
                streams = socket.recv_fds(link, 1, 3)[1]
                worker = multiprocessing.get_context("fork").Process(target=_work, args=(adapter, streams))
                worker.start()
                workers[link] = worker
                for stream in streams:
                    os.close(stream)
    finally:
        for link, worker in workers.items():
            _dismiss(link, worker, patience=0)


def _work(adapter: Adapter, streams: list[int]) -> None:
    for standard, stream in enumerate(streams):
        os.dup2(stream, standard)
    sys.stdout = sys.stderr = open(2, "w", buffering=1, closefd=False)  # pytest and notebooks have their own.
    adapter.serve()


def _dismiss(link: socket.socket, worker: Any, patience: int) -> None:
    worker.join(patience)
    worker.kill()
    worker.join()
    with link, contextlib.suppress(OSError):
        link.send(str(worker.exitcode).encode())
