//! Tests of the compiler from source text to grammar, in one binary so that it is linked once.

mod diagnostics;
mod fuzz;
mod gf;
mod language;
mod limits;
mod lowering;
mod support;
