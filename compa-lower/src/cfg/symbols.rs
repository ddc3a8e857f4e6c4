//! Numbers the categories and terminals of a file, and orders them by its LP rules.

use compa_syntax::Diagnostic;
use compa_syntax::cfg::{File, Symbol};
use indexmap::IndexMap;
use petgraph::algo::{astar, toposort};
use petgraph::graph::{DiGraph, NodeIndex};
use petgraph::visit::{Dfs, Walker};
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::label;

/// The most symbols that LP rules may name, as their transitive closure is kept whole.
const MAX_ORDERED_SYMBOLS: usize = 2_000;

/// An index into [`Symbols`].
pub(super) type SymbolId = usize;

/// Each distinct symbol of the rules with its first mention: the mothers, then the other daughters.
pub(super) struct Symbols<'f>(IndexMap<(&'f str, bool), &'f Symbol, FxBuildHasher>);

impl<'f> Symbols<'f> {
    pub(super) fn of(file: &'f File) -> Self {
        let mut symbols = IndexMap::default();
        let daughters = file.rules.iter().flat_map(|rule| rule.daughters.symbols());
        for symbol in file.rules.iter().map(|rule| &rule.mother).chain(daughters) {
            symbols.entry((&*symbol.text, symbol.terminal)).or_insert(symbol);
        }
        Self(symbols)
    }

    pub(super) fn find(&self, symbol: &Symbol) -> Option<SymbolId> {
        self.0.get_index_of(&(&*symbol.text, symbol.terminal))
    }

    /// The number of a symbol that stands in a rule.
    pub(super) fn id(&self, symbol: &Symbol) -> SymbolId {
        self.find(symbol).expect("every symbol of a rule has a number")
    }

    pub(super) fn get(&self, id: SymbolId) -> &'f Symbol {
        self.0[id]
    }

    pub(super) fn iter(&self) -> impl ExactSizeIterator<Item = &'f Symbol> {
        self.0.values().copied()
    }
}

/// The transitive closure of the LP rules.
pub(super) struct Precedence(FxHashSet<(SymbolId, SymbolId)>);

impl Precedence {
    pub(super) fn of(file: &File, symbols: &Symbols) -> Result<Self, Diagnostic> {
        // A symbol that no rule has still passes the order on, so the graph numbers its symbols itself.
        let mut graph = DiGraph::<&Symbol, &Symbol>::new();
        let mut nodes = FxHashMap::default();
        for (before, after) in &file.precedences {
            let [from, to] = [before, after]
                .map(|symbol| *nodes.entry((&symbol.text, symbol.terminal)).or_insert_with(|| graph.add_node(symbol)));
            graph.update_edge(from, to, before);
            if nodes.len() > MAX_ORDERED_SYMBOLS {
                let message = format!("the LP rules name more than {MAX_ORDERED_SYMBOLS} symbols");
                return Err(Diagnostic::error().with_message(message).with_label(label(&after.span, "one too many")));
            }
        }
        if toposort(&graph, None).is_err() {
            return Err(cycle_error(&graph));
        }
        let ids: Vec<Option<SymbolId>> = graph.node_weights().map(|symbol| symbols.find(symbol)).collect();
        let mut pairs = FxHashSet::default();
        for node in graph.node_indices() {
            let later = Dfs::new(&graph, node).iter(&graph).skip(1);
            pairs.extend(later.filter_map(|later| ids[node.index()].zip(ids[later.index()])));
        }
        Ok(Self(pairs))
    }

    pub(super) fn holds(&self, before: SymbolId, after: SymbolId) -> bool {
        self.0.contains(&(before, after))
    }
}

/// Points at the last LP rule that lies on a cycle.
fn cycle_error(graph: &DiGraph<&Symbol, &Symbol>) -> Diagnostic {
    let mut component = vec![0; graph.node_count()];
    for (index, nodes) in petgraph::algo::kosaraju_scc(graph).into_iter().enumerate() {
        nodes.into_iter().for_each(|node| component[node.index()] = index);
    }
    let on_cycle = |from: NodeIndex, to: NodeIndex| component[from.index()] == component[to.index()];
    let error = Diagnostic::error();
    let Some(edge) = graph.raw_edges().iter().rfind(|edge| on_cycle(edge.source(), edge.target())) else {
        return error.with_message("the LP rules form a cycle");
    };
    let back = astar(graph, edge.target(), |node| node == edge.source(), |_| 1, |_| 0).unwrap_or_default().1;
    let cycle: Vec<String> = [edge.source()].into_iter().chain(back).map(|node| written(graph[node])).collect();
    error
        .with_message(format!("the LP rules form a cycle: {}", cycle.join(" < ")))
        .with_label(label(&edge.weight.span, "this rule closes it"))
}

/// A symbol as a grammar writes it.
pub(super) fn written(symbol: &Symbol) -> String {
    match symbol.terminal {
        true if symbol.text.contains('\'') => format!("\"{}\"", symbol.text),
        true => format!("'{}'", symbol.text),
        false => symbol.text.clone(),
    }
}
