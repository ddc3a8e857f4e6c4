//! How large an expression's graph is (Hublet 2022, Definitions 11 and 20).

use idl_pmcfg_core::grammar::{Expr, Grammar};

#[derive(Clone, Copy)]
pub(crate) struct Measures {
    /// The branches that lie side by side.
    pub(crate) height: u64,
    /// The most words and fields on one path.
    pub(crate) width: u64,
    /// The cuts other than the first and the last.
    inner_cuts: f64,
}

impl Measures {
    /// By expression.
    pub(crate) fn of_all(grammar: &Grammar) -> Vec<Self> {
        let mut all: Vec<Self> = Vec::with_capacity(grammar.exprs().len());
        for (_, expr) in grammar.exprs() {
            let operands = expr.operands().iter().map(|operand| all[operand.index()]);
            let beside = |a: Self, b: Self, inner_cuts| Self {
                height: a.height.saturating_add(b.height),
                width: a.width.max(b.width),
                inner_cuts,
            };
            let combined = match expr {
                Expr::Word(_) | Expr::Field { .. } => None,
                Expr::Concat(_) => operands.reduce(|a, b| Self {
                    height: a.height.max(b.height),
                    width: a.width.saturating_add(b.width),
                    inner_cuts: a.inner_cuts + 1.0 + b.inner_cuts,
                }),
                Expr::Choice(_) => operands.reduce(|a, b| beside(a, b, a.inner_cuts + b.inner_cuts)),
                Expr::Interleave(_) | Expr::Lock(_) => operands
                    .map(|branch| Self { inner_cuts: branch.cuts(), ..branch })
                    .reduce(|a, b| beside(a, b, a.inner_cuts * b.inner_cuts)),
            };
            all.push(combined.unwrap_or(Self { height: 1, width: 1, inner_cuts: 0.0 }));
        }
        all
    }

    pub(crate) fn cuts(self) -> f64 {
        self.inner_cuts + 2.0
    }

    /// The decimal logarithm of (width + 1) ^ height + 2, which bounds the cuts that have no empty move to make.
    pub(crate) fn log_bound(self) -> f64 {
        let log = self.height as f64 * (self.width as f64 + 1.0).log10();
        log + (1.0 + 2.0 / 10_f64.powf(log)).log10()
    }
}
