"""The baseline: list decoding as a SageMath user would write it, with a matrix kernel and a linear solve.

Run as `sage -python baseline.py WORKLOADS`. It prints the best time in seconds for each workload, as JSON.
Each choice favours the baseline: it solves for a single Q, and its fields and points are built before timing.
"""

import json
import sys
import time
from typing import Any

from sage.all import GF, ZZ, PolynomialRing, matrix, vector  # type: ignore[import]

REPEATS = 3


class Code:
    """An LRS or FLRS code, from its code file."""

    def __init__(self, data: dict[str, Any]) -> None:
        self.p: int = data["field"]["p"]
        self.base_degree: int = data["field"]["base_degree"]
        modulus = PolynomialRing(GF(self.p), "z")(data["field"]["modulus"])
        self.degree: int = modulus.degree()
        self.field = GF(self.p**self.degree, "z", modulus=modulus)
        self.k: int = data["k"]
        self.a = self.elements(data["a"])
        self.folded: bool = data["family"] == "flrs"
        self.folding: int = data.get("lambda", 1)
        if self.folded:
            self.gamma = self.elements([data["gamma"]])[0]
            self.points = [[self.gamma**j for j in range(data["eta"] * self.folding)]] * len(self.a)
        else:
            self.points = [self.elements(block) for block in data["beta"]]
        self.n: int = sum(map(len, self.points)) // self.folding

    def elements(self, numbers: list[str]) -> list[Any]:
        return [self.field(ZZ(number).digits(self.p)) for number in numbers]

    def sigma(self, x: Any, i: int = 1) -> Any:
        """σ^i(x). NTL's fields are quickest by powering, and PARI's by their cached maps."""
        steps = i * self.base_degree % self.degree
        return x ** (2**steps) if self.p == 2 else x.frobenius(steps)

    def orbit(self, b: Any, a: Any, count: int) -> list[Any]:
        powers = [b]
        while len(powers) < count:
            powers.append(self.sigma(powers[-1]) * a)
        return powers

    def distance(self, f: list[Any], word: list[list[Any]]) -> int:
        """Ranks over F_q, by Moore matrices of the columns."""
        total = 0
        for a, points, block in zip(self.a, self.points, word):
            error = [y - sum(c * x for c, x in zip(f, self.orbit(b, a, self.k))) for b, y in zip(points, block)]
            columns = len(error) // self.folding
            rows = [[x for e in error[j * self.folding:(j + 1) * self.folding] for x in self.orbit(e, 1, columns)]
                    for j in range(columns)]
            total += matrix(self.field, rows).rank()
        return total


def interpolate(code: Code, word: list[list[Any]], s: int) -> list[list[Any]]:
    """One Q, from the kernel of the interpolation matrix."""
    conditions = []
    for a, points, block in zip(code.a, code.points, word):
        for j, b in enumerate(points):
            if not code.folded:
                conditions.append((a, b, [code.sigma(block[j], code.n * i) for i in range(s)]))
            elif j % code.folding <= code.folding - s:
                conditions.append((a, b, block[j:j + s]))
    D = (len(conditions) - code.k + 1) // (s + 1)
    rows = [code.orbit(b, a, D + code.k) + [x for y in ys for x in code.orbit(y, a, D + 1)] for a, b, ys in conditions]
    Q = list(matrix(code.field, rows).right_kernel_matrix(basis="computed")[0])
    return [Q[:D + code.k]] + [Q[D + code.k + i * (D + 1):][:D + 1] for i in range(s)]


def affine_solutions(system: Any, right_side: Any) -> Any:
    """Every solution, from one elimination."""
    kernel = system.augment(-right_side).right_kernel_matrix(basis="pivot").rows()
    offset = next(row for row in kernel if row[-1] != 0)
    directions = [row - row[-1] / offset[-1] * offset for row in kernel if row is not offset]
    if not directions:
        return [(offset / offset[-1])[:-1]]
    return [(offset / offset[-1] + d)[:-1] for d in matrix(directions).row_space()]


def solve_lrs(code: Code, Q: list[list[Any]]) -> list[list[Any]]:
    """The key equation is linear over F_p in the k·D digits of f."""
    width = code.degree
    system = matrix(GF(code.p), code.k * width, len(Q[0]) * width)
    images = []
    for power in (code.field.gen()**b for b in range(width)):
        conjugates = [code.sigma(power, code.n * j) for j in range(len(Q) - 1)]
        image: list[Any] = []
        for i in range(len(Q[1])):
            image += sum(Q_j[i] * c for Q_j, c in zip(Q[1:], conjugates))._vector_().list()
            conjugates = [code.sigma(c) for c in conjugates]
        images.append(image)
    block = matrix(GF(code.p), images)
    for i in range(code.k):
        system.set_block(i * width, i * width, block)
    constant = vector(GF(code.p), [digit for c in Q[0] for digit in (-c)._vector_()])
    return [[code.field(x[i * width:(i + 1) * width].list()) for i in range(code.k)]
            for x in affine_solutions(system.transpose(), constant)]


def solve_flrs(code: Code, Q: list[list[Any]]) -> list[list[Any]]:
    """The key equation is linear over the whole field in the twisted coordinates of f."""
    system = matrix(code.field, len(Q[0]), code.k)
    for r in range(len(Q[0])):
        powers = [code.sigma(code.gamma, r)**j for j in range(len(Q) - 1)]
        for i in range(max(0, r - code.k + 1), min(r + 1, len(Q[1]))):
            system[r, r - i] = code.sigma(sum(Q_j[i] * power for Q_j, power in zip(Q[1:], powers)), -r)
    constant = vector(code.field, [-code.sigma(c, -r) for r, c in enumerate(Q[0])])
    return [[code.sigma(g_r, r) for r, g_r in enumerate(g)] for g in affine_solutions(system, constant)]


def decode(code: Code, word: list[list[Any]], s: int, radius: int) -> list[list[Any]]:
    candidates = (solve_flrs if code.folded else solve_lrs)(code, interpolate(code, word, s))
    return [f for f in candidates if code.distance(f, word) <= radius]


def best_time(workload: dict[str, Any]) -> float:
    code = Code(workload["code"])
    word = [code.elements(block) for block in workload["input"]]
    times = []
    for _ in range(REPEATS):
        start = time.process_time()
        messages = decode(code, word, workload["s"], workload["expect"]["radius"])
        times.append(time.process_time() - start)
        if code.elements(workload["expect"]["contains"]) not in messages:
            sys.exit(f"the baseline lost the sent message of {workload['name']}")
    return min(times)


if __name__ == "__main__":
    with open(sys.argv[1], encoding="utf-8") as file:
        print(json.dumps({workload["name"]: best_time(workload) for workload in json.load(file)}))
