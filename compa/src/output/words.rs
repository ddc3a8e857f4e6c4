//! `--format words`: one word a line, in the terms of a school grammar.

use compa_treebank::Row;
use idl_pmcfg_core::{Status, Word};

use super::View;
use super::budget::Budgeted;
use crate::screen::Table;

/// The work to describe one word.
const WORD_WORK: usize = 1024;

pub(super) fn render(view: &View) -> String {
    let mut analyses = String::new();
    let add = |analyses: &mut String, words: &[Word], title: &str| {
        let lines = lines(view, words)?;
        view.add_drawing(analyses, title, &|_| Ok(lines.clone()))
    };
    let shown = view.with_analyses(&mut |words, title| add(&mut analyses, words, &title));
    // Words that make no phrase at all still have their glosses.
    if analyses.is_empty() && view.parse.status() != Status::Parsed && view.can_be_drawn() {
        view.budget.attempt(add(&mut analyses, &view.parse.analysis(), "single words"));
    }
    view.heading(shown) + &analyses
}

fn lines(view: &View, analysis: &[Word]) -> Budgeted<String> {
    view.budget.tick(WORD_WORK * analysis.len())?;
    let (mut table, analysis) = (Table::default(), &*view.judged(analysis));
    let words = view.words(analysis, analysis.iter().map(|word| Row::from_word(view.grammar, word)));
    for (word, own) in words.into_iter().zip(analysis).filter(|(_, own)| !own.is_punctuation) {
        let remark = match view.parse.unknown_tokens().binary_search(&own.token) {
            Ok(_) => Some("(unknown)".to_owned()),
            Err(_) => word.guessed.then(|| "(guessed)".to_owned()),
        };
        let gloss = word.description.gloss.into_iter().chain(remark).collect::<Vec<_>>().join(" ");
        table.row([
            word.form,
            word.description.heading,
            gloss,
            word.description.form,
            word.function + &view.doubt(own),
        ]);
    }
    Ok(table.to_string())
}
