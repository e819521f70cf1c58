"""Measures both engines beside the last release, SageMath and libfec in one run, and prints each figure.

Exits with 1 if a target is missed. docs/performance.md explains the method.
"""

import argparse
import json
import math
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

HERE = Path(__file__).resolve().parent
WORKLOADS = HERE.parent / "cli" / "cases" / "workloads.json"
RELEASE = "fd1cef4"

Results = dict[str, dict[str, float]]
Figure = tuple[str, float, str, float]


def output_of(*command: str | Path) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


def build_release(build: Path) -> Path:
    """Today's decoding benchmarks on the release's library, with the compiler and flags of the given build."""
    folder = build.resolve() / "release"
    source = folder / "source"
    source.mkdir(parents=True, exist_ok=True)
    output_of("git", "-C", HERE.parent.parent, "archive", "--output", folder / "source.tar", RELEASE)
    output_of("tar", "-xf", folder / "source.tar", "-C", source)
    settings = [f"-D{line}" for line in (build / "CMakeCache.txt").read_text().splitlines()
                if line.split(":")[0] in ("CMAKE_BUILD_TYPE", "CMAKE_CXX_COMPILER", "CMAKE_CXX_FLAGS_RELEASE")]
    output_of("cmake", "-S", HERE / "release", "-B", folder / "build", "-G", "Ninja", f"-DRELEASE_SOURCE={source}",
              *settings)
    output_of("cmake", "--build", folder / "build")
    return folder / "build" / "release_benchmarks"


def run_benchmarks(program: Path, names: str, repetitions: int = 9) -> Results:
    """The quickest repetition of each benchmark, with its time in seconds."""
    report = output_of(program.resolve(), WORKLOADS, f"--benchmark_filter={names}", "--benchmark_format=json",
                       f"--benchmark_repetitions={repetitions}", "--benchmark_min_time=0.02",
                       "--benchmark_enable_random_interleaving")
    results: Results = {}
    for run in json.loads(report)["benchmarks"]:
        if run.get("error_occurred"):
            sys.exit(f"{run['name']}: {run['error_message']}")
        run["seconds"] = run["cpu_time"] * 1e-9
        if run["run_type"] == "iteration" and run["seconds"] <= results.get(run["name"], run)["seconds"]:
            results[run["name"]] = run
    return dict(sorted(results.items(), key=lambda item: item[1]["family_index"]))


def ratio_to_release(program: Path, release: Path, name: str) -> float:
    """The median of pairs of runs, each taken back to back, since a slow spell of the machine lasts for seconds."""
    def seconds(which: Path) -> float:
        return run_benchmarks(which, "^" + name.replace("^", r"\^") + "$", 1)[name]["seconds"]

    return statistics.median(seconds(program) / seconds(release) for _ in range(15))


def subjects(results: Results) -> list[str]:
    return list(dict.fromkeys(name.split("/")[1] for name in results))


def times(results: Results, kind: str) -> dict[str, float]:
    return {name.split("/")[1]: run["seconds"] for name, run in results.items() if name.endswith(f"/{kind}")}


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


def depth_figures(build: Path, name: str, options: str) -> list[Figure]:
    """The conformance run of `unique_decode` on one code. The adapter's time is not counted, nor held to the budget."""
    program = build.resolve() / "sumrank"
    with tempfile.TemporaryDirectory() as folder:
        code, report = Path(folder, "code.json"), Path(folder, "report.json")
        subprocess.run([program, "code", *options.split(), "-o", code], check=True, capture_output=True)
        with subprocess.Popen([program, "conform", "--code", code, "--filter", "unique_decode", "--report", report,
                               "--budget", "100", "--", program, "serve", "--contracts", "cheap"],
                              stdout=subprocess.DEVNULL, cwd=folder) as runner:
            os.waitid(os.P_PID, runner.pid, os.WEXITED | os.WNOWAIT)
            user, system = Path(f"/proc/{runner.pid}/stat").read_text().rpartition(")")[2].split()[11:13]
        decodes = json.loads(report.read_text())["counts"]["passed"] if runner.returncode == 0 else 0
    return [(f"`conform` on {name}, decodes judged", decodes, "≥", 10000),
            ("its own CPU time, s", (int(user) + int(system)) / os.sysconf("SC_CLK_TCK"), "≤", 30)]


def print_decodes(results: Results, sage: dict[str, float]) -> None:
    def cell(seconds: float | None) -> str:
        return "" if seconds is None else f"{seconds * 1e3:.{2 if seconds < 0.01 else 1 if seconds < 0.1 else 0}f} ms"

    print("| workload | fast | first decode | all contracts | literal | SageMath |")
    print("|---|--:|--:|--:|--:|--:|")
    columns = [times(results, kind) for kind in ("cheap", "cold", "full", "literal")] + [sage]
    for name in columns[0]:
        print(f"| {name} | " + " | ".join(cell(column.get(name)) for column in columns) + " |")


def print_reed_solomon(results: Results) -> None:
    print("\n| code | fast | all contracts | libfec |\n|---|--:|--:|--:|")
    for name in subjects(results):
        print(f"| {name} | " + " | ".join(f"{times(results, kind)[name] * 1e6:,.0f} µs"
                                          for kind in ("cheap", "full", "libfec")) + " |")


def print_costs(costs: Results) -> None:
    print("\n| field | product, ns | in NTL | in FLINT | inverse, ns | in NTL | in FLINT |")
    print("|---|--:|--:|--:|--:|--:|--:|")
    for name in subjects(costs):
        row = [costs[f"cost/{name}/{whose}/{operation}"]["seconds"]
               for operation in ("multiply", "invert") for whose in ("sumrank", "ntl", "flint")]
        print(f"| {name} | " + " | ".join(f"{seconds * 1e9:,.0f}" for seconds in row) + " |")


def decoding_figures(results: Results, ratios: dict[str, float], sage: dict[str, float]) -> list[Figure]:
    cheap, full = times(results, "cheap"), times(results, "full")
    figures: list[Figure] = [
        *((f"{run} ÷ the release's", ratio, "≤", 1.1) for run, ratio in ratios.items()),
        ("the literal engine's slowest workload, s", max(times(results, "literal").values()), "≤", 5),
        ("growth exponent from N = 256 to 2560", math.log10(cheap["growth-2560"] / cheap["growth-256"]), "≤", 1.7),
        ("peak memory at N = 2560, MB", results["decode/growth-2560/cheap"]["peak_MB"], "≤", 200),
        ("all contracts ÷ decode, worst", max(full[name] / cheap[name] for name in cheap), "≤", 2.5),
    ]
    if sage:
        figures.append(("speed-up over SageMath, geometric mean",
                        statistics.geometric_mean(sage[name] / cheap[name] for name in sage), "≥", 10))
    return figures


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path, help="the folder of a build with the benchmarks")
    parser.add_argument("--without-sage", action="store_true", help="leave out the comparison with SageMath")
    parser.add_argument("--release-program", type=Path, help="the release's benchmarks, if they are already built")
    arguments = parser.parse_args()

    print(f"Timing commit {RELEASE}, the baseline and the library. This takes a few minutes.", file=sys.stderr)
    release_program = arguments.release_program or build_release(arguments.build)
    program = arguments.build / "tests" / "benchmarks" / "sumrank_benchmarks"
    sage = {} if arguments.without_sage else json.loads(output_of("sage", "-python", HERE / "baseline.py", WORKLOADS))
    results = run_benchmarks(program, "^decode/")
    ratios = {name: ratio_to_release(program, release_program, name)
              for name in results if name.endswith(("/cheap", "/full"))}

    print_decodes(results, sage)
    reed_solomon = run_benchmarks(program, "^reed-solomon/", 45)
    print_reed_solomon(reed_solomon)
    print_costs(run_benchmarks(program, "^cost/", 3))
    figures = decoding_figures(results, ratios, sage)
    figures.append(("RS(204, 188), ms", times(reed_solomon, "cheap")["RS(204, 188)"] * 1e3, "≤", 1))
    figures.append(("`sumrank encode` as a process, ms", encode_process_seconds(arguments.build) * 1e3, "≤", 50))
    figures += depth_figures(arguments.build, "RS(255, 223)",
                             "reed-solomon --q 256 --modulus 0x11d --n 255 --k 223 --first-root 1 --systematic")
    figures += depth_figures(arguments.build, "Gabidulin [113, 3]", "gabidulin --q 2 --m 127 --n 113 --k 3")
    print("\n| figure | measured | target |\n|---|--:|--:|")
    missed = 0
    for label, value, side, target in figures:
        met = value >= target if side == "≥" else value <= target
        missed += not met
        print(f"| {label} | {value:.{0 if value >= 100 else 1 if value >= 10 else 2}f} "
              f"| {side} {target}{'' if met else ', MISSED'} |")
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main())
