//! Draws the graph of a rule, for the terminal or for Graphviz.

use std::fmt::Write;

use idl_pmcfg_core::grammar::{CategoryId, Expr, ExprId, Function, Grammar, Rule};
use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;
use unicode_width::UnicodeWidthStr;

use super::{Graph, Label, Layout, Measures, helper_of};
use crate::spelling::did_you_mean;
use crate::wording::{alternatives, counted, place};
use crate::{Error, Result};

/// A drawing's size is the product of its length and its height.
const MAX_DRAWN_EDGES: usize = 1_000;

/// Which of a function's graphs [`graph`] draws, and how.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct GraphOptions {
    /// The field of the result, such as `s Sg Nom`, or its first steps. Without it, all fields count.
    pub field: Option<String>,
    /// Which of the distinct graphs, counted from 0 and with the costliest first.
    pub index: usize,
    /// The notation.
    pub format: GraphFormat,
}

/// The notation of a drawing.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum GraphFormat {
    /// Lines for a terminal.
    #[default]
    Text,
    /// Graphviz's DOT.
    Dot,
}

/// Draws the IDL graph of one field of one rule of the functions with this name, else of the category with this name.
///
/// `main_file` is what to call the file that the grammar was compiled from.
pub fn graph(grammar: &Grammar, name: &str, options: &GraphOptions, main_file: &str) -> Result<String> {
    let rules = rules_named(grammar, name)?;
    let first = &grammar[rules[0].function];
    if let Some(&helper) = helper_of(grammar).get(&first.category) {
        let title = format!("the daughters of {} ({})", grammar[first.category].name, place(first, main_file));
        let edges = daughters(grammar, first.category, helper);
        return Ok(match options.format {
            GraphFormat::Dot => dot(&title, &edges),
            GraphFormat::Text => edges
                .iter()
                .fold(title + "\n\n", |text, (from, label, to)| text + &format!("({from})─ {label} ─({to})\n")),
        });
    }

    let graphs = distinct_graphs(grammar, &rules, options.field.as_deref())?;
    let Some(&(expr, function, field)) = graphs.get(options.index) else {
        return Err(Error::Invalid(format!("`{name}` has only {}", counted(graphs.len(), "graph"))));
    };
    let (category, place) = (&grammar[function.category].name, place(function, main_file));
    let title = format!(
        "{} : {category}, field {field} ({place}), graph {} of {}",
        function.name,
        options.index + 1,
        graphs.len()
    );
    let (graph, layout) = Graph::with_layout(grammar, expr);
    if options.format == GraphFormat::Dot {
        let mut edges = Vec::new();
        for edge in &graph.edges {
            for &from in &edge.from {
                let label = edge.label.text(grammar, function);
                edges.extend(edge.to.iter().map(|&to| (graph.numbers[from], label.clone(), graph.numbers[to])));
            }
        }
        return Ok(dot(&title, &edges));
    }
    if graph.edges.len() > MAX_DRAWN_EDGES {
        let edges = graph.edges.len();
        return Err(Error::Invalid(format!("the graph has {edges} edges, too many for a terminal; DOT can hold them")));
    }
    let lines = lines(&layout, &graph, &|label| label.text(grammar, function));
    Ok(lines.iter().fold(title + "\n\n", |text, line| text + line.trim_end() + "\n"))
}

/// At least one rule.
fn rules_named<'g>(grammar: &'g Grammar, name: &str) -> Result<Vec<&'g Rule>> {
    let is_function = grammar.functions().any(|(_, function)| function.name == name);
    let category = grammar.category_named(name);
    let wanted =
        |function: &Function| if is_function { function.name == name } else { Some(function.category) == category };
    let rules: Vec<&Rule> =
        grammar.rules().map(|(_, rule)| rule).filter(|rule| wanted(&grammar[rule.function])).collect();
    if !rules.is_empty() {
        return Ok(rules);
    }
    Err(Error::Invalid(if is_function || category.is_some() {
        format!("`{name}` has no rule to draw; a word with plain forms is a lexical entry")
    } else {
        let names = grammar.rules().map(|(_, rule)| &*grammar[rule.function].name);
        format!("the grammar has no function `{name}`{}", did_you_mean(name, names))
    }))
}

/// Each with its function and the first field that has it, costliest first.
fn distinct_graphs<'g>(
    grammar: &'g Grammar,
    rules: &[&Rule],
    wanted: Option<&str>,
) -> Result<Vec<(ExprId, &'g Function, &'g str)>> {
    fn steps(path: &str) -> Vec<&str> {
        path.split(|c: char| c.is_whitespace() || ".!()".contains(c)).filter(|step| !step.is_empty()).collect()
    }
    let wanted = steps(wanted.unwrap_or(""));
    let mut distinct = IndexMap::<_, _, FxBuildHasher>::default();
    for rule in rules {
        let function = &grammar[rule.function];
        for (field, &expr) in grammar[function.category].fields.iter().zip(&grammar[rule.body]) {
            if wanted.is_empty() || steps(&field.name).starts_with(&wanted) {
                distinct.entry((rule.function, expr)).or_insert((expr, function, &*field.name));
            }
        }
    }
    if distinct.is_empty() && !wanted.is_empty() {
        let category = &grammar[grammar[rules[0].function].category];
        let fields: Vec<_> = category.fields.iter().map(|field| format!("`{}`", field.name)).collect();
        let (name, wanted) = (&category.name, wanted.join(" "));
        return Err(Error::Invalid(format!("{name} has no field `{wanted}`; try {}", alternatives(&fields))));
    }
    let measures = Measures::of_all(grammar);
    let mut graphs: Vec<_> = distinct.into_values().collect();
    graphs.sort_by(|a, b| measures[b.0.index()].cuts().total_cmp(&measures[a.0.index()].cuts()));
    Ok(graphs)
}

/// The edges between the cuts of a category's unordered rules. The compiler has made each cut a value of `helper`.
fn daughters(grammar: &Grammar, mother: CategoryId, helper: CategoryId) -> Vec<(usize, String, usize)> {
    let end = 1 + grammar[helper].params.first().map_or(0, |state| state.values.len());
    let mut edges = Vec::new();
    for (_, rule) in grammar.rules() {
        let (function, result) = (&grammar[rule.function], &grammar[rule.result]);
        let Some(&body) = grammar[rule.body].first().filter(|_| [mother, helper].contains(&result.category)) else {
            continue;
        };
        let earlier = rule.args.first().map(|&arg| &grammar[arg]).filter(|arg| arg.category == helper);
        let from = earlier.and_then(|arg| *arg.values.first()?).map_or(0, |state| state as usize + 1);
        let to = result.values.first().filter(|_| result.category == helper).map_or(end, |&state| state as usize + 1);
        let parts = match &grammar[body] {
            Expr::Concat(parts) => &parts[..],
            _ => std::slice::from_ref(&body),
        };
        let names = parts.iter().skip(usize::from(earlier.is_some())).filter_map(|&part| match grammar[part] {
            Expr::Word(word) => Some(Label::Word(word).text(grammar, function)),
            Expr::Field { arg, .. } => Some(function.args[arg as usize].name.clone()),
            _ => None,
        });
        let label = names.reduce(|all, name| all + " " + &name);
        edges.push((from, label.unwrap_or_else(|| Label::Empty.text(grammar, function)), to));
    }
    edges
}

fn dot(title: &str, edges: &[(usize, String, usize)]) -> String {
    let quoted = |text: &str| format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;"));
    let mut dot = format!("digraph {{\n  label={};\n  rankdir=LR;\n  node [shape=circle];\n", quoted(title));
    for (from, label, to) in edges {
        let _ = writeln!(dot, "  {from} -> {to} [label={}];", quoted(label));
    }
    dot + "}\n"
}

/// Lines of equal width. The first one joins the neighbours.
fn lines(layout: &Layout, graph: &Graph, text: &dyn Fn(Label) -> String) -> Vec<String> {
    let blocks = |parts: &[Layout]| parts.iter().map(|part| lines(part, graph, text)).collect::<Vec<_>>();
    match layout {
        Layout::Vertex(vertex) => vec![format!("({})", graph.numbers[*vertex])],
        Layout::Edge(label) => vec![format!("─ {} ─", text(*label))],
        Layout::Series(parts) => {
            let blocks = blocks(parts);
            let row = |row: usize| -> String {
                let cell =
                    |block: &Vec<String>| block.get(row).cloned().unwrap_or_else(|| " ".repeat(block[0].width()));
                blocks.iter().map(cell).collect()
            };
            (0..blocks.iter().map(Vec::len).max().unwrap_or(1)).map(row).collect()
        }
        Layout::Alternatives(parts) if parts.is_empty() => vec!["  no form  ".to_owned()],
        Layout::Alternatives(parts) => stack(&blocks(parts), ["─┬", " ├", " └", " │"], ["┬─", "┤ ", "┘ ", "│ "]),
        Layout::Branches(parts) => stack(&blocks(parts), ["─╥⊢", " ╟⊢", " ╙⊢", " ║ "], ["⊣╥─", "⊣╢ ", "⊣╜ ", " ║ "]),
    }
}

/// Puts blocks one below the other, between rails given as their top, middle, bottom and plain pieces.
fn stack(blocks: &[Vec<String>], left: [&str; 4], right: [&str; 4]) -> Vec<String> {
    let width = blocks.iter().map(|block| block[0].width()).max().unwrap_or(0);
    let mut lines = Vec::new();
    for (index, block) in blocks.iter().enumerate() {
        let is_last = index + 1 == blocks.len();
        let joint = if index == 0 { 0 } else { 1 + usize::from(is_last) };
        let padding = width - block[0].width();
        lines.push(format!("{}{}{}{}", left[joint], block[0], "─".repeat(padding), right[joint]));
        let [left, right] =
            [left[3], right[3]].map(|rail| if is_last { " ".repeat(rail.width()) } else { rail.to_owned() });
        lines.extend(block[1..].iter().map(|line| format!("{left}{line}{}{right}", " ".repeat(padding))));
    }
    lines
}
