//! A grammar's sizes and class, and the cost of its rules.

use idl_pmcfg_core::Meter;
use idl_pmcfg_core::grammar::{CategoryId, FunctionId, Grammar};
use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use crate::Budget;
use crate::budget::Metered;
use crate::demand::Demand;
use crate::graph::{Measures, helper_of};
use crate::wording::{cited, counted, place, signature, table};

/// A report of a grammar's sizes, its dimension and class as seen from `start`, and its `most_rules` costliest rules.
///
/// `main_file` is what to call the file that the grammar was compiled from.
pub fn info(
    grammar: &Grammar,
    start: Option<CategoryId>,
    most_rules: usize,
    main_file: &str,
    budget: &Budget,
) -> String {
    let mut facts = vec![("grammar", grammar.name().to_owned())];
    match start {
        None => facts.push(("start", "none, so it is only a lexicon".to_owned())),
        Some(start) => {
            facts.push(("start", grammar[start].name.clone()));
            let class = budget.spend(|meter| class(grammar, start, main_file, meter));
            facts.extend(class.unwrap_or_else(|error| vec![("class", format!("not known: {error}"))]));
        }
    }
    facts.extend(sizes(grammar));
    let rows: Vec<_> = facts.into_iter().map(|(name, value)| vec![name.to_owned(), value]).collect();
    table("", &rows) + &costs(grammar, most_rules, main_file)
}

type Facts = Vec<(&'static str, String)>;

fn class(grammar: &Grammar, start: CategoryId, main_file: &str, meter: &mut Meter) -> Metered<Facts> {
    let traits = Demand::new(grammar, start, None, meter)?.traits(meter)?;
    let class = match (traits.interleaves, traits.copies, traits.splits) {
        (None, None, None) => "CFG",
        (None, None, Some(_)) => "MCFG",
        (None, Some(_), _) => "PMCFG",
        (Some(_), None, None) => "IDL-CFG",
        (Some(_), ..) => "IDL-PMCFG",
    };
    let mut facts = vec![("class", class.to_owned())];
    for (function, what) in [
        (traits.interleaves, "interleaves"),
        (traits.copies, "copies an argument"),
        (traits.splits, "uses several fields of one argument"),
    ] {
        facts.extend(function.map(|function| ("", format!("{} {what}", cited(&grammar[function], main_file)))));
    }
    facts.push(("dimension", traits.dimension.to_string()));
    let widest = grammar.categories().map(|(_, category)| category).min_by_key(|category| !category.fields.len());
    facts.extend(widest.filter(|widest| widest.fields.len() > traits.dimension).map(|widest| {
        ("", format!("{} has {} fields, but no sentence uses so many of one phrase", widest.name, widest.fields.len()))
    }));
    Ok(facts)
}

fn sizes(grammar: &Grammar) -> Facts {
    let forms: usize = grammar.entries().map(|(entry, _)| grammar.forms(entry).count()).sum();
    let sizes = [
        ("categories", grammar.categories().filter(|(_, category)| !category.hidden).count()),
        ("nonterminals", grammar.nonterminals().len()),
        ("functions", grammar.functions().len()),
        ("rules", grammar.rules().len()),
        ("entries", grammar.entries().len()),
        ("forms", forms),
    ];
    sizes.into_iter().map(|(name, size)| (name, size.to_string())).collect()
}

/// A line of the table: one function with its costliest field, or all the unordered rules of a `.cfg` category.
struct Cost {
    function: FunctionId,
    rules: usize,
    cuts: f64,
    measures: Option<Measures>,
}

fn costs(grammar: &Grammar, most_rules: usize, main_file: &str) -> String {
    let measures = Measures::of_all(grammar);
    let helpers = helper_of(grammar);
    let mut costs = IndexMap::<std::result::Result<FunctionId, CategoryId>, Cost, FxBuildHasher>::default();
    for (_, rule) in grammar.rules() {
        let helper = helpers.get(&grammar[rule.function].category).copied();
        let fresh = Cost { function: rule.function, rules: 0, cuts: 0.0, measures: None };
        let cost = costs.entry(helper.map_or(Ok(rule.function), Err)).or_insert(fresh);
        cost.rules += 1;
        if let Some(helper) = helper {
            cost.cuts = 2.0 + grammar[helper].params.iter().map(|param| param.values.len() as f64).product::<f64>();
            continue;
        }
        for field in grammar[rule.body].iter().map(|expr| measures[expr.index()]) {
            if field.cuts() > cost.cuts {
                (cost.cuts, cost.measures) = (field.cuts(), Some(field));
            }
        }
    }
    let mut costs: Vec<Cost> = costs.into_values().collect();
    costs.sort_by(|a, b| b.cuts.total_cmp(&a.cuts).then(b.rules.cmp(&a.rules)));
    if costs.is_empty() || most_rules == 0 {
        return String::new();
    }
    let mut rows =
        vec![["function", "place", "rules", "height", "width", "cuts", "cut bound"].map(String::from).to_vec()];
    for Cost { function, rules, cuts, measures } in costs.iter().take(most_rules) {
        let function = &grammar[*function];
        let [height, width, bound] = measures.map_or(["-"; 3].map(String::from), |measures| {
            [measures.height.to_string(), measures.width.to_string(), number(measures.log_bound())]
        });
        let name = signature(grammar, function, measures.is_none());
        rows.push(vec![
            name,
            place(function, main_file),
            rules.to_string(),
            height,
            width,
            number(cuts.log10()),
            bound,
        ]);
    }
    let left_out = costs.len().saturating_sub(most_rules);
    let rest = if left_out > 0 { format!("and {}\n", counted(left_out, "cheaper function")) } else { String::new() };
    format!("\n{}{rest}", table("", &rows))
}

/// A number from its decimal logarithm.
fn number(log: f64) -> String {
    match log {
        ..9.0 => format!("{:.0}", 10_f64.powf(log)),
        f64::INFINITY => ">1e308".to_owned(),
        _ => format!("{:.1}e{}", 10_f64.powf(log.fract()), log.trunc()),
    }
}
