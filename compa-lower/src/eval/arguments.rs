//! The arguments of a rule, which take shape as they are read.

use compa_syntax::Span;

use super::value::{Cell, List, Slot, Value};
use super::{Machine, Outcome, Stop, Variable};
use crate::layout::{Layout, Shape, renamed};

/// A part of an argument, whose strings and params start at these indices.
#[derive(Clone, Copy)]
pub(super) struct View<'p> {
    layout: &'p Layout,
    arg: u32,
    field: u32,
    param: u32,
}

impl<'p> Machine<'p> {
    pub(super) fn argument(&mut self, arg: u32, layout: &'p Layout) -> Cell {
        self.unread(View { layout, arg, field: 0, param: 0 })
    }

    fn unread(&mut self, view: View<'p>) -> Cell {
        self.views.push(view);
        self.allocate(Slot::Argument(self.views.len() as u32 - 1))
    }

    pub(super) fn look_at(&mut self, index: u32) -> Outcome<Value<'p>> {
        let View { layout, arg, mut field, mut param } = self.views[index as usize];
        match &layout.shape {
            Shape::Empty => Ok(Value::Missing),
            Shape::Text => Ok(Value::Field { arg, field }),
            Shape::Param(naming) => {
                let count = self.types.size(naming.declared).unwrap_or(1);
                let number = self.decide(Variable::Param { arg, param }, count, Span::default())?;
                let number = renamed(self.types, naming.declared, number, naming.found).ok_or(Stop::Skip)?;
                self.value_at(naming.found, number)
            }
            Shape::Table { .. } => Ok(Value::View(index)),
            Shape::Record(parts) => {
                self.spend(parts.len())?;
                for (label, layout) in parts {
                    let cell = self.unread(View { layout, arg, field, param });
                    self.fields.push((*label, cell));
                    (field, param) = (field + layout.fields, param + layout.params);
                }
                let record = List::last(self.fields.len(), parts.len());
                self.fields[record.range()].sort_unstable_by_key(|field| field.0);
                Ok(Value::Record(record))
            }
        }
    }

    /// The strings of a table in an argument, if it has nothing else and lies just as `wanted` does.
    pub(super) fn strings_of_view(
        &self,
        index: u32,
        wanted: &Layout,
    ) -> Option<impl Iterator<Item = Value<'p>> + use<'p>> {
        let View { layout, arg, field, .. } = self.views[index as usize];
        (wanted.params == 0 && layout == wanted)
            .then(|| (field..field + layout.fields).map(move |field| Value::Field { arg, field }))
    }

    /// A cell of a table in an argument.
    pub(super) fn select_view(&mut self, index: u32, key: Value<'p>, span: Span) -> Outcome<Value<'p>> {
        let View { layout, arg, field, param } = self.views[index as usize];
        let Shape::Table { key: naming, keys, cell } = &layout.shape else { return Ok(Value::Missing) };
        self.with_number(naming.found, key, span, &|this, number| {
            let place = || keys.iter().position(|&key| key == number).map(|place| place as u32);
            let Some(number) = (naming.declared == naming.found).then_some(number).or_else(place) else {
                return Ok(Value::Missing);
            };
            let (field, param) = (field + number * cell.fields, param + number * cell.params);
            this.views.push(View { layout: cell, arg, field, param });
            this.look_at(this.views.len() as u32 - 1)
        })
    }
}
