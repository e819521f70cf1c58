"""Elements travel as numbers: the sum of c_i z^i is the sum of c_i p^i. SageMath is never imported."""

from __future__ import annotations

import operator
from dataclasses import dataclass
from decimal import Decimal  # Unlike int and str, it converts numbers of more than 4300 digits.
from typing import Any, Iterable

from .errors import Refused
from .results import Element, Erasures, Json, Vector


def sage_modulus(field: Any) -> list[int]:
    """Lowest coefficient first."""
    return [int(c) for c in field.modulus().list()]


def is_sage_element(x: Any) -> bool:
    """Of a finite field. One of a prime field is also an integer, but only modulo its own p."""
    return hasattr(x, "parent") and hasattr(x.parent(), "modulus") and hasattr(x, "polynomial")


def in_order(items: Iterable[Any]) -> list[Any]:
    if isinstance(items, (str, dict, set)):
        raise TypeError(f"expected a sequence of elements, and got a {type(items).__name__}")
    return list(items)


@dataclass(frozen=True)
class Field:
    """F_p[z]/(modulus), with sigma(x) = x^(p^base_degree). With `sage`, its elements are that SageMath field's."""

    p: int
    modulus: tuple[int, ...]
    base_degree: int = 1
    sage: Any = None

    @staticmethod
    def of(document: Json, sage: Any = None) -> Field:
        field = Field(int(document["p"]), tuple(map(int, document["modulus"])), document.get("base_degree", 1), sage)
        if sage is not None:
            field.require_same(sage)
        return field

    @property
    def degree(self) -> int:
        return len(self.modulus) - 1

    def require_same(self, sage: Any) -> None:
        if sage.order() != self.p**self.degree or self.degree > 1 and tuple(sage_modulus(sage)) != self.modulus:
            raise Refused(f"the code's field has {self.p}^{self.degree} elements and the modulus {list(self.modulus)}, "
                          f"and {sage} has the modulus {sage_modulus(sage)}")

    def text(self, x: Element) -> str:
        """The element as a file has it. A string is left to the command, which reads "z^2 + 1" and "0x1b"."""
        if isinstance(x, str):
            return x
        if is_sage_element(x):
            if self.sage is not None and self.sage.has_coerce_map_from(x.parent()):
                x = self.sage(x)
            elif x.parent().order() != self.p:
                self.require_same(x.parent())
            return str(Decimal(sum(int(c) * self.p**i for i, c in enumerate(x.polynomial().list()))))
        number = operator.index(x)
        if self.sage is not None and not 0 <= number < self.p:
            raise Refused(f"{number} is ambiguous: SageMath reduces it modulo {self.p}, and sumrank numbers the "
                          "elements. Give an element of the field")
        return str(Decimal(number))

    def texts(self, elements: Iterable[Element]) -> list[str]:
        return [self.text(x) for x in in_order(elements)]

    def element(self, text: str | int) -> Element:
        number = int(Decimal(text))
        if self.sage is None:
            return number
        digits = [number // self.p**i % self.p for i in range(self.degree)]
        return self.sage(digits[0] if self.degree == 1 else self.sage.polynomial_ring()(digits))

    def vector(self, texts: Iterable[str]) -> Vector:
        return [self.element(text) for text in texts]

    def erasures(self, known: Json) -> Erasures:
        return Erasures(known.get("positions", []), [list(map(self.vector, B)) for B in known.get("columns", [])],
                        list(map(self.vector, known.get("rows", []))))

    def erasures_json(self, known: Erasures) -> Json:
        return {"positions": list(map(operator.index, known.positions)),
                "columns": [list(map(self.texts, B)) for B in known.columns], "rows": list(map(self.texts, known.rows))}

    def coefficients(self, f: Any) -> Vector:
        """Of a SageMath polynomial, whose ring must have our sigma: in any other, they would mean something else."""
        ring, z = f.parent(), f.base_ring().gen()
        skew = hasattr(ring, "twisting_morphism")
        twist = ring.twisting_morphism() if skew else None
        self.require_same(f.base_ring())
        if (twist(z) if twist is not None else z) != z**(self.p**self.base_degree) or (
                skew and ring.twisting_derivation() is not None):
            raise Refused(f"a message lies in the ring where x*c = c^{self.p**self.base_degree}*x, and not in {ring}")
        return list(f.list())
