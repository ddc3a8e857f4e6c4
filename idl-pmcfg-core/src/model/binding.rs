//! What a model says of a grammar's steps whatever the sentence. It is worked out once, and kept for the next.

use std::sync::{Arc, Mutex};

use rustc_hash::FxHashMap;

use super::Model;
use super::rule_features::{PartName, Signature};
use crate::grammar::Grammar;
use crate::plan::{Plan, StateId, StepId};
use crate::scores::{Part, Relations};

/// For a step with its items' states, the signature and the score of the features that need no more than it.
pub(super) type Signatures = FxHashMap<(StepId, [Option<StateId>; 2]), (Signature, f32)>;

/// A larger table of signatures is not kept.
const MOST_SIGNATURES: usize = 100_000;

/// A model bound to a plan.
pub(crate) struct Binding {
    pub(super) model: Arc<Model>,
    /// In the plan's order.
    pub(super) names: Vec<PartName>,
    pub(super) parts: Arc<[Part]>,
    pub(super) relations_of_index: Arc<[[Relations; 2]]>,
    /// Those of earlier sentences, for each thread to take one.
    spare_signatures: Mutex<Vec<Signatures>>,
}

impl Binding {
    pub(crate) fn new(grammar: &Grammar, plan: &Plan, model: Arc<Model>) -> Arc<Self> {
        let (names, parts): (Vec<_>, Vec<_>) = (plan.parts.iter())
            .map(|&(function, arg)| {
                let relation = arg.map(|arg| grammar[function].args[arg as usize].relation()).unwrap_or_default();
                let name = PartName::new(&grammar[function], arg);
                (
                    name,
                    Part {
                        relation: model.relation_index(&relation),
                        score: model.rule_weights.sum(&[name.feature()]),
                    },
                )
            })
            .unzip();
        let of_index = plan.indexes.iter().map(|index| {
            let mut sides = [0; 2];
            for join in &index.joins {
                sides[usize::from(join.from_left)] |= 1 << parts[plan.step(join.step).part as usize].relation;
            }
            sides
        });
        let relations_of_index = of_index.collect();
        Arc::new(Self { model, names, parts: parts.into(), relations_of_index, spare_signatures: Mutex::default() })
    }

    pub(super) fn take_signatures(&self) -> Signatures {
        self.spare_signatures.lock().ok().and_then(|mut spare| spare.pop()).unwrap_or_default()
    }

    pub(super) fn give_back(&self, signatures: Signatures) {
        if let Ok(mut spare) = self.spare_signatures.lock() {
            spare.extend((signatures.len() <= MOST_SIGNATURES).then_some(signatures));
        }
    }
}

/// The binding of the model that a parser used last.
#[derive(Default)]
pub(crate) struct LastBinding(Mutex<Option<Arc<Binding>>>);

impl LastBinding {
    pub(super) fn of(&self, grammar: &Grammar, plan: &Plan, model: &Arc<Model>) -> Arc<Binding> {
        let mut last = self.0.lock().unwrap_or_else(|poisoned| poisoned.into_inner());
        let same = last.take().filter(|last| Arc::ptr_eq(&last.model, model));
        last.insert(same.unwrap_or_else(|| Binding::new(grammar, plan, model.clone()))).clone()
    }
}
