//! Keeps the table of items in `docs/parser.md` true.

use super::{Task, search};
use crate::forest::Origin;
use crate::grammar::*;
use crate::meter::Meter;
use crate::plan::Plan;
use crate::text::Lexicon;
use crate::text::lattice::Lattice;

fn walk_grammar() -> Grammar {
    let mut builder = GrammarBuilder::new("Walk");
    let mut category = |name, fields: &[&str]| {
        let id = builder.category(Category::new(name, fields.iter().copied().map(Label::new).collect(), Vec::new()));
        (id, builder.nonterminal(id, Vec::new()), builder.pattern(id, Vec::new()))
    };
    let [s, v] = ["S", "V"].map(|name| category(name, &["s"]));
    let [n, a] = ["N", "A"].map(|name| category(name, &["s Nom", "s Acc"]));
    for (kind, words) in [(n, "canis canem"), (n, "lupus lupum"), (a, "magnus magnum"), (v, "videt")] {
        let mut forms = Forms::default();
        (0..).zip(words.split(' ')).for_each(|(field, form)| forms.push(field, form));
        let function = builder.function(Function::new(words.split(' ').next().unwrap(), Vec::new(), kind.0));
        builder.entry(function, kind.1, &forms);
    }
    let modified = [0, 1].map(|case| {
        let fields = vec![builder.field(0, case), builder.field(1, case)];
        builder.interleave(fields)
    });
    let (subject, object, verb) = (builder.field(0, 0), builder.field(2, 1), builder.field(1, 0));
    let predicate = builder.concat(vec![object, verb]);
    let clause = builder.interleave(vec![subject, predicate]);
    for (name, args, result, fields) in [
        ("modify", vec![("head", n), ("amod", a)], n, modified.to_vec()),
        ("clause", vec![("nsubj", n), ("head", v), ("obj", n)], s, vec![clause]),
    ] {
        let arguments = args.iter().map(|arg| Argument::new(arg.0, arg.1.0)).collect();
        let (function, body) = (builder.function(Function::new(name, arguments, result.0)), builder.body(fields));
        builder.rule(function, result.1, args.iter().map(|arg| arg.1.2).collect(), body);
    }
    builder.finish(Settings::default()).unwrap()
}

#[test]
fn the_manual_shows_the_real_items() {
    let (grammar, meter) = (&walk_grammar(), &mut Meter::unlimited());
    let (plan, lexicon) = (&Plan::new(grammar, grammar.start().unwrap()).unwrap(), &Lexicon::new(grammar));
    let lattice = &Lattice::new(lexicon, &lexicon.tokenize("magnum canis lupum videt"), false, meter).0;
    let found =
        search(Task { plan, lexicon, lattice, scores: None, partial: false }, meter, &|chart| chart.pass(0..4, None));
    let row = |item: u32| {
        let state = plan.phrase(found.places.state(item)).map_or("cut".to_owned(), |phrase| {
            let category = &grammar[grammar[phrase.nonterminal].category];
            format!("`{}.{}`", category.name, category.fields[phrase.fields[0] as usize].name)
        });
        let positions: Vec<_> = found.places.register(item, 0).into_iter().flatten().map(|at| at.to_string()).collect();
        let [edge] = found.edges.of(item) else { panic!("item {item} has not one edge") };
        let origin = match edge.label.origin() {
            Origin::Step(step) => {
                format!("`{}` of {} and {}", grammar[plan.step(step).function].name, edge.left, edge.right)
            }
            Origin::Leaf(leaf) => format!("`{}`", grammar[found.leaves[leaf].function].name),
            _ => panic!("item {item} is a pool"),
        };
        format!("| {item} | {state} | {} | {origin} |\n", positions.join(" "))
    };
    let table = format!("--- |\n{}\n", (0..found.edges.nodes() as u32).map(row).collect::<String>());
    let page = std::fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/parser.md")).unwrap();
    assert!(page.contains(&table), "{table}");
}
