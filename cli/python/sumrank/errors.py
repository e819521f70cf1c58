"""What the package raises."""

from __future__ import annotations

from .results import Entry


class Error(Exception):
    """The base of the exceptions below."""


class Refused(Error, ValueError):
    """The input is wrong, or past a limit."""


class CheckFailed(Error):
    """A contract was broken, or the two engines disagree."""


class CommandNotFound(Error):
    """The `sumrank` command is not installed."""


class CommandDied(Error):
    """The command ended before it replied. The next call starts it again."""


class IncompleteList(Error):
    """The decoder reached a limit. `found` has the members met so far, and there may be others."""

    def __init__(self, obstacle: str, found: list[Entry], dimension: int) -> None:
        super().__init__(obstacle, found, dimension)
        self.obstacle, self.found, self.dimension = obstacle, found, dimension

    def __str__(self) -> str:
        return f"the list is incomplete: {self.obstacle}"
