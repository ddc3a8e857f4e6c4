//! Prints the cuts, stacks and context tables along one derivation, as Hublet 2022 does in Fig. 10.

use std::collections::BTreeSet;

use idl_pmcfg_core::grammar::{Function, Grammar};
use idl_pmcfg_core::{Lexicon, Meter, Tree};

use crate::budget::{Metered, Steps};
use crate::graph::{Cut, Graph, Label, Move, Phrase, Walk};
use crate::view::View;
use crate::wording::table;
use crate::{Budget, Result};

/// A heading spells its phrase, and a deep tree has as many long phrases as words.
const LONGEST_HEADING: usize = 200;

/// For each constituent of a tree, from the top down, the moves through its rule's graph.
///
/// The vertices have the numbers that [`graph`](crate::graph) gives them.
pub fn trace(grammar: &Grammar, tree: &Tree, budget: &Budget) -> Result<String> {
    budget.spend(|meter| describe(grammar, tree, meter))
}

fn describe(grammar: &Grammar, tree: &Tree, meter: &mut Meter) -> Metered<String> {
    let (lexicon, view) = (Lexicon::new(grammar), View::new(tree));
    let numbered = (0..view.words.len()).map(|position| format!(" {position}:{}", view.form(position)));
    let mut text = format!("positions{}\n", numbered.collect::<String>());
    for constituent in view.nodes.iter().map(|node| node.constituent) {
        let function = &grammar[constituent.function()];
        let category = &grammar[function.category];
        let heading = |field: u32, positions: &[usize]| {
            let (field, words) = (&category.fields[field as usize].name, view.text(positions));
            let heading =
                format!("\n{} : {}, field {field} = {} {words}", function.name, category.name, set(positions));
            match heading.trim_end().char_indices().nth(LONGEST_HEADING + 1) {
                Some((end, _)) => format!("{}…\n", &heading[..end]),
                None => format!("{}\n", heading.trim_end()),
            }
        };
        let before = text.len();
        if constituent.rule().is_none() {
            text.extend(view.fields(constituent).iter().map(|(field, positions)| heading(*field, positions)));
        }
        let phrase = Phrase::new(grammar, &lexicon, &view, constituent);
        let mut tracer = Tracer { grammar, function, phrase: &phrase, reserved: BTreeSet::new() };
        for walk in phrase.walks(meter)? {
            text += &heading(walk.field, &walk.positions);
            text += &tracer.steps(&walk, meter)?;
        }
        meter.keep(text.len() - before)?;
    }
    Ok(text)
}

struct Tracer<'a> {
    grammar: &'a Grammar,
    function: &'a Function,
    phrase: &'a Phrase<'a>,
    /// The arguments that are in the context table, which lasts from one field to the next.
    reserved: BTreeSet<u32>,
}

impl Tracer<'_> {
    fn steps(&mut self, walk: &Walk, meter: &mut Meter) -> Metered<String> {
        let mut cut = Cut::start();
        let mut rows = vec![["step", "move", "cut and stacks", "context table"].map(String::from).to_vec()];
        rows.push(vec!["1".to_owned(), "start".to_owned(), stacks(&cut, &walk.graph), self.context()]);
        let mut bytes = 0;
        for step in walk.left_to_right() {
            let edge = &walk.graph.edges[step.edge];
            let taken = cut.take(edge, &step.read);
            debug_assert!(taken.is_ok(), "the order in which branches are walked does not matter");
            let changes_context = matches!(edge.label, Label::Field { arg, .. } if self.reserved.insert(arg));
            let context = if changes_context { self.context() } else { String::new() };
            let row = vec![rows.len().to_string(), self.describe(edge.label, step), stacks(&cut, &walk.graph), context];
            bytes += 2 * row.iter().map(String::len).sum::<usize>();
            meter.hold(bytes)?;
            rows.push(row);
        }
        Ok(table("  ", &rows))
    }

    fn describe(&self, label: Label, step: &Move) -> String {
        let (text, read) = (label.text(self.grammar, self.function), set(&step.read));
        match label {
            Label::Field { arg, field } if self.phrase.field(arg, field) != Some(&step.read) => {
                format!("copy {text} at {read}")
            }
            Label::Word(_) | Label::Field { .. } => format!("read {text} at {read}"),
            Label::Empty => format!("read {text}"),
            Label::Split => format!("{text} split"),
            Label::Second => format!("⊢ split for {text}"),
            Label::Merge => format!("{text} merge"),
            Label::Lock => format!("{text} lock"),
            Label::Unlock => format!("{text} unlock"),
        }
    }

    fn context(&self) -> String {
        let mut cells = Vec::new();
        for &arg in &self.reserved {
            for &(field, ref positions) in &self.phrase.args[arg as usize] {
                let name = Label::Field { arg, field }.text(self.grammar, self.function);
                cells.push(format!("{name} ↦ {}", set(positions)));
            }
        }
        if cells.is_empty() { "∅".to_owned() } else { cells.join(", ") }
    }
}

/// Each vertex with its stack, whose top is on the right.
fn stacks(cut: &Cut, graph: &Graph) -> String {
    let mut vertices: Vec<_> = cut.0.iter().map(|(&vertex, stack)| (graph.numbers[vertex], stack)).collect();
    vertices.sort_unstable();
    let written = vertices.into_iter().map(|(number, stack)| {
        format!("{number}[{}]", stack.iter().map(|positions| set(positions)).collect::<Vec<_>>().join(" "))
    });
    written.collect::<Vec<_>>().join(" ")
}

fn set(positions: &[usize]) -> String {
    let run = |run: &[usize]| match run {
        [first, _, .., last] => format!("{first}-{last}"),
        _ => run.iter().map(usize::to_string).collect::<Vec<_>>().join(","),
    };
    match positions {
        [] => "∅".to_owned(),
        _ => format!("{{{}}}", positions.chunk_by(|a, b| a + 1 == *b).map(run).collect::<Vec<_>>().join(",")),
    }
}
