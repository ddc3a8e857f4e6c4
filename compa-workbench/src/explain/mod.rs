//! Says why a sentence does not parse, or how its parses differ.

mod agreement;
mod ambiguity;
mod blame;
mod edits;
mod mended;
mod near_miss;
mod neighbours;
mod order;
mod slip;
mod unknown;

use idl_pmcfg_core::{Limit, Parse, ParseOptions, Parser, Status};

use crate::Budget;
use crate::view::View;
use crate::wording::table;

/// What every part of an explanation needs.
struct Context<'a> {
    parser: &'a Parser<'a>,
    options: &'a ParseOptions,
    main_file: &'a str,
}

/// Explains a parse that `parser` made with `options`, in lines for people to read.
///
/// For a rejection it names unknown words, the largest phrases (if `options` asked for fragments), and the smallest
/// changes that make the sentence parse, for which it parses up to some thousands of variants within `budget`. For a
/// sentence with several parses it lists the choices between them, after any one ending whose change gives a far
/// better parse. `main_file` is what to call the file that the
/// grammar was compiled from.
pub fn explain(parser: &Parser, parse: &Parse, options: &ParseOptions, main_file: &str, budget: &Budget) -> String {
    let (context, meter) = (&Context { parser, options, main_file }, &mut budget.meter());
    let mut paragraphs = Vec::new();
    let typos = unknown::Typos::find(context, parse, meter);
    if parse.status() == Status::Parsed {
        let half = Budget { time: budget.time / 2, ..budget.clone() };
        paragraphs.push(slip::describe(context, parse, &mut half.meter()));
        paragraphs.extend([ambiguity::describe(context, parse, meter), typos.describe()]);
    } else {
        paragraphs.extend([verdict(parse).to_owned(), typos.describe()]);
        if parse.limit().is_none_or(|limit| limit == Limit::Pruning) {
            paragraphs.push(near_miss::describe(context, parse, &typos, meter));
        }
        paragraphs.push(fragments(context, parse));
    }
    paragraphs.concat()
}

fn verdict(parse: &Parse) -> &'static str {
    match parse.limit() {
        None => "No parse.\n",
        Some(Limit::Pruning) => "The pruned search found no parse.\n",
        Some(Limit::Length) => "The sentence is too long to parse.\n",
        Some(_) => "The search was cut short before any parse.\n",
    }
}

fn fragments(context: &Context, parse: &Parse) -> String {
    let grammar = context.parser.grammar();
    let tokens = parse.sentence().tokens();
    let mut left_over: Vec<bool> = tokens.iter().map(|token| !token.is_punctuation).collect();
    let mut rows = Vec::new();
    for tree in parse.fragments() {
        let view = View::new(tree);
        let positions = view.positions(tree.root());
        if positions.len() > 1 {
            positions.iter().for_each(|&position| left_over[view.words[position].token] = false);
            // The lowest node with all the words says more than the wrappers above it.
            let nodes = view.nodes.iter().map(|node| node.constituent);
            let lowest = nodes.take_while(|node| node.words().len() == positions.len()).last().unwrap_or(tree.root());
            let category = &grammar[grammar[lowest.function()].category].name;
            let name = category.strip_suffix('…').map_or(category.clone(), |mother| format!("part of {mother}"));
            rows.push(vec![name, view.text(&positions)]);
        }
    }
    if rows.is_empty() {
        return String::new();
    }
    let left_over: Vec<&str> =
        tokens.iter().zip(left_over).filter(|(_, left)| *left).map(|(token, _)| &*token.text).collect();
    let left_over = if left_over.is_empty() { String::new() } else { format!("Left over: {}\n", left_over.join(", ")) };
    format!("Largest phrases:\n{}{left_over}", table("  ", &rows))
}
