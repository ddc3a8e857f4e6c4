//! The functions of GF's `Predef`.

use compa_syntax::Span;
use compa_types::term::{Primitive, Term, Text};
use compa_types::types::{ConstructorId, Type, TypeId};
use smallvec::SmallVec;

use super::choices::Site;
use super::value::{Env, Value};
use super::{Machine, Outcome, Then, fault};

fn truth(holds: bool) -> Value<'static> {
    if holds { Value::Param(ConstructorId::PTRUE, 0) } else { Value::Param(ConstructorId::PFALSE, 1) }
}

impl<'p> Machine<'p> {
    /// A primitive whose first arguments have the values `done`.
    pub(super) fn primitive(
        &mut self,
        primitive: Primitive,
        done: &[Value<'p>],
        args: &'p [Term],
        env: Env,
        span: Span,
    ) -> Outcome<Value<'p>> {
        let Some(next) = args.get(done.len()) else { return self.compute(primitive, done, span) };
        let value = self.eval(next, env)?;
        self.with_plain(value, self.site(next, env), span, &|this, value| {
            let done: SmallVec<[Value; 3]> = done.iter().copied().chain([value]).collect();
            this.primitive(primitive, &done, args, env, span)
        })
    }

    /// Goes on with each alternative of a value.
    fn with_plain(
        &mut self,
        value: Value<'p>,
        site: Site,
        span: Span,
        then: Then<'_, 'p, Value<'p>>,
    ) -> Outcome<Value<'p>> {
        match value {
            Value::Fan(fan) => self.map(fan, &|this, value| this.with_plain(value, site, span, then)),
            Value::Operation(..) | Value::Field { .. } => {
                self.for_each_string(value, "taken apart", site, span, &|this, (text, _)| then(this, text))
            }
            _ => then(self, value),
        }
    }

    fn compute(&mut self, primitive: Primitive, args: &[Value<'p>], span: Span) -> Outcome<Value<'p>> {
        use Primitive::*;
        use Value::{Int, Missing, Text};
        for arg in args {
            self.spend(if let Text(text) = arg { text.len as usize / 8 } else { 0 })?;
        }
        Ok(match (primitive, args) {
            (Error, &[Text(message)]) => return fault(span, self.str(message).chars().take(500).collect::<String>()),
            (Error, _) => return fault(span, "`Predef.error` is called"),
            (Length, &[Text(text)]) => Int(self.str(text).chars().count() as i64),
            (Drop, &[Int(count), Text(text)]) => Text(self.cut(text, count, false).1),
            (Take, &[Int(count), Text(text)]) => Text(self.cut(text, count, false).0),
            (DropLast, &[Int(count), Text(text)]) => Text(self.cut(text, count, true).0),
            (TakeLast, &[Int(count), Text(text)]) => Text(self.cut(text, count, true).1),
            (EqualInts, &[Int(a), Int(b)]) => truth(a == b),
            (LessInt, &[Int(a), Int(b)]) => truth(a < b),
            (Plus, &[Int(a), Int(b)]) => Int(a.saturating_add(b)),
            (EqualStrings, &[Text(a), Text(b)]) => truth(self.str(a) == self.str(b)),
            (Occurs, &[Text(part), Text(whole)]) => truth(self.str(whole).contains(self.str(part))),
            (AnyOccurs, &[Text(letters), Text(whole)]) => {
                self.spend(letters.len as usize * whole.len as usize / 256)?;
                truth(self.str(letters).chars().any(|letter| self.str(whole).contains(letter)))
            }
            (IsUpper, &[Text(text)]) => truth(self.str(text).chars().all(char::is_uppercase)),
            (EqualStrings, [Missing, Missing]) => truth(true),
            (EqualStrings | Occurs | AnyOccurs | IsUpper, _) => truth(false),
            // GF maps one character to one, so `ß` has no capital.
            (ToUpper, &[Text(text)]) => {
                let upper = |c: char| {
                    Some(c.to_uppercase())
                        .filter(|upper| upper.len() == 1)
                        .and_then(|mut upper| upper.next())
                        .unwrap_or(c)
                };
                self.new_text(&self.str(text).chars().map(upper).collect::<String>())?
            }
            (ToLower, &[Text(text)]) => {
                self.new_text(&self.str(text).chars().filter_map(|c| c.to_lowercase().next()).collect::<String>())?
            }
            _ if args.iter().any(|arg| matches!(arg, Missing)) => Missing,
            (Show, &[_, value]) => self.new_text(&self.spell(value))?,
            (Read, &[Value::Type(ty), Text(name)]) => match self.types.constructor_named(ty, self.str(name)) {
                Some(constructor) => Value::Param(constructor, self.types[constructor].first),
                None => {
                    return fault(span, format!("\"{}\" is no value of `{}`", self.str(name), self.types.describe(ty)));
                }
            },
            (EqualValues, &[Value::Type(ty), a, b]) => {
                truth(self.number_of(ty, a, span)? == self.number_of(ty, b, span)?)
            }
            (FirstString, &[Value::Type(ty), value]) => self.first_string(ty, value, span)?.unwrap_or(Missing),
            _ => return fault(span, "the arguments do not fit this function of `Predef`"),
        })
    }

    /// Splits a string so many characters from its start or its end.
    fn cut(&self, text: Text, count: i64, from_end: bool) -> (Text, Text) {
        let (whole, count) = (self.str(text), usize::try_from(count).unwrap_or(0));
        let mut offsets = whole.char_indices().map(|(offset, _)| offset).chain([whole.len()]);
        let cut =
            if from_end { offsets.nth_back(count).unwrap_or(0) } else { offsets.nth(count).unwrap_or(whole.len()) };
        self.split(text, cut as u32).unwrap_or_default()
    }

    fn first_string(&mut self, ty: TypeId, value: Value<'p>, span: Span) -> Outcome<Option<Value<'p>>> {
        let types = self.types;
        match &types[ty] {
            Type::Set => Ok(Some(value)),
            &Type::Table(key, cell) => {
                let key = self.value_at(key, 0)?;
                let key = self.ready(key);
                let first = self.select(value, key, Site::default(), span)?;
                self.first_string(cell, first, span)
            }
            Type::Record(fields) => {
                let main = fields.iter().find(|field| &types[field.0] == "s");
                let Some(&(label, ty)) = main.or(fields.first()) else { return Ok(None) };
                let first = self.project(value, label, span)?;
                self.first_string(ty, first, span)
            }
            _ => Ok(None),
        }
    }
}
