"""Checks what callers pass, and puts it as the native module takes it."""

import operator
import os
from collections.abc import Iterable, Mapping
from collections.abc import Set as AbstractSet
from typing import Any, Literal, TypeAlias, TypedDict

from ._errors import Error, warn

Path: TypeAlias = str | os.PathLike[str]
Source: TypeAlias = str | bytes | os.PathLike[str] | Iterable[str] | Iterable[Iterable[str]]
"""Running text, a file's contents or its `pathlib.Path`, a sentence's tokens, or a list of such sentences."""

MOST_JOBS = 1024
LONGEST_FILE_NAME = 255


class Options(TypedDict, total=False):
    """How to parse. `load` takes them for all calls, and each call for itself."""

    start: str | None
    """The category to parse or generate, in place of the grammar's start category."""
    timeout: float | None
    """The seconds for each sentence: 30 by default. 0 or `None` is no limit."""
    max_memory: float | None
    """The megabytes for each sentence: 2048 by default. 0 or `None` is no limit."""
    exact: bool | None
    """`True` finds every parse, and `False` prunes the search. By default the grammar chooses."""
    guess: bool
    """Whether unknown words are guessed from their endings. They are by default."""
    vote: bool
    """Whether the trees vote on a word's confidence where no network gives it. They do by default."""
    jobs: int | None
    """How many sentences to parse at once, if not one on each core."""


class InputOptions(Options, total=False):
    """How to read a source, and to parse it."""

    input_format: Literal["text", "lines", "conllu", "tei", "tess", "html"] | None
    """By default a file's ending or its first lines tell, and else it is running text."""
    split_at: str
    """More characters that end a sentence, such as `";:"`."""
    use_tags: bool
    """Whether the parts of speech and features of CoNLL-U are evidence, and are kept."""
    keep: bool
    """Whether the lemmas, tags, heads and relations of CoNLL-U are binding."""


class Columns(TypedDict, total=False):
    """What is settled of a word. `None` leaves a column to the parser again."""

    lemma: str | None
    upos: str | None
    features: Mapping[str, str] | str | None
    """Some or all of them, as `{"Case": "Abl"}` or `"Case=Abl"`."""
    head: int | None
    relation: str | None


DEFAULTS: InputOptions = {
    "start": None,
    "timeout": 30,
    "max_memory": 2048,
    "exact": None,
    "guess": True,
    "vote": True,
    "jobs": None,
    "input_format": None,
    "split_at": "",
    "use_tags": False,
    "keep": False,
}


def refuse_unknown(kind: str, given: Iterable[str], known: Iterable[str]) -> None:
    for name in given:
        if name not in known:
            raise TypeError(f"there is no {kind} {name!r} here; choose from {', '.join(known)}")


def limit(name: str, value: float | None) -> float | None:
    if value is not None and not value >= 0:
        raise ValueError(f"{name} must be 0 or more, not {value!r}")
    return value or None


def count(name: str, value: int, least: int = 0, most: int = 2**63 - 1) -> int:
    if not least <= operator.index(value) <= most:
        raise ValueError(f"{name} must be from {least} to {most}, not {value!r}")
    return value


def settings(usual: Mapping[str, Any], given: Mapping[str, Any], kind: type = Options) -> dict[str, Any]:
    """The `usual` settings with those that are `given`, which must be of this `kind`."""
    refuse_unknown("option", given, kind.__annotations__)
    merged = {**usual, **given}
    for name in ("timeout", "max_memory"):
        merged[name] = limit(name, merged[name])
    if merged["jobs"] is not None:
        count("jobs", merged["jobs"], 1, MOST_JOBS)
    return merged


def paths(given: Path | Iterable[Path]) -> list[str]:
    return [os.fspath(path) for path in ([given] if isinstance(given, str | os.PathLike) else given)]


def source(given: Source, options: Mapping[str, Any]) -> dict[str, object]:
    content: dict[str, object]
    format = options["input_format"]
    if isinstance(given, str):
        if "\0" in given:
            # The reader would take it for UTF-16.
            raise Error(f"the text has a NUL, as character {given.index(chr(0)) + 1}")
        if len(given) <= LONGEST_FILE_NAME and os.path.splitext(given)[1][1:] and os.path.isfile(given):
            warn(f"{given!r} is the name of a file, but is taken as text; pass a pathlib.Path to read the file")
        content = {"bytes": given.encode()}
        format = format or ("conllu" if options["keep"] or options["use_tags"] else "text")
    elif isinstance(given, bytes):
        content = {"bytes": given}
    elif isinstance(given, os.PathLike):
        content = {"file": os.fspath(given)}
    else:
        items = ordered(given)
        is_one = bool(items) and isinstance(items[0], str)
        content = {"tokens": [tokens(own) for own in ([items] if is_one else items)]}
        if is_one and 2 * sum(len(item.split()) > 1 for item in items) > len(items):
            warn("these look like texts, but are taken as the tokens of one sentence; pass texts to annotate_many")
    return packed(content, format, options["split_at"])


def sentence(given: str | Iterable[str]) -> dict[str, object]:
    return packed({"sentence": text(given)} if isinstance(given, str) else {"tokens": [tokens(given)]})


def packed(content: dict[str, object], format: str | None = None, split_at: str = "") -> dict[str, object]:
    return {"content": content, "format": format, "split_at": split_at}


def ordered(given: object) -> list[Any]:
    # An open file would give its lines.
    if not isinstance(given, Iterable) or isinstance(given, str | AbstractSet | Mapping) or hasattr(given, "read"):
        raise TypeError(f"expected a text, a path or a list of tokens, not {type(given).__name__}")
    return list(given)


def tokens(given: object) -> list[str]:
    return [text(word) for word in ordered(given)]


def text(given: object) -> str:
    if not isinstance(given, str):
        raise TypeError(f"a token must be a str, not {type(given).__name__}")
    # This names a lone surrogate.
    given.encode()
    return given


def display(
    format: str,
    max_trees: int | None = None,
    draw: str = "both",
    details: bool = False,
    distinct: bool = False,
    confidence: bool = False,
) -> dict[str, object]:
    return {
        "format": format,
        "max_trees": max_trees and count("max_trees", max_trees),
        "draw": draw,
        "details": details,
        "distinct": distinct,
        "confidence": confidence,
    }


def columns(given: Columns) -> dict[str, object]:
    refuse_unknown("column", given, Columns.__annotations__)
    features, head = given.get("features"), given.get("head")
    return {
        **dict.fromkeys(Columns.__annotations__),
        **given,
        "features": joined(features) if isinstance(features, Mapping) else features,
        "head": head and count("head", head),
    }


def joined(features: Mapping[str, str]) -> str | None:
    """As CoNLL-U has them."""
    return "|".join(f"{name}={features[name]}" for name in sorted(features, key=str.lower)) or None
