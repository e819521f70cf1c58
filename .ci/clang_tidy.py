"""Runs clang-tidy over the given sources: clang_tidy.py BUILD SOURCE...

Most of the time goes into library headers, so sources are checked in the unity batches of the build. A source that
the build does not compile, such as an example, is checked on its own.
"""

import json
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
TIDY = ["clang-tidy-19", "--quiet", f"--config-file={ROOT / '.clang-tidy'}"]
STANDALONE_FLAGS = ["-std=c++20", "-Wall", "-Wextra", "-Wpedantic", "-Werror",
                    *(f"-I{ROOT / folder}" for folder in ("reference/include", "properties/include", "tests"))]


def sources_in(unit: Path) -> set[Path]:
    return {unit, *map(Path, re.findall(r'^#include "(.*\.cpp)"$', unit.read_text(), re.M))}


def passes(command: list[str]) -> bool:
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode != 0:
        print(done.stdout + done.stderr, flush=True)
    return done.returncode == 0


def main(build: Path, sources: set[Path]) -> int:
    units = {Path(entry["file"]) for entry in json.loads((build / "compile_commands.json").read_text())}
    batches = {unit: sources_in(unit) & sources for unit in units}
    commands = [[*TIDY, f"-p={build}", str(unit)]
                for unit in sorted(units, key=lambda unit: -len(batches[unit])) if batches[unit]]
    commands += [[*TIDY, str(source), "--", *STANDALONE_FLAGS] for source in sources.difference(*batches.values())]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        failures = list(pool.map(passes, commands)).count(False)
    print(f"{len(sources)} sources in {len(commands)} batches, of which {failures} have findings")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]), {Path(source).resolve() for source in sys.argv[2:]}))
