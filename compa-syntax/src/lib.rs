//! Lexers, parsers and syntax trees for COMPĀ grammars.
