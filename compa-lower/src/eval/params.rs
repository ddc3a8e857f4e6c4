//! Builds param values, and converts between a value and its number.

use compa_syntax::Span;
use compa_types::term::Term;
use compa_types::types::{ConstructorId, Type, TypeId};
use smallvec::SmallVec;

use super::value::{Env, List, Value};
use super::{Machine, Outcome, Stop, Then, fault};

impl<'p> Machine<'p> {
    #[inline]
    pub(super) fn value_at(&mut self, ty: TypeId, number: u32) -> Outcome<Value<'p>> {
        match self.types[ty] {
            Type::Param(param) => Ok(Value::Param(self.types.constructor_at(param, number), number)),
            Type::Record(_) => self.record_at(ty, number),
            _ => Ok(Value::Int(number.into())),
        }
    }

    fn record_at(&mut self, ty: TypeId, number: u32) -> Outcome<Value<'p>> {
        let types = self.types;
        let fields = types.fields(ty).map_or(&[][..], |fields| fields);
        self.spend(fields.len())?;
        let digits = types.digits(fields.iter().map(|field| field.1), types.size(ty).unwrap_or(1), number);
        let mut cells = SmallVec::<[_; 8]>::new();
        for (field, (ty, number)) in fields.iter().zip(digits) {
            let value = self.value_at(ty, number)?;
            cells.push((field.0, self.ready(value)));
        }
        cells.sort_by_key(|field| field.0);
        self.fields.extend_from_slice(&cells);
        Ok(Value::Record(List::last(self.fields.len(), cells.len())))
    }

    /// The number of a value of `ty`. A rule that needs a missing one is cancelled.
    #[inline]
    pub(super) fn number_of(&mut self, ty: TypeId, value: Value<'p>, span: Span) -> Outcome<u32> {
        let types = self.types;
        match (value, &types[ty]) {
            (Value::Param(constructor, number), &Type::Param(param)) if types[constructor].param == param => Ok(number),
            _ => self.unusual_number(ty, value, span),
        }
    }

    fn unusual_number(&mut self, ty: TypeId, value: Value<'p>, span: Span) -> Outcome<u32> {
        let types = self.types;
        match (value, &types[ty]) {
            (Value::Int(number), &Type::Range(count)) if (0..count.into()).contains(&number) => Ok(number as u32),
            (Value::Record(_), Type::Record(fields)) if types.size(ty).is_some() => {
                self.spend(fields.len())?;
                fields.iter().try_fold(0, |number, &(label, ty)| {
                    let part = self.project(value, label, span)?;
                    Ok(number * types.size(ty).unwrap_or(1) + self.number_of(ty, part, span)?)
                })
            }
            (Value::Param(_, number), Type::Any | Type::Variable(..)) => Ok(number),
            (Value::Fan(fan), _) => Err(self.fans[fan as usize].branch()),
            (Value::Missing, _) => Err(Stop::Skip),
            _ => fault(span, format!("expected a value of `{}`, found {}", types.describe(ty), self.spell(value))),
        }
    }

    /// A constructor whose first `done` arguments have given `number`.
    pub(super) fn construct(
        &mut self,
        id: ConstructorId,
        done: usize,
        mut number: u32,
        args: &'p [Term],
        env: Env,
        span: Span,
    ) -> Outcome<Value<'p>> {
        let constructor = &self.types[id];
        for (index, (arg, &ty)) in args.iter().zip(&constructor.args).enumerate().skip(done) {
            number *= self.types.size(ty).unwrap_or(1);
            match self.eval(arg, env)? {
                value @ (Value::Fan(_) | Value::Missing) => {
                    return self.with_number(ty, value, span, &|this, digit| {
                        this.construct(id, index + 1, number + digit, args, env, span)
                    });
                }
                value => number += self.number_of(ty, value, span)?,
            }
        }
        Ok(Value::Param(id, constructor.first + number))
    }

    /// Goes on with the number of a value, or with that of each value in a fan.
    pub(super) fn with_number(
        &mut self,
        ty: TypeId,
        value: Value<'p>,
        span: Span,
        then: Then<'_, 'p, u32>,
    ) -> Outcome<Value<'p>> {
        match value {
            Value::Fan(fan) => self.map(fan, &|this, value| this.with_number(ty, value, span, then)),
            Value::Missing => Ok(Value::Missing),
            _ => self.number_of(ty, value, span).and_then(|number| then(self, number)),
        }
    }

    pub(super) fn equal(&mut self, ty: TypeId, operands: &'p [Term; 2], env: Env, span: Span) -> Outcome<Value<'p>> {
        let (left, right) = (self.eval(&operands[0], env)?, self.eval(&operands[1], env)?);
        self.with_number(ty, left, span, &|this, left| {
            this.with_number(ty, right, span, &|_, right| Ok(Value::truth(left == right)))
        })
    }

    /// A value for a message.
    pub(super) fn spell(&self, value: Value<'p>) -> String {
        self.spell_within(value, 3)
    }

    fn spell_within(&self, value: Value<'p>, depth: u32) -> String {
        match value {
            Value::Text(text) => format!("\"{}\"", self.str(text).chars().take(80).collect::<String>()),
            Value::Param(constructor, number) => self.types.spell_constructor(constructor, number, &mut |_| ()),
            Value::Int(number) => number.to_string(),
            Value::Record(fields) if depth > 0 => {
                let part = |field: &(_, super::Cell)| match self.cells[field.1.0 as usize] {
                    super::Slot::Ready(value) => self.spell_within(value, depth - 1),
                    _ => "_".to_owned(),
                };
                format!("<{}>", self.fields[fields.range()].iter().take(8).map(part).collect::<Vec<_>>().join(", "))
            }
            _ => value.kind().to_owned(),
        }
    }
}
