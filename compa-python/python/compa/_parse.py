"""All the parses of one sentence."""

import json
import math
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from itertools import islice
from typing import TYPE_CHECKING, Any

from ._arguments import display
from ._document import Drawn, Status, Word

if TYPE_CHECKING:
    from ._grammar import Grammar


@dataclass(frozen=True)
class Constituent:
    """A phrase of a tree."""

    id: int
    parent: int
    """The `id` of the phrase that it is part of, or 0."""
    argument: str | None
    """Its name in that one's rule."""
    category: str
    function: str
    params: dict[str, str]
    spans: list[list[int]]
    """The ids of the first and the last word of each of its runs of words."""


@dataclass(frozen=True, repr=False)
class Tree(Drawn):
    """One parse."""

    term: str
    """The abstract tree in GF's notation."""
    score: float
    words: list[Word]
    constituents: list[Constituent]

    def __str__(self) -> str:
        return self.term

    def __repr__(self) -> str:
        return f"<Tree {self.term!r}>"


def read_tree(own: dict[str, Any]) -> Tree:
    words, constituents = [Word(**word) for word in own["words"]], [Constituent(**one) for one in own["constituents"]]
    return Tree(own["term"], own["score"], words, constituents)


class Parse:
    """What `Grammar.parse` found. It holds no forest, so any number of them can be kept."""

    sentence: str
    status: Status
    count: int | float | None
    """The exact number of parses as an `int`, `math.inf` if there is no end, or `None` if the search was incomplete."""
    limit: str | None
    """What cut the search short: `pruning`, `time`, `memory` or `length`."""
    message: str | None
    """If there is no parse, why."""
    unknown: list[str]
    """The words that the grammar lacks."""
    best: Tree | None
    fragments: list[Tree]
    """If there is no parse, the best row of phrases."""

    def __init__(self, grammar: "Grammar", source: dict[str, object], settings: dict[str, Any]) -> None:
        self._grammar, self._source, self._settings = grammar, source, settings
        own = json.loads(grammar._parser(settings).write(source, self._display(distinct=False), False))
        self.sentence, self.status = own["sentence"], own["status"]
        self.limit, self.message, self.unknown = own.get("limit"), own.get("message"), own.get("unknown", [])
        # `int` refuses a text of more than 4,300 digits.
        self.count = math.inf if own["count"] == "infinite" else own["count"] and int(Decimal(own["count"]))
        self.best = next(map(read_tree, own["trees"]), None)
        self.fragments = [read_tree(fragment) for fragment in own.get("fragments", [])]

    def trees(self, *, distinct: bool = False) -> Iterator[Tree]:
        """The parses, best first, each found when it is wanted. To go past the best, the sentence is searched again.

        With `distinct`, of the trees that give every word the same reading, head and relation, only the best.
        If a limit cuts the list short, it ends in an `Error`.
        """
        known = [self.best] if self.best else []
        yield from known
        if self.status == "parsed" and self.count != len(known):
            listed = self._grammar._parser(self._settings).trees(self._source, self._display(distinct))
            for tree in islice(listed, len(known), None):
                yield read_tree(json.loads(tree))

    def _display(self, distinct: bool) -> dict[str, object]:
        return display("json", 1, details=True, distinct=distinct, confidence=self._settings["vote"])

    def __repr__(self) -> str:
        return f"<Parse of {self.sentence!r}: {self.message or self.status}>"

    def _repr_html_(self) -> str | None:
        return self.best._repr_html_() if self.best else None
