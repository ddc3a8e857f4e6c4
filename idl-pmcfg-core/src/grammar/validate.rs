//! Checks every table against the others, so that nothing later needs to.

use super::lexicon::Cell;
use super::*;

/// The deepest that a rule's expression may nest. Code that recurses over expressions relies on it.
pub const MAX_EXPR_DEPTH: u32 = 1_000;
/// The most operators and words in a rule's expression, with shared parts counted at each use.
pub const MAX_EXPR_SIZE: u32 = 1_000_000;

/// Why some tables are not a grammar.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{reason}")]
#[non_exhaustive]
pub struct InvalidGrammar {
    /// The function at fault, where one is.
    pub function: Option<FunctionId>,
    /// The fault in words, with the function's name.
    pub reason: String,
}

type Checked<T = ()> = Result<T, InvalidGrammar>;

fn ensure(holds: bool, fault: &str) -> Checked {
    if holds { Ok(()) } else { Err(InvalidGrammar { function: None, reason: fault.to_owned() }) }
}

impl Tables {
    pub(super) fn validate(&self) -> Checked {
        let is_category = |id: CategoryId| id.index() < self.categories.len();
        ensure(self.settings.start.is_none_or(is_category), "the start category does not exist")?;
        ensure(self.settings.period.is_none_or(is_category), "the category of periods does not exist")?;
        let is_whole = |contraction: &Contraction| !contraction.written.is_empty() && !contraction.word.is_empty();
        ensure(self.settings.contractions.iter().all(is_whole), "a contraction is empty")?;
        ensure(self.settings.enclitics.iter().all(|enclitic| !enclitic.is_empty()), "an enclitic is empty")?;
        for nonterminal in &self.nonterminals {
            self.validate_values(nonterminal.category, nonterminal.values.iter().copied().map(Some))?;
        }
        for pattern in &self.patterns {
            self.validate_values(pattern.category, pattern.values.iter().copied())?;
        }
        for (index, function) in self.functions.iter().enumerate() {
            let typed = is_category(function.category) && function.args.iter().all(|arg| is_category(arg.category));
            ensure(typed, "a function's category does not exist")?;
            let weighted = function.weight.is_finite() && function.weight >= 0.0;
            self.blame(FunctionId::at(index), ensure(weighted, "its weight is not a number from 0 up"))?;
        }
        ensure(self.words.iter().all(|word| !word.is_empty()), "a word is empty")?;
        let marks = &self.settings.marks;
        ensure(marks.is_sorted() && marks.iter().all(|mark| !mark.is_empty()), "the marks are out of order")?;
        self.validate_rules()?;
        self.validate_lexicon()
    }

    fn validate_values(&self, category: CategoryId, values: impl ExactSizeIterator<Item = Option<u32>>) -> Checked {
        let fits = self.categories.get(category.index()).is_some_and(|category| {
            category.params.len() == values.len()
                && values.zip(&category.params).all(|(value, param)| value < Some(param.values.len() as u32))
        });
        ensure(fits, "param values do not fit their category")
    }

    fn validate_rules(&self) -> Checked {
        let extents = self.measure_exprs()?;
        ensure(self.bodies.iter().flatten().all(|expr| expr.index() < self.exprs.len()), "an expression is missing")?;
        // Many rules share a function and a body, and many bodies share expressions.
        let mut checked_bodies = rustc_hash::FxHashSet::default();
        let mut checked_for = vec![None; self.exprs.len()];
        for rule in &self.rules {
            let function = self.function_building(rule.function, rule.result)?;
            let arg_categories = rule.args.iter().map(|arg| self.patterns.get(arg.index()).map(|arg| arg.category));
            ensure(arg_categories.eq(function.args.iter().map(|arg| Some(arg.category))), "an argument is mistyped")?;
            if checked_bodies.insert((rule.function, rule.body)) {
                self.blame(rule.function, self.validate_body(rule, &extents, &mut checked_for))?;
            }
        }
        Ok(())
    }

    /// Gives each expression's depth and size.
    fn measure_exprs(&self) -> Checked<Vec<(u32, u32)>> {
        let mut extents: Vec<(u32, u32)> = Vec::with_capacity(self.exprs.len());
        for expr in &self.exprs {
            ensure(expr.operands().iter().all(|operand| operand.index() < extents.len()), "an operand is missing")?;
            ensure(!matches!(expr, Expr::Word(word) if word.index() >= self.words.len()), "a word is missing")?;
            let below = expr.operands().iter().map(|operand| extents[operand.index()]);
            extents
                .push(below.fold((1, 1), |all: (u32, u32), one| (all.0.max(one.0 + 1), all.1.saturating_add(one.1))));
        }
        Ok(extents)
    }

    fn validate_body(&self, rule: &Rule, extents: &[(u32, u32)], checked_for: &mut [Option<FunctionId>]) -> Checked {
        let function = &self.functions[rule.function.index()];
        let field_count = |category: CategoryId| self.categories[category.index()].fields.len();
        let body = self.bodies.get(rule.body.index()).filter(|body| body.len() == field_count(function.category));
        ensure(body.is_some(), "it does not fill the fields of its category")?;
        let mut unchecked = body.cloned().unwrap_or_default();
        while let Some(id) = unchecked.pop() {
            if checked_for[id.index()].replace(rule.function) == Some(rule.function) {
                continue;
            }
            let (depth, size) = extents[id.index()];
            if depth > MAX_EXPR_DEPTH {
                return ensure(false, &format!("its operators nest more than {MAX_EXPR_DEPTH} deep"));
            }
            if size > MAX_EXPR_SIZE {
                return ensure(false, &format!("one of its fields has more than {MAX_EXPR_SIZE} words and operators"));
            }
            let expr = &self.exprs[id.index()];
            if let Expr::Field { arg, field } = *expr {
                let fields = function.args.get(arg as usize).map_or(0, |arg| field_count(arg.category));
                ensure((field as usize) < fields, "it uses a field that its arguments lack")?;
            }
            unchecked.extend(expr.operands());
        }
        Ok(())
    }

    fn validate_lexicon(&self) -> Checked {
        for cells in &self.paradigms {
            ensure(cells.is_sorted_by_key(|cell| cell.field), "a paradigm is out of order")?;
            let exists = |cell: &Cell| cell.ending == Cell::EMPTY || (cell.ending as usize) < self.endings.len();
            ensure(cells.iter().all(exists), "an ending is missing")?;
        }
        for entry in &self.entries {
            let function = self.function_building(entry.function, entry.result)?;
            let fields = self.categories[function.category.index()].fields.len();
            let cells = self.paradigms.get(entry.paradigm as usize);
            let fits = cells.is_some_and(|cells| cells.last().is_none_or(|cell| (cell.field as usize) < fields));
            ensure(fits && function.args.is_empty(), "an entry does not fit its function")?;
            if function.guess.is_some() && cells.is_some_and(|cells| !cells.is_empty()) {
                let fault = format!("it guesses, so each of its forms must start with `{}`", Guess::STEM);
                self.blame(entry.function, ensure(entry.stem.starts_with(Guess::STEM), &fault))?;
            }
        }
        Ok(())
    }

    fn function_building(&self, function: FunctionId, result: NonterminalId) -> Checked<&Function> {
        let pair = self.functions.get(function.index()).zip(self.nonterminals.get(result.index()));
        ensure(pair.is_some_and(|(function, result)| function.category == result.category), "a result is mistyped")?;
        Ok(&self.functions[function.index()])
    }

    fn blame(&self, function: FunctionId, outcome: Checked) -> Checked {
        outcome.map_err(|fault| InvalidGrammar {
            function: Some(function),
            reason: format!("`{}` cannot be used: {}", self.functions[function.index()].name, fault.reason),
        })
    }
}
