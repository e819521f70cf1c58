"""Runs the tests of a coverage build, and fails if they leave too much untried.

That is too many lines or branches of a folder, any line of the paper's own code, or any precondition.
"""

import os
import re
import subprocess
import sys
from collections import Counter
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
MEASURED = ("reference", "properties", "cli")
LEAST_LINE_PERCENT = 95.0
# Of the branches that are not the edges of an exception.
LEAST_BRANCH_PERCENT = 70.0
PAPER = ROOT / "reference" / "src" / "paper"


def lcov_options() -> list[str]:
    version = subprocess.run(["lcov", "--version"], check=True, capture_output=True, text=True).stdout
    if re.search(r"version 1\.", version):
        return ["--quiet", "--rc", "lcov_branch_coverage=1"]
    return ["--quiet", "--rc", "branch_coverage=1", "--ignore-errors", "mismatch,negative,unused,inconsistent"]


def run_tests(build: Path, tripped: Path) -> None:
    for stale in [tripped, *build.rglob("*.gcda")]:
        stale.unlink(missing_ok=True)
    command = ["ctest", "--test-dir", str(build), "--output-on-failure", "--no-tests=error", f"-j{os.cpu_count()}"]
    subprocess.run(command, check=True, env={**os.environ, "SUMRANK_TRIPPED": str(tripped)})


def capture(build: Path) -> Path:
    trace = build / "coverage.info"
    included = [option for folder in MEASURED for option in ("--include", f"{ROOT / folder}/*")]
    subprocess.run(["lcov", *lcov_options(), "--rc", "geninfo_no_exception_branch=1", "--capture", *included,
                    "--directory", str(build), "--output-file", str(trace)], check=True)
    # An object that no test links has no counts, and must weigh as uncovered rather than be left out.
    unlinked = [notes for folder in MEASURED for notes in (build / folder).rglob("*.gcno")
                if not notes.with_suffix(".gcda").exists()]
    traces = [trace]
    for number, notes in enumerate(unlinked):
        traces.append(build / f"unlinked-{number}.info")
        subprocess.run(["geninfo", *lcov_options(), "--initial", *included, str(notes), "-o", str(traces[-1])],
                       check=True)
    merged = [option for part in traces if part.stat().st_size > 0 for option in ("--add-tracefile", str(part))]
    subprocess.run(["lcov", *lcov_options(), *merged, "--output-file", str(trace)], check=True)
    subprocess.run(["genhtml", *lcov_options(), "--branch-coverage", "-o", str(build / "html"), str(trace)], check=True)
    return trace


def folder_suffices(trace: Path, folder: str) -> bool:
    totals: Counter[str] = Counter()
    for record in trace.read_text().split("end_of_record"):
        if f"SF:{ROOT / folder}/" in record:
            totals.update({key: int(count) for key, count in re.findall(r"^(LF|LH|BRF|BRH):(\d+)$", record, re.M)})
    lines = 100 * totals["LH"] / max(totals["LF"], 1)
    branches = 100 * totals["BRH"] / max(totals["BRF"], 1)
    print(f"{folder}/: {lines:.1f}% of {totals['LF']} lines (at least {LEAST_LINE_PERCENT:.0f}% needed), "
          f"{branches:.1f}% of {totals['BRF']} branches (at least {LEAST_BRANCH_PERCENT:.0f}% needed)")
    return lines >= LEAST_LINE_PERCENT and branches >= LEAST_BRANCH_PERCENT


def clause_lines(text: str, macro: str) -> list[range]:
    """The lines of each call of a contract macro. Compilers differ on which line of a long call is its own."""
    clauses = re.finditer(rf"^ +{macro}\(.*?\);$", text, re.M | re.S)
    return [range(text.count("\n", 0, clause.start()) + 1, text.count("\n", 0, clause.end()) + 2) for clause in clauses]


def every_paper_line_run(trace: Path) -> bool:
    """Only a failure runs a postcondition's message, and only an exception the code of a lone closing brace."""
    counted = 0
    missed = []
    for name, record in re.findall(rf"^SF:({re.escape(str(PAPER))}/.*?)$(.*?)^end_of_record", trace.read_text(),
                                   re.M | re.S):
        text = Path(name).read_text()
        lines = ["", *text.splitlines()]
        runs = {int(line): int(count) for line, count in re.findall(r"^DA:(\d+),(\d+)", record, re.M)}
        for clause in clause_lines(text, r"SUMRANK_ENSURE\w*"):
            runs[clause[0]] = sum(runs.pop(line, 0) for line in clause)
        counted += len(runs)
        missed += [f"{Path(name).relative_to(ROOT)}:{line}: no test runs this line" for line in sorted(runs)
                   if runs[line] == 0 and lines[line].strip() not in ("}", "};", "});")]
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
        trace = capture(build)
    except subprocess.CalledProcessError as failure:
        print(f"coverage: {failure.cmd[0]} failed", file=sys.stderr)
        return 1
    verdicts = [*(folder_suffices(trace, folder) for folder in MEASURED), every_paper_line_run(trace),
                every_precondition_tripped(tripped)]
    print(f"The report is {build / 'html' / 'index.html'}")
    return 0 if all(verdicts) else 1


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]).resolve()))
