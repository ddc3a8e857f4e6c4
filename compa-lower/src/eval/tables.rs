//! Selects from tables.

use compa_syntax::Span;
use compa_types::term::{Case, Table};
use compa_types::types::ConstructorId;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::choices::Site;
use super::value::{Cell, Env, List, Slot, Value};
use super::{Machine, Outcome, Stop, fault};

/// Tables over more values than this do not remember their cells.
const LARGEST_MEMO: u32 = 4_096;

#[derive(Clone, Copy)]
pub(super) struct Closure<'p> {
    table: &'p Table,
    env: Env,
    memo: Memo,
}

/// Many tables are selected from once, so room for the cells is made only at the second selection.
#[derive(Clone, Copy)]
enum Memo {
    Unused,
    UsedOnce,
    Cells(List),
}

/// The address of a table, and a param value.
type Selection = (usize, ConstructorId, u32);

/// Which case a param value matches, and what it binds. That is the same for every word, so it outlasts a run.
#[derive(Default)]
pub(super) struct Matched<'p> {
    cases: FxHashMap<Selection, (&'p Case, List)>,
    values: Vec<Slot<'p>>,
}

impl<'p> Matched<'p> {
    /// Says whether it could.
    fn remember(
        &mut self,
        selection: Selection,
        case: &'p Case,
        values: impl Iterator<Item = Slot<'p>> + Clone,
    ) -> bool {
        const MOST: usize = 1 << 20;
        let is_lasting = values.clone().all(|slot| matches!(slot, Slot::Ready(Value::Param(..) | Value::Int(_))));
        if !is_lasting || self.cases.len() + self.values.len() >= MOST {
            return false;
        }
        self.values.extend(values);
        self.cases.insert(selection, (case, List::last(self.values.len(), case.variables as usize)));
        true
    }
}

impl<'p> Machine<'p> {
    pub(super) fn closure(&mut self, table: &'p Table, env: Env) -> Value<'p> {
        self.tables.push(Closure { table, env, memo: Memo::Unused });
        Value::Table(self.tables.len() as u32 - 1)
    }

    pub(super) fn select(&mut self, table: Value<'p>, key: Cell, site: Site, span: Span) -> Outcome<Value<'p>> {
        match table {
            Value::Table(index) => self.select_closure(index as usize, key, site),
            Value::Row(ty, cells) => {
                let key = self.force(key)?;
                self.with_number(ty, key, span, &|this, number| match number < cells.len {
                    true => this.force(Cell(cells.start + number)),
                    false => fault(span, "the table has too few cells"),
                })
            }
            Value::View(view) => {
                let key = self.force(key)?;
                self.select_view(view, key, span)
            }
            _ => self.otherwise(table, "a table", span, &|this, table| this.select(table, key, site, span)),
        }
    }

    fn select_closure(&mut self, index: usize, key: Cell, site: Site) -> Outcome<Value<'p>> {
        let Closure { table, env, memo } = self.tables[index];
        let Slot::Ready(Value::Param(constructor, number)) = self.cells[key.0 as usize] else {
            return self.cases(table, env, key, site);
        };
        let size = self.types[self.types[constructor].param].size;
        let cells = match memo {
            Memo::Cells(cells) if cells.len == size => cells,
            Memo::UsedOnce if size <= LARGEST_MEMO => {
                self.spend(size as usize / 2)?;
                self.cells.resize(self.cells.len() + size as usize, Slot::Vacant);
                let cells = List::last(self.cells.len(), size as usize);
                self.tables[index].memo = Memo::Cells(cells);
                cells
            }
            _ => {
                self.tables[index].memo = Memo::UsedOnce;
                return self.cases(table, env, key, site);
            }
        };
        let place = (cells.start + number) as usize;
        if let Slot::Ready(value) = self.cells[place] {
            return Ok(value);
        }
        let value = self.cases(table, env, key, site)?;
        self.cells[place] = Slot::Ready(value);
        Ok(value)
    }

    /// The value of the first case that matches. The key is read only if a pattern looks at it.
    pub(super) fn cases(&mut self, table: &'p Table, env: Env, key: Cell, site: Site) -> Outcome<Value<'p>> {
        if let Some(first) = table.cases.first().filter(|case| case.pattern.is_irrefutable()) {
            let env = if first.variables == 0 { env } else { self.bind(env, key) };
            return self.eval(&first.value, env);
        }
        let value = self.force(key)?;
        if let Value::Fan(_) | Value::Operation(..) = value {
            return self.cases_of_each(table, env, key, key, site);
        }
        let known = if let Value::Param(constructor, number) = value {
            Some((std::ptr::from_ref(table).addr(), constructor, number))
        } else {
            None
        };
        if let Some(&(case, values)) = known.and_then(|known| self.matched.cases.get(&known)) {
            let mut env = env;
            for index in values.range() {
                self.cells.push(self.matched.values[index]);
                env = self.bind(env, Cell(self.cells.len() as u32 - 1));
            }
            return self.eval(&case.value, env);
        }
        let (mut variables, steps, expansions) = (SmallVec::new(), self.steps, self.expansions);
        for case in &table.cases {
            variables.clear();
            variables.resize(case.variables as usize, Cell(0));
            let is_match = match self.matches(&case.pattern, key, env, &mut variables, table.span) {
                Err(Stop::Several(part)) => return self.cases_of_each(table, env, key, part, site),
                outcome => outcome?,
            };
            if is_match {
                let values = variables.iter().map(|cell| self.cells[cell.0 as usize]);
                match known {
                    // Whether a limit is reached must not depend on what this thread has remembered.
                    Some(known) if self.expansions == expansions && self.matched.remember(known, case, values) => {
                        self.steps = steps
                    }
                    _ => self.spend(table.cases.len() / 16)?,
                }
                let env = variables.iter().fold(env, |env, &cell| self.bind(env, cell));
                return self.eval(&case.value, env);
            }
        }
        match value {
            Value::Missing => Ok(Value::Missing),
            _ => fault(table.span, format!("no case matches {}", self.spell(value))),
        }
    }

    /// Matches a key once for each alternative of its `part`.
    #[cold]
    fn cases_of_each(&mut self, table: &'p Table, env: Env, key: Cell, part: Cell, site: Site) -> Outcome<Value<'p>> {
        let select = |this: &mut Self, (value, site)| {
            let key = this.replaced(key, part, value)?.ok_or(Stop::Fault(None))?;
            this.nested(|this| this.cases(table, env, key, site))
        };
        match self.force(part)? {
            Value::Fan(fan) => self.map(fan, &|this, value| select(this, (value, site))),
            strings => self.for_each_string(strings, "matched", site, table.span, &select),
        }
    }

    /// A copy of `whole` with a value in the place of `part`, if it has that part.
    fn replaced(&mut self, whole: Cell, part: Cell, value: Value<'p>) -> Outcome<Option<Cell>> {
        if whole.0 == part.0 {
            return Ok(Some(self.ready(value)));
        }
        let Slot::Ready(Value::Record(record)) = self.cells[whole.0 as usize] else { return Ok(None) };
        for (offset, index) in record.range().enumerate() {
            if let Some(cell) = self.nested(|this| this.replaced(this.fields[index].1, part, value))? {
                self.spend(record.len as usize)?;
                self.fields.extend_from_within(record.range());
                let copy = List::last(self.fields.len(), record.len as usize);
                self.fields[copy.start as usize + offset].1 = cell;
                return Ok(Some(self.ready(Value::Record(copy))));
            }
        }
        Ok(None)
    }
}
