//! Warns of categories that no sentence can use.

use compa_syntax::Diagnostic;
use compa_types::program::Program;
use idl_pmcfg_core::grammar::{CategoryId, Grammar};
use petgraph::graph::{DiGraph, NodeIndex};
use petgraph::visit::Dfs;

/// `ids` has the compiled category for each of the program's.
pub(crate) fn warn(
    program: &Program,
    grammar: &Grammar,
    ids: &[Option<CategoryId>],
    diagnostics: &mut Vec<Diagnostic>,
) {
    if program.is_excerpt {
        return;
    }
    let mut is_productive = vec![false; grammar.categories().len()];
    for (id, nonterminal) in grammar.nonterminals() {
        is_productive[nonterminal.category.index()] |=
            !grammar.rules_of(id).is_empty() || !grammar.entries_of(id).is_empty();
    }
    let mut uses = DiGraph::<(), ()>::new();
    let nodes: Vec<NodeIndex> = ids.iter().map(|_| uses.add_node(())).collect();
    let mut has_lin = vec![false; ids.len()];
    for lin in &program.lins {
        has_lin[lin.category] = true;
        uses.extend_with_edges(lin.args.iter().map(|arg| (nodes[lin.category], nodes[arg.1])));
    }
    let index_of = |category: Option<CategoryId>| ids.iter().position(|&id| id.is_some() && id == category);
    let (start, period) = (index_of(grammar.start()), index_of(grammar.settings().period));
    let mut search = Dfs::empty(&uses);
    search.stack.extend(start.into_iter().chain(period).map(|root| nodes[root]));
    while search.next(&uses).is_some() {}

    // A grammar that overrides the start category, or has none, uses only a part of what it includes.
    let uses_part = start.is_none() || program.flags.iter().filter(|flag| &*flag.name.text == "startcat").count() > 1;
    for (index, category) in program.categories.iter().enumerate().filter(|(_, category)| !category.imported) {
        let (name, span) = (&category.name.text, category.name.span);
        if span.file() != 0 && uses_part && !search.discovered.contains(index) {
            continue;
        }
        if !ids[index].is_some_and(|id| is_productive[id.index()]) {
            let reason =
                if has_lin[index] { "no `lin` for it ever gets all its arguments" } else { "no `lin` builds it" };
            diagnostics.push(span.warning(format!("`{name}` is unproductive: {reason}")));
        } else if let Some(start) = start.filter(|_| !search.discovered.contains(index)) {
            let start = &program.categories[start].name.text;
            diagnostics.push(span.warning(format!("`{name}` is unreachable: no tree of `{start}` can hold it")));
        }
    }
    if let Some(lin) = program.lins.iter().find(|lin| start.is_none() && !lin.args.is_empty()) {
        let warning = program.categories[lin.category].name.span.warning("the grammar has no start category");
        diagnostics.push(warning.with_note("declare a category `S`, or name another with `flags startcat = …;`"));
    }
}
