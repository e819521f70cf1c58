"""SageMath's own skew polynomials and GabidulinCode, behind the protocol.

    sumrank conform --timeout 60 -- sage -python sage_adapter.py

A Gabidulin code is an LRS code of one block with a = 1. Any other a only
rescales the message, since f(b)_a = sum f_i N_i(a) sigma^i(b).
"""

from __future__ import annotations

import functools
import importlib
import json
import sys
from typing import Any, Callable

# Sage has no type stubs, and only its own interpreter can import it.
sage: Any = importlib.import_module("sage.all")
decoder: Any = importlib.import_module("sage.coding.decoder")

Json = dict[str, Any]


class Tower:
    """A field, its sigma, and the ring of skew polynomials over it."""

    def __init__(self, spec: Json) -> None:
        self.p = sage.ZZ(spec["p"])
        modulus = sage.GF(self.p)["z"]([int(c) for c in spec["modulus"]])
        self.field = sage.GF(self.p**modulus.degree(), "z", modulus=modulus)
        self.fixed_field, inclusion = self.field.subfield(
            spec["base_degree"], "w", map=True)
        # For some moduli, Sage does not register the inclusion itself.
        if not self.field.has_coerce_map_from(self.fixed_field):
            self.field._unset_coercions_used()
            self.field.register_coercion(inclusion)
        self.m: int = modulus.degree() // spec["base_degree"]
        self.sigma = self.field.frobenius_endomorphism(spec["base_degree"])
        self.ring = self.field["x", self.sigma]

    def read(self, text: str) -> Any:
        digits = sage.ZZ(text).digits(self.p)
        return self.field(sage.GF(self.p)["z"](digits))

    def read_all(self, texts: list[str]) -> list[Any]:
        return [self.read(text) for text in texts]

    def write(self, x: Any) -> str:
        return str(sage.ZZ([int(c) for c in x.polynomial().list()], self.p))

    def write_all(self, elements: Any) -> list[str]:
        return [self.write(x) for x in elements]

    def norms(self, a: Any, count: int) -> list[Any]:
        """N_0(a), ..., N_(count-1)(a)."""
        norms = [self.field.one()]
        while len(norms) < count:
            norms.append(self.sigma(norms[-1]) * a)
        return norms

    def rescaled(self, f: list[Any], a: Any) -> Any:
        return self.ring([c * n for c, n in zip(f, self.norms(a, len(f)))])


@functools.lru_cache(8)
def tower_of(spec: str) -> Tower:
    return Tower(json.loads(spec))


def answer_about_field(op: str, request: Json) -> Json:
    T = tower_of(json.dumps(request["field"]))
    x, y, a, b = (T.read(request.get(key, "0")) for key in "xyab")
    f, g = (T.ring(T.read_all(request.get(key, []))) for key in "fg")
    if op == "skew_multiply":
        return {"product": T.write_all((f * g).list())}
    if op == "skew_divide":
        left = request["side"] == "left"
        quotient, remainder = f.left_quo_rem(g) if left else f.right_quo_rem(g)
        return {"quotient": T.write_all(quotient.list()),
                "remainder": T.write_all(remainder.list())}
    values: dict[str, Callable[[], Any]] = {
        "field_add": lambda: x + y,
        "field_multiply": lambda: x * y,
        "field_invert": lambda: 1 / x,
        "sigma": lambda: (T.sigma**(request["i"] % T.m))(x),
        "evaluate": lambda: T.rescaled(f.list(), a).operator_eval(b),
    }
    return {"value": T.write(values[op]())}


def answer_about_code(op: str, request: Json) -> Json:
    spec = request["code"]
    T = tower_of(json.dumps(spec["field"]))
    k, a, points = spec["k"], T.read(spec["a"][0]), T.read_all(spec["beta"][0])
    code = sage.codes.GabidulinCode(
        T.field, len(points), k, T.fixed_field, T.sigma, points)
    if op == "encode":
        f = T.rescaled(T.read_all(request["message"]), a)
        return {"word": [T.write_all(code.encode(f, "PolynomialEvaluation"))]}
    word = sage.vector(T.field, T.read_all(request["word"][0]))
    if op == "weight":
        return {"weight": int(code.rank_weight_of_vector(word))}
    try:
        f = code.decode_to_message(word, "Gao")
    except decoder.DecodingError:
        return {"message": None}
    except ValueError as cause:
        # Sage 9.5 fails so if it finds a polynomial of degree k or more.
        if "must have degree at most" in str(cause):
            return {"message": None}
        raise
    padded = f.list() + [T.field.zero()] * (k - len(f.list()))
    norms = T.norms(a, len(padded))
    return {"message": T.write_all(c / n for c, n in zip(padded, norms))}


def answer(request: Json) -> Json:
    if request["op"] == "hello":
        return {
            "format": 1,
            "name": sage.version(),
            "operations": [
                "field_add", "field_multiply", "field_invert", "sigma",
                "skew_multiply", "skew_divide", "evaluate", "weight",
                "encode", "unique_decode"],
            "families": ["lrs"],
            "blocks": 1,
            "m": {"min": 2},  # Sage's ring is not skew when sigma is trivial.
            "validates": False,
        }
    try:
        if "code" in request:
            return answer_about_code(request["op"], request)
        return answer_about_field(request["op"], request)
    except (ArithmeticError, TypeError, ValueError) as cause:
        return {"error": repr(cause)}


def main() -> None:
    for line in sys.stdin:
        request = json.loads(line)
        print(json.dumps({"id": request["id"], **answer(request)}), flush=True)


if __name__ == "__main__":
    main()
