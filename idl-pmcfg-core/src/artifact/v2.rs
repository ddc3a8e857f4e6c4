//! The body of a version 2 grammar is that of version 1, and then what version 1 has no room for: the later settings,
//! each function's gloss and terms, and the marks if there are any.

use super::codec::{Decoded, Stored, records};
use crate::grammar::{Contraction, Function, Guess, Settings, Tables};

records! {
    Contraction { written, lost, word }
}

/// A release that reads only version 1 knows no literals, and would take a `linref` for one field among the others.
fn has_gf_parts(tables: &Tables) -> bool {
    tables.functions.iter().any(|function| function.guess.is_some_and(Guess::is_literal))
        || tables.categories.iter().any(|category| category.sentence_fields().start > 0)
}

macro_rules! later_settings {
    ($($field:ident),*) => {
        pub(super) fn is_needed(tables: &Tables) -> bool {
            let default = Settings::default();
            $(tables.settings.$field != default.$field)||*
                || tables.functions.iter().any(Function::is_described)
                || !tables.settings.marks.is_empty()
                || has_gf_parts(tables)
        }

        pub(super) fn write(tables: &Tables, out: &mut Vec<u8>) {
            $(tables.settings.$field.write(out);)*
            for function in &tables.functions {
                function.gloss.write(out);
                function.terms.write(out);
            }
            if !tables.settings.marks.is_empty() {
                tables.settings.marks.write(out);
            }
        }

        pub(super) fn read(tables: &mut Tables, input: &mut &[u8]) -> Decoded<()> {
            $(tables.settings.$field = Stored::read(input)?;)*
            for function in &mut tables.functions {
                (function.gloss, function.terms) = Stored::read(input)?;
            }
            if !input.is_empty() {
                tables.settings.marks = Stored::read(input)?;
            }
            Ok(())
        }
    };
}

later_settings! {
    universal_dependencies, period, clause_ends, spaces, word_brackets, ignore_invisible, contractions, respellings, rare_respellings, evidence, unprinted,
    labels, section_numbers, section_words, speakers, navigation, hyphens, ends_by_context, speech_words, terms, relations
}
