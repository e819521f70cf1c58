#!/usr/bin/env python3
"""Measures how many mechanical mutants of the Python example `sumrank conform` fails, and lists the survivors.

Each mutant gets the default run, one operation at a time, from the quickest, until one fails. Operations that never
reach the mutated statement are left out. Exits with 1 if a mutant survives that survivors.json does not explain, or
if one that it explains is killed.
"""

import argparse
import ast
import json
import random
import subprocess
import sys
import tempfile
from collections import Counter
from concurrent.futures import ThreadPoolExecutor, as_completed
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from mutations import Mutation, all_mutations, marked_source, mutated_source

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
SOURCE = ROOT / "docs/examples/adapter.py"
EXPLAINED = {mutant: why for why, mutants in json.loads((HERE / "survivors.json").read_text()).items()
             for mutant in mutants}
# The harness limits CPU time, so that a loaded machine kills no mutant and spares none. These end a silent one.
PATIENCE = ["--timeout", "120", "--start-timeout", "120", "--budget", "3600"]


@dataclass
class Profile:
    """What the unchanged source does in one operation."""

    operation: str
    lines: set[int]
    seconds: float
    slowest: float


@dataclass
class Bench:
    sumrank: Path
    options: list[str]
    folder: Path

    def first_failure(self, source: str, operation: str, *harness_arguments: str) -> dict[str, Any] | None:
        folder = Path(tempfile.mkdtemp(dir=self.folder))
        (folder / "adapter.py").write_text(source)
        done = subprocess.run(
            [self.sumrank, "conform", "--json", "--fail-fast", "--shrink-attempts", "0", "--filter", operation,
             *PATIENCE, *self.options, "--", sys.executable, "-B", HERE / "harness.py", "adapter.py",
             *harness_arguments], cwd=folder, text=True, capture_output=True, check=False)
        if done.returncode not in (0, 1):
            sys.exit(done.stderr)
        return next((result for result in json.loads(done.stdout)["results"] if result["status"] == "failed"), None)

    def profile(self, module: ast.Module, operation: str) -> Profile:
        output = self.folder / f"{operation}.json"
        if failure := self.first_failure(marked_source(module), operation, "0", str(output)):
            sys.exit(f"the unchanged source fails: {failure}")
        times, lines = zip(*map(json.loads, output.read_text().splitlines()))
        return Profile(operation, set().union(*lines), sum(times), max(times))

    def killer(self, module: ast.Module, mutation: Mutation, profiles: list[Profile]) -> dict[str, Any] | None:
        source = mutated_source(module, mutation)
        for profile in profiles:
            if failure := self.first_failure(source, profile.operation, str(1 + 10 * profile.slowest)):
                return failure
        return None


def declared_operations() -> list[str]:
    hello = subprocess.run([sys.executable, "-B", SOURCE], input='{"id": "hello", "op": "hello", "format": 1}\n',
                           text=True, stdout=subprocess.PIPE, check=True)
    return list(json.loads(hello.stdout)["operations"])


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sumrank", type=Path, default=ROOT / "build/sumrank")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--jobs", type=int, default=2)
    parser.add_argument("--sample", type=int, metavar="N", help="draw this many mutants; by default all are run")
    parser.add_argument("--lines", type=int, nargs="+", metavar="LINE", help="mutate only these")
    parser.add_argument("--operations", nargs="+", metavar="NAME", help="run only these, and mutate what they reach")
    parser.add_argument("--skip-explained", action="store_true", help="count the known survivors without running them")
    parser.add_argument("options", nargs="*", help="further options of `sumrank conform`, after --")
    return parser.parse_args()


def main(arguments: argparse.Namespace, folder: Path) -> int:
    module = ast.parse(SOURCE.read_text())
    bench = Bench(arguments.sumrank.resolve(), arguments.options, folder)
    operations = arguments.operations or declared_operations()
    pool = ThreadPoolExecutor(arguments.jobs)
    profiles = sorted(pool.map(lambda operation: bench.profile(module, operation), operations),
                      key=lambda profile: profile.seconds)

    def reaching(mutation: Mutation) -> list[Profile]:
        return [profile for profile in profiles if mutation.statement.lineno in profile.lines]

    mutations = [mutation for mutation in all_mutations(module)
                 if (not arguments.operations or reaching(mutation))
                 and (not arguments.lines or mutation.node.lineno in arguments.lines)]
    random.Random(arguments.seed).shuffle(mutations)
    sample = mutations[:arguments.sample]
    print(f"seed {arguments.seed}: {len(sample)} of {len(mutations)} mutants", flush=True)

    def killer(mutation: Mutation) -> dict[str, Any] | None:
        skipped = arguments.skip_explained and str(mutation) in EXPLAINED
        return None if skipped else bench.killer(module, mutation, reaching(mutation))

    findings: Counter[str] = Counter()
    surprises = 0
    runs = {pool.submit(killer, mutation): str(mutation) for mutation in sample}
    for run in as_completed(runs):
        mutant, failure = runs[run], run.result()
        surprises += (mutant in EXPLAINED) == (failure is not None)
        if failure:
            findings[failure["reason"]] += 1
            print(f"killed    {mutant}: {failure['reason']} in {failure['id']}", flush=True)
        else:
            print(f"survived  {mutant}: {EXPLAINED.get(mutant, 'UNEXPLAINED')}", flush=True)
    causes = ", ".join(f"{count} {finding}" for finding, count in findings.most_common())
    print(f"killed {findings.total()} of {len(sample)} ({findings.total() / max(len(sample), 1):.1%}): {causes}")
    return 0 if sample and surprises == 0 else 1


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(main(parse_arguments(), Path(scratch)))
