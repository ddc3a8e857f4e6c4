//! What is known of each field of each category whatever its params: may it be empty, and may it have gaps?

use rustc_hash::FxHashSet;

use crate::grammar::lexicon::Cell;
use crate::grammar::marks::Role;
use crate::grammar::*;

/// Numbers a field of a category among all fields of the grammar.
pub(crate) type Slot = usize;

pub(crate) struct Layout {
    first_slots: Vec<Slot>,
    /// By slot, the distinct expressions that fill it.
    pub(super) productions: Vec<Vec<(FunctionId, ExprId)>>,
    /// By slot, whether a parse can use it.
    pub(super) reachable: Vec<bool>,
    /// By slot, whether some use lets other words in between its own. Every other slot is an interval.
    pub(super) loose: Vec<bool>,
    /// By slot, whether it may be the empty string.
    pub(super) nullable: Vec<bool>,
    /// By expression, whether it uses an argument.
    pub(super) uses_args: Vec<bool>,
}

impl Layout {
    pub(super) fn new(grammar: &Grammar, roots: impl Iterator<Item = CategoryId>) -> Self {
        let mut first_slots = vec![0];
        for (id, category) in grammar.categories() {
            first_slots.push(first_slots[id.index()] + category.fields.len());
        }
        let slots = first_slots[grammar.categories().len()];
        let mut uses_args = Vec::with_capacity(grammar.exprs().len());
        for (_, expr) in grammar.exprs() {
            let below = expr.operands().iter().any(|operand| uses_args[operand.index()]);
            uses_args.push(below || matches!(expr, Expr::Field { .. }));
        }
        let (productions, unset) = (vec![Vec::new(); slots], vec![false; slots]);
        let mut layout = Self {
            first_slots,
            productions,
            reachable: unset.clone(),
            loose: unset.clone(),
            nullable: unset,
            uses_args,
        };
        layout.collect_productions(grammar);
        layout.mark_loose(grammar, roots);
        layout.mark_nullable(grammar);
        layout
    }

    pub(crate) fn slot(&self, category: CategoryId, field: u32) -> Slot {
        self.first_slots[category.index()] + field as usize
    }

    pub(super) fn slots(&self, category: CategoryId) -> std::ops::Range<Slot> {
        self.first_slots[category.index()]..self.first_slots[category.index() + 1]
    }

    pub(super) fn arg_slot(&self, function: &Function, arg: u32, field: u32) -> Slot {
        self.slot(function.args[arg as usize].category, field)
    }

    /// Whether a parse can use some field of a category.
    pub(crate) fn reaches(&self, category: CategoryId) -> bool {
        self.reachable[self.slots(category)].contains(&true)
    }

    pub(crate) fn is_loose(&self, slot: Slot) -> bool {
        self.loose[slot]
    }

    pub(super) fn is_nullable(&self, grammar: &Grammar, function: &Function, expr: ExprId) -> bool {
        let nullable = |operand: &ExprId| self.is_nullable(grammar, function, *operand);
        match &grammar[expr] {
            Expr::Word(word) => Role::of(&grammar[*word]) != Role::Word,
            Expr::Field { arg, field } => self.nullable[self.arg_slot(function, *arg, *field)],
            Expr::Choice(operands) => operands.iter().any(nullable),
            product => product.operands().iter().all(nullable),
        }
    }

    fn collect_productions(&mut self, grammar: &Grammar) {
        let mut seen = FxHashSet::default();
        for (_, rule) in grammar.rules().filter(|(_, rule)| seen.insert((rule.function, rule.body))) {
            for (slot, &expr) in self.slots(grammar[rule.function].category).zip(&grammar[rule.body]) {
                self.productions[slot].push((rule.function, expr));
            }
        }
        for productions in &mut self.productions {
            productions.sort_unstable();
            productions.dedup();
        }
    }

    fn mark_loose(&mut self, grammar: &Grammar, roots: impl Iterator<Item = CategoryId>) {
        let mut uses: Vec<(Slot, bool)> = Vec::new();
        for root in roots {
            uses.extend(grammar[root].sentence_fields().map(|field| (self.slot(root, field), false)));
        }
        while let Some((slot, loose)) = uses.pop() {
            if self.reachable[slot] && (self.loose[slot] || !loose) {
                continue;
            }
            (self.reachable[slot], self.loose[slot]) = (true, loose);
            for &(function, expr) in &self.productions[slot] {
                self.for_each_use(grammar, &grammar[function], expr, loose, &mut |used, loose| {
                    uses.push((used, loose))
                });
            }
        }
    }

    fn mark_nullable(&mut self, grammar: &Grammar) {
        let mut unchecked = Vec::new();
        let mut users = vec![Vec::new(); self.nullable.len()];
        for (slot, productions) in self.productions.iter().enumerate().filter(|&(slot, _)| self.reachable[slot]) {
            for &(function, expr) in productions {
                unchecked.push((slot, function, expr));
                self.for_each_use(grammar, &grammar[function], expr, false, &mut |used, _| {
                    if users[used].last() != Some(&(slot, function, expr)) {
                        users[used].push((slot, function, expr));
                    }
                });
            }
        }
        let mut seen = FxHashSet::default();
        for (id, entry) in grammar.entries() {
            let category = grammar[entry.result].category;
            if seen.insert((category, entry.paradigm)) {
                for cell in grammar.cells(id).iter().filter(|cell| cell.ending == Cell::EMPTY) {
                    let slot = self.slot(category, cell.field);
                    self.nullable[slot] = true;
                }
            }
        }
        for (entry, cell, _) in grammar.forms_led_by_marks().into_iter().filter(|form| form.2.is_none()) {
            let slot = self.slot(grammar[grammar[entry].result].category, cell.field);
            self.nullable[slot] = true;
        }
        while let Some((slot, function, expr)) = unchecked.pop() {
            if !self.nullable[slot] && self.is_nullable(grammar, &grammar[function], expr) {
                self.nullable[slot] = true;
                unchecked.append(&mut users[slot]);
            }
        }
    }

    /// Visits the argument fields in an expression, saying of each use whether it is loose.
    fn for_each_use(
        &self,
        grammar: &Grammar,
        function: &Function,
        expr: ExprId,
        loose: bool,
        visit: &mut impl FnMut(Slot, bool),
    ) {
        let loose = match grammar[expr] {
            _ if !self.uses_args[expr.index()] => return,
            Expr::Field { arg, field } => return visit(self.arg_slot(function, arg, field), loose),
            Expr::Interleave(_) if grammar.second(expr).is_none() => true,
            Expr::Lock(_) => false,
            _ => loose,
        };
        for &operand in grammar[expr].operands() {
            self.for_each_use(grammar, function, operand, loose, visit);
        }
    }
}
