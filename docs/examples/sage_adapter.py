"""SageMath's own skew polynomials and GabidulinCode, behind the protocol.

    sumrank conform --timeout 60 -- sage -python sage_adapter.py

A Gabidulin code is an LRS code of one block with a = 1. Any other a only
rescales the message, since f(b)_a = sum f_i N_i(a) sigma^i(b).
"""

from __future__ import annotations

import functools
import importlib
from typing import Any, Iterable

import sumrank

# Sage has no type stubs, and only its own interpreter can import it.
sage: Any = importlib.import_module("sage.all")
decoder: Any = importlib.import_module("sage.coding.decoder")


class Tower:
    """A field, its sigma, and the ring of skew polynomials over it."""

    def __init__(self, spec: sumrank.Field) -> None:
        self.field = sage.GF(spec.p**spec.degree, "z", modulus=sage.GF(spec.p)["z"](spec.modulus))
        self.element = sumrank.Field(spec.p, spec.modulus, sage=self.field).element
        self.fixed_field, inclusion = self.field.subfield(spec.base_degree, "w", map=True)
        # For some moduli, Sage does not register the inclusion itself.
        if not self.field.has_coerce_map_from(self.fixed_field):
            self.field._unset_coercions_used()
            self.field.register_coercion(inclusion)
        self.m = spec.degree // spec.base_degree
        self.sigma = self.field.frobenius_endomorphism(spec.base_degree)
        self.ring = self.field["x", self.sigma]

    def vector(self, numbers: Iterable[int]) -> Any:
        return sage.vector(self.field, [self.element(x) for x in numbers])

    def norms(self, a: int, count: int) -> list[Any]:
        """N_0(a), ..., N_(count-1)(a)."""
        norms = [self.field.one()]
        while len(norms) < count:
            norms.append(self.sigma(norms[-1]) * self.element(a))
        return norms

    def skew(self, f: list[int], a: int = 1) -> Any:
        return self.ring([self.element(c) * n for c, n in zip(f, self.norms(a, len(f)))])


tower = functools.lru_cache(8)(Tower)


@functools.lru_cache(8)
def gabidulin(code: sumrank.CodeSpec) -> Any:
    T = tower(code.field)
    return sage.codes.GabidulinCode(T.field, code.n, code.k, T.fixed_field, T.sigma, list(T.vector(code.beta)))


def skew_divide(F: sumrank.Field, f: list[int], g: list[int], side: str) -> list[Any]:
    divide = tower(F).skew(f).left_quo_rem if side == "left" else tower(F).skew(f).right_quo_rem
    return [part.list() for part in divide(tower(F).skew(g))]


def unique_decode(code: sumrank.CodeSpec, word: list[int]) -> list[Any] | None:
    T = tower(code.field)
    try:
        f = gabidulin(code).decode_to_message(T.vector(word), "Gao").list()
    except decoder.DecodingError:
        return None
    except ValueError as cause:
        # Sage 9.5 fails so if it finds a polynomial of degree k or more.
        if "must have degree at most" in str(cause):
            return None
        raise
    return [c / n for c, n in zip(f, T.norms(code.a[0], len(f)))]


sumrank.Adapter(
    # Sage's ring is not skew when sigma is trivial, so m is at least 2.
    {"name": sage.version(), "families": ["lrs"], "blocks": 1, "m": {"min": 2}},
    field_add=lambda F, x, y: tower(F).element(x) + tower(F).element(y),
    field_multiply=lambda F, x, y: tower(F).element(x) * tower(F).element(y),
    field_invert=lambda F, x: 1 / tower(F).element(x),
    sigma=lambda F, x, i: (tower(F).sigma**(i % tower(F).m))(tower(F).element(x)),
    skew_multiply=lambda F, f, g: (tower(F).skew(f) * tower(F).skew(g)).list(),
    skew_divide=skew_divide,
    evaluate=lambda F, f, b, a: tower(F).skew(f, a).operator_eval(tower(F).element(b)),
    weight=lambda code, word: gabidulin(code).rank_weight_of_vector(tower(code.field).vector(word)),
    encode=lambda code, f: gabidulin(code).encode(tower(code.field).skew(f, code.a[0]), "PolynomialEvaluation"),
    unique_decode=unique_decode,
).serve()
