"""Plain functions in, the conformance protocol out. docs/protocol.md defines each operation."""

from __future__ import annotations

import dataclasses
import functools
import itertools
import json
import operator
import os
import sys
import time
from typing import Any, Callable, Iterable, Mapping, Sized, cast

from .codes import cut
from .elements import Field, is_sage_element
from .results import Entry, Erasures, Json

# For each operation: the members of the request that its function takes after the field or code, and of its reply.
OPERATIONS = {
    "field_add": ("x y", "value"),
    "field_multiply": ("x y", "value"),
    "field_invert": ("x", "value"),
    "sigma": ("x i", "value"),
    "skew_multiply": ("f g", "product"),
    "skew_divide": ("f g side", "quotient remainder"),
    "operator_power": ("a i b", "value"),
    "evaluate": ("f b a", "value"),
    "lagrange": ("a beta values", "f"),
    "weight": ("word", "weight"),
    "encode": ("message", "word"),
    "interpolate": ("word s", "Q"),
    "solve": ("Q", "space"),
    "candidates": ("word s radius", "space"),
    "unique_decode": ("word", "message"),
    "decode": ("word s radius", "list"),
    "subcode_contains": ("message", "member"),
    "subcode_encode": ("information", "messages"),
    "subcode_decode": ("word s radius", "list"),
}
# It answers unique_decode in another form, so it is no operation of its own.
CORRECT = ("word", "word errors")


class Invalid(Exception):
    """Raise it to refuse a request. That is expected only if the hello has "validates": true."""


class Unsupported(Exception):
    """Raise it to decline a request, which counts as a skip."""


@dataclasses.dataclass(frozen=True)
class CodeSpec:
    """The code of a request. It is hashable, so functools.lru_cache can keep what you build from it."""

    field: Field
    k: int
    block_lengths: tuple[int, ...]
    a: tuple[int, ...]  # One for each block: the points of a Reed-Solomon code.
    beta: tuple[int, ...]  # The points of all blocks in turn, or none if the code is folded.
    systematic: bool
    first_root: int | None  # With root_step, of a cyclic code.
    root_step: int | None
    text: str = dataclasses.field(repr=False)

    @property
    def n(self) -> int:
        """The elements in a word."""
        return sum(self.block_lengths)

    @functools.cached_property
    def document(self) -> Json:
        """The code file, for its other members."""
        return dict(json.loads(self.text))

    def blocks(self, word: Iterable[int]) -> list[list[int]]:
        """A flat word, cut into its blocks."""
        return cut(list(word), self.block_lengths)


@functools.lru_cache(16)
def _code_spec(text: str) -> CodeSpec:
    code = json.loads(text)
    field, beta, roots = Field.of(code["field"]), code.get("beta", []), code.get("roots", {})
    lengths = [code["lambda"] * code["eta"]] * len(code["a"]) if code["family"] == "flrs" else map(len, beta)
    return CodeSpec(field, code["k"], tuple(lengths), tuple(_numbers(code["a"], field)),
                    tuple(itertools.chain(*_numbers(beta, field))), code.get("systematic", False), roots.get("first"),
                    roots.get("step"), text)


def _numbers(value: Any, field: Field) -> Any:
    if isinstance(value, list):
        return [_numbers(item, field) for item in value]
    if not 0 <= (number := field.element(value)) < field.p**field.degree:
        raise Invalid(f"{value} is not an element of the field")
    return number


def _texts(value: Any, field: Field) -> Any:
    if isinstance(value, Entry):
        return {"message": _texts(value.message, field), "distance": value.distance}
    if isinstance(value, dict):
        return {key: item if key in ("distance", "coordinates") else _texts(item, field) for key, item in value.items()}
    if isinstance(value, (Iterable, Sized)) and not isinstance(value, str) and not is_sage_element(value):
        return [_texts(item, field) for item in cast(Any, value)]
    return field.text(value)


def _argument(name: str, value: Any, field: Field, code: CodeSpec | None) -> Any:
    if name in ("i", "s", "radius", "side"):
        return value
    if code and name == "message" and len(value) != code.k:
        raise Invalid("the message has the wrong length")
    if code and name == "word":
        if tuple(map(len, value)) != code.block_lengths:
            raise Invalid("the word has the wrong shape")
        value = list(itertools.chain(*value))
    return _numbers(value, field)


def _erasures(known: Json, code: CodeSpec) -> Erasures:
    """With a list of columns and of rows for every block, even if there are none."""
    lengths, positions = code.block_lengths, known.get("positions", [])
    columns, rows = (_numbers(known.get(kind) or [[]] * len(lengths), code.field) for kind in ("columns", "rows"))
    if not (len(columns) == len(rows) == len(lengths) and all(0 <= i < code.n for i in positions)
            and all(len(column) == length for block, length in zip(columns, lengths) for column in block)):
        raise Invalid("the erasures do not fit the code")
    return Erasures(positions, columns, rows)


def _result(name: str, value: Any, field: Field, code: CodeSpec | None) -> Any:
    if name in ("weight", "member", "errors") or value is None:
        return value
    return code.blocks(_texts(value, field)) if code and name == "word" else _texts(value, field)


class Adapter:
    """Your functions, each named for its operation, and the hello that says what they support.

    A function takes the Field or CodeSpec, and then the request's members in the order of the protocol's tables.
    Elements are ints, and a word is flat. It returns the reply's member, or for skew_divide the pair.
    If the hello has "erasures", the decoders take those last. In place of unique_decode there may be `correct`, which
    returns the codeword and the number of errors that were not erased, or None.
    """

    def __init__(self, hello: Mapping[str, Any], **functions: Callable[..., Any]) -> None:
        if unknown := functions.keys() - {*OPERATIONS, "correct"}:
            raise TypeError(f"no operation is named {', '.join(sorted(unknown))}; there are {', '.join(OPERATIONS)}")
        if "correct" in functions:
            if "unique_decode" in functions:
                raise TypeError("give unique_decode or correct, not both")
            functions["unique_decode"], hello = functions.pop("correct"), {**hello, "corrected_word": True}
        self.hello = {"format": 1, "operations": list(functions), "validates": False, **hello}
        self.functions = functions

    def answer(self, request: Json) -> Json:
        """The reply. An exception of yours other than Invalid or Unsupported passes through: a bug is no refusal."""
        try:
            reply = self.hello if request["op"] == "hello" else self._call(request)
        except Invalid as cause:
            reply = {"error": str(cause) or "invalid"}
        except Unsupported as cause:
            reply = {"unsupported": str(cause) or "unsupported"}
        return {"id": request["id"], **reply}

    def serve(self) -> None:
        """Answers the requests on standard input until it ends. What your functions print goes to standard error."""
        with open(0, closefd=False, encoding="utf-8") as requests, open(os.dup(1), "w", encoding="utf-8") as replies:
            os.dup2(2, 1)
            for line in filter(str.strip, requests):
                reply = self.answer(json.loads(line))
                sys.stdout.flush()
                print(json.dumps(reply, default=_plain), file=replies, flush=True)

    def _call(self, request: Json) -> Json:
        op = request["op"]
        if op not in self.functions:
            raise Unsupported(f"{op} is not offered")
        corrects = op == "unique_decode" and self.hello.get("corrected_word")
        if request.get("reply") == "word" and not corrects:
            raise Unsupported("the corrected word is not offered")
        takes, gives = map(str.split, CORRECT if corrects else OPERATIONS[op])
        code = _code_spec(json.dumps(request["code"])) if "code" in request else None
        field = code.field if code else Field.of(request["field"])
        arguments = [_argument(name, request[name], field, code) for name in takes]
        if code and op in ("unique_decode", "decode") and self.hello.get("erasures"):
            arguments.append(_erasures(request.get("erasures", {}), code))
        elif request.get("erasures"):
            raise Unsupported("erasures are not offered")
        start = time.perf_counter()
        result = self.functions[op](code or field, *arguments)
        reply = {"seconds": time.perf_counter() - start}
        for name, value in zip(gives, result if len(gives) > 1 and result is not None else [result]):
            reply[name] = _result(name, value, field, code)
        return reply


def _plain(value: Any) -> Any:
    """For the integers and booleans of NumPy and SageMath."""
    return value.item() if hasattr(value, "item") else operator.index(value)
