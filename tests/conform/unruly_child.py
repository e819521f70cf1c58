"""Adds in characteristic 2, and misbehaves as its first argument says: over F_8 only, unless that says otherwise."""

import json
import os
import signal
import subprocess
import sys
import time
from pathlib import Path
from typing import Any

MODE = sys.argv[1]
HELLO = {"format": 1, "operations": ["field_add"], "p": 2, "degree": {"max": 8}}
SEEN: list[str] = []


def say(text: str) -> None:
    print(text, end="", flush=True)


def start_descendants() -> None:
    """One in the same process group, and one that leaves it. Both keep stdout open."""
    ids = [subprocess.Popen(["sleep", "600"], start_new_session=detached).pid for detached in (False, True)]
    with Path("descendants").open("a") as file:
        print(os.getpid(), *ids, file=file)


def misbehave(reply: dict[str, Any]) -> str:
    if MODE == "crash":
        print("<last> \x1b[31mwords", file=sys.stderr, flush=True)
        os.kill(os.getpid(), signal.SIGKILL)
    if MODE == "exit":
        sys.exit(3)
    if MODE == "close":
        os.close(1)
    if MODE in ("hang", "close"):
        Path("hanging").touch()
        time.sleep(600)
    while MODE == "flood":
        say("x" * 65536)
    while MODE == "flood-stderr":
        print("x" * 65536, file=sys.stderr)
    if MODE == "chance" and not Path("erred").exists():
        Path("erred").touch()
        reply["value"] = str(int(reply["value"]) ^ 1)
    if MODE == "state" and "1" in SEEN[:-1]:
        reply["value"] = str(int(reply["value"]) ^ 1)
    lines = {
        "noise": f"{{'debug': 1}}\n\n50% done {json.dumps(reply)}\n",
        "no-newline": json.dumps(reply),
        "pretty": json.dumps(reply, indent=2) + "\n",
        "no-id": json.dumps({"value": reply["value"]}) + "\n",
        "other-id": json.dumps({**reply, "id": "other"}) + "\n",
        "malformed": json.dumps({**reply, "value": "8"}) + "\n",
        "wrong": json.dumps({**reply, "value": str(int(reply["value"]) ^ 1)}) + "\n",
        "refuse": json.dumps({"id": reply["id"], "error": "no"}) + "\n",
        "decline": json.dumps({"id": reply["id"], "unsupported": True}) + "\n",
    }
    return lines.get(MODE, json.dumps(reply) + "\r\n")


if "descendants" in sys.argv:
    start_descendants()
for line in sys.stdin:
    request = json.loads(line)
    if request["op"] == "hello":
        if MODE == "once-only" and Path("started").exists():
            sys.exit(4)
        Path("started").touch()
        say(json.dumps({"id": "hello", **HELLO, **(json.loads(sys.argv[2]) if MODE == "hello" else {})}) + "\n")
        if MODE == "deaf":
            time.sleep(600)
        continue
    if MODE == "once-only":
        sys.exit(3)
    SEEN.append(request["x"])
    answer = {"id": request["id"], "value": str(int(request["x"]) ^ int(request["y"])), "error": None, "seconds": 2}
    say(misbehave(answer) if len(request["field"]["modulus"]) == 4 else json.dumps(answer) + "\n")
if MODE == "abort-at-end":
    print("==1==ERROR: AddressSanitizer: heap-use-after-free\n#0 in top_frame\n" + "#1 in lower_frame\n" * 500
          + "Shadow bytes around the buggy address:\nlegend", file=sys.stderr, flush=True)
    os.kill(os.getpid(), signal.SIGKILL)
sys.exit(23 if MODE == "status-at-end" else 0)
