"""The three encoders again, from docs/subcodes.md and docs/fields.md alone, by brute force on tiny fields.

An element is its number. It shares no code with the library, so agreement shows that the docs fix every choice.
"""
import functools
import itertools
import math
from collections.abc import Iterable, Iterator, Sequence
from typing import Any


def digits(number: int, base: int, count: int) -> list[int]:
    return [number // base**i % base for i in range(count)]


def draws_below(bound: int, seed: int) -> Iterator[int]:
    mask = 2**64 - 1
    while True:
        x = seed = (seed + 0x9E3779B97F4A7C15) & mask
        x = (x ^ x >> 30) * 0xBF58476D1CE4E5B9 & mask
        x = (x ^ x >> 27) * 0x94D049BB133111EB & mask
        x ^= x >> 31
        if x >= 2**64 % bound:
            yield x % bound


class Field:
    def __init__(self, p: int, modulus: Sequence[int]) -> None:
        self.p, self.modulus, self.degree = p, modulus, len(modulus) - 1
        self.size: int = p**self.degree

    def number(self, coefficients: Iterable[int]) -> int:
        return sum(c % self.p * self.p**i for i, c in enumerate(coefficients))

    def digits(self, x: int) -> list[int]:
        return digits(x, self.p, self.degree)

    def sum(self, terms: Iterable[int]) -> int:
        return self.number(map(sum, zip(*map(self.digits, terms))))

    def neg(self, x: int) -> int:
        return self.number(-c for c in self.digits(x))

    def reduce(self, f: list[int]) -> int:
        while len(f) > self.degree:
            top = f.pop() % self.p
            for i in range(self.degree):
                f[i - self.degree] -= top * self.modulus[i]
        return self.number(f)

    def mul(self, x: int, y: int) -> int:
        product, right = [0] * 2 * self.degree, self.digits(y)
        for i, a in enumerate(self.digits(x)):
            for j, b in enumerate(right if a else []):
                product[i + j] += a * b
        return self.reduce(product)

    def pow(self, x: int, e: int) -> int:
        return 1 if e == 0 else self.mul(self.pow(self.mul(x, x), e // 2), x if e % 2 else 1)

    def at(self, f: Sequence[int], x: int) -> int:
        return functools.reduce(lambda value, c: self.sum([self.mul(value, x), c]), reversed(f), 0)

    def random_elements(self, seed: int) -> Iterator[int]:
        draws = draws_below(self.p, seed)
        while True:
            yield self.number(itertools.islice(draws, self.degree))

    def subfield(self, d: int) -> list[int]:
        """For 1 < d < D: its elements, by their numbers in the subfield."""
        traces = (self.sum(self.pow(x, self.p**i) for i in range(0, self.degree, d)) for x in self.random_elements(0))
        theta = next(x for x in traces if all(self.pow(x, self.p**e) != x for e in range(1, d)))
        return [self.at(digits(number, self.p, d), theta) for number in range(self.p**d)]


def default_field(p: int, degree: int) -> Field:
    """For p ≤ 16 and a degree up to 256."""
    divisors = [Field(p, digits(n, p, d) + [1]) for d in range(1, degree // 2 + 1) for n in range(p**d)]
    candidates = (digits(n, p, degree) + [1] for n in itertools.count())
    return Field(p, next(f for f in candidates if all(g.reduce(list(f)) for g in divisors)))


def design_generators(F: Field, F_q: list[int], m: int, k: int, t: int, r: int) -> tuple[int, list[list[list[int]]]]:
    """γ, and the t factors of each G_i. For r ≤ 3, and designs that base 16 suffices for."""
    order = min(len(F_q) - 1, max(m, k * t))
    gamma = next(x for x in F_q[1:] if all(F.pow(x, e) != 1 for e in range(1, order)))
    met: list[list[int]] = []
    runs = []
    for number in itertools.count(1):
        f = [F.neg(F_q[c]) for c in digits(number, min(len(F_q), 16), r)] + [1]
        start = len(met)
        while f not in met and (r == 1 or all(F.at(f, x) for x in F_q)):
            met.append(f)
            f = [F.mul(c, F.pow(gamma, r - i)) for i, c in enumerate(f)]
        runs += [met[i:i + t] for i in range(start, len(met) - t + 1, t)]
        if len(runs) >= k:
            break
    return gamma, runs[:k]


def remainder(F: Field, f: list[int], monic: list[int]) -> list[int]:
    while len(f) >= len(monic):
        top, shift = F.neg(f[-1]), len(f) - len(monic)
        f = f[:shift] + [F.sum([a, F.mul(top, b)]) for a, b in zip(f[shift:-1], monic)]
    return f


def design_message(F: Field, code: Any, information: list[int]) -> list[int]:
    subcode, n, h = code["subcode"], code["subfield_degree"], F.p ** code["field"]["base_degree"]
    F_q = F.subfield(n * code["field"]["base_degree"])
    F_h = [x for x in F_q if F.pow(x, h) == x]
    m = F.degree // (n * code["field"]["base_degree"])
    gamma, runs = design_generators(F, F_q, m, code["k"], subcode["t"], subcode["r"])
    symbols, message = iter(information), []
    for factors in runs:
        # Each value of the defining equations on the span so far, with the element that has it.
        span = {(0,) * (subcode["r"] * subcode["t"] + subcode["u"]): 0}
        terms = []
        for j, a in itertools.product(range(1, m + 1), range(n)):
            c = F.pow(F_q[F.p], a)
            x = [c if i == j else 0 for i in range(1, m + 1)]
            value = [entry for f in factors for entry in remainder(F, x, f)]
            value += [F.mul(F.pow(gamma, i * j), F.pow(c, h ** (m - j))) for i in range(1, subcode["u"] + 1)]
            element = F.mul(c, F.pow(F.p, j - 1))
            if tuple(value) in span:
                terms.append(F.mul(next(symbols), F.sum([element, F.neg(span[tuple(value)])])))
                continue
            multiples = [([F.mul(b, entry) for entry in value], F.mul(b, element)) for b in F_h]
            span = {tuple(map(F.sum, zip(old, step))): F.sum([y, more])
                    for old, y in span.items() for step, more in multiples}
        message.append(F.sum(terms))
    return message


def dvir_lovett_point(F: Field, code: Any, information: list[int]) -> list[int]:
    d, w = code["subcode"]["d"], code["subcode"]["w"]
    coprime = list(itertools.islice((e for e in itertools.count(1) if math.gcd(e, F.size - 1) == 1), d))
    degrees = sorted(coprime + [e for e in range(1, w + 1) if e not in coprime][:w - d], reverse=True)
    point: list[int] = []
    for first in range(0, len(information), w - d):
        for guess in itertools.product(range(F.size), repeat=d):
            solved, free = iter(guess), iter(information[first:])
            block = [next(solved if e in coprime else free) for e in degrees]
            if not any(F.sum(F.mul(F.pow(j + 1, i), F.pow(block[j], e)) for j, e in enumerate(degrees))
                       for i in range(1, d + 1)):
                point += block
                break
    return point


def monte_carlo_point(F: Field, code: Any, information: list[int]) -> list[int]:
    subcode, k = code["subcode"], code["k"]
    K = default_field(F.p, F.degree * k)
    root = next(x for x in range(K.size) if K.at(F.modulus, x) == 0)
    embedded = [K.at(F.digits(x), root) for x in range(F.size)]
    vectors = {K.at([embedded[c] for c in x], K.p): list(x) for x in itertools.product(range(F.size), repeat=k)}
    P = list(itertools.islice(K.random_elements(int(subcode["seed"])), subcode["t"] + 1))
    images = [vectors[K.at(P, x)] for x in range(K.size)]
    targets = (information + [padding] + [0] * subcode["c"] for padding in range(F.size))
    return vectors[images.index(next(target for target in targets if target in images))]


def message_of(code: Any, information: list[int]) -> list[int]:
    """The message that a code file gives to information symbols."""
    F = Field(code["field"]["p"], code["field"]["modulus"])
    construction = code["subcode"]["construction"]
    if construction == "design":
        return design_message(F, code, information)
    point = (dvir_lovett_point if construction == "dvir-lovett" else monte_carlo_point)(F, code, information)
    return [F.pow(g, F.p ** (code["field"]["base_degree"] * r)) for r, g in enumerate(point)]
