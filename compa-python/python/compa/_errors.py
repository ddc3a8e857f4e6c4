"""Exceptions, warnings and the compiler's diagnostics."""

import json
import sys
import warnings
from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Label:
    """A stretch of a source file. Lines and columns count from 1, and the end is after its last character."""

    file: str
    line: int
    column: int
    end_line: int
    end_column: int
    message: str


@dataclass(frozen=True)
class Diagnostic:
    """An error or a warning in a grammar. The first label, if there is one, is its main place."""

    severity: Literal["error", "warning"]
    message: str
    labels: list[Label]
    notes: list[str]

    @property
    def file(self) -> str | None:
        return self.labels[0].file if self.labels else None

    @property
    def line(self) -> int | None:
        return self.labels[0].line if self.labels else None

    @property
    def column(self) -> int | None:
        return self.labels[0].column if self.labels else None


def read_diagnostics(text: str) -> list[Diagnostic]:
    return [Diagnostic(**own | {"labels": [Label(**label) for label in own["labels"]]}) for own in json.loads(text)]


class Error(Exception):
    """A fault in a grammar, a file or an input, or a limit that cut a list short."""

    __module__ = "compa"


class GrammarError(Error):
    """A grammar has errors. Its text has a `file:line:column: error: …` line for each."""

    __module__ = "compa"

    @property
    def diagnostics(self) -> list[Diagnostic]:
        """Its errors and warnings, in the order of the sources."""
        return read_diagnostics(self.args[1])

    def __str__(self) -> str:
        return str(self.args[0])


class CompaWarning(UserWarning):
    """A doubt that the command would put on standard error, such as a guessed encoding."""

    __module__ = "compa"


def warn(message: str) -> None:
    """Warns at the line that called the package."""
    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, CompaWarning, stacklevel=level)
