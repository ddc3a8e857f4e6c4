//! Splits a rule's expressions by the argument fields that they use.

use std::rc::Rc;

use idl_pmcfg_core::Meter;
use idl_pmcfg_core::grammar::marks::Role;
use idl_pmcfg_core::grammar::{Expr, ExprId, Grammar};
use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::budget::{Metered, Steps};
use crate::idl::{Idl, IdlId, Idls};
use crate::words::{Word, Words};

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) enum Atom {
    Word(Word),
    Field { arg: u32, field: u32 },
}

/// Pairs of an argument and one of its fields, sorted.
pub(super) type Uses = Vec<(u32, u32)>;

/// Expressions in which every string uses the same argument fields, and the words in them.
pub(crate) struct Shapes<'g> {
    grammar: &'g Grammar,
    pub(crate) idls: Idls<Atom>,
    pub(crate) words: Words,
    splits: FxHashMap<ExprId, Rc<[(Uses, IdlId)]>>,
}

impl<'g> Shapes<'g> {
    pub(super) fn new(grammar: &'g Grammar) -> Self {
        Self { grammar, idls: Idls::default(), words: Words::default(), splits: FxHashMap::default() }
    }

    /// Each way to pick a shape for every one of `exprs`, with all that the shapes use.
    pub(super) fn combinations(&mut self, exprs: &[ExprId], meter: &mut Meter) -> Metered<Vec<(Uses, Vec<IdlId>)>> {
        let mut combinations: Vec<(Uses, Vec<IdlId>)> = vec![Default::default()];
        for (index, &expr) in exprs.iter().enumerate() {
            let split = self.split(expr, meter)?;
            let bytes = 2 * size_of::<(Uses, Vec<IdlId>)>() + index * size_of::<(u32, u32, IdlId)>();
            meter.hold(combinations.len().saturating_mul(split.len()).saturating_mul(bytes))?;
            let copies = combinations.into_iter().flat_map(|earlier| std::iter::repeat_n(earlier, split.len()));
            combinations = copies.collect();
            for ((uses, shapes), (more_uses, shape)) in combinations.iter_mut().zip(split.iter().cycle()) {
                uses.extend(more_uses);
                shapes.push(*shape);
            }
        }
        for (uses, _) in &mut combinations {
            uses.sort_unstable();
            uses.dedup();
        }
        Ok(combinations)
    }

    /// Shapes whose union is the expression. A missing form has none.
    fn split(&mut self, id: ExprId, meter: &mut Meter) -> Metered<Rc<[(Uses, IdlId)]>> {
        if let Some(known) = self.splits.get(&id) {
            return Ok(known.clone());
        }
        let grammar = self.grammar;
        let expr = &grammar[id];
        let mut by_uses = IndexMap::<Uses, Vec<IdlId>, FxBuildHasher>::default();
        let mut add = |uses: Uses, shape| by_uses.entry(uses).or_default().push(shape);
        match *expr {
            Expr::Word(word) => {
                let word = self.words.word(&grammar[word]);
                add(Vec::new(), self.idls.atom(Atom::Word(word)));
            }
            Expr::Field { arg, field } => add(vec![(arg, field)], self.idls.atom(Atom::Field { arg, field })),
            Expr::Choice(ref operands) => {
                for &operand in operands {
                    self.split(operand, meter)?.iter().for_each(|(uses, shape)| add(uses.clone(), *shape));
                }
            }
            Expr::Concat(_) | Expr::Interleave(_) | Expr::Lock(_) => {
                let second = grammar.second(id);
                for (uses, shapes) in self.combinations(second.as_ref().map_or(expr.operands(), |pair| pair), meter)? {
                    meter.keep(128 + 8 * uses.len() + 4 * shapes.len())?;
                    let shape = match expr {
                        _ if second.is_some() => self.idls.second(&shapes),
                        Expr::Concat(_) => self.idls.concat(&shapes),
                        Expr::Interleave(_) => self.idls.interleave(&shapes),
                        _ => self.idls.lock(shapes[0]),
                    };
                    add(uses, shape);
                }
            }
        }
        let split = by_uses.into_iter().map(|(uses, shapes)| (uses, self.idls.choice(&shapes))).collect();
        Ok(self.splits.entry(id).or_insert(split).clone())
    }

    /// The fewest words of its own in a string of the shape.
    pub(crate) fn fewest_words(&self, shape: IdlId) -> usize {
        let below = self.idls.operands(shape).iter().map(|&operand| self.fewest_words(operand));
        match self.idls[shape] {
            Idl::Atom(atom) => usize::from(matches!(atom, Atom::Word(word) if self.words.role(word) == Role::Word)),
            Idl::Choice(_) => below.min().unwrap_or(0),
            _ => below.sum(),
        }
    }
}
