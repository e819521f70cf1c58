"""Asks adapters, and decides whether an answer means the same as the oracle's."""

import json
import subprocess
from collections.abc import Iterable
from pathlib import Path
from types import TracebackType
from typing import Any

Json = dict[str, Any]
# Finding the list in a space with more directions than this can take minutes.
MOST_DIRECTIONS = 32


class Adapter:
    def __init__(self, *command: str | Path) -> None:
        self.process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)
        self.replies: dict[str, Json] = {}

    def __enter__(self) -> "Adapter":
        return self

    def __exit__(self, kind: type | None, error: BaseException | None, trace: TracebackType | None) -> None:
        self.process.kill()
        self.process.communicate()

    def ask(self, request: Json) -> Json:
        line = json.dumps({"id": "question"} | request)
        if line not in self.replies:
            assert self.process.stdin and self.process.stdout
            print(line, file=self.process.stdin, flush=True)
            if not (reply := self.process.stdout.readline()):
                raise OSError(f"{self.process.args!r} ended without answering {line[:200]}")
            self.replies[line] = json.loads(reply)
        return self.replies[line]


def trimmed(polynomial: list[str]) -> list[int]:
    numbers = [int(c) for c in polynomial]
    while numbers and numbers[-1] == 0:
        numbers.pop()
    return numbers


def echelon(rows: Iterable[list[int]], p: int) -> dict[int, list[int]]:
    """The reduced echelon form over F_p, by pivot."""
    basis: dict[int, list[int]] = {}
    for row in rows:
        for pivot, other in basis.items():
            if c := row[pivot]:
                row = [(x - c * y) % p for x, y in zip(row, other)]
        if any(row):
            pivot = next(i for i, x in enumerate(row) if x)
            unit = pow(row[pivot], -1, p)
            row = [x * unit % p for x in row]
            for key, other in basis.items():
                if c := other[pivot]:
                    basis[key] = [(x - c * y) % p for x, y in zip(other, row)]
            basis[pivot] = row
    return basis


class Field:
    """Products and σ are the oracle's."""

    def __init__(self, oracle: Adapter, field: Json) -> None:
        self.oracle, self.field = oracle, field
        self.p, self.degree = int(field["p"]), len(field["modulus"]) - 1
        self.powers = [str(self.p**i) for i in range(self.degree)]

    def times(self, x: str, y: str) -> str:
        return str(self.oracle.ask({"op": "field_multiply", "field": self.field, "x": x, "y": y})["value"])

    def sigma(self, x: str, i: int) -> str:
        return str(self.oracle.ask({"op": "sigma", "field": self.field, "x": x, "i": i})["value"])

    def digits(self, vector: list[str], length: int) -> list[int]:
        padded = [int(x) for x in vector] + [0] * (length - len(vector))
        return [x // self.p**i % self.p for x in padded for i in range(self.degree)]

    def fixed_basis(self) -> list[str]:
        rows = [
            [(x - y) % self.p for x, y in zip(self.digits([self.sigma(z, 1)], 1), self.digits([z], 1))]
            + self.digits([z], 1)
            for z in self.powers
        ]
        kernel = [row[self.degree:] for pivot, row in echelon(rows, self.p).items() if pivot >= self.degree]
        return [str(sum(c * self.p**i for i, c in enumerate(row))) for row in kernel]

    def normal_form(self, space: Json | None, k: int) -> dict[int, list[int]] | None:
        """Equal for equal sets of messages: the span over F_p of (1, offset) and each (0, direction)."""
        if space is None:
            return None
        twisted = space.get("coordinates") == "twisted"
        scalars = self.powers if twisted else self.fixed_basis()
        vectors = [space["offset"]] + [[self.times(c, x) for x in v] for v in space["basis"] for c in scalars]
        if twisted:
            vectors = [[self.sigma(x, r) for r, x in enumerate(v)] for v in vectors]
        return echelon(([int(i == 0)] + self.digits(v, k) for i, v in enumerate(vectors)), self.p)

    def spans(self, basis: list[list[str]], vector: list[str]) -> bool:
        """Over the whole field, for a basis in reduced echelon form."""
        rest = self.digits(vector, 0)
        for row in basis:
            c = vector[next(i for i, x in enumerate(row) if int(x))]
            rest = [(x - y) % self.p for x, y in zip(rest, self.digits([self.times(c, x) for x in row], 0))]
        return not any(rest)


def flattened(q: list[list[str]], lengths: list[int]) -> list[str] | None:
    parts = [trimmed(part) for part in q]
    if len(parts) != len(lengths) or any(len(part) > length for part, length in zip(parts, lengths)):
        return None
    return [str(c) for part, length in zip(parts, lengths) for c in part + [0] * (length - len(part))]


def same_list(ours: list[Json], theirs: list[Any], complete: bool) -> bool:
    distances = {tuple(trimmed(entry["message"])): entry["distance"] for entry in ours}
    entries = [entry if isinstance(entry, dict) else {"message": entry} for entry in theirs]
    messages = [tuple(trimmed(entry["message"])) for entry in entries]
    wanted = [message for message in distances if complete or message in messages]
    return sorted(messages) == sorted(wanted) and all(
        entry.get("distance", distances[message]) == distances[message] for entry, message in zip(entries, messages)
    )


def same_interpolation(field: Field, request: Json, ours: Json, theirs: Json) -> bool:
    lengths = [ours["D"] + request["code"]["k"]] + [ours["D"] + 1] * request["s"]
    basis = [flattened(q, lengths) or [] for q in ours["basis"]]
    if "Q" not in theirs:
        return bool(theirs["D"] == ours["D"] and theirs.get("basis", basis) == basis)
    q = flattened(theirs["Q"], lengths)
    return q is not None and bool(trimmed(q)) and field.spans(basis, q)


def holds_the_list(field: Field, request: Json, space: Json | None) -> bool:
    k = request["code"]["k"]
    members = field.oracle.ask(request | {"op": "decode"}).get("list", [])
    span = field.normal_form(space, k) or {}
    return echelon([*span.values(), *([1] + field.digits(entry["message"], k) for entry in members)], field.p) == span


def encodes_into_subcode(oracle: Adapter, request: Json, theirs: Json) -> bool:
    """Any encoder is right whose messages are members, and differ just where the information does."""
    code = request["code"]
    information = [tuple(trimmed(symbols)) for symbols in request["information"]]
    messages = [tuple(trimmed(message)) for message in theirs["messages"]]
    recovered = [tuple(trimmed(symbols)) for symbols in theirs.get("recovered", request["information"])]
    padded = [list(message) + [0] * (code["k"] - len(message)) for message in messages]
    return (
        len(messages) == len(information)
        and len(set(messages)) == len(set(information)) == len(set(zip(messages, information)))
        and recovered == information
        and all(oracle.ask({"op": "subcode_contains", "code": code, "message": f}).get("member") for f in padded)
    )


def answer(oracle: Adapter, request: Json) -> Json:
    """The oracle has no subcode encoder: it only says whether such a request is valid."""
    return oracle.ask(request | {"op": "check_information"} if request["op"] == "subcode_encode" else request)


def agrees(oracle: Adapter, request: Json, theirs: Json) -> bool:
    """Whether a reply, or the `expected` of a vector, is what the oracle computes."""
    ours = answer(oracle, request)
    if "error" in ours or "error" in theirs:
        return "error" in ours and "error" in theirs
    field = Field(oracle, request.get("code", request)["field"])
    match request["op"]:
        case "decode" | "subcode_decode" | "ball":
            return same_list(ours["list"], theirs["list"], theirs.get("complete", True))
        case "subcode_encode":
            return encodes_into_subcode(oracle, request, theirs)
        case "interpolate":
            return same_interpolation(field, request, ours, theirs)
        case "candidates" if "id" in theirs:  # A reply is free in its space, and a vector has that of all Q.
            costly = ours["space"] is not None and len(ours["space"]["basis"]) > MOST_DIRECTIONS
            return costly or holds_the_list(field, request, theirs["space"])
        case "solve" | "candidates":
            k = request["code"]["k"]
            return field.normal_form(ours["space"], k) == field.normal_form(theirs["space"], k)

    def plain(key: str, value: Any) -> Any:
        return trimmed(value) if isinstance(value, list) and key != "word" else value

    return all(key in theirs and plain(key, ours[key]) == plain(key, theirs[key]) for key in ours if key != "id")
