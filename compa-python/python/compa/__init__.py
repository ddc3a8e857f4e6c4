"""Parses Latin, and any language with a COMPĀ grammar, from text to trees.

>>> import compa
>>> document = compa.load("latin").annotate("Puella rosam amat.")
>>> [word.lemma for word in document.words]
['puella', 'rosa', 'amo', '.']
"""

from . import _native
from ._arguments import Columns, InputOptions, Options, Source
from ._document import Document, Sentence, Status, Word
from ._errors import CompaWarning, Diagnostic, Error, GrammarError, Label
from ._grammar import Grammar, check, load
from ._lexicon import Analysis, Form, Paradigm
from ._parse import Constituent, Parse, Tree

__all__ = [
    "Analysis",
    "Columns",
    "CompaWarning",
    "Constituent",
    "Diagnostic",
    "Document",
    "Error",
    "Form",
    "Grammar",
    "GrammarError",
    "InputOptions",
    "Label",
    "Options",
    "Paradigm",
    "Parse",
    "Sentence",
    "Source",
    "Status",
    "Tree",
    "Word",
    "check",
    "load",
]
__version__ = _native.VERSION

_native.set_program(_native.__file__)
