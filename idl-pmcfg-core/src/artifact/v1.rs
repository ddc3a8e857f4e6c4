//! The body of a version 1 grammar. This layout is released: a change to it needs a new version beside this one.

use super::codec::{Decoded, Stored, damaged, records};
use crate::grammar::lexicon::Cell;
use crate::grammar::*;

records! {
    Tables {
        name, settings, categories, nonterminals, patterns, functions, words, exprs, bodies, rules, endings, paradigms,
        entries
    }
    Settings {
        start, ignore_case, ignore_marks, same_letters, punctuation, sentence_ends, enclitics, search, model;
        Settings::default()
    }
    Category { name, fields, params, tags, hidden }
    Label { name, tags }
    Param { name, values, hidden }
    Nonterminal { category, values }
    Pattern { category, values }
    Function { name, args, category, weight, tags, guess, location; Function::new("", Vec::new(), CategoryId(0)) }
    Argument { name, category }
    Location { file, line }
    Rule { function, result, args, body }
    Cell { field, ending }
    Entry { function, result, stem, paradigm }
    CategoryId { 0 }
    NonterminalId { 0 }
    PatternId { 0 }
    FunctionId { 0 }
    ExprId { 0 }
    BodyId { 0 }
    WordId { 0 }
}

/// Stores each variant as its number, and then its fields.
macro_rules! variants {
    ($($type:ident { $($number:literal => $variant:ident { $($field:tt: $name:ident),* }),* })*) => {$(
        impl Stored for $type {
            fn write(&self, out: &mut Vec<u8>) {
                match self {$(
                    Self::$variant { $($field: $name),* } => {
                        u32::write(&$number, out);
                        $($name.write(out);)*
                    }
                )*}
            }

            fn read(input: &mut &[u8]) -> Decoded<Self> {
                match u32::read(input)? {
                    $($number => Ok(Self::$variant { $($field: Stored::read(input)?),* }),)*
                    _ => Err(damaged(concat!("it has an unknown kind of ", stringify!($type)))),
                }
            }
        }
    )*};
}

variants! {
    Search { 0 => Exact {}, 1 => Pruned {} }
    Guess { 0 => Word {}, 1 => Capital {}, 2 => Roman {}, 3 => Digits {}, 4 => Int {}, 5 => Float {}, 6 => String {} }
    Expr {
        0 => Word { 0: word },
        1 => Field { arg: argument, field: index },
        2 => Concat { 0: operands },
        3 => Interleave { 0: operands },
        4 => Choice { 0: operands },
        5 => Lock { 0: operand }
    }
}
