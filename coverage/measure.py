"""Runs the tests of a coverage build, and fails if they leave too much untried.

That is too many lines or branches of a folder, any line of the paper's own code, or any precondition.
"""

import json
import os
import re
import subprocess
import sys
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
MEASURED = ("reference", "properties", "cli")
LEAST_LINE_PERCENT = 95.0
# Of the branches that are not the edges of an exception.
LEAST_BRANCH_PERCENT = 70.0
PAPER = ROOT / "reference" / "src" / "paper"


@dataclass
class Counts:
    """How often each line of one source ran, and each branch, which is a line and a number within it."""

    lines: Counter[int] = field(default_factory=Counter)
    branches: Counter[tuple[int, int]] = field(default_factory=Counter)


def run_tests(build: Path, tripped: Path) -> None:
    for stale in [tripped, *build.rglob("*.gcda")]:
        stale.unlink(missing_ok=True)
    command = ["ctest", "--test-dir", str(build), "--output-on-failure", "--no-tests=error", f"-j{os.cpu_count()}"]
    subprocess.run(command, check=True, env={**os.environ, "SUMRANK_TRIPPED": str(tripped)})


def decisions(edges: list[dict[str, int]]) -> list[int]:
    """gcov gives a call that may throw two edges, the return and then the exception. Neither is a decision."""
    throws = [edge["throw"] for edge in edges]
    return [edge["count"] for edge, before_throw in zip(edges, [*throws[1:], False])
            if not edge["throw"] and not before_throw]


def read_counts(build: Path) -> dict[Path, Counts]:
    """From the compiler's notes, so that an object that no test links weighs as uncovered."""
    counts: dict[Path, Counts] = defaultdict(Counts)
    for notes in build.rglob("*.gcno"):
        report = subprocess.run(["gcov", "--json-format", "--stdout", "--branch-probabilities", notes], check=True,
                                capture_output=True, cwd=build).stdout
        for source in json.loads(report)["files"]:
            own = counts[(build / source["file"]).resolve()]
            for line in source["lines"]:
                own.lines[line["line_number"]] += line["count"]
                for number, count in enumerate(decisions(line["branches"])):
                    own.branches[line["line_number"], number] += count
    return counts


def draw(build: Path) -> None:
    version = subprocess.run(["lcov", "--version"], check=True, capture_output=True, text=True).stdout
    lenient = [] if "version 1." in version else ["--ignore-errors", "mismatch,negative,unused,inconsistent"]
    included = [option for folder in MEASURED for option in ("--include", f"{ROOT / folder}/*")]
    trace = str(build / "coverage.info")
    subprocess.run(["lcov", "--quiet", *lenient, "--capture", *included, "--directory", str(build), "-o", trace],
                   check=True)
    subprocess.run(["genhtml", "--quiet", *lenient, "-o", str(build / "html"), trace], check=True)


def lone_braces(text: str) -> set[int]:
    """The lines that only close a scope. Their code is destructors, with a copy for when an exception passes."""
    return {number for number, line in enumerate(text.splitlines(), 1) if line.strip() in ("}", "};", "});")}


def percent_run(runs: list[int]) -> float:
    return 100 * sum(count > 0 for count in runs) / max(len(runs), 1)


def folder_suffices(counts: dict[Path, Counts], folder: str) -> bool:
    lines: list[int] = []
    branches: list[int] = []
    for source in (source for source in counts if source.is_relative_to(ROOT / folder)):
        braces = lone_braces(source.read_text())
        lines += counts[source].lines.values()
        branches += [count for (line, _), count in counts[source].branches.items() if line not in braces]
    print(f"{folder}/: {percent_run(lines):.1f}% of {len(lines)} lines (at least {LEAST_LINE_PERCENT:.0f}% needed), "
          f"{percent_run(branches):.1f}% of {len(branches)} branches (at least {LEAST_BRANCH_PERCENT:.0f}% needed)")
    return percent_run(lines) >= LEAST_LINE_PERCENT and percent_run(branches) >= LEAST_BRANCH_PERCENT


def clause_lines(text: str, macro: str) -> list[range]:
    """The lines of each call of a contract macro. Compilers differ on which line of a long call is its own."""
    clauses = re.finditer(rf"^ +{macro}\(.*?\);$", text, re.M | re.S)
    return [range(text.count("\n", 0, clause.start()) + 1, text.count("\n", 0, clause.end()) + 2) for clause in clauses]


def every_paper_line_run(counts: dict[Path, Counts]) -> bool:
    """Only a failure runs a postcondition's message, so its lines count as one."""
    counted = 0
    missed = []
    for source in sorted(source for source in counts if source.is_relative_to(PAPER)):
        text = source.read_text()
        runs = dict(counts[source].lines)
        for clause in clause_lines(text, r"SUMRANK_ENSURE\w*"):
            runs[clause[0]] = sum(runs.pop(line, 0) for line in clause)
        counted += len(runs)
        missed += [f"{source.relative_to(ROOT)}:{line}: no test runs this line" for line in sorted(runs)
                   if runs[line] == 0 and line not in lone_braces(text)]
    print(*missed, f"{counted - len(missed)} of {counted} lines of paper/ are run by a test", sep="\n")
    return counted > 0 and not missed


def every_precondition_tripped(log: Path) -> bool:
    tripped = {(str((ROOT / file).resolve()), int(line))
               for file, line in (entry.rsplit(":", 1) for entry in log.read_text().splitlines())}
    clauses = 0
    untried = []
    for source in sorted(path for folder in MEASURED for path in (ROOT / folder).rglob("*.[ch]pp")):
        for clause in clause_lines(source.read_text(), "SUMRANK_REQUIRE"):
            clauses += 1
            if not any((str(source), line) in tripped for line in clause):
                untried.append(f"{source.relative_to(ROOT)}:{clause[0]}: no test trips this precondition")
    print(*untried, f"{clauses - len(untried)} of {clauses} preconditions are tripped by a test", sep="\n")
    return clauses > 0 and not untried


def main(build: Path) -> int:
    tripped = build / "tripped-preconditions.txt"
    try:
        run_tests(build, tripped)
        counts = read_counts(build)
        draw(build)
    except subprocess.CalledProcessError as failure:
        print(f"coverage: {failure.cmd[0]} failed", file=sys.stderr)
        return 1
    verdicts = [*(folder_suffices(counts, folder) for folder in MEASURED), every_paper_line_run(counts),
                every_precondition_tripped(tripped)]
    print(f"The report is {build / 'html' / 'index.html'}")
    return 0 if all(verdicts) else 1


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]).resolve()))
