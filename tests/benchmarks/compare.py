"""Measures the decoders and the SageMath baseline in one run, and prints each figure beside its target.

Usage: compare.py BUILD. Exits with 1 if a target is missed. docs/performance.md explains the method.
"""

import json
import math
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

HERE = Path(__file__).resolve().parent
WORKLOADS = HERE.parent / "cli" / "cases" / "workloads.json"

Results = dict[str, dict[str, float]]


def output_of(*command: str | Path) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


def run_benchmarks(build: Path) -> Results:
    """The quickest of three repetitions of each benchmark, with its time in seconds."""
    report = output_of(build / "tests" / "benchmarks" / "sumrank_benchmarks", WORKLOADS, "--benchmark_format=json",
                       "--benchmark_repetitions=3", "--benchmark_min_time=0.2")
    results: Results = {}
    for run in json.loads(report)["benchmarks"]:
        if run.get("error_occurred"):
            sys.exit(f"{run['name']}: {run['error_message']}")
        run["seconds"] = run["cpu_time"] * 1e-9
        if run["run_type"] == "iteration" and run["seconds"] <= results.get(run["name"], run)["seconds"]:
            results[run["name"]] = run
    return results


def library_seconds(results: Results, name: str) -> float:
    """The counted operations at the better library's price. An automorphism is priced as one multiplication."""
    def price(operation: str) -> float:
        return min(results[f"cost/{name}/{library}/{operation}"]["seconds"] for library in ("ntl", "flint"))

    counts = results[f"decode/{name}/cheap"]
    return (counts["add"] * price("add") + counts["invert"] * price("invert")
            + (counts["multiply"] + counts["automorphism"]) * price("multiply"))


def encode_process_seconds(build: Path) -> float:
    code = {"family": "lrs", "field": {"p": 3, "modulus": [2, 2, 1], "base_degree": 1}, "k": 2, "a": ["1", "3"],
            "beta": [["1", "3"], ["1", "3"]]}
    with tempfile.TemporaryDirectory() as folder:
        files = [Path(folder, "code.json"), Path(folder, "message.json")]
        files[0].write_text(json.dumps(code))
        files[1].write_text('["5", "7"]')
        times = []
        for _ in range(21):
            start = time.perf_counter()
            output_of(build / "sumrank", "encode", *files)
            times.append(time.perf_counter() - start)
    return statistics.median(times)


def main(build: Path) -> int:
    print("Timing the SageMath baseline, and then the library. This takes about two minutes.", file=sys.stderr)
    baseline: dict[str, float] = json.loads(output_of("sage", "-python", HERE / "baseline.py", WORKLOADS))
    results = run_benchmarks(build)

    print("| workload | baseline | decode | speed-up | first decode | all contracts | library operations |")
    print("|---|--:|--:|--:|--:|--:|--:|")
    speedups, overheads, contracts = [], [], []
    for name, slow in baseline.items():
        cheap, cold, full = (results[f"decode/{name}/{kind}"]["seconds"] for kind in ("cheap", "cold", "full"))
        operations = library_seconds(results, name)
        speedups.append(slow / cheap)
        overheads.append(cheap / operations)
        contracts.append(full / cheap)
        print(f"| {name} | {slow * 1e3:.0f} ms | {cheap * 1e3:.1f} ms | {slow / cheap:.0f}× | {cold * 1e3:.1f} ms "
              f"| {full * 1e3:.1f} ms | {operations * 1e3:.1f} ms |")

    short, long = results["scale/256"], results["scale/2560"]
    figures = [
        ("speed-up, geometric mean", statistics.geometric_mean(speedups), "≥", 10),
        ("speed-up, least", min(speedups), "≥", 2),
        ("decode ÷ library operations, worst", max(overheads), "≤", 3),
        ("all contracts ÷ decode, worst", max(contracts), "≤", 3),
        (f"growth exponent: {short['seconds']:.3f} s at N = 256, {long['seconds']:.2f} s at N = 2560",
         math.log10(long["seconds"] / short["seconds"]), "≤", 2.2),
        ("peak memory at N = 2560, MB", long["peak_MB"], "≤", 500),
        ("`sumrank encode` as a process, ms", encode_process_seconds(build) * 1e3, "≤", 50),
    ]
    print("\n| figure | measured | target |\n|---|--:|--:|")
    missed = 0
    for label, value, side, target in figures:
        met = value >= target if side == "≥" else value <= target
        missed += not met
        print(f"| {label} | {value:.3g} | {side} {target}{'' if met else ', MISSED'} |")
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
