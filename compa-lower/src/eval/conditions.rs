//! Conditions. Each is given the rest of its `if`, so that a `\/` in it can give a `\/` of the branches.

use compa_syntax::Span;
use compa_types::term::{Operator, Term};
use compa_types::types::ConstructorId;

use super::choices::Site;
use super::value::{Env, List, Value};
use super::{Filling, Machine, Outcome, Then, Variable};

/// The kinds of string that a set holds.
#[derive(Clone, Copy)]
struct Kinds {
    empty: bool,
    words: bool,
}

impl<'p> Machine<'p> {
    /// Goes on with each truth value that a term can have.
    pub(super) fn condition(
        &mut self,
        term: &'p Term,
        env: Env,
        span: Span,
        then: Then<'_, 'p, bool>,
    ) -> Outcome<Value<'p>> {
        match term {
            Term::Filled(operand, span) => {
                let value = self.eval(operand, env)?;
                self.filled(value, self.site(term, env), *span, then)
            }
            Term::Connective { decisive, operands, span } => self.connective(*decisive, operands, env, *span, then),
            Term::If(parts, span) => self.nested(|this| {
                this.condition(&parts[0], env, *span, &|this, holds| {
                    this.nested(|this| this.condition(&parts[if holds { 1 } else { 2 }], env, *span, then))
                })
            }),
            _ => self.eval(term, env).and_then(|value| self.test(value, span, then)),
        }
    }

    fn test(&mut self, condition: Value<'p>, span: Span, then: Then<'_, 'p, bool>) -> Outcome<Value<'p>> {
        match condition {
            Value::Param(constructor, _) => then(self, constructor == ConstructorId::TRUE),
            _ => self.otherwise(condition, "a condition", span, &|this, condition| this.test(condition, span, then)),
        }
    }

    fn connective(
        &mut self,
        decisive: bool,
        operands: &'p [Term],
        env: Env,
        span: Span,
        then: Then<'_, 'p, bool>,
    ) -> Outcome<Value<'p>> {
        for (index, operand) in operands.iter().enumerate() {
            let rest = |this: &mut Self, holds| match holds == decisive {
                true => then(this, decisive),
                false => this.connective(decisive, &operands[index + 1..], env, span, then),
            };
            if looks_at_strings(operand) {
                return self.nested(|this| this.condition(operand, env, span, &rest));
            }
            // A long chain of plain operands takes no depth.
            match self.eval(operand, env)? {
                Value::Param(constructor, _) if (constructor == ConstructorId::TRUE) != decisive => {}
                value => return self.test(value, span, &rest),
            }
        }
        then(self, !decisive)
    }

    /// Goes on with whether a string is not empty.
    fn filled(&mut self, value: Value<'p>, site: Site, span: Span, then: Then<'_, 'p, bool>) -> Outcome<Value<'p>> {
        self.nested(|this| match value {
            Value::Text(text) => then(this, !this.is_blank(text)),
            Value::Field { arg, field } => {
                let option = |this: &mut Self, index| match Filling::ALL[index as usize] {
                    Filling::Missing => Ok(Value::Missing),
                    filling => then(this, filling == Filling::Words),
                };
                this.open(Variable::Filled { arg, field }, Filling::ALL.len() as u32, span, &option)
            }
            Value::Operation(operator, operands) => {
                let mut site = site;
                match this.survey(value, &mut site)? {
                    Some(Kinds { empty: false, words: false }) => Ok(Value::Missing),
                    Some(Kinds { empty: true, words: true }) => {
                        this.either(site, 2, span, &|this, index| then(this, index == 0))
                    }
                    Some(Kinds { words, .. }) => then(this, words),
                    None if operator == Operator::Choice => this.either(site, operands.len, span, &|this, index| {
                        this.filled(this.lists[(operands.start + index) as usize], site, span, then)
                    }),
                    None => this.any_filled(operands, false, site, span, then),
                }
            }
            _ => this.otherwise(value, "a string", span, &|this, value| this.filled(value, site, span, then)),
        })
    }

    /// Every operand is looked at, also after words are `found`, since one that is missing makes the whole missing.
    fn any_filled(
        &mut self,
        operands: List,
        found: bool,
        site: Site,
        span: Span,
        then: Then<'_, 'p, bool>,
    ) -> Outcome<Value<'p>> {
        let Some(len) = operands.len.checked_sub(1) else { return then(self, found) };
        self.filled(self.lists[operands.start as usize], site.with(len), span, &|this, holds| {
            this.any_filled(List { start: operands.start + 1, len }, found || holds, site, span, then)
        })
    }

    /// What a set holds, unless that depends on an argument or a choice. The set is mixed into `site`, so that the
    /// cells of a table share a choice only if they look at the same strings.
    fn survey(&mut self, value: Value<'p>, site: &mut Site) -> Outcome<Option<Kinds>> {
        *site = match value {
            Value::Text(text) => site.with(self.str(text)),
            Value::Field { arg, field } => site.with((arg, field)),
            Value::Fan(fan) => site.with(self.fans[fan as usize].variable),
            Value::Operation(operator, operands) => site.with((operator, operands.len)),
            _ => site.with(()),
        };
        Ok(match value {
            Value::Text(text) => {
                self.spend(text.len as usize / 8)?;
                let empty = self.is_blank(text);
                Some(Kinds { empty, words: !empty })
            }
            Value::Missing => Some(Kinds { empty: false, words: false }),
            Value::Operation(operator, operands) => {
                let mut all = Some(Kinds { empty: operator != Operator::Choice, words: false });
                for index in operands.range() {
                    let own = self.nested(|this| this.survey(this.lists[index], site))?;
                    all = all.zip(own).map(|(a, b)| match operator {
                        Operator::Choice => Kinds { empty: a.empty || b.empty, words: a.words || b.words },
                        _ => Kinds {
                            empty: a.empty && b.empty,
                            words: (a.words && (b.empty || b.words)) || (a.empty && b.words),
                        },
                    });
                }
                all
            }
            _ => None,
        })
    }
}

/// Whether a string is tested in the condition itself, rather than in something that it names or calls.
fn looks_at_strings(condition: &Term) -> bool {
    match condition {
        Term::Filled(..) => true,
        Term::Connective { operands, .. } => operands.iter().any(looks_at_strings),
        Term::If(parts, _) => parts.iter().any(looks_at_strings),
        _ => false,
    }
}
