//! Which powers beyond a context-free grammar's the productions use.

use idl_pmcfg_core::Meter;
use idl_pmcfg_core::grammar::FunctionId;
use rustc_hash::FxHashSet;

use super::{Atom, Demand, Production};
use crate::budget::{Metered, Steps};
use crate::idl::{Idl, IdlId};

/// For each power, a function that uses it.
#[derive(Default)]
pub(crate) struct Traits {
    /// The most fields of one phrase in one sentence.
    pub(crate) dimension: usize,
    /// Uses several fields of one argument.
    pub(crate) splits: Option<FunctionId>,
    pub(crate) copies: Option<FunctionId>,
    pub(crate) interleaves: Option<FunctionId>,
    /// Lets other words in between those of an argument. Without this, an interleave only reorders whole daughters.
    pub(crate) breaks_up: Option<FunctionId>,
}

impl Demand<'_> {
    pub(crate) fn traits(&self, meter: &mut Meter) -> Metered<Traits> {
        let blocks = self.most_blocks(meter)?;
        let mut traits = Traits { dimension: 1, ..Traits::default() };
        for production in &self.productions {
            meter.step()?;
            let dimension = production.args.iter().map(|&(_, arg)| self.fields(arg).len()).max().unwrap_or(0);
            traits.dimension = traits.dimension.max(dimension);
            let distinct: usize = production.args.iter().map(|&(_, arg)| self.fields(arg).len()).sum();
            let uses: usize = production.fields.iter().map(|&shape| self.most_uses(shape)).sum();
            let mut mixed = FxHashSet::default();
            let mut interleaves = false;
            for &shape in &production.fields {
                self.find_mixed(shape, false, &mut mixed, &mut interleaves);
            }
            let breaks_up =
                mixed.iter().any(|&(arg, field)| blocks[production.args[self.locate(production, arg, field).0].1] > 1);
            for (used, example) in [
                (dimension > 1, &mut traits.splits),
                (uses > distinct, &mut traits.copies),
                (interleaves, &mut traits.interleaves),
                (breaks_up, &mut traits.breaks_up),
            ] {
                *example = example.or(production.function.filter(|_| used));
            }
        }
        Ok(traits)
    }

    /// The most uses of argument fields in one string of a shape.
    fn most_uses(&self, shape: IdlId) -> usize {
        let below = self.shapes.idls.operands(shape).iter().map(|&operand| self.most_uses(operand));
        match self.shapes.idls[shape] {
            Idl::Atom(atom) => usize::from(matches!(atom, Atom::Field { .. })),
            Idl::Choice(_) => below.max().unwrap_or(0),
            _ => below.sum(),
        }
    }

    /// Collects the argument fields that stand under an interleave with no lock in between.
    fn find_mixed(&self, shape: IdlId, exposed: bool, mixed: &mut FxHashSet<(u32, u32)>, interleaves: &mut bool) {
        let exposed = match self.shapes.idls[shape] {
            Idl::Atom(Atom::Field { arg, field }) if exposed => return mixed.extend([(arg, field)]),
            Idl::Interleave(_) | Idl::Second(_) => true,
            Idl::Lock(_) => false,
            _ => exposed,
        };
        *interleaves |= exposed;
        self.shapes
            .idls
            .operands(shape)
            .iter()
            .for_each(|&operand| self.find_mixed(operand, exposed, mixed, interleaves));
    }

    /// By phrase, the most blocks in one of its fields, counted up to two.
    fn most_blocks(&self, meter: &mut Meter) -> Metered<Vec<usize>> {
        let mut blocks = vec![0; self.phrases.len()];
        for (id, phrase) in self.phrases.iter().enumerate() {
            for &(entry, _) in &phrase.entries {
                let forms = self.fields(id).iter().flat_map(|&field| self.grammar.forms_of(entry, field));
                blocks[id] = forms.map(|form| form.split_whitespace().count().min(2)).fold(blocks[id], usize::max);
            }
        }
        let users = self.users();
        let mut stale: Vec<usize> = (0..self.productions.len()).collect();
        while let Some(index) = stale.pop() {
            meter.step()?;
            let production = &self.productions[index];
            let most = production.fields.iter().map(|&shape| self.blocks_in(shape, production, &blocks)).max();
            if let Some(most) = most.filter(|&most| most > blocks[production.result]) {
                blocks[production.result] = most;
                stale.extend(users[production.result].iter().map(|&(user, _)| user));
            }
        }
        Ok(blocks)
    }

    fn blocks_in(&self, shape: IdlId, production: &Production, blocks: &[usize]) -> usize {
        let below = self.shapes.idls.operands(shape).iter().map(|&operand| self.blocks_in(operand, production, blocks));
        match self.shapes.idls[shape] {
            Idl::Atom(Atom::Field { arg, field }) => blocks[production.args[self.locate(production, arg, field).0].1],
            Idl::Atom(Atom::Word(_)) | Idl::Lock(_) => 1,
            Idl::Choice(_) => below.max().unwrap_or(0),
            Idl::Concat(_) | Idl::Interleave(_) | Idl::Second(_) => below.sum::<usize>().min(2),
        }
    }
}
