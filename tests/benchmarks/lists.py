"""Times the command on words with several near codewords, and prints each figure beside its target.

Usage: lists.py SUMRANK. Exits with 1 if a target is missed. docs/lists.md explains the method.
"""

import json
import os
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

CASES = Path(__file__).resolve().parent.parent / "cli" / "cases"
SEED = "1"


@dataclass
class Decoded:
    seconds: float
    megabytes: float
    members: int
    steps: int
    complete: bool


class Bench:
    def __init__(self, program: str, folder: Path) -> None:
        self.program = program
        self.code, self.word = str(folder / "code.json"), str(folder / "word.json")

    def run(self, *words: str, stdin: str = "") -> str:
        return subprocess.run([self.program, *words], input=stdin, check=True, capture_output=True, text=True).stdout

    def blend_two(self, radius: int) -> None:
        sent = self.run("encode", self.code, "-", stdin=self.run("message", self.code, "--seed", SEED))
        self.run("corrupt", self.code, "-", "--blend", "2", "--weight", str(radius), "--seed", SEED, "-o", self.word,
                 stdin=sent)

    def decode(self, s: int) -> Decoded:
        """The whole process, in CPU time and with every contract on."""
        with tempfile.TemporaryFile() as output:
            child = subprocess.Popen([self.program, "decode", self.code, self.word, "--s", str(s), "--json"],
                                     stdout=output)
            _, status, usage = os.wait4(child.pid, 0)
            child.returncode = os.waitstatus_to_exitcode(status)
            output.seek(0)
            result = json.load(output)
        return Decoded(usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024, len(result["list"]),
                       result["search"]["steps"], result["complete"])


def meets(label: str, value: float, target: float, right: bool) -> bool:
    print(f"| {label} | {value:.2f} | ≤ {target}{'' if value <= target else ', MISSED'}{'' if right else ', WRONG'} |")
    return value <= target and right


def targets_met(bench: Bench) -> bool:
    print("| figure | measured | target |\n|---|--:|--:|")
    runs, right = [], True
    for case in json.loads((CASES / "lists.json").read_text()):
        Path(bench.code).write_text(json.dumps(case["code"]))
        Path(bench.word).write_text(json.dumps(case["input"]))
        runs.append(bench.decode(case["s"]))
        right = right and runs[-1].complete and runs[-1].members == len(case["expect"]["messages"])
    met = [meets(f"the slowest of {len(runs)} stored lists, s", max(run.seconds for run in runs), 2, right),
           meets("the largest of them, MB", max(run.megabytes for run in runs), 200, right)]
    for case in json.loads((CASES / "workloads.json").read_text()):
        Path(bench.code).write_text(json.dumps(case["code"]))
        bench.blend_two(case["expect"]["radius"])
        run = bench.decode(case["s"])
        met.append(meets(f"{case['name']}, a blend of two, s", run.seconds, 5, run.members >= 2))
    return all(met)


def print_growth(bench: Bench) -> None:
    """FLRS with λ = 8, m = 32 and n = 16, in blocks of 1, 2 or 4 columns. The radius 8 is half of the columns."""
    print("\n| q | 16 blocks | 8 blocks | 4 blocks |\n|--:|--:|--:|--:|")
    for q in (5, 9, 17, 32, 64, 128, 256):
        cells = []
        for blocks in (16, 8, 4):
            if blocks >= q:
                cells.append("")
                continue
            bench.run("code", "flrs", "--q", str(q), "--m", "32", "--blocks", str(blocks), "--eta", str(16 // blocks),
                      "--lambda", "8", "--k", "32", "-o", bench.code)
            bench.blend_two(8)
            run = bench.decode(3)
            cells.append(f"{run.steps:,} steps, {run.seconds:.2f} s{'' if run.complete else ', incomplete'}")
        print(f"| {q} | {' | '.join(cells)} |", flush=True)


def main(program: str) -> int:
    print(f"Lists of several, with seed {SEED}.\n")
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(program, Path(folder))
        met = targets_met(bench)
        print_growth(bench)
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))
