"""The spaCy pipeline component `compa`. It needs the extra `compa[spacy]`, and spaCy finds it without an import."""

from collections.abc import Iterable, Iterator
from itertools import tee
from typing import Any

import numpy
from spacy.language import Language
from spacy.parts_of_speech import IDS
from spacy.tokens import Doc, Token

import compa


@Language.factory(
    "compa",
    default_config={"grammar": "latin", "lexica": [], "model": None, "options": {}},
    assigns=["token.lemma", "token.pos", "token.tag", "token.morph", "token.head", "token.dep", "token.is_sent_start"],
)
def make_component(
    nlp: Language, name: str, grammar: str, lexica: list[str], model: str | None, options: dict[str, Any]
) -> "Component":
    return Component(compa.load(grammar, lexica=lexica, model=model, **options))


class Component:
    """Sets lemmas, tags, morphology, heads and relations on a `Doc`, and keeps its tokens.

    `token._.compa` is a dict with all the attributes of its `compa.Word`, or `None` for white space.
    """

    def __init__(self, grammar: compa.Grammar) -> None:
        self.grammar = grammar

    def __call__(self, doc: Doc) -> Doc:
        sentences = self._sentences(doc)
        return _fill(doc, sentences, self.grammar.annotate(_forms(sentences)))

    def pipe(self, docs: Iterable[Doc], batch_size: int = 0) -> Iterator[Doc]:
        """Annotates many documents on all cores."""
        ahead, behind = tee((doc, self._sentences(doc)) for doc in docs)
        for document in self.grammar.annotate_many(_forms(sentences) for _, sentences in ahead):
            yield _fill(*next(behind), document)

    def _sentences(self, doc: Doc) -> list[list[Token]]:
        """Without white space. They end where an earlier component says, or else where the grammar does."""
        spans = doc.sents if doc.has_annotation("SENT_START") else (doc[span] for span in self._split(doc))
        return [words for span in spans if (words := [token for token in span if token.text.strip()])]

    def _split(self, doc: Doc) -> Iterator[slice]:
        ends = [token.i + 1 for token in doc if token.whitespace_ or token.is_space or token.i + 1 == len(doc)]
        chunks = [doc[start:end].text for start, end in zip([0, *ends], ends, strict=False)]
        closes = self.grammar._parser(self.grammar._settings).ends_sentence([chunk.strip() for chunk in chunks])
        start = 0
        for end, chunk, is_closed in zip(ends, chunks, closes, strict=True):
            if is_closed or chunk.count("\n") > 1 or end == len(doc):
                yield slice(start, end)
                start = end


def _forms(sentences: list[list[Token]]) -> list[list[str]]:
    return [[" ".join(token.text.split()) for token in sentence] for sentence in sentences]


def _fill(doc: Doc, sentences: list[list[Token]], document: compa.Document) -> Doc:
    arcs: dict[int, tuple[int, str]] = {}
    for tokens, sentence in zip(sentences, document.sentences, strict=True):
        for token, word in zip(tokens, sentence.words, strict=True):
            token.lemma_, token.tag_, token.pos_ = word.lemma, word.upos, word.upos if word.upos in IDS else "X"
            token.set_morph(word.features)  # type: ignore[attr-defined]
            token._.compa = vars(word)
            arcs[token.i] = (tokens[word.head - 1].i, word.relation) if word.head else (token.i, "ROOT")

    # White space hangs on the word before it, as with spaCy's own parser, or at the start on the first.
    anchor, columns = min(arcs, default=0), []
    for token in doc:
        if token.i in arcs:
            anchor = token.i
        else:
            token.lemma_, token.tag_, token.pos_ = token.text, "_SP", "SPACE"
        head, relation = arcs.get(token.i, (anchor, "ROOT" if anchor == token.i else "dep"))
        columns.append([(head - token.i) % 2**64, doc.vocab.strings.add(relation)])
    array: Any = numpy.array(columns, dtype="uint64")
    # To set the heads one by one would work out the sentences anew each time.
    return doc.from_array(["HEAD", "DEP"], array) if columns else doc


Token.set_extension("compa", default=None, force=True)
