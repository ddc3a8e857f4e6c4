//! Tests of the compiler from source text to grammar, in one binary so that it is linked once.

mod diagnostics;
mod evaluation;
mod fuzz;
mod gf;
mod gf_modules;
mod language;
mod limits;
mod lowering;
mod nltk;
mod support;
mod syntax;
mod warnings;
