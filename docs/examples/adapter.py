#!/usr/bin/env python3
"""LRS and FLRS codes in plain Python, behind the conformance protocol.

    sumrank conform -- python3 adapter.py

It needs only the standard library and shares no code with sumrank. It favours
brevity: every linear problem is one Gaussian elimination over the prime field.
"""

from __future__ import annotations

import functools
import itertools
import json
import sys
from typing import Any, Callable, Iterable

Json = dict[str, Any]
Vector = list[int]  # An element is its number.
Word = list[Vector]
Space = tuple[Vector, list[Vector]]  # An offset, and a basis over F_p.

ENUMERATION_LIMIT = 5000


class Invalid(Exception):
    """The request breaks a hypothesis."""


def require(condition: object, cause: str) -> None:
    if not condition:
        raise Invalid(cause)


def is_prime(n: int) -> bool:
    """Miller-Rabin, with bases that decide every n below 2^64."""
    bases = (2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37)
    if n < 2 or any(n % b == 0 for b in bases):
        return n in bases
    twos = ((n - 1) & (1 - n)).bit_length() - 1
    odd = (n - 1) >> twos
    return all(
        pow(b, odd, n) == 1
        or any(pow(b, odd << i, n) == n - 1 for i in range(twos))
        for b in bases
    )


def relations(rows: list[Vector], p: int) -> list[Vector]:
    """A basis of the c with sum c_i rows_i = 0 modulo p.

    Each has its last nonzero entry, a 1, in a place of its own.
    """
    kept: list[tuple[int, Vector]] = []
    found = []
    for i, given in enumerate(rows):
        row = given + [int(j == i) for j in range(len(rows))]
        for pivot, other in kept:
            if c := row[pivot]:
                row = [(x - c * y) % p for x, y in zip(row, other)]
        pivot = next(j for j, x in enumerate(row) if x)
        if pivot < len(given):
            scale = pow(row[pivot], -1, p)
            kept.append((pivot, [x * scale % p for x in row]))
        else:
            found.append(row[len(given):])
    return found


class Field:
    """F_p[z]/(modulus), with sigma(x) = x^(p^base_degree)."""

    def __init__(self, p: int, modulus: Vector, base_degree: int) -> None:
        self.p, self.modulus, self.base_degree = p, modulus, base_degree
        self.degree = len(modulus) - 1
        require(is_prime(p), "p is not prime")
        require(self.degree >= 1 and modulus[-1] == 1, "not monic")
        require(all(0 <= c < p for c in modulus), "coefficient past p")
        require(base_degree >= 1 and self.degree % base_degree == 0,
                "base_degree does not divide the degree")
        self.m = self.degree // base_degree
        self.basis = [p**i for i in range(self.degree)]
        self.mul = functools.lru_cache(1 << 16)(self.multiply)
        self.frobenius = functools.lru_cache(1 << 16)(self.power_of_p)
        # Berlekamp: a squarefree modulus is irreducible if only F_p is fixed.
        require(all(self.power(b, p**self.degree) == b
                    for b in self.basis[1:2])
                and len(self.subfield(1)) == 1, "the modulus is reducible")
        self.fixed_basis = self.subfield(base_degree)

    def element(self, text: str) -> int:
        require(0 <= int(text) < self.p**self.degree, "element out of range")
        return int(text)

    def vector(self, texts: list[str]) -> Vector:
        return [self.element(text) for text in texts]

    def digits(self, vector: Iterable[int]) -> Vector:
        return [x // b % self.p for x in vector for b in self.basis]

    def numbers(self, digits: Vector) -> Vector:
        return [
            sum(c % self.p * b for c, b in zip(digits[i:], self.basis))
            for i in range(0, len(digits), self.degree)
        ]

    def add(self, x: int, y: int, scale: int = 1) -> int:
        """x + scale * y, for an integer scale."""
        if self.p == 2:
            return x ^ y if scale % 2 else x
        return sum((x // b + scale * (y // b)) % self.p * b
                   for b in self.basis)

    def multiply(self, x: int, y: int) -> int:
        product = [0] * (2 * self.degree - 1)
        right = self.digits([y])
        for i, c in enumerate(self.digits([x])):
            for j, d in enumerate(right if c else []):
                product[i + j] += c * d
        while len(product) > self.degree:
            top = product.pop() % self.p
            for j, c in enumerate(self.modulus[:-1] if top else []):
                product[j - self.degree] -= top * c
        return self.numbers(product)[0]

    def power(self, x: int, exponent: int) -> int:
        result = 1
        for bit in bin(exponent)[2:]:
            result = self.mul(result, result)
            if bit == "1":
                result = self.mul(result, x)
        return result

    def invert(self, x: int) -> int:
        require(x, "zero has no inverse")
        return self.power(x, self.p**self.degree - 2)

    def power_of_p(self, x: int, j: int) -> int:
        return self.power(x, self.p**(j % self.degree))

    def sigma(self, x: int, i: int = 1) -> int:
        return self.frobenius(x, i * self.base_degree)

    def subfield(self, degree: int) -> Vector:
        """A basis over F_p of the subfield of this degree."""
        moved = [self.digits([self.add(self.frobenius(b, degree), b, -1)])
                 for b in self.basis]
        return [self.numbers(c)[0] for c in relations(moved, self.p)]

    def rank(self, columns: list[Vector]) -> int:
        """Over the fixed field."""
        rows = [self.digits(self.mul(c, x) for x in column)
                for column in columns for c in self.fixed_basis]
        return (len(rows) - len(relations(rows, self.p))) // self.base_degree

    def zeros(self, affine: Callable[[Vector], Vector],
              length: int) -> Space | None:
        """The zeros of a map on vectors that is affine over F_p."""
        constant = self.digits(affine([0] * length))
        units = ([b * (j == i) for j in range(length)]
                 for i in range(length) for b in self.basis)
        rows = [[(x - c) % self.p
                 for x, c in zip(self.digits(affine(unit)), constant)]
                for unit in units]
        found = relations(rows + [constant], self.p)
        if not found or not found[-1][-1]:
            return None
        *basis, offset = (self.numbers(c[:-1]) for c in found)
        return offset, basis

    def plus(self, f: Vector, g: Vector, scale: int = 1) -> Vector:
        pairs = itertools.zip_longest(f, g, fillvalue=0)
        return [self.add(x, y, scale) for x, y in pairs]

    def times(self, f: Vector, g: Vector) -> Vector:
        """The skew product."""
        product = [0] * (len(f) + len(g))
        for (i, c), (j, d) in itertools.product(enumerate(f), enumerate(g)):
            if c and d:
                term = self.mul(c, self.sigma(d, i))
                product[i + j] = self.add(product[i + j], term)
        return product

    def operator_power(self, a: int, i: int, b: int) -> int:
        for _ in range(i):
            b = self.mul(self.sigma(b), a)
        for _ in range(-i):
            b = self.sigma(self.mul(b, self.invert(a)), -1)
        return b

    def evaluate(self, f: Vector, b: int, a: int) -> int:
        value = 0
        for c in f:
            value = self.add(value, self.mul(c, b))
            b = self.operator_power(a, 1, b)
        return value


@functools.lru_cache(8)
def cached_field(p: int, modulus: tuple[int, ...], base: int) -> Field:
    return Field(p, list(modulus), base)


def read_field(spec: Json) -> Field:
    modulus = tuple(int(c) for c in spec["modulus"])
    return cached_field(int(spec["p"]), modulus, spec["base_degree"])


class Code:
    """An LRS code is treated as a folded one with lambda = 1."""

    def __init__(self, spec: Json) -> None:
        self.field = F = read_field(spec["field"])
        self.folded = spec["family"] == "flrs"
        self.k: int = spec["k"]
        self.a = F.vector(spec["a"])
        self.fold: int = spec.get("lambda", 1)
        if self.folded:
            self.gamma = F.element(spec["gamma"])
            conjugates = {F.sigma(self.gamma, i) for i in range(F.m)}
            require(len(conjugates) == F.m, "gamma has a degree below m")
            count = self.fold * spec["eta"]
            points = [F.power(self.gamma, j) for j in range(count)]
            self.points = [points] * len(self.a)
        else:
            self.points = [F.vector(block) for block in spec["beta"]]
        require(len(self.a) == len(self.points) and all(self.points),
                "each a_i needs one block of points")
        require(1 <= self.k <= sum(map(len, self.points)), "k out of range")
        require(all(F.rank([[b] for b in block]) == len(block)
                    for block in self.points), "dependent points")
        self.n = sum(map(len, self.points)) // self.fold

        self.u: int = spec.get("subfield_degree", self.n)
        if self.folded or F.m % self.u or any(
                F.sigma(x, self.u) != x for x in sum(self.points, self.a)):
            self.u = F.m
        norms = {F.operator_power(a, self.u, 1) for a in self.a}
        require(len(norms - {0}) == len(self.a), "zero or conjugate a_i")

    def word(self, blocks: list[list[str]]) -> Word:
        require(list(map(len, blocks)) == list(map(len, self.points)),
                "the word has the wrong shape")
        return [self.field.vector(block) for block in blocks]

    def encode(self, message: Vector) -> Word:
        require(len(message) == self.k, "the message has the wrong length")
        return [[self.field.evaluate(message, b, a) for b in block]
                for a, block in zip(self.a, self.points)]

    def weight(self, word: Word) -> int:
        return sum(
            self.field.rank([block[i:i + self.fold]
                             for i in range(0, len(block), self.fold)])
            for block in word)

    def windows(self, s: int) -> int:
        """The conditions that one column gives."""
        most = self.fold if self.folded else self.field.m // self.u
        require(1 <= s <= most, "s out of range")
        return self.fold - s + 1 if self.folded else 1

    def slack(self, s: int) -> int:
        slack = self.n * self.windows(s) - self.k + 1
        require(slack >= 1, "k is too large for this s")
        return slack

    def largest_radius(self, s: int) -> int:
        if self.folded:
            return (s * self.slack(s) - 1) // ((s + 1) * self.windows(s))
        return self.n - self.k - self.slack(s) // (s + 1)

    def interpolate(self, word: Word, s: int) -> list[list[Vector]]:
        """A basis over the whole field of the valid Q."""
        F, D = self.field, self.slack(s) // (s + 1)
        sizes = [D + self.k] + [D + 1] * s
        rows = []
        for a, points, y in zip(self.a, self.points, word):
            for j, point in enumerate(points):
                if j % self.fold < self.windows(s):
                    values = y[j:j + s] if self.folded else [
                        F.sigma(y[j], self.u * i) for i in range(s)]
                    rows.append([F.operator_power(a, i, b)
                                 for b, size in zip([point] + values, sizes)
                                 for i in range(size)])
        basis = [[int(i == j) for j in range(sum(sizes))]
                 for i in range(sum(sizes))]
        for row in rows:
            residues = [functools.reduce(F.add, map(F.mul, row, Q))
                        for Q in basis]
            if any(residues):
                i = next(i for i, r in enumerate(residues) if r)
                scale = F.invert(residues.pop(i))
                pivot = [F.mul(scale, c) for c in basis.pop(i)]
                basis = [F.plus(Q, [F.mul(r, c) for c in pivot], -1)
                         for Q, r in zip(basis, residues)]
        ends = list(itertools.accumulate(sizes))
        return [[Q[end - size:end] for size, end in zip(sizes, ends)]
                for Q in basis]

    def key_equation(self, Q: list[Vector], f: Vector) -> Vector:
        F, total = self.field, Q[0]
        for part in Q[1:]:
            total = F.plus(total, F.times(part, f))
            f = F.times(f, [self.gamma]) if self.folded else [
                F.sigma(c, self.u) for c in f]
        return total

    def solve(self, polynomials: list[list[Vector]]) -> Space | None:
        return self.field.zeros(
            lambda f: [c for Q in polynomials
                       for c in self.key_equation(Q, f)], self.k)

    def candidates(self, word: Word, s: int, radius: int) -> Space | None:
        require(radius <= self.largest_radius(s), "radius past the guarantee")
        return self.solve(self.interpolate(word, s))

    def within(self, space: Space, word: Word, radius: int) -> list[Json]:
        F, messages, found = self.field, [space[0]], []
        for direction in space[1]:
            messages = [F.plus(f, direction, c)
                        for f in messages for c in range(F.p)]
        for f in messages:
            error = [F.plus(y, c, -1) for y, c in zip(word, self.encode(f))]
            if (distance := self.weight(error)) <= radius:
                found.append({"message": text(f), "distance": distance})
        return found


def text(value: Any) -> Any:
    """Elements travel as decimal strings."""
    return [text(x) for x in value] if isinstance(value, list) else str(value)


def write_space(space: Space | None) -> Json | None:
    # A basis over F_p also spans the space over the fixed field.
    return {"offset": text(space[0]), "basis": text(space[1])} \
        if space else None


def answer_about_field(op: str, request: Json) -> Json:
    F = read_field(request["field"])
    x, y, a, b = (F.element(request.get(key, "0")) for key in "xyab")
    f, g = (F.vector(request.get(key, [])) for key in "fg")
    if op == "skew_multiply":
        return {"product": text(F.times(f, g))}
    values: dict[str, Callable[[], int]] = {
        "field_add": lambda: F.add(x, y),
        "field_multiply": lambda: F.mul(x, y),
        "field_invert": lambda: F.invert(x),
        "sigma": lambda: F.sigma(x, request["i"]),
        "operator_power": lambda: F.operator_power(a, request["i"], b),
        "evaluate": lambda: F.evaluate(f, b, a),
    }
    return {"value": text(values[op]())}


def answer_about_code(op: str, request: Json) -> Json:
    code = Code(request["code"])
    if op == "encode":
        message = code.field.vector(request["message"])
        return {"word": text(code.encode(message))}
    if op == "solve":
        Q = [code.field.vector(part) for part in request["Q"]]
        require(any(map(any, Q)), "Q is zero")
        code.windows(len(Q) - 1)
        return {"space": write_space(code.solve([Q]))}
    word = code.word(request["word"])
    if op == "weight":
        return {"weight": code.weight(word)}
    s = request.get("s", 1)
    if op == "interpolate":
        return {"Q": text(code.interpolate(word, s)[-1])}
    radius = request.get("radius", (code.slack(1) - 1) // (2 * code.fold))
    space = code.candidates(word, s, radius)
    if op == "candidates":
        return {"space": write_space(space)}
    if space and code.field.p**len(space[1]) > ENUMERATION_LIMIT:
        return {"list": [], "complete": False, "space": write_space(space)}
    found = code.within(space, word, radius) if space else []
    if op == "unique_decode":
        return {"message": found[0]["message"] if found else None}
    return {"list": found}


def answer(request: Json) -> Json:
    if request["op"] == "hello":
        return {
            "format": 1,
            "name": "plain Python",
            "operations": [
                "field_add", "field_multiply", "field_invert", "sigma",
                "skew_multiply", "operator_power", "evaluate", "weight",
                "encode", "interpolate", "solve", "candidates",
                "unique_decode", "decode"],
            "degree": {"max": 12},
            "n": {"max": 12},
        }
    try:
        if "code" in request:
            return answer_about_code(request["op"], request)
        return answer_about_field(request["op"], request)
    except Invalid as cause:
        return {"error": str(cause)}


def main() -> None:
    for line in sys.stdin:
        request = json.loads(line)
        print(json.dumps({"id": request["id"], **answer(request)}), flush=True)


if __name__ == "__main__":
    main()
