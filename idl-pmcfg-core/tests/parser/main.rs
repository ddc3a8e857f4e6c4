//! Tests of the parser through its public interface, on grammars that are built without the compiler.

mod artifact;
mod blocks;
mod definitions;
mod large;
mod layers;
mod random;
mod words;
