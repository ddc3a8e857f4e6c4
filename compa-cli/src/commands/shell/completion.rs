//! What Tab offers: commands, options, names and word forms.

use std::collections::BTreeSet;

use clap::CommandFactory;
use compa::Grammar;
use compa::text::visible;
use idl_pmcfg_core::Lexicon;
use rustyline::Context;
use rustyline::completion::{Completer, FilenameCompleter, Pair};

use super::line::Action;

pub(super) struct Completion {
    grammar: Grammar,
}

impl Completion {
    pub(super) fn new(grammar: Grammar) -> Self {
        Self { grammar }
    }

    /// What may stand after `before` and starts with `prefix`.
    fn candidates(&self, before: &str, prefix: &str) -> BTreeSet<String> {
        let (grammar, actions) = (self.grammar.core(), Action::command());
        let action = before.split_whitespace().next().and_then(|name| actions.find_subcommand(name));
        let options = || action.into_iter().flat_map(|action| action.get_arguments());
        let previous = before.split_whitespace().next_back().and_then(|word| word.strip_prefix("--"));
        let option = options().find(|option| previous.is_some() && option.get_long() == previous);

        let all: Vec<String> = if before.is_empty() && prefix.starts_with(':') {
            actions.get_subcommands().map(|action| action.get_name()).chain([":help"]).map(str::to_owned).collect()
        } else if action.is_some() && prefix.starts_with('-') {
            options().filter_map(|option| Some(format!("--{}", option.get_long()?))).collect()
        } else if previous == Some("start") {
            grammar.categories().filter(|(_, one)| !one.hidden).map(|(_, category)| category.name.clone()).collect()
        } else if let Some(option) = option.filter(|option| option.get_action().takes_values()) {
            option.get_possible_values().iter().map(|value| value.get_name().to_owned()).collect()
        } else if action.is_some_and(|action| matches!(action.get_name(), ":inflect" | ":linearize" | ":graph")) {
            grammar.functions().map(|(_, function)| function.name.clone()).collect()
        } else {
            return self.forms(prefix);
        };
        all.into_iter().filter(|candidate| candidate.starts_with(prefix)).collect()
    }

    /// The forms that go on from `prefix`, which keeps the spelling that was typed where it can.
    fn forms(&self, prefix: &str) -> BTreeSet<String> {
        if prefix.is_empty() {
            return BTreeSet::new();
        }
        let (grammar, lexicon) = (self.grammar.core(), Lexicon::new(self.grammar.core()));
        let key = lexicon.fold(prefix);
        let entries = grammar.entries().filter(|(_, entry)| grammar[entry.function].guess.is_none());
        let forms = entries.flat_map(|(entry, _)| grammar.forms(entry).map(|(_, form)| form));
        let forms = forms.chain(grammar.words().map(|(_, word)| word.to_owned()));
        let completed = forms.filter(|form| lexicon.fold(form).starts_with(&*key)).map(|form| {
            let ends = form.char_indices().map(|(start, letter)| start + letter.len_utf8());
            let typed = ends.into_iter().find(|&end| lexicon.fold(&form[..end]) == key);
            typed.map_or_else(|| form.clone(), |end| format!("{prefix}{}", &form[end..]))
        });
        completed.collect()
    }
}

impl Completer for Completion {
    type Candidate = Pair;

    fn complete(&self, line: &str, cursor: usize, context: &Context) -> rustyline::Result<(usize, Vec<Pair>)> {
        let before = line[..cursor].trim_end_matches(|letter: char| !letter.is_whitespace() && !"(\"".contains(letter));
        let prefix = &line[before.len()..cursor];
        if before.starts_with(":test ") && !prefix.starts_with('-') {
            return FilenameCompleter::new().complete(line, cursor, context);
        }
        let candidates = self.candidates(before, prefix).into_iter().filter(|text| visible(text) == *text);
        Ok((before.len(), candidates.map(|text| Pair { display: text.clone(), replacement: text }).collect()))
    }
}

impl rustyline::hint::Hinter for Completion {
    type Hint = String;
}

impl rustyline::highlight::Highlighter for Completion {}
impl rustyline::validate::Validator for Completion {}
impl rustyline::Helper for Completion {}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_place_in_a_line_has_its_own_candidates() {
        let source = r#"concrete G = { flags ignore_case = True; lincat S = { s : Set }; N = { s : Set };
            lin rose : N = { s = "rosa" \/ "rosae" }; dew (head : N) : S = { s = head.s ++ "rorat" }; }"#;
        let file = tempfile::NamedTempFile::with_suffix(".cp").unwrap();
        std::fs::write(&file, source).unwrap();
        let completion = Completion::new(compa::load(file.path()).unwrap());
        for (before, prefix, expected) in [
            ("", "Ro", "Rorat Rosa Rosae"),
            ("", ":l", ":linearize :lookup"),
            (":lookup ", "ros", "rosa rosae"),
            (":inflect ", "ros", "rose"),
            (":set ", "--fo", "--format"),
            (":set --format ", "t", "term tree"),
            (":set --start ", "", "N S"),
        ] {
            assert_eq!(Vec::from_iter(completion.candidates(before, prefix)).join(" "), expected);
        }
    }
}
