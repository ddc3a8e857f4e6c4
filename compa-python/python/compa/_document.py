"""A parsed text as plain values, which can be compared and pickled."""

import html
import json
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any, Literal, TypeAlias, cast

from . import _native
from ._arguments import Columns, joined

Status: TypeAlias = Literal["parsed", "rejected", "limit"]
"""`rejected` if a complete search found no parse, and `limit` if a budget or pruning cut it short before any."""

DRAWN_SENTENCES = 5


@dataclass(frozen=True)
class Word:
    """A word or a punctuation mark, with the attributes that `--details` gives it in JSON. An enclitic is a word."""

    id: int
    """Its place in the sentence, counted from 1."""
    form: str
    lemma: str
    upos: str
    features: dict[str, str] = field(hash=False)
    head: int
    """The `id` of the word that it depends on, or 0 for the root."""
    relation: str
    guessed: bool
    """Whether it is unknown, and was guessed from its ending."""
    citation: str | None
    start: int
    """With `end`, its slice of the sentence's text."""
    end: int
    heading: str
    """The word as a dictionary lists it, such as `rex, regis m.`."""
    gloss: str | None
    form_in_words: str
    """Such as `ablative plural`."""
    function: str
    """Such as `subject of incolunt`."""
    agrees_with: list[int] = field(hash=False)
    confidence: float | None = None
    """The probability that its head and relation are right, to two places."""

    def __str__(self) -> str:
        return self.form


class Drawn:
    """Words with dependency arcs, which a notebook draws."""

    if TYPE_CHECKING:

        @property
        def words(self) -> list[Word]: ...

    def to_svg(self) -> str | None:
        """The arcs over the words, unless there are too many words to parse."""
        return _native.draw(self.words)

    def _repr_svg_(self) -> str | None:
        return self.to_svg()

    def _repr_html_(self) -> str | None:
        # A notebook shrinks a bare picture to its own width.
        picture = self.to_svg()
        return picture and f'<div style="overflow-x: auto"><div style="width: max-content">{picture}</div></div>'


@dataclass(frozen=True, repr=False)
class Sentence(Drawn):
    """A sentence with one dependency tree: its best parse, or else its best fragments joined."""

    _json: str
    _conllu: str
    corrections: dict[int, Columns] = field(default_factory=dict, hash=False)
    """What `Grammar.correct` has settled, by the words' ids."""

    @property
    def id(self) -> str | None:
        """Its `sent_id`."""
        return cast("str | None", self._fields["id"])

    @property
    def text(self) -> str:
        return cast(str, self._fields["text"])

    @property
    def citation(self) -> str | None:
        """Where it stands in its work, such as `2.7` or `2.7–2.9`."""
        return cast("str | None", self._fields["citation"])

    @property
    def status(self) -> Status:
        return cast(Status, self._fields["status"])

    @property
    def message(self) -> str | None:
        """If it has no whole parse, why."""
        return cast("str | None", self._fields["message"])

    @property
    def words(self) -> list[Word]:
        return cast("list[Word]", self._fields["words"])

    @cached_property
    def _fields(self) -> dict[str, Any]:
        # Only one core can make objects, so they wait until they are wanted.
        fields: dict[str, Any] = json.loads(self._json)
        return fields | {"words": [Word(**word) for word in fields["words"]]}

    def to_conllu(self, *, confidence: bool = False) -> str:
        """The sentence as `--format conllu` prints it, with or without `--confidence`."""
        if confidence and self.words:
            return _native.add_confidence(self._conllu, [word.confidence for word in self.words])
        return self._conllu

    def to_records(self) -> list[dict[str, Any]]:
        """As `Document.to_records`."""
        return Document([self]).to_records()

    def __iter__(self) -> Iterator[Word]:
        return iter(self.words)

    def __len__(self) -> int:
        return len(self.words)

    def __str__(self) -> str:
        return self.text

    def __repr__(self) -> str:
        return f"<Sentence {self.text!r}: {self.status}>"


@dataclass(frozen=True, repr=False)
class Document:
    """The best analysis of each sentence of a text."""

    sentences: list[Sentence]

    @property
    def words(self) -> list[Word]:
        """Those of all its sentences."""
        return [word for sentence in self.sentences for word in sentence.words]

    def to_conllu(self, *, confidence: bool = False) -> str:
        """What `compa parse --format conllu` prints, with or without `--confidence`."""
        return "".join(sentence.to_conllu(confidence=confidence) for sentence in self.sentences)

    def to_records(self) -> list[dict[str, Any]]:
        """A row for each word, for `pandas.DataFrame` or `csv.DictWriter`.

        It has the number of the `sentence` from 1, that one's `status`, and the word's attributes. `features` are text as
        in CoNLL-U, and each has a column of its own too, such as `Case`.
        """
        names = sorted({name for word in self.words for name in word.features})
        records = []
        for number, sentence in enumerate(self.sentences, 1):
            for word in sentence.words:
                record = {"sentence": number, "status": sentence.status, **vars(word)}
                record.update(features=joined(word.features), agrees_with=tuple(word.agrees_with))
                records.append(record | {name: word.features.get(name) for name in names if name not in record})
        return records

    def __iter__(self) -> Iterator[Sentence]:
        return iter(self.sentences)

    def __len__(self) -> int:
        return len(self.sentences)

    def __repr__(self) -> str:
        return f"<Document of {counted(len(self), 'sentence')} and {counted(len(self.words), 'word')}>"

    def _repr_html_(self) -> str:
        pictures = (sentence._repr_html_() or "" for sentence in self.sentences[:DRAWN_SENTENCES])
        return f"<p><code>{html.escape(repr(self))}</code></p>{''.join(pictures)}"


def counted(number: object, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"
