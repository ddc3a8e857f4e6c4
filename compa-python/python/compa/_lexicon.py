"""What `lookup` and `inflect` find. The fields are those of the commands' JSON."""

from dataclasses import dataclass, field
from typing import NamedTuple


@dataclass(frozen=True)
class Analysis:
    """A reading of a word form, or of what stands before its enclitic."""

    name: str
    """That of the entry's `lin`."""
    category: str
    path: str
    """Which of the entry's forms it is, such as `s Sg Nom`."""
    params: dict[str, str]
    lemma: str
    upos: str | None
    features: dict[str, str]
    enclitic: str | None
    guessed: bool
    heading: str
    gloss: str | None
    form_in_words: str
    part_of: str | None = None
    """The entry's whole form, if the word is only a part of it."""
    spelling_of: str | None = None
    """The form as the lexicon has it, if the word is another spelling of it."""


class Form(NamedTuple):
    """A form of an entry, with its field, such as `s Sg Nom`."""

    path: str
    form: str


@dataclass(frozen=True)
class Paradigm:
    """The forms of one entry, without the missing ones. It prints as tables."""

    name: str
    category: str
    heading: str
    gloss: str | None
    params: dict[str, str]
    forms: list[Form]
    _tables: str = field(repr=False)

    def __str__(self) -> str:
        return self._tables
