//! Finds the mistakes that only a grammar with marks can see: in a space, in punctuation, and in the form of a `pre`.

use idl_pmcfg_core::grammar::marks::Role;
use idl_pmcfg_core::grammar::{Expr, ExprId, Grammar};
use idl_pmcfg_core::{Meter, Parse, Status};
use indexmap::IndexSet;

use super::Context;
use super::near_miss::reparse;
use crate::budget::Metered;

const MOST_TRIES: usize = 2_000;
/// In letters, where a token is cut in two.
const LONGEST_FIRST_WORD: usize = 60;

/// The first such change that makes the sentence parse: what it mends, and the changed sentence.
pub(super) fn near_miss(context: &Context, parse: &Parse, meter: &mut Meter) -> Metered<Option<(String, String)>> {
    let (grammar, tokens) = (context.parser.grammar(), parse.sentence().tokens());
    let marks = context.parser.lexicon().marks();
    if marks.is_empty() {
        return Ok(None);
    }
    let has = |role: Role| marks.iter().any(|mark| Role::of(mark) == role);
    let written: Vec<String> =
        tokens.iter().map(|token| token.text.clone() + if token.space_after { " " } else { "" }).collect();
    let (alternating, mut changes) = (alternating_words(grammar), Vec::new());
    for (at, token) in tokens.iter().enumerate() {
        if changes.len() > MOST_TRIES {
            break;
        }
        let (word, space) = (&*token.text, &written[at][token.text.len()..]);
        let next = tokens.get(at + 1).map(|next| &*next.text);
        let place = next.map_or("at the end".to_owned(), |next| format!("before {next}"));
        let mut offer = |cause: String, new: String| changes.push((cause, at, new));
        for other in other_forms(context, &alternating, word).iter().filter(|other| *other != word) {
            offer(format!("{place}, the form of {word} is {other}"), format!("{other}{space}"));
        }
        if let Some(next) = next.filter(|_| token.space_after && has(Role::Joint)) {
            offer(format!("{word} and {next} are written with no space between them"), word.to_owned());
        }
        for (cut, _) in word.char_indices().skip(1).take(if has(Role::Joint) { LONGEST_FIRST_WORD } else { 0 }) {
            let (first, second) = word.split_at(cut);
            offer(format!("{first} and {second} are written apart"), format!("{first} {second}{space}"));
        }
        for mark in marks.iter().filter(|mark| Role::of(mark) == Role::Word) {
            offer(format!("a rule needs \"{mark}\" after {word}"), format!("{word}{mark}{space}"));
            if at == 0 || has(Role::Joint) {
                offer(format!("a rule needs \"{mark}\" before {word}"), format!("{mark}{word}{space}"));
            }
        }
    }
    for (cause, at, new) in changes.into_iter().take(MOST_TRIES) {
        let sentence = [written[..at].concat(), new, written[at + 1..].concat()].concat().trim_end().to_owned();
        if reparse(context, &sentence, meter)?.status() == Status::Parsed {
            return Ok(Some((cause, sentence)));
        }
    }
    Ok(None)
}

/// For each `pre` in a rule, the words that its forms end in.
fn alternating_words(grammar: &Grammar) -> Vec<Vec<&str>> {
    let word = |expr: ExprId| if let Expr::Word(word) = grammar[expr] { Some(&grammar[word]) } else { None };
    let before_condition = |&form: &ExprId| match *grammar[form].operands() {
        [.., last, condition] if word(condition).map(Role::of) == Some(Role::After) => word(last),
        _ => None,
    };
    let choices = grammar.exprs().filter(|(_, expr)| matches!(expr, Expr::Choice(_)));
    let words =
        |forms: &[ExprId]| forms.iter().filter_map(before_condition).filter(|word| !grammar.is_mark(word)).collect();
    choices.map(|(_, choice)| words(choice.operands())).collect()
}

/// The words that a `pre` may have in the place of this one.
fn other_forms(context: &Context, in_rules: &[Vec<&str>], word: &str) -> IndexSet<String> {
    let (grammar, lexicon) = (context.parser.grammar(), context.parser.lexicon());
    let has_it = |words: &&Vec<&str>| words.iter().any(|own| lexicon.fold(own) == lexicon.fold(word));
    let mut others: IndexSet<String> =
        in_rules.iter().filter(has_it).flatten().map(|&other| other.to_owned()).collect();
    for reading in lexicon.lookup(word) {
        let forms =
            grammar.marked_forms_of(reading.entry, reading.field).zip(grammar.forms_of(reading.entry, reading.field));
        let has_condition = |marked: &str| marked.split(' ').any(|word| Role::of(word) == Role::After);
        others.extend(forms.filter(|(marked, _)| has_condition(marked)).map(|(_, plain)| plain));
    }
    others
}
