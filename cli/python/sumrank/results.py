"""What a code's methods return."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, Sequence

Json = dict[str, Any]
Element = Any  # An int, or an element of the code's SageMath field.
Vector = list[Element]


@dataclass(frozen=True)
class Erasures:
    """What the decoder knows of the error: lost `positions`, or a list of `columns` and of `rows` for each block."""

    positions: Sequence[int] = ()
    columns: Sequence[Sequence[Sequence[Element]]] = ()
    rows: Sequence[Sequence[Element]] = ()


@dataclass(frozen=True)
class Corruption:
    """A received word, the error in it with its weight and block ranks, and the seed that repeats it."""

    word: Vector
    error: Vector
    weight: int
    ranks: list[int]
    erasures: Erasures | None
    seed: int


@dataclass(frozen=True)
class Entry:
    """A member of a list. Only a subcode has `information`."""

    message: Vector
    distance: int
    information: Vector | None


@dataclass(frozen=True)
class Decoding:
    """Every codeword within the radius. `dimension` is the candidate space's, or None if that is empty."""

    entries: list[Entry]
    s: int
    radius: int
    dimension: int | None
    document: Json = field(repr=False, compare=False)  # All that `sumrank decode --json` prints.

    @property
    def messages(self) -> list[Vector]:
        return [entry.message for entry in self.entries]

    def __len__(self) -> int:
        return len(self.entries)
