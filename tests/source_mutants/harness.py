"""Runs a changed adapter: harness.py SOURCE SECONDS [PROFILE]

It dies once a request has taken SECONDS of CPU time, which unlike a timeout does not depend on the machine's load.
PROFILE gets a line for each request: its CPU time, and the lines of a marked source that it was the first to reach.
"""

import json
import os
import resource
import runpy
import signal
import sys
import time
from typing import Iterator

MEMORY_BYTES = 1 << 30


def main(source: str, seconds: str, profile: str = os.devnull) -> None:
    reached: set[int] = set()
    reported: set[int] = set()
    log = open(profile, "w", buffering=1)

    def timed(lines: Iterator[str]) -> Iterator[str]:
        for line in lines:
            signal.setitimer(signal.ITIMER_PROF, float(seconds))
            start = time.process_time()
            yield line
            print(json.dumps([time.process_time() - start, sorted(reached - reported)]), file=log)
            reported.update(reached)

    resource.setrlimit(resource.RLIMIT_AS, (MEMORY_BYTES, MEMORY_BYTES))
    setattr(sys, "stdin", timed(sys.stdin))
    runpy.run_path(source, {"REACHED": reached}, "__main__")


if __name__ == "__main__":
    main(*sys.argv[1:])
