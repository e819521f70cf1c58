"""Finds the command, and talks to one long-lived `sumrank serve`."""

from __future__ import annotations

import atexit
import contextlib
import json
import os
import shutil
import subprocess
import threading
import warnings
import weakref
from pathlib import Path
from typing import Any, Mapping

from .errors import CheckFailed, CommandDied, CommandNotFound, Refused
from .results import Json

HOW_TO_GET_IT = ("This package needs the sumrank command. In a checkout of sumrank, `./run --version` builds it as "
                 "build/sumrank, and `./run archive` packs it for other machines (docs/install.md). Put it on the "
                 "PATH, or name it in the environment variable SUMRANK.")


def find_command(named: str | os.PathLike[str] | None = None) -> str:
    """The one that is named, here or in $SUMRANK; or else the one that came with this package, or one on the PATH."""
    named = named or os.environ.get("SUMRANK")
    package = Path(__file__).resolve().parent
    beside = "../../../build/sumrank" if package.parent.name == "python" else "../../../../bin/sumrank"
    for candidate in [named] if named else [package / beside, "sumrank"]:
        if found := shutil.which(candidate):
            return os.path.abspath(found)
    raise CommandNotFound(f"cannot find {os.fspath(named or 'sumrank')!r}. {HOW_TO_GET_IT}")


def option_words(options: Mapping[str, Any]) -> list[str]:
    """Keywords as options: first_root=1 is --first-root=1, lambda_=2 is --lambda=2, and True is a bare flag."""
    words = []
    for keyword, value in options.items():
        name = "--" + keyword.rstrip("_").replace("_", "-")
        if value is True:
            words.append(name)
        elif value is not None and value is not False:
            words.append(f"{name}={value}")
    return words


class Session:
    """One `sumrank serve`, started when it is first needed. It holds no state, so it can be closed at any time.

    Threads that share a session take turns.
    """

    def __init__(self, command: str | os.PathLike[str] | None = None) -> None:
        self._command = command
        self._child: subprocess.Popen[bytes] | None = None
        self._turn = threading.Lock()
        _sessions.add(self)

    @property
    def pid(self) -> int | None:
        """Of the child, if there is one."""
        return self._child.pid if self._child else None

    def request(self, op: str, **members: Any) -> Json:
        """The reply to one request of the protocol (docs/protocol.md)."""
        line = json.dumps({"id": op, "op": op, **members}).encode() + b"\n"
        with self._turn:
            try:
                reply: Json = json.loads(self._exchange(line))
            except BaseException:
                self.close()  # After Ctrl-C, the reply that is still due would answer the next request.
                raise
        if "error" in reply or "unsupported" in reply:
            raise (CheckFailed if reply.get("status") == 1 else Refused)(reply.get("error") or reply["unsupported"])
        return reply

    def run(self, *arguments: str, **options: Any) -> Json:
        """What `sumrank ARGUMENTS OPTIONS --json` prints."""
        reply = self.request("command", arguments=[*arguments, *option_words(options)])
        for warning in reply["warnings"]:
            warnings.warn(warning, stacklevel=2)
        if reply["status"] == 1:
            raise CheckFailed(f"a check of `sumrank {arguments[0]}` failed: {reply['output']}")
        output: Json = reply["output"]
        return output

    def close(self) -> None:
        """Ends the child, and waits until it is gone."""
        child, self._child = self._child, None
        if child:
            with contextlib.suppress(OSError), child:
                child.kill()

    def _exchange(self, line: bytes) -> bytes:
        if self._child is None or self._child.poll() is not None:
            self.close()
            # In a session of its own, Ctrl-C at an idle prompt spares it. It ends by itself if we are killed.
            self._child = subprocess.Popen([find_command(self._command), "serve", "--commands"],
                                           stdin=subprocess.PIPE, stdout=subprocess.PIPE, start_new_session=True)
        child = self._child
        assert child.stdin and child.stdout
        with contextlib.suppress(BrokenPipeError):
            child.stdin.write(line)
            child.stdin.flush()
        reply: bytes = child.stdout.readline()
        if not reply.endswith(b"\n"):
            self.close()
            status = child.wait()
            cause = f"was killed by signal {-status}" if status < 0 else f"ended with status {status}"
            advice = f". It may be older than this package. {HOW_TO_GET_IT}" if status == 2 else ""
            raise CommandDied(f"`sumrank serve --commands` {cause}{advice}")
        return reply

    def _leave_to_parent(self) -> None:
        """A forked process must neither speak to its parent's child, nor keep that child's pipes open."""
        child, self._child, self._turn = self._child, None, threading.Lock()
        if child:
            child.returncode = 0
            for pipe in (child.stdin, child.stdout):
                getattr(pipe, "raw").close()  # Beneath the buffer, which may be half full or locked.

    def __enter__(self) -> Session:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def __del__(self) -> None:
        self.close()

    def __reduce__(self) -> tuple[Any, ...] | str:
        return "shared_session" if self is shared_session else (Session, (self._command,))


def _close_all() -> None:
    for session in list(_sessions):
        session.close()


def _leave_all_to_parent() -> None:
    for session in list(_sessions):
        session._leave_to_parent()


_sessions: weakref.WeakSet[Session] = weakref.WeakSet()
shared_session = Session()
atexit.register(_close_all)
os.register_at_fork(after_in_child=_leave_all_to_parent)
