#!/usr/bin/env python3
"""Sweeps the error weight on a small code, and plots list sizes and failures: python3 sweep.py sweep.png

A uniform error seldom brings the word near a second codeword. A blended one is made to.
"""

from __future__ import annotations

import argparse
import importlib
import time
from dataclasses import dataclass
from typing import Any

import sumrank


@dataclass
class Point:
    weight: int
    list_size: float  # The mean over the complete lists.
    failures: float  # The share of trials in which the sent message is on no complete list.


def measure(code: sumrank.Code, weight: int, blend: int | None, seeds: range) -> Point:
    sizes, recovered = [], 0
    for seed in seeds:
        message = code.random_message(seed=2 * seed)
        received = code.corrupt(code.encode(message), weight, blend=blend, seed=2 * seed + 1)
        try:
            messages = code.decode(received.word, s=2).messages
        except sumrank.IncompleteList:
            continue
        sizes.append(len(messages))
        recovered += message in messages
    return Point(weight, sum(sizes) / len(sizes) if sizes else float("nan"), 1 - recovered / len(seeds))


def plot(curves: dict[str, list[Point]], code: sumrank.Code, path: str) -> None:
    figure: Any = importlib.import_module("matplotlib.figure").Figure(figsize=(9, 3.5), layout="constrained")
    sizes, failures = figure.subplots(1, 2, sharex=True)
    for (kind, points), style in zip(curves.items(), ["o-", "x--"]):
        weights = [point.weight for point in points]
        sizes.plot(weights, [point.list_size for point in points], style, label=f"{kind} errors")
        failures.plot(weights, [point.failures for point in points], style)
    for axes, label in [(sizes, "mean list size"), (failures, "share of messages lost")]:
        axes.set(xlabel="sum-rank weight of the error", xticks=range(code.n + 1), ylabel=label)
        axes.axvline(code.unique_radius, color="grey", linestyle=":", label="unique decoding ends")
    sizes.legend()
    figure.suptitle(f"{repr(code).strip('<>')}, s = 2")
    figure.savefig(path)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("picture", nargs="?", help="where to plot; this needs matplotlib")
    parser.add_argument("--trials", type=int, default=200, help="for each weight and kind of error")
    parser.add_argument("--seed", type=int, default=0)
    arguments = parser.parse_args()
    seeds = range(arguments.seed, arguments.seed + arguments.trials)

    code = sumrank.lrs(q=3, blocks=2, n=4, k=1, subfield_degree=2)
    # No word is nearer than half the minimum distance to two codewords.
    weights = {"uniform": range(code.n + 1), "blended": range(code.unique_radius + 1, code.n + 1)}
    start = time.perf_counter()
    curves = {kind: [measure(code, weight, 2 if kind == "blended" else None, seeds) for weight in weights[kind]]
              for kind in weights}
    seconds = (time.perf_counter() - start) / (len(seeds) * sum(map(len, weights.values())))

    print(f"{code}, seed {arguments.seed}, {1000 * seconds:.2f} ms for a trial\nerrors  weight  list size  lost")
    for kind, points in curves.items():
        for point in points:
            print(f"{kind} {point.weight:6} {point.list_size:10.2f} {point.failures:5.0%}")
    if arguments.picture:
        plot(curves, code, arguments.picture)


if __name__ == "__main__":
    main()
