//! Tests of the formatter, in one binary so that it is linked once.

mod properties;
mod style;
