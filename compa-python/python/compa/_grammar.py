"""A grammar, and all that can be asked of it."""

from __future__ import annotations

import json
import os
import pathlib
from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property, lru_cache
from itertools import islice
from typing import TYPE_CHECKING, Any, Literal

from . import _arguments, _native
from ._arguments import DEFAULTS, Columns, InputOptions, Options, Path, Source
from ._document import Document, Sentence
from ._errors import Diagnostic, read_diagnostics, warn
from ._lexicon import Analysis, Form, Paradigm
from ._parse import Parse, Tree

if TYPE_CHECKING:
    from typing_extensions import Unpack

BUILT_IN = "latin"
TEXTS_AHEAD_FOR_EACH_JOB = 8


def load(
    grammar: Path, *, lexica: Path | Iterable[Path] = (), model: Path | None = None, **options: Unpack[Options]
) -> Grammar:
    """Opens `"latin"`, the built-in grammar, or a `.cp`, `.cfg`, `.gf` or `.cpgf` file.

    `lexica` are `.cp` files whose words are added, and `model` is a file from `compa train`. `options` hold for all
    calls. A grammar with errors raises `GrammarError`.
    """
    path, added, settings = os.fspath(grammar), _arguments.paths(lexica), _arguments.settings(DEFAULTS, options)
    native = _native.Grammar.load(path, added, None if model is None else os.fspath(model))
    if native.warnings():
        warn(native.warnings().rstrip())
    return Grammar(native, path == BUILT_IN and not added, settings)


def check(grammar: Path, *, lexica: Path | Iterable[Path] = ()) -> list[Diagnostic]:
    """Every error and warning of a grammar."""
    return read_diagnostics(_native.check(os.fspath(grammar), _arguments.paths(lexica)))


class Grammar:
    """A grammar from `load`. Threads may share it, and it can be pickled without its files."""

    def __init__(self, native: _native.Grammar, is_built_in: bool, settings: dict[str, Any]) -> None:
        self._native, self._is_built_in, self._settings = native, is_built_in, settings

    def annotate(self, source: Source, **options: Unpack[InputOptions]) -> Document:
        """Gives each sentence its best analysis, on all cores.

        `source` is running text, a file's `pathlib.Path` or its bytes, a sentence's tokens, or a list of such
        sentences. Tokens are not split any further.
        """
        return Document(list(self.stream(source, **options)))

    def annotate_file(self, path: Path, **options: Unpack[InputOptions]) -> Document:
        """Like `annotate`, where a `str` names a file too."""
        return self.annotate(pathlib.Path(path), **options)

    def stream(self, source: Source, **options: Unpack[InputOptions]) -> Iterator[Sentence]:
        """Like `annotate`, a sentence at a time, so that a file may have any length."""
        settings = _arguments.settings(self._settings, options, InputOptions)
        feed = self._parser(settings).stream(_arguments.source(source, settings))
        return (Sentence(*packed) for packed in feed)

    def annotate_many(self, sources: Iterable[Source], **options: Unpack[InputOptions]) -> Iterator[Document]:
        """A document for each source, in order. All cores work a little ahead, so there may be any number of them."""
        if isinstance(sources, str | bytes):
            raise TypeError("annotate_many takes many texts; annotate takes one")
        settings = _arguments.settings(self._settings, options, InputOptions)
        return self._annotate_each((_arguments.source(source, settings) for source in sources), settings)

    def _annotate_each(self, sources: Iterator[dict[str, object]], settings: dict[str, Any]) -> Iterator[Document]:
        # Only this thread takes from `sources`, since a database's cursor may belong to it.
        inbox, feed = self._parser(settings).annotate_each()
        documents = (Document([Sentence(*packed) for packed in sentences]) for sentences in feed)
        room = TEXTS_AHEAD_FOR_EACH_JOB * (settings["jobs"] or os.cpu_count() or 1)
        failure = None
        while True:
            try:
                inbox.put(next(sources))
            except Exception as error:  # noqa: BLE001 - it is raised after the documents before it
                failure = None if isinstance(error, StopIteration) else error
                break
            room -= 1
            if room <= 0:
                yield next(documents)
        inbox.put(None)
        yield from documents
        if failure:
            raise failure

    def correct(self, sentence: Sentence, corrections: Mapping[int, Columns], **options: Unpack[Options]) -> Sentence:
        """Parses a sentence again to fit corrections, such as `{1: {"head": 2}}` for the word with the id 1.

        Those that it already has still hold. They stand even if the grammar has no such tree, which `status` tells.
        """
        for id in corrections:
            _arguments.count("a word's id", id, 1, len(sentence.words))
        settled: dict[int, Columns] = {
            id: {**sentence.corrections.get(id, {}), **corrections.get(id, {})}
            for id in sorted({*sentence.corrections, *corrections})
        }
        columns = [_arguments.columns(settled.get(word.id, {})) for word in sentence.words]
        return Sentence(*self._parser(self._with(options)).correct(sentence.to_conllu(), columns), settled)

    def parse(self, sentence: str | Iterable[str], **options: Unpack[Options]) -> Parse:
        """Finds and counts the parses of one sentence, or of its tokens."""
        return Parse(self, _arguments.sentence(sentence), self._with(options))

    def explain(self, sentence: str | Iterable[str], *, effort: float | None = 10, **options: Unpack[Options]) -> str:
        """Says why a sentence does not parse, or how its parses differ, after trying for up to `effort` seconds."""
        parser = self._parser(self._with(options))
        return parser.explain(_arguments.sentence(sentence), _arguments.limit("effort", effort))

    def render(
        self,
        source: Source,
        format: Literal["tree", "arcs", "words", "term", "json", "conllu", "dot", "svg", "html"] = "tree",
        *,
        max_trees: int | None = None,
        draw: Literal["tree", "arcs", "both"] = "both",
        details: bool = False,
        distinct: bool = False,
        confidence: bool = False,
        **options: Unpack[InputOptions],
    ) -> str:
        """What `compa parse --format …` prints for a source, such as the page for reading."""
        settings = _arguments.settings(self._settings, options, InputOptions)
        display = _arguments.display(format, max_trees, draw, details, distinct, confidence)
        return self._parser(settings).write(_arguments.source(source, settings), display, True)

    def lookup(self, word: str, *, guess: bool | None = None) -> list[Analysis]:
        """Every reading of a word form as a form of an entry."""
        found = json.loads(self._native.lookup(word, self._settings["guess"] if guess is None else guess))
        return [Analysis(**analysis) for analysis in found["analyses"]]

    def inflect(self, name: str) -> list[Paradigm]:
        """The forms of the `lin` with this name, or else of each entry that has this word. None is an `Error`."""
        found = ((json.loads(line), tables) for line, tables in self._native.inflect(name))
        return [
            Paradigm(**own | {"forms": [Form(**form) for form in own["forms"]]}, _tables=tables)
            for own, tables in found
        ]

    def generate(
        self, max_words: int, *, random: int | None = None, seed: int = 0, **options: Unpack[Options]
    ) -> Iterator[str]:
        """Each non-empty sentence of at most `max_words` words once, or as many as `random` says of them, at random."""
        chosen_seed = None if random is None else _arguments.count("seed", seed)
        feed = self._native.generate(_arguments.count("max_words", max_words), chosen_seed, self._with(options))
        return islice(feed, random and _arguments.count("random", random))

    def linearize(self, tree: Tree | str, **options: Unpack[Options]) -> Iterator[str]:
        """Each sentence of a tree or of its term, once."""
        return self._native.linearize(tree.term if isinstance(tree, Tree) else tree, self._with(options))

    def filter(self, expression: str, **options: Unpack[Options]) -> Iterator[str]:
        """The grammatical sentences of an IDL expression in COMPĀ notation, best first."""
        return self._native.filter(expression, self._with(options))

    def _with(self, options: Options) -> dict[str, Any]:
        return _arguments.settings(self._settings, options)

    def _parser(self, settings: dict[str, Any]) -> _native.Parser:
        return _native.Parser(self._native, settings)

    @cached_property
    def _bytes(self) -> tuple[bytes | None, bytes | None]:
        return self._native.to_bytes(self._is_built_in)

    def __reduce__(self) -> tuple[object, ...]:
        return _restore, (self._native.name(), *self._bytes, self._settings)

    def __repr__(self) -> str:
        return f"<Grammar {self._native.name()!r}>"


# A pool sends the grammar with every task, and a worker should open it once.
_open = lru_cache(maxsize=4)(_native.Grammar.from_bytes)


def _restore(name: str, grammar: bytes | None, model: bytes | None, settings: dict[str, Any]) -> Grammar:
    return Grammar(_open(name, grammar, model), grammar is None, settings)
