//! What changes in the plan of a grammar with [marks](crate::grammar::marks).

use super::{Layout, Plan};
use crate::grammar::marks::Role;
use crate::grammar::{Expr, ExprId, Grammar};

#[derive(Clone, Copy)]
pub(crate) struct Marking {
    /// Whether a lock or an interval may have a hole for a clitic after its first word.
    pub(crate) has_clitics: bool,
    /// Whether an interleave may put a block without words between two words that touch.
    pub(crate) floats: bool,
}

impl Marking {
    pub(super) fn of(grammar: &Grammar, layout: &Layout) -> Option<Self> {
        if grammar.marks().is_empty() {
            return None;
        }
        let is_interleave = |id, expr: &Expr| matches!(expr, Expr::Interleave(_)) && grammar.second(id).is_none();
        let role =
            |expr: ExprId| if let Expr::Word(word) = grammar[expr] { Some(Role::of(&grammar[word])) } else { None };
        // A condition may be left without a word by what comes before it.
        let may_be_lone = |pair: &[ExprId]| role(pair[1]) == Some(Role::After) && role(pair[0]).is_none();
        let has_lone = grammar.marks().iter().any(|mark| mark.starts_with(crate::grammar::marks::LONE))
            || grammar.exprs().any(|(_, expr)| expr.operands().windows(2).any(may_be_lone));
        let has_joints = grammar.marks().iter().any(|mark| Role::of(mark) == Role::Joint);
        let floats = grammar.exprs().any(|(id, expr)| is_interleave(id, expr))
            && (has_lone || has_joints && layout.may_interleave_nothing(grammar));
        Some(Self { has_clitics: grammar.has_clitics(), floats })
    }
}

impl Layout {
    /// Whether some operand of an interleave may have no words.
    fn may_interleave_nothing(&self, grammar: &Grammar) -> bool {
        let mut unread: Vec<_> = self.productions.iter().flatten().copied().collect();
        let mut seen = rustc_hash::FxHashSet::default();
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
        let Some(marking) = self.marking else { return };
        self.has_variants = true;
        self.states.iter_mut().for_each(|state| state.keeps_words = std::mem::replace(&mut state.keeps_locks, true));
        // A clitic may come between a register and its neighbour.
        self.moves.iter_mut().filter(|_| marking.has_clitics).for_each(|action| action.link = None);
    }
}
