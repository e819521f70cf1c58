"""Linearized Reed-Solomon codes from Python and SageMath. The `sumrank` command does the work: see docs/python.md."""

from .adapter import Adapter, CodeSpec, Invalid, Unsupported
from .codes import Code, flrs, gabidulin, load, lrs, reed_solomon
from .conformance import assert_conforms
from .elements import Field
from .errors import CheckFailed, CommandDied, CommandNotFound, Error, IncompleteList, Refused
from .results import Corruption, Decoding, Entry, Erasures
from .session import Session

__version__ = "0.1.0"
__all__ = [
    "Code", "flrs", "gabidulin", "load", "lrs", "reed_solomon", "Session",
    "Corruption", "Decoding", "Entry", "Erasures", "Field",
    "CheckFailed", "CommandDied", "CommandNotFound", "Error", "IncompleteList", "Refused",
    "Adapter", "CodeSpec", "Invalid", "Unsupported", "assert_conforms",
]
