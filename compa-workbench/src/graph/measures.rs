//! How large an expression's graph is (Hublet 2022, Definitions 20 and 23).

use idl_pmcfg_core::grammar::{Expr, Grammar};

#[derive(Clone, Copy)]
pub(crate) struct Measures {
    /// The branches that lie side by side.
    pub(crate) height: u64,
    /// The most words and fields on one path.
    pub(crate) width: u64,
    /// The cuts at which a word or a field is read next. An alternative counts as a cut of its own.
    reading_cuts: f64,
}

impl Measures {
    /// By expression.
    pub(crate) fn of_all(grammar: &Grammar) -> Vec<Self> {
        let mut all: Vec<Self> = Vec::with_capacity(grammar.exprs().len());
        for (id, expr) in grammar.exprs() {
            let combine = |a: Self, b: Self| match expr {
                Expr::Concat(_) => Self {
                    height: a.height.max(b.height),
                    width: a.width.saturating_add(b.width),
                    reading_cuts: a.reading_cuts + b.reading_cuts,
                },
                _ => Self {
                    height: a.height.saturating_add(b.height),
                    width: a.width.max(b.width),
                    reading_cuts: match expr {
                        Expr::Interleave(_) => a.cuts() * b.cuts() - 1.0,
                        _ => a.reading_cuts + b.reading_cuts,
                    },
                },
            };
            let is_atom = matches!(expr, Expr::Word(_) | Expr::Field { .. });
            let alone = Self { height: 1, width: 1, reading_cuts: f64::from(is_atom) };
            let second = grammar.second(id);
            let operands = second.as_ref().map_or(expr.operands(), |operands| operands);
            all.push(operands.iter().map(|operand| all[operand.index()]).reduce(combine).unwrap_or(alone));
        }
        all
    }

    /// The stable cuts: those that have no empty move to make.
    pub(crate) fn cuts(self) -> f64 {
        self.reading_cuts + 1.0
    }

    /// The decimal logarithm of (width + 1) ^ height + 2, the paper's bound on the stable cuts.
    pub(crate) fn log_bound(self) -> f64 {
        let log = self.height as f64 * (self.width as f64 + 1.0).log10();
        log + (1.0 + 2.0 / 10_f64.powf(log)).log10()
    }
}
