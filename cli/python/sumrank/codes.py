"""Codes. Each call runs the command of its name, and further keywords are that command's options."""

from __future__ import annotations

import itertools
import json
import operator
import os
from fractions import Fraction
from typing import Any, Iterable, Sequence

from .elements import Field, in_order, sage_modulus
from .errors import IncompleteList, Refused
from .results import Corruption, Decoding, Element, Entry, Erasures, Json, Vector
from .session import Session, shared_session


class Code:
    """Made by the functions below. A word is one flat list of elements, and may be given as a list of its blocks."""

    def __init__(self, document: Json, field: Any = None, session: Session = shared_session) -> None:
        self.summary: Json = document["summary"]
        self.document: Json = {key: value for key, value in document.items() if key != "summary"}  # The code file.
        self.field = Field.of(document["field"], field)
        self.n: int = self.summary["n"]  # Columns. One of a folded code has lambda elements.
        self.k: int = document["k"]
        self.rate = Fraction(self.summary["rate"])
        self.minimum_distance: int = self.summary["minimum_distance"]
        self.unique_radius: int = self.summary["unique_radius"]
        self.block_lengths: list[int] = [n_i * document.get("lambda", 1) for n_i in self.summary["columns"]]
        self._session, self._text = session, json.dumps(self.document)

    def __repr__(self) -> str:
        return (f"<{self.document['family'].upper()} code with n = {self.n}, k = {self.k} "
                f"over F_{self.field.p}^{self.field.degree}>")

    def random_message(self, *, seed: int | None = None) -> Vector:
        """Uniform, or for a subcode the message of uniform information."""
        drawn = self._session.run("message", self._text, seed=seed)
        if "information" in drawn:
            return self.message_of(drawn["information"])
        return self.field.vector(drawn["message"])

    def message_of(self, information: Iterable[Element]) -> Vector:
        """The message of the subcode that carries this information."""
        reply = self._session.request("subcode_encode", code=self.document, information=[self.field.texts(information)])
        return self.field.vector(reply["messages"][0])

    def encode(self, message: Any, **options: Any) -> Vector:
        """The codeword of k elements, or of a SageMath skew polynomial."""
        if hasattr(message, "leading_coefficient") and not hasattr(message, "dot_product"):
            if self.document.get("systematic"):
                raise Refused("the message of a systematic code is its first k symbols, and not a polynomial")
            message = self.field.coefficients(message)
            message += [0] * (self.k - len(message))
        texts = self.field.texts(message)
        if len(texts) < self.k:  # The command would pad it, as it must a printed polynomial.
            raise Refused(f"a message of this code has {self.k} elements, and this has {len(texts)}")
        return self._flat(self._session.run("encode", self._text, json.dumps({"message": texts}), **options)["word"])

    def corrupt(self, word: Iterable[Any], weight: int = 0, *, blend: int | None = None,
                others: Iterable[Iterable[Any]] = (), seed: int | None = None, **options: Any) -> Corruption:
        """Adds a uniform error of exactly this weight, or comes within it of `blend` codewords or of the `others`."""
        made = self._session.run("corrupt", self._text, *map(self._word, [word, *others]),
                                 weight=weight, blend=blend, seed=seed, **options)
        error = made["error"]
        return Corruption(self._flat(made["word"]), self._flat(error["word"]), error["weight"], error["ranks"],
                          self.field.erasures(made["erasures"]) if "erasures" in made else None, int(made["seed"]))

    def ranks(self, word: Iterable[Any], other: Iterable[Any] | None = None, **options: Any) -> list[int]:
        """Of each block of the word, or of its difference from the other."""
        words = [word] if other is None else [word, other]
        return list(self._session.run("weight", self._text, *map(self._word, words), **options)["ranks"])

    def weight(self, word: Iterable[Any], **options: Any) -> int:
        return sum(self.ranks(word, **options))

    def distance(self, word: Iterable[Any], other: Iterable[Any], **options: Any) -> int:
        return sum(self.ranks(word, other, **options))

    def decode(self, word: Iterable[Any] | Corruption, *, s: int | None = None, radius: int | None = None,
               erasures: Erasures | None = None, engine: str | None = None, **options: Any) -> Decoding:
        """Every codeword within the radius, or else IncompleteList is raised. None in the word is an erased symbol."""
        if isinstance(word, Corruption):
            erasures, word = erasures or word.erasures, word.word
        found = self._session.run("decode", self._text, self._word(word), s=s, radius=radius, engine=engine,
                                  erasures=erasures and json.dumps(self.field.erasures_json(erasures)), **options)
        if not found["complete"]:
            raise IncompleteList(found["obstacle"], self._entries(found["found"]), found["dimension"])
        return Decoding(self._entries(found["list"]), found["s"], found["radius"], found["dimension"], found)

    def blocks(self, word: Iterable[Element]) -> list[Vector]:
        """A flat word, cut into its blocks."""
        word = list(word)
        if len(word) != sum(self.block_lengths):
            raise Refused(f"a word of this code has {sum(self.block_lengths)} elements, and this has {len(word)}")
        return cut(word, self.block_lengths)

    def _word(self, word: Iterable[Any]) -> str:
        items = in_order(word)
        in_blocks = all(hasattr(item, "__len__") and not isinstance(item, str) for item in items)
        if in_blocks and list(map(len, items)) != self.block_lengths:
            raise Refused(f"the code's blocks have lengths {self.block_lengths}, and these {list(map(len, items))}")
        return json.dumps({"word": [["?" if x is None else self.field.text(x) for x in block]
                                    for block in (items if in_blocks else self.blocks(items))]})

    def _flat(self, blocks: list[list[str]]) -> Vector:
        return self.field.vector(itertools.chain(*blocks))

    def _entries(self, entries: list[Json]) -> list[Entry]:
        return [Entry(self.field.vector(entry["message"]), entry["distance"],
                      self.field.vector(entry["information"]) if "information" in entry else None) for entry in entries]


def cut(word: Vector, lengths: Sequence[int]) -> list[Vector]:
    """The last block takes all that is left, so that a word of the wrong length stays wrong."""
    starts = [0, *itertools.accumulate(lengths[:-1])]
    return [word[start:end] for start, end in zip(starts, [*starts[1:], len(word)])]


def _make(family: str, field: Any, session: Session, options: Json) -> Code:
    numbering = Field(0, ())  # Takes integers and strings; the command has yet to choose the field.
    if field is not None:
        numbering = Field(int(field.characteristic()), tuple(sage_modulus(field)), sage=field)
        if field.gen() != 1:  # That of a prime field is 1 unless one was asked for.
            options.setdefault("modulus", list(numbering.modulus))
        if "h" not in options:
            options.setdefault("q", f"{numbering.p}^{numbering.degree if family == 'reed-solomon' else 1}")
    for name in ("points", "multipliers"):
        if options.get(name) is not None and not isinstance(options[name], str):
            options[name] = json.dumps(numbering.texts(options[name]))
    if isinstance(options.get("block_length"), (list, tuple)):
        options["block_length"] = ",".join(map(str, options["block_length"]))
    return Code(session.run("code", family, **options), field, session)


def lrs(field: Any = None, *, k: int, session: Session = shared_session, **options: Any) -> Code:
    """A linearized Reed-Solomon code, as lrs(q=3, blocks=2, n=8, k=2). `field` is the SageMath field of its words."""
    return _make("lrs", field, session, {"k": k, **options})


def flrs(field: Any = None, *, k: int, session: Session = shared_session, **options: Any) -> Code:
    """A folded linearized Reed-Solomon code, as flrs(q=5, blocks=4, eta=2, lambda_=4, k=4)."""
    return _make("flrs", field, session, {"k": k, **options})


def gabidulin(field: Any = None, *, k: int, session: Session = shared_session, **options: Any) -> Code:
    """A Gabidulin code, as gabidulin(q=2, m=127, n=113, k=3)."""
    return _make("gabidulin", field, session, {"k": k, **options})


def reed_solomon(field: Any = None, *, k: int, session: Session = shared_session, **options: Any) -> Code:
    """A Reed-Solomon code, as reed_solomon(q=256, n=255, k=223, modulus=0x11d, first_root=0, systematic=True)."""
    return _make("reed-solomon", field, session, {"k": k, **options})


def load(source: str | os.PathLike[str] | Json, field: Any = None, *, session: Session = shared_session) -> Code:
    """The code of a file, or of a dict such as `Code.document`."""
    given = json.dumps(source, default=operator.index) if isinstance(source, dict) else os.path.abspath(source)
    return Code(session.run("code", "show", given), field, session)
