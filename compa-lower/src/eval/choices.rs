//! Choices that hold for a whole rule: `for`, variants, and what the arguments are.
//!
//! A `for` variable starts as a *fan*, which holds all its values at once; an operation on a fan gives the fan of its
//! results. A fan that reaches the rule's strings in one place is a plain disjunction. Only one that reaches a param,
//! or two places, makes the rule branch.

use std::hash::{BuildHasher, Hash};

use compa_syntax::Span;
use compa_types::term::{Operator, Term};
use smallvec::SmallVec;

use super::value::{Cell, Env, List, Value};
use super::{Machine, Outcome, Stop, Then, fault};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Variable {
    /// A `for` or a list of variants, by a hash of its place and the calls that led there.
    Choice(u64),
    Param {
        arg: u32,
        param: u32,
    },
    /// Its values are the [`Filling`]s.
    Filled {
        arg: u32,
        field: u32,
    },
}

/// What a condition sees in a field.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Filling {
    Empty,
    Words,
    Missing,
}

impl Filling {
    pub(crate) const ALL: [Self; 3] = [Self::Empty, Self::Words, Self::Missing];
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Decision {
    pub(crate) variable: Variable,
    pub(crate) value: u32,
    pub(crate) count: u32,
    /// Where a choice is written.
    pub(crate) span: Span,
}

#[derive(Clone, Copy)]
pub(super) struct Fan {
    pub(super) variable: Variable,
    pub(super) span: Span,
    pub(super) options: List,
}

impl Fan {
    /// Starts the run again with this choice decided.
    pub(super) fn branch(self) -> Stop {
        Stop::Branch(Box::new(Decision { variable: self.variable, value: 0, count: self.options.len, span: self.span }))
    }
}

/// Tells apart the terms of a program, and the calls that reach one.
pub(super) fn place_hash(term: &Term, calls: u64) -> u64 {
    let mixed = (calls ^ std::ptr::from_ref(term) as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    (mixed ^ (mixed >> 29)).wrapping_mul(0xbf58_476d_1ce4_e5b9).rotate_left(32)
}

impl<'p> Machine<'p> {
    /// Makes the decision that stopped the last run, which started with `known` decisions.
    pub(crate) fn branch(&mut self, known: usize, decision: Decision) {
        self.decisions.truncate(known);
        self.decisions.push(decision);
        self.branching.insert(decision.variable);
    }

    /// Moves on to the next combination of decisions, if there is one.
    pub(crate) fn advance(&mut self) -> bool {
        while let Some(last) = self.decisions.last_mut() {
            last.value += 1;
            if last.value < last.count {
                return true;
            }
            self.decisions.pop();
        }
        false
    }

    /// The value of a variable in this run.
    pub(super) fn decide(&mut self, variable: Variable, count: u32, span: Span) -> Outcome<u32> {
        self.spend(self.decisions.len() / 4)?;
        if let Some(known) = self.decisions.iter().find(|decision| decision.variable == variable) {
            return Ok(known.value.min(count - 1));
        }
        self.decisions.push(Decision { variable, value: 0, count, span });
        Ok(0)
    }

    /// The value that is decided for a variable, or else the fan of them all.
    pub(super) fn open(
        &mut self,
        variable: Variable,
        count: u32,
        span: Span,
        option: Then<'_, 'p, u32>,
    ) -> Outcome<Value<'p>> {
        if count == 1 || self.branching.contains(&variable) {
            let value = self.decide(variable, count, span)?;
            return option(self, value);
        }
        self.spread(variable, count, span, option)
    }

    fn spread(&mut self, variable: Variable, count: u32, span: Span, option: Then<'_, 'p, u32>) -> Outcome<Value<'p>> {
        // Fans within fans multiply. Deciding costs as much time, and no memory.
        const DEEPEST: usize = 6;
        if self.fanned.contains(&variable) || self.fanned.len() >= DEEPEST {
            return Err(Stop::Branch(Box::new(Decision { variable, value: 0, count, span })));
        }
        self.spend(count as usize)?;
        self.fanned.push(variable);
        let mut options = SmallVec::<[Value; 8]>::new();
        for index in 0..count {
            options.push(match self.nested(|this| option(this, index)) {
                Err(Stop::Skip) => Value::Skipped,
                outcome => outcome?,
            });
        }
        self.fanned.pop();
        if options.iter().all(|option| matches!(option, Value::Skipped)) {
            return Err(Stop::Skip);
        }
        let options = self.list(&options);
        self.fans.push(Fan { variable, span, options });
        Ok(Value::Fan(self.fans.len() as u32 - 1))
    }

    /// The fan of an operation's results.
    pub(super) fn map(&mut self, fan: u32, operation: Then<'_, 'p, Value<'p>>) -> Outcome<Value<'p>> {
        let Fan { variable, span, options } = self.fans[fan as usize];
        self.spread(variable, options.len, span, &|this, index| match this.lists[(options.start + index) as usize] {
            Value::Skipped => Err(Stop::Skip),
            value => operation(this, value),
        })
    }

    /// Reads a cell for an operation that cannot work on a fan.
    #[inline]
    pub(super) fn settled(&mut self, cell: Cell) -> Outcome<Value<'p>> {
        match self.force(cell)? {
            Value::Fan(fan) => Err(self.fans[fan as usize].branch()),
            value => Ok(value),
        }
    }

    /// The variable of the `for` that `term` is.
    pub(super) fn choose(&mut self, term: &'p Term, env: Env) -> Outcome<Value<'p>> {
        let Term::For(ty, _, span) = *term else { return Err(Stop::Fault(None)) };
        let Some(count) = self.types.size(ty) else {
            return fault(span, "`for` needs a param type that is known here");
        };
        self.open(self.choice_at(term, env), count, span, &|this, value| this.value_at(ty, value))
    }

    fn choice_at(&self, term: &Term, env: Env) -> Variable {
        Variable::Choice(place_hash(term, self.frames[env.0 as usize].calls))
    }

    pub(super) fn variants(
        &mut self,
        term: &Term,
        options: &'p [Term],
        once: bool,
        env: Env,
        span: Span,
    ) -> Outcome<Value<'p>> {
        let variable = self.choice_at(term, env);
        let value =
            self.open(variable, options.len() as u32, span, &|this, index| this.eval(&options[index as usize], env))?;
        Ok(match value {
            Value::Fan(fan) if !once && self.fans[fan as usize].variable == variable => self.loosened(fan),
            _ => value,
        })
    }

    /// A fan of strings as a `\/`, which chooses afresh in each field.
    pub(super) fn loosened(&self, fan: u32) -> Value<'p> {
        let options = self.fans[fan as usize].options;
        let are_strings = self.lists[options.range()].iter().all(|option| option.is_string());
        if are_strings { Value::Operation(Operator::Choice, options) } else { Value::Fan(fan) }
    }

    /// A choice that is known by its alternatives, so that all that looks at the same ones shares it.
    pub(super) fn choice_among(alternatives: impl Hash) -> Variable {
        Variable::Choice(rustc_hash::FxBuildHasher.hash_one(alternatives))
    }

    /// Whether a string is not empty.
    pub(super) fn filled(&mut self, value: Value<'p>, span: Span) -> Outcome<Value<'p>> {
        match value {
            Value::Text(text) => Ok(Value::truth(!self.str(text).trim().is_empty())),
            Value::Field { arg, field } => {
                self.open(Variable::Filled { arg, field }, Filling::ALL.len() as u32, span, &|_, filling| {
                    let filling = Filling::ALL[filling as usize];
                    Ok(if filling == Filling::Missing {
                        Value::Missing
                    } else {
                        Value::truth(filling == Filling::Words)
                    })
                })
            }
            Value::Operation(Operator::Choice, options) => {
                let option = |this: &mut Self, index| this.filled(this.lists[(options.start + index) as usize], span);
                self.nested(|this| this.open(Self::choice_among((span, options.len)), options.len, span, &option))
            }
            Value::Operation(_, operands) => self.any_filled(operands, span),
            _ => self.otherwise(value, "a string", span, &|this, value| this.filled(value, span)),
        }
    }

    fn any_filled(&mut self, operands: List, span: Span) -> Outcome<Value<'p>> {
        let Some(len) = operands.len.checked_sub(1) else { return Ok(Value::truth(false)) };
        let first = self.nested(|this| this.filled(this.lists[operands.start as usize], span))?;
        self.test(first, span, &|this, holds| match holds {
            true => Ok(Value::truth(true)),
            false => this.nested(|this| this.any_filled(List { start: operands.start + 1, len }, span)),
        })
    }
}
