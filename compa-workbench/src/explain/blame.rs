//! Finds the rule that refuses the user's word, given a tree with another word in its place.
//!
//! The user's word is put back into that tree, and each node, from the bottom up, gets all the params and fields that
//! its function could give it. The first node with none is the one at fault.

use idl_pmcfg_core::grammar::{EntryId, Expr, ExprId, FunctionId, Grammar, NonterminalId, Rule};
use idl_pmcfg_core::{Constituent, Meter, Parser, Reading};
use rustc_hash::FxHashMap;

use super::mended::Mended;
use crate::budget::{Metered, Steps};

/// Bit n is set if n of a node's words can be spelt.
type Lengths = u128;

/// By nonterminal and field, what a node could be.
type Options = FxHashMap<NonterminalId, Vec<Lengths>>;

fn bit(length: usize) -> Lengths {
    1_u128.checked_shl(length as u32).unwrap_or(0)
}

/// What is known of an argument.
enum Daughter {
    Erased,
    Known(Options),
    /// Any phrase of these lengths.
    Free(Lengths),
}

pub(super) struct Refusal {
    pub(super) node: usize,
    /// The argument that holds the user's word.
    pub(super) arg: usize,
    /// Whether the function would take that argument beside other sisters, so that the fault is one of agreement.
    pub(super) is_mutual: bool,
}

/// Finds the lowest node that cannot take `rivals` at `leaf`.
pub(super) fn refusal(
    mended: &Mended,
    leaf: usize,
    rivals: &[&Reading],
    meter: &mut Meter,
) -> Metered<Option<Refusal>> {
    let (parser, view) = (mended.context.parser, &mended.view);
    let grammar = parser.grammar();
    let mut rules: FxHashMap<FunctionId, Vec<&Rule>> =
        view.nodes.iter().map(|node| (node.constituent.function(), Vec::new())).collect();
    for (_, rule) in grammar.rules() {
        rules.entry(rule.function).and_modify(|rules| rules.push(rule));
    }
    let mut args: Vec<Vec<Daughter>> =
        view.nodes.iter().map(|node| node.constituent.args().map(|_| Daughter::Erased).collect()).collect();
    for (index, node) in view.nodes.iter().enumerate().rev() {
        let constituent = node.constituent;
        let own_words = constituent.own_words().into_iter().map(|word| view.form(view.position(word)));
        let own_words = own_words.map(|form| parser.lexicon().fold(form).into_owned()).collect();
        let mut spelling = Spelling { parser, args: std::mem::take(&mut args[index]), own_words };
        let rules = &rules[&constituent.function()];
        let options = match constituent.entry() {
            _ if index == leaf => options_of_readings(grammar, rivals),
            Some(entry) => options_of_entry(grammar, entry, constituent),
            None => spelling.options(rules, constituent, meter)?,
        };
        if options.is_empty() {
            let Some((_, arg)) = mended.mothers(leaf).find(|&(mother, _)| mother == index) else { return Ok(None) };
            for (other, sister) in constituent.args().enumerate().filter(|&(other, _)| other != arg) {
                spelling.args[other] = sister.map_or(Daughter::Erased, |sister| Daughter::Free(lengths_of(sister)));
            }
            let is_mutual = !spelling.options(rules, constituent, meter)?.is_empty();
            return Ok(Some(Refusal { node: index, arg, is_mutual }));
        }
        if let Some((mother, arg)) = node.mother {
            args[mother][arg] = Daughter::Known(options);
        }
    }
    Ok(None)
}

fn lengths_of(constituent: Constituent) -> Lengths {
    constituent.fields().iter().fold(0, |all, (_, words)| all | bit(words.len()))
}

fn options_of_readings(grammar: &Grammar, readings: &[&Reading]) -> Options {
    let mut options = Options::default();
    for reading in readings {
        let result = grammar[reading.entry].result;
        let fields = options.entry(result).or_insert_with(|| vec![0; grammar[grammar[result].category].fields.len()]);
        fields[reading.field as usize] = bit(1);
    }
    options
}

/// Every field that is spelt like one in use.
fn options_of_entry(grammar: &Grammar, entry: EntryId, constituent: Constituent) -> Options {
    let result = grammar[entry].result;
    let used: Vec<String> =
        constituent.fields().into_iter().flat_map(|(field, _)| grammar.forms_of(entry, field)).collect();
    let mut fields = vec![0; grammar[grammar[result].category].fields.len()];
    for (field, lengths) in (0..).zip(&mut fields) {
        let forms = grammar.forms_of(entry, field).zip(grammar.marked_forms_of(entry, field));
        for (_, marked) in forms.filter(|(form, _)| used.contains(form)) {
            *lengths |= bit(marked.split_whitespace().filter(|word| !grammar.is_mark(word)).count());
        }
    }
    Options::from_iter([(result, fields)])
}

/// What a node's rules can spell. Order is left out, as the mended tree has shown it to be right.
struct Spelling<'a> {
    parser: &'a Parser<'a>,
    args: Vec<Daughter>,
    own_words: Vec<String>,
}

impl Spelling<'_> {
    fn options(&self, rules: &[&Rule], constituent: Constituent, meter: &mut Meter) -> Metered<Options> {
        let grammar = self.parser.grammar();
        let needed = lengths_of(constituent);
        let mut options = Options::default();
        for rule in rules {
            meter.step()?;
            let fits = |arg: usize| match &self.args[arg] {
                Daughter::Known(options) => self.fillers(rule, arg, options).next().is_some(),
                Daughter::Erased | Daughter::Free(_) => true,
            };
            if !(0..self.args.len()).all(fits) {
                continue;
            }
            let fields: Vec<Lengths> =
                grammar[rule.body].iter().map(|&expr| self.lengths(expr, rule) & needed).collect();
            if fields.iter().fold(0, |all, field| all | field) == needed {
                let known = options.entry(rule.result).or_insert_with(|| vec![0; fields.len()]);
                known.iter_mut().zip(fields).for_each(|(known, field)| *known |= field);
            }
        }
        Ok(options)
    }

    /// The fields of each of the options that the rule takes for an argument.
    fn fillers<'o>(&self, rule: &Rule, arg: usize, options: &'o Options) -> impl Iterator<Item = &'o Vec<Lengths>> {
        let fillers = self.parser.grammar().fillers(rule.args[arg]);
        options.iter().filter(|(nonterminal, _)| fillers.binary_search(nonterminal).is_ok()).map(|(_, fields)| fields)
    }

    fn lengths(&self, expr: ExprId, rule: &Rule) -> Lengths {
        let grammar = self.parser.grammar();
        let operands = grammar[expr].operands().iter().map(|&operand| self.lengths(operand, rule));
        match grammar[expr] {
            Expr::Word(word) if grammar.is_mark(&grammar[word]) => bit(0),
            Expr::Word(word) => {
                let wanted = self.parser.lexicon().fold(&grammar[word]);
                if self.own_words.iter().any(|own| *own == wanted) { bit(1) } else { 0 }
            }
            Expr::Field { arg, field } => match &self.args[arg as usize] {
                Daughter::Erased => 0,
                Daughter::Known(options) => {
                    self.fillers(rule, arg as usize, options).fold(0, |all, fields| all | fields[field as usize])
                }
                Daughter::Free(lengths) => *lengths,
            },
            Expr::Choice(_) | Expr::Lock(_) => operands.fold(0, |all, one| all | one),
            Expr::Concat(_) | Expr::Interleave(_) => operands.fold(bit(0), |all, one| {
                let lengths = (0..Lengths::BITS - one.leading_zeros()).filter(|length| one >> length & 1 == 1);
                lengths.fold(0, |sums, length| sums | all << length)
            }),
        }
    }
}
