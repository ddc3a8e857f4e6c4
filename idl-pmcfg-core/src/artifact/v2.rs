//! The body of a version 2 grammar is that of version 1, and then the settings that version 1 has no room for.

use super::codec::{Decoded, Stored, records};
use crate::grammar::{Contraction, Settings};

records! {
    Contraction { written, lost, word }
}

macro_rules! later_settings {
    ($($field:ident),*) => {
        pub(super) fn is_needed(settings: &Settings) -> bool {
            let default = Settings::default();
            $(settings.$field != default.$field)||*
        }

        pub(super) fn write(settings: &Settings, out: &mut Vec<u8>) {
            $(settings.$field.write(out);)*
        }

        pub(super) fn read(settings: &mut Settings, input: &mut &[u8]) -> Decoded<()> {
            $(settings.$field = Stored::read(input)?;)*
            Ok(())
        }
    };
}

later_settings! {
    universal_dependencies, period, clause_ends, spaces, word_brackets, ignore_invisible, contractions, respellings, rare_respellings, evidence, unprinted,
    labels, section_numbers, section_words, speakers, navigation, hyphens, ends_by_context, speech_words
}
