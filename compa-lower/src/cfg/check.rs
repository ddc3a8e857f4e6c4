//! Finds the start category, and what is probably a slip in a `.cfg` file. NLTK accepts these, so they are warnings.

use compa_syntax::Diagnostic;
use compa_syntax::cfg::{File, Symbol};
use idl_pmcfg_core::Grammar;
use petgraph::graph::DiGraph;
use petgraph::visit::{Dfs, Walker};
use rustc_hash::FxHashSet;

use super::label;
use super::symbols::{SymbolId, Symbols, written};

/// Warnings of one kind past this number are left out: grammars read off a treebank can have thousands.
const MAX_WARNINGS: usize = 20;

pub(super) fn start(file: &File, symbols: &Symbols) -> Result<SymbolId, Diagnostic> {
    let Some(first) = file.rules.first() else {
        return Err(Diagnostic::error()
            .with_message("the grammar has no rules")
            .with_label(label(&(0..0), "a rule looks like this: S -> NP 'sleeps'")));
    };
    let start = file.start.as_ref().unwrap_or(&first.mother);
    symbols.find(start).filter(|&id| id < mother_count(file, symbols)).ok_or_else(|| {
        Diagnostic::error()
            .with_message(format!("the start category `{}` has no rule", start.text))
            .with_label(label(&start.span, advice(start, file, "named here")))
    })
}

pub(super) fn warnings(file: &File, symbols: &Symbols, start: Option<SymbolId>) -> Vec<Diagnostic> {
    let mothers = mother_count(file, symbols);
    let undefined = symbols.iter().skip(mothers).filter(|symbol| !symbol.terminal).map(|symbol| {
        let message = format!("the category `{}` has no rule", symbol.text);
        warning(message, symbol, advice(symbol, file, "if it is a word, put it in quotes"))
    });

    let mut reported = FxHashSet::default();
    let ordered = file.precedences.iter().flat_map(|(before, after)| [before, after]);
    let strangers = ordered.filter(|symbol| symbols.find(symbol).is_none() && reported.insert(&symbol.text));
    let strangers = strangers.map(|symbol| {
        let message = format!("`{}` stands in an LP rule, but in no other rule", written(symbol));
        warning(message, symbol, advice(symbol, file, "it only passes the order on"))
    });

    let reached = start.map(|start| reachable(file, symbols, start));
    let unreachable = (0..mothers).filter(|id| reached.as_ref().is_some_and(|reached| !reached.contains(id)));
    let unreachable = unreachable.map(|id| symbols.get(id)).map(|symbol| {
        let message = format!("the category `{}` cannot be reached from the start category", symbol.text);
        warning(message, symbol, "no sentence uses it".to_owned())
    });
    undefined.take(MAX_WARNINGS).chain(strangers.take(MAX_WARNINGS)).chain(unreachable.take(MAX_WARNINGS)).collect()
}

/// Warns of categories that have rules and derive nothing. Mothers are the first categories, in the same order.
pub(super) fn unproductive(file: &File, symbols: &Symbols, grammar: &Grammar) -> Vec<Diagnostic> {
    let productive: FxHashSet<usize> = grammar
        .nonterminals()
        .filter(|&(id, _)| !grammar.rules_of(id).is_empty() || !grammar.entries_of(id).is_empty())
        .map(|(_, nonterminal)| nonterminal.category.index())
        .collect();
    let barren = (0..mother_count(file, symbols)).filter(|id| !productive.contains(id)).map(|id| symbols.get(id));
    let describe = |symbol: &Symbol| {
        let message = format!("the category `{}` derives no sentence", symbol.text);
        warning(message, symbol, "each of its rules needs a category that derives none".to_owned())
    };
    barren.take(MAX_WARNINGS).map(describe).collect()
}

/// The mothers have the lowest numbers.
fn mother_count(file: &File, symbols: &Symbols) -> usize {
    file.rules.iter().map(|rule| symbols.id(&rule.mother) + 1).max().unwrap_or(0)
}

fn reachable(file: &File, symbols: &Symbols, start: SymbolId) -> FxHashSet<SymbolId> {
    let mut graph = DiGraph::<(), ()>::new();
    let nodes: Vec<_> = symbols.iter().map(|_| graph.add_node(())).collect();
    for rule in &file.rules {
        for daughter in rule.daughters.symbols() {
            graph.add_edge(nodes[symbols.id(&rule.mother)], nodes[symbols.id(daughter)], ());
        }
    }
    Dfs::new(&graph, nodes[start]).iter(&graph).map(|node| node.index()).collect()
}

/// Names the category that `symbol` may be a slip for.
fn advice(symbol: &Symbol, file: &File, otherwise: &str) -> String {
    const LONGEST_NAME: usize = 64;
    let typed = symbol.text.to_lowercase();
    let mothers = file.rules.iter().map(|rule| &rule.mother.text).filter(|name| name.len() <= LONGEST_NAME);
    let mothers = mothers.filter(|name| !symbol.terminal && name.len().abs_diff(typed.len()) <= 2);
    let nearest =
        mothers.map(|name| (strsim::osa_distance(&name.to_lowercase(), &typed), name)).min_by_key(|near| near.0);
    match nearest {
        Some((distance, name)) if distance <= typed.chars().count() / 3 => format!("did you mean `{name}`?"),
        _ => otherwise.to_owned(),
    }
}

fn warning(message: String, symbol: &Symbol, advice: String) -> Diagnostic {
    Diagnostic::warning().with_message(message).with_label(label(&symbol.span, advice))
}
