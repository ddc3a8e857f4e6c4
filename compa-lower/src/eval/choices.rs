//! Choices that hold for a whole rule: `for`, variants, and what the arguments are.
//!
//! A `for` variable starts as a *fan*, which holds all its values at once; an operation on a fan gives the fan of its
//! results. A fan that reaches the rule's strings in one place is a plain disjunction. Only one that reaches a param,
//! or two places, makes the rule branch.
//!
//! A choice is known by its [`Site`], so each call of an `oper` has its own, while the cells of a table share theirs.
//! What looks into a `\/` (a condition, a pattern, a function of `Predef`) is the `variants` of its results for each
//! string: a `\/` again if those are strings, and else a choice.

use std::hash::{BuildHasher, Hash};

use compa_syntax::Span;
use compa_types::term::{Operator, Term};
use compa_types::types::Label;
use smallvec::SmallVec;

use super::value::{Cell, Env, List, Value};
use super::{Machine, Outcome, Stop, Then, fault};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Variable {
    /// A `for`, a list of variants, or a look into a `\/`.
    Choice(Site),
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
    /// Whether its alternatives are strings, unless they are all missing.
    of_strings: Option<bool>,
}

impl Fan {
    /// Starts the run again with this choice decided.
    pub(super) fn branch(self) -> Stop {
        Stop::Branch(Box::new(Decision { variable: self.variable, value: 0, count: self.options.len, span: self.span }))
    }
}

/// A hash of a term's place and of the calls that led there. It is the same in every run.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Site(u64);

impl Site {
    /// The site of a term that is reached from here.
    #[inline]
    pub(super) fn of(self, term: &Term) -> Self {
        self.mixed(std::ptr::from_ref(term).addr() as u64)
    }

    /// One of several choices that are made here.
    pub(super) fn with(self, detail: impl Hash) -> Self {
        self.mixed(rustc_hash::FxBuildHasher.hash_one(detail))
    }

    #[inline]
    fn mixed(self, number: u64) -> Self {
        let mixed = (self.0 ^ number).wrapping_add(1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        Self((mixed ^ (mixed >> 29)).wrapping_mul(0xbf58_476d_1ce4_e5b9).rotate_left(32))
    }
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
        while let Some(last) = self.decisions.pop() {
            if let Some(value) = self.least_value(last.variable, last.value + 1).filter(|&value| value < last.count) {
                self.decisions.push(Decision { value, ..last });
                return true;
            }
        }
        false
    }

    /// The least value from `from` up that a variable can have after the decisions so far.
    fn least_value(&self, variable: Variable, from: u32) -> Option<u32> {
        let Variable::Param { arg, param } = variable else { return Some(from) };
        let Some(Some(inhabitants)) = self.inhabitants.get(arg as usize) else { return Some(from) };
        let decided = self.decisions.iter().filter_map(|decision| match decision.variable {
            Variable::Param { arg: other, param } if other == arg => Some((param, decision.value)),
            _ => None,
        });
        inhabitants.least_value(decided, param, from)
    }

    /// The value of a variable in this run.
    pub(super) fn decide(&mut self, variable: Variable, count: u32, span: Span) -> Outcome<u32> {
        self.spend(self.decisions.len() / 4)?;
        if let Some(known) = self.decisions.iter().find(|decision| decision.variable == variable) {
            return Ok(known.value.min(count - 1));
        }
        let value = self.least_value(variable, 0).ok_or(Stop::Skip)?;
        self.decisions.push(Decision { variable, value, count, span });
        Ok(value)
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
        self.fan_out(variable, count, span, option).map(Value::Fan)
    }

    fn fan_out(&mut self, variable: Variable, count: u32, span: Span, option: Then<'_, 'p, u32>) -> Outcome<u32> {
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
        let of_strings = options.iter().find_map(|option| match *option {
            Value::Missing | Value::Skipped => None,
            Value::Fan(fan) => self.fans[fan as usize].of_strings,
            option => Some(option.is_string()),
        });
        let options = self.list(&options);
        self.fans.push(Fan { variable, span, options, of_strings });
        Ok(self.fans.len() as u32 - 1)
    }

    /// The fan of an operation's results.
    pub(super) fn map(&mut self, fan: u32, operation: Then<'_, 'p, Value<'p>>) -> Outcome<Value<'p>> {
        let Fan { variable, span, options, .. } = self.fans[fan as usize];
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

    #[inline]
    pub(super) fn site(&self, term: &Term, env: Env) -> Site {
        self.frames[env.0 as usize].calls.of(term)
    }

    /// The variable of the `for` that `term` is.
    pub(super) fn choose(&mut self, term: &'p Term, env: Env) -> Outcome<Value<'p>> {
        let Term::For(parts, span) = term else { return Err(Stop::Fault(None)) };
        let ty = self.eval(&parts[0], env)?;
        self.any_value(ty, self.site(term, env), *span)
    }

    /// A choice among the values of a type. A record type that is made of type arguments is a record of types.
    fn any_value(&mut self, ty: Value<'p>, site: Site, span: Span) -> Outcome<Value<'p>> {
        match ty {
            Value::Type(ty) => match self.types.size(ty) {
                Some(count) => {
                    self.open(Variable::Choice(site.with(ty)), count, span, &|this, value| this.value_at(ty, value))
                }
                None => fault(span, format!("`for` needs a param type, and gets `{}`", self.types.describe(ty))),
            },
            Value::Record(types) => {
                let mut fields = SmallVec::<[(Label, Cell); 4]>::from_slice(&self.fields[types.range()]);
                for (label, cell) in &mut fields {
                    let ty = self.force(*cell)?;
                    let value = self.nested(|this| this.any_value(ty, site.with(*label), span))?;
                    *cell = self.ready(value);
                }
                self.fields.extend_from_slice(&fields);
                Ok(Value::Record(List::last(self.fields.len(), fields.len())))
            }
            _ => self.otherwise(ty, "a type", span, &|this, ty| this.any_value(ty, site, span)),
        }
    }

    pub(super) fn variants(
        &mut self,
        site: Site,
        options: &'p [Term],
        once: bool,
        env: Env,
        span: Span,
    ) -> Outcome<Value<'p>> {
        let option = |this: &mut Self, index| this.eval(&options[index as usize], env);
        match once {
            true => self.open(Variable::Choice(site), options.len() as u32, span, &option),
            false => self.either(site, options.len() as u32, span, &option),
        }
    }

    /// Alternatives, without those that meet `skip`. Strings are a `\/`, which chooses afresh wherever it is used.
    pub(super) fn either(
        &mut self,
        site: Site,
        count: u32,
        span: Span,
        option: Then<'_, 'p, u32>,
    ) -> Outcome<Value<'p>> {
        let variable = Variable::Choice(site);
        if count == 1 || self.branching.contains(&variable) {
            return self.open(variable, count, span, option);
        }
        // Strings must not be decided, however deep they stand, or all their uses would agree.
        let fan = self.fan_out(variable, count, span, option)?;
        let Fan { options, of_strings, .. } = self.fans[fan as usize];
        let is_present = |option: &Value| !matches!(option, Value::Missing | Value::Skipped);
        let present: SmallVec<[Value; 8]> = self.lists[options.range()].iter().copied().filter(is_present).collect();
        Ok(match (of_strings, &present[..]) {
            (_, []) => Value::Missing,
            (Some(true), &[only]) => only,
            (Some(true), _) => Value::Operation(Operator::Choice, self.list(&present)),
            _ => Value::Fan(fan),
        })
    }
}
