//! What changes in the plan of a grammar with [marks](crate::grammar::marks).

use std::collections::BTreeSet;

use rustc_hash::FxHashSet;

use super::{Layout, Plan, Slot};
use crate::grammar::marks::{LONE, Role, SECOND};
use crate::grammar::{CategoryId, Expr, ExprId, Grammar, WordId};

pub(crate) struct Marking {
    /// Set if a lock or an interval may have a hole for a clitic after its first word.
    pub(crate) clitics: Option<Clitics>,
    /// Whether an interleave may put a block without words between two words that touch.
    pub(crate) floats: bool,
    /// Whether it has neither an interleave nor a clitic, so that links make no difference.
    pub(crate) is_ordered: bool,
}

/// All that a clitic may be made of.
pub(crate) struct Clitics {
    pub(crate) words: FxHashSet<WordId>,
    pub(crate) slots: FxHashSet<Slot>,
}

impl Marking {
    pub(super) fn of(grammar: &Grammar, layout: &Layout, marks: &[String]) -> Option<Self> {
        if marks.is_empty() {
            return None;
        }
        let is_interleave = |id, expr: &Expr| matches!(expr, Expr::Interleave(_)) && grammar.second(id).is_none();
        let role =
            |expr: ExprId| if let Expr::Word(word) = grammar[expr] { Some(Role::of(&grammar[word])) } else { None };
        // A condition may be left without a word by what comes before it.
        let may_be_lone = |pair: &[ExprId]| role(pair[1]) == Some(Role::After) && role(pair[0]).is_none();
        let has_lone = marks.iter().any(|mark| mark.starts_with(LONE))
            || grammar.exprs().any(|(_, expr)| expr.operands().windows(2).any(may_be_lone));
        let has_joints = marks.iter().any(|mark| Role::of(mark) == Role::Joint);
        let floats = grammar.exprs().any(|(id, expr)| is_interleave(id, expr))
            && (has_lone || has_joints && layout.may_interleave_nothing(grammar));
        let is_ordered = !grammar.exprs().any(|(_, expr)| matches!(expr, Expr::Interleave(_)));
        Some(Self {
            clitics: marks.iter().any(|mark| mark == SECOND).then(|| layout.clitics(grammar)),
            floats,
            is_ordered,
        })
    }
}

impl Grammar {
    /// The [`marks`](Self::marks) that a phrase of a category may hold, sorted. No other has any effect on it.
    #[doc(hidden)]
    pub fn marks_from(&self, start: CategoryId) -> Vec<String> {
        if self.marks().is_empty() { Vec::new() } else { Layout::new(self, [start].into_iter()).marks(self) }
    }
}

impl Layout {
    /// The marks in the fields that a parse can use, sorted.
    pub(super) fn marks(&self, grammar: &Grammar) -> Vec<String> {
        if grammar.marks().is_empty() {
            return Vec::new();
        }
        let mut marks = BTreeSet::new();
        let mut add =
            |text: &str| marks.extend(text.split(' ').filter(|word| grammar.is_mark(word)).map(str::to_owned));
        for (entry, cell, form) in grammar.forms_with_marks() {
            if self.reachable[self.slot(grammar[grammar[entry].result].category, cell.field)] {
                add(&form);
            }
        }
        let reached = self.productions.iter().zip(&self.reachable).filter(|slot| *slot.1).flat_map(|slot| slot.0);
        let mut unread: Vec<ExprId> = reached.map(|production| production.1).collect();
        let mut seen = FxHashSet::default();
        while let Some(expr) = unread.pop() {
            match &grammar[expr] {
                _ if !seen.insert(expr) => {}
                Expr::Word(word) => add(&grammar[*word]),
                other => unread.extend(other.operands()),
            }
        }
        marks.into_iter().collect()
    }

    fn clitics(&self, grammar: &Grammar) -> Clitics {
        let mut clitics = Clitics { words: FxHashSet::default(), slots: FxHashSet::default() };
        let reached = self.productions.iter().zip(&self.reachable).filter(|slot| *slot.1).flat_map(|slot| slot.0);
        let mut unread: Vec<_> = reached.map(|&(function, expr)| (function, expr, false)).collect();
        let mut seen = FxHashSet::default();
        while let Some(next @ (function, expr, is_in_clitic)) = unread.pop() {
            match (&grammar[expr], grammar.second(expr)) {
                _ if !seen.insert(next) => {}
                (_, Some([host, clitic])) => unread.extend([(function, host, is_in_clitic), (function, clitic, true)]),
                (&Expr::Word(word), _) if is_in_clitic => clitics.words.extend([word]),
                (&Expr::Field { arg, field }, _) if is_in_clitic => {
                    let slot = self.arg_slot(&grammar[function], arg, field);
                    if clitics.slots.insert(slot) {
                        unread.extend(self.productions[slot].iter().map(|&(function, expr)| (function, expr, true)));
                    }
                }
                (other, _) => unread.extend(other.operands().iter().map(|&one| (function, one, is_in_clitic))),
            }
        }
        clitics
    }

    /// Whether some operand of an interleave may have no words.
    fn may_interleave_nothing(&self, grammar: &Grammar) -> bool {
        let mut unread: Vec<_> = self.productions.iter().flatten().copied().collect();
        let mut seen = FxHashSet::default();
        while let Some((function, expr)) = unread.pop() {
            let operands = if seen.insert((function, expr)) { grammar[expr].operands() } else { &[] };
            let is_interleave = matches!(grammar[expr], Expr::Interleave(_)) && grammar.second(expr).is_none();
            if is_interleave && operands.iter().any(|&one| self.is_nullable(grammar, &grammar[function], one)) {
                return true;
            }
            unread.extend(operands.iter().map(|&operand| (function, operand)));
        }
        false
    }
}

impl Plan {
    /// Gives every item its notes. Those that a copy may repeat are known by now, and keep their words too.
    pub(super) fn add_notes(&mut self) {
        if self.marking.is_none() {
            return;
        }
        self.has_variants = true;
        self.states.iter_mut().for_each(|state| state.keeps_words = std::mem::replace(&mut state.keeps_locks, true));
    }
}
