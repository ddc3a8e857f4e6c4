//! Checks tables, `case` and selections.

use compa_syntax::Span;
use compa_syntax::ast::{self, Expr, ExprKind};

use rustc_hash::FxHashSet;

use super::{Checker, FAILED, Typed};
use crate::coverage::coverage;
use crate::suggest::{counted, listing};
use crate::term::{Case, Pattern, Table, Term};
use crate::types::{Type, TypeId};

impl<'a> Checker<'a> {
    /// What `expected` says of a table's keys and cells.
    fn expected_table(&self, expected: TypeId) -> (TypeId, TypeId) {
        match self.program.types[expected] {
            Type::Table(key, cell) => (key, cell),
            Type::Unknown => (TypeId::UNKNOWN, TypeId::UNKNOWN),
            _ => (TypeId::ANY, TypeId::ANY),
        }
    }

    fn table_type(&mut self, key: TypeId, cell: TypeId) -> TypeId {
        let [key, cell] = [key, cell].map(|ty| if ty.is_vague() { TypeId::ANY } else { ty });
        self.types().intern(Type::Table(key, cell))
    }

    pub(super) fn table(
        &mut self,
        key: Option<&'a Expr>,
        written: &'a [ast::Case],
        expected: TypeId,
        span: Span,
    ) -> Typed {
        let (expected_key, mut cell) = self.expected_table(expected);
        let mut key = key.map_or(expected_key, |key| self.key_type(key));
        if key.is_vague() {
            for case in written {
                let shown = self.pattern_type(&case.pattern);
                key = self.types().refine(key, shown);
            }
        }
        if key == TypeId::UNKNOWN && self.is_strict() {
            let error = span.error("the type of this table's keys is not known");
            return self.fail(error.with_note("name it, as in `\\\\c : Case => …` or `table Case { … }`"));
        }
        let mut is_sound = true;
        let cases: Box<[Case]> = written.iter().map(|case| self.case(case, key, &mut cell, &mut is_sound)).collect();
        if self.is_strict() && is_sound && !key.is_vague() {
            is_sound = self.check_coverage(key, &cases, written, span);
        }
        let term = if is_sound || !self.is_strict() { self.table_term(key, cases, span) } else { Term::Fail(None) };
        (term, self.table_type(key, cell))
    }

    /// A long table that names each value in turn becomes a row, so that a selection need not search it.
    fn table_term(&self, key: TypeId, cases: Box<[Case]>, span: Span) -> Term {
        const LONG: usize = 64;
        let types = &self.program.types;
        let number = |case: &Case| match case.pattern {
            Pattern::Constructor(id, ref args) if args.is_empty() && types[key] == Type::Param(types[id].param) => {
                Some(types[id].first)
            }
            _ => None,
        };
        let numbers = || cases.iter().filter_map(number).collect::<FxHashSet<u32>>();
        if cases.len() < LONG || types.size(key) != Some(cases.len() as u32) || numbers().len() < cases.len() {
            return Term::Table(Table { cases, span });
        }
        let mut cases = cases.into_vec();
        cases.sort_by_key(number);
        Term::Row(key, cases.into_iter().map(|case| case.value).collect())
    }

    /// Reports gaps and unreachable cases, and says whether the table is whole.
    fn check_coverage(&mut self, key: TypeId, cases: &[Case], written: &[ast::Case], span: Span) -> bool {
        if matches!(cases, [only] if only.pattern.is_irrefutable()) {
            return true;
        }
        let Some(found) = coverage(&self.program.types, key, cases) else { return true };
        for case in found.unreachable {
            let span = written[case].pattern.span;
            self.complain(span.warning("this case is unreachable: those before it match all of its values"));
        }
        if !found.missing.is_empty() {
            let missing = listing(&found.missing);
            self.complain(span.error(format!("this table over {} has no case for {missing}", self.describe(key))));
        }
        found.missing.is_empty()
    }

    /// `table P [ … ]`.
    pub(super) fn row(&mut self, key: &'a Expr, written: &'a [Expr], expected: TypeId, span: Span) -> Typed {
        let (key, mut cell) = (self.key_type(key), self.expected_table(expected).1);
        let cells: Box<[Term]> = written.iter().map(|value| self.branch(value, &mut cell)).collect();
        let term = match self.program.types.size(key) {
            Some(size) if size as usize != cells.len() => {
                let (values, cells) = (counted(size as usize, "value"), counted(cells.len(), "cell"));
                let mut error = span.error(format!("{} has {values}, and this table has {cells}", self.describe(key)));
                let lacking =
                    (written.len() as u32..size).map(|value| self.program.types.spell(key, value, &mut |_| ()));
                if written.len() < size as usize {
                    error.message += &format!(": it lacks {}", listing(lacking));
                }
                self.fail(error).0
            }
            _ => Term::Row(key, cells),
        };
        (term, self.table_type(key, cell))
    }

    pub(super) fn select(&mut self, table: &'a Expr, key: &'a Expr, expected: TypeId, span: Span) -> Typed {
        // The key shows the type of a table that is written in place.
        let known_key = matches!(table.kind, ExprKind::Table(None, _)).then(|| self.infer(key));
        let (table_term, ty) = match (&known_key, &table.kind) {
            (Some((_, key)), _) => {
                let hint = self.types().intern(Type::Table(*key, expected));
                self.guided(table, hint)
            }
            (_, ExprKind::Table(..) | ExprKind::Values(..)) => {
                let hint = self.types().intern(Type::Table(TypeId::UNKNOWN, expected));
                self.guided(table, hint)
            }
            _ => self.infer(table),
        };
        let (wanted, cell) = self.expected_table(ty);
        let key_term = known_key.unwrap_or_else(|| self.check(key, wanted)).0;
        if self.is_strict() && !matches!(self.program.types[ty], Type::Table(..) | Type::Any) {
            self.complain(table.span.error(format!("expected a table before `!`, found {}", self.describe(ty))));
            return FAILED;
        }
        (Term::Select(Box::new([table_term, key_term]), span), cell)
    }
}
