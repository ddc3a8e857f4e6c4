//! Name resolution and type checking for COMPĀ grammars.
//!
//! One checker reads COMPĀ and GF, and turns both into the same small language of terms. It checks every declaration
//! of a COMPĀ file. In GF it visits only what a lexical entry uses, needs types only to choose among overloads, and
//! leaves a fault to be reported by the entries that run into it.
//!
//! The items here are what the compiler's crates hand to each other, and they change with the language. To compile a
//! grammar, use `compa-lower`.

mod builtins;
mod check;
mod coverage;
#[doc(hidden)]
#[allow(missing_docs)]
pub mod index;
mod modules;
#[doc(hidden)]
#[allow(missing_docs)]
pub mod program;
mod suggest;
#[doc(hidden)]
#[allow(missing_docs)]
pub mod term;
#[doc(hidden)]
#[allow(missing_docs)]
pub mod types;

#[doc(hidden)]
pub use {
    check::{check, check_and_index},
    suggest::{in_latin_letters, with_nearest},
};
