//! What a random program means.

use std::collections::HashMap;
use std::rc::Rc;

use super::programs::{Expr, Kind, Program, Type};

/// Programs with more combinations of choices than this, or with larger sets, are not compared.
const MOST_RUNS: usize = 2_000;
const MOST_STRINGS: usize = 24;

#[derive(Clone)]
enum Value<'p> {
    /// Without any, it is a missing value of whatever type.
    Strings(Vec<String>),
    Truth(bool),
    /// A table or a record, whose parts are evaluated when they are read.
    Lazy(&'p Expr, Env<'p>),
}

const MISSING: Value = Value::Strings(Vec::new());

enum Variable<'p> {
    Truth(bool),
    Named(&'p Expr, Env<'p>),
    /// A choice among these.
    Chosen(Choice, Vec<bool>),
}

#[derive(Clone, Default)]
struct Env<'p> {
    variables: Vec<Rc<Variable<'p>>>,
    /// The table that goes with the type argument.
    table: Vec<bool>,
    calls: Vec<*const Expr>,
}

impl<'p> Env<'p> {
    fn with(&self, variable: Variable<'p>) -> Self {
        let mut env = self.clone();
        env.variables.push(Rc::new(variable));
        env
    }

    fn choice(&self, expr: &Expr, among: &[String]) -> Choice {
        (self.calls.iter().copied().chain([std::ptr::from_ref(expr)]).collect(), among.to_vec())
    }
}

/// The calls and the expression that make a choice, and the strings that it looks at.
type Choice = (Vec<*const Expr>, Vec<String>);

enum Stop {
    Skip,
    /// The choice has this many alternatives.
    Undecided(Choice, usize),
    TooLarge,
}

struct Run<'p> {
    program: &'p Program,
    decided: HashMap<Choice, usize>,
}

/// The param and the fields of the word, under each combination of choices that does not end in `skip`.
pub(super) fn results(program: &Program) -> Option<Vec<(bool, [Vec<String>; 3])>> {
    let (mut results, mut runs) = (Vec::new(), vec![Run { program, decided: HashMap::new() }]);
    for _ in 0..MOST_RUNS {
        let Some(run) = runs.pop() else { return Some(results) };
        match run.word() {
            Ok(result) => results.push(result),
            Err(Stop::Skip) => {}
            Err(Stop::TooLarge) => break,
            Err(Stop::Undecided(choice, count)) => runs.extend((0..count).map(|value| {
                let mut decided = run.decided.clone();
                decided.insert(choice.clone(), value);
                Run { program, decided }
            })),
        }
    }
    None
}

impl<'p> Run<'p> {
    fn word(&self) -> Result<(bool, [Vec<String>; 3]), Stop> {
        let [shared, record, table] = &self.program.word;
        let env = Env::default().with(Variable::Named(shared, Env::default()));
        let (record, table) = (self.eval(record, &env)?, self.eval(table, &env)?);
        let Value::Truth(param) = self.project(&record, 1)? else { return Err(Stop::Skip) };
        let [no, yes] = [false, true].map(|key| self.select(&table, Variable::Truth(key)));
        Ok((param, [self.project(&record, 0)?, no?, yes?].map(strings)))
    }

    fn eval(&self, expr: &'p Expr, env: &Env<'p>) -> Result<Value<'p>, Stop> {
        let part = |index: usize| self.eval(&expr.parts[index], env);
        let named = |index: usize| Variable::Named(&expr.parts[index], env.clone());
        let branch = |holds: bool| part(if holds { 1 } else { 2 });
        let value = match &expr.kind {
            Kind::Words(words) => Value::Strings(words.iter().map(|word| word.to_string()).collect()),
            Kind::Truth(holds) => Value::Truth(*holds),
            Kind::Skip => return Err(Stop::Skip),
            Kind::Variable(number) => self.read(&env.variables[*number])?,
            Kind::Concat => product(part(0)?, " ", part(1)?),
            Kind::Glue => product(part(0)?, "", part(1)?),
            Kind::Choice => Value::Strings([strings(part(0)?), strings(part(1)?)].concat()),
            Kind::Variants => self.variants(expr.ty, env.choice(expr, &[]), 2, &part)?,
            Kind::Equal => match (part(0)?, part(1)?) {
                (Value::Truth(left), Value::Truth(right)) => Value::Truth(left == right),
                _ => MISSING,
            },
            Kind::And => test(part(0)?, |holds| if holds { part(1) } else { Ok(Value::Truth(false)) })?,
            Kind::If => test(part(0)?, branch)?,
            Kind::IfFilled | Kind::IfA { .. } => {
                let (all, is_case) = (strings(part(0)?), matches!(expr.kind, Kind::IfA { .. }));
                let holds = |index: usize| if is_case { all[index] == "a" } else { !all[index].is_empty() };
                match all.len() {
                    0 if is_case => branch(false)?,
                    0 => MISSING,
                    count => self.variants(expr.ty, env.choice(expr, &all), count, &|index| branch(holds(index)))?,
                }
            }
            Kind::For | Kind::ForArgument => {
                let values = if matches!(expr.kind, Kind::For) { vec![false, true] } else { env.table.clone() };
                self.eval(&expr.parts[0], &env.with(Variable::Chosen(env.choice(expr, &[]), values)))?
            }
            Kind::Let => self.eval(&expr.parts[1], &env.with(named(0)))?,
            Kind::Call(oper, table) => {
                let (table, calls) = (table.as_ref().unwrap_or(&env.table).clone(), env.choice(expr, &[]).0);
                self.eval(&self.program.opers[*oper].body, &Env { variables: vec![Rc::new(named(0))], table, calls })?
            }
            Kind::Constant(oper) => {
                self.eval(&self.program.opers[*oper].body, &Env { calls: env.choice(expr, &[]).0, ..Env::default() })?
            }
            Kind::Abstraction | Kind::Row | Kind::Record => Value::Lazy(expr, env.clone()),
            Kind::Select => self.select(&part(0)?, named(1))?,
            Kind::Project => self.project(&part(0)?, usize::from(expr.ty == Type::Bool))?,
        };
        if matches!(&value, Value::Strings(all) if all.len() > MOST_STRINGS) { Err(Stop::TooLarge) } else { Ok(value) }
    }

    fn decide(&self, choice: Choice, count: usize) -> Result<usize, Stop> {
        self.decided.get(&choice).copied().ok_or(Stop::Undecided(choice, count))
    }

    /// Of strings, all those that do not end in `skip`. Of other types, one.
    fn variants(
        &self,
        ty: Type,
        choice: Choice,
        count: usize,
        option: &dyn Fn(usize) -> Result<Value<'p>, Stop>,
    ) -> Result<Value<'p>, Stop> {
        if ty != Type::Str {
            return option(self.decide(choice, count)?);
        }
        let living = (0..count).map(option).filter(|outcome| !matches!(outcome, Err(Stop::Skip)));
        let living: Vec<Vec<String>> = living.map(|outcome| outcome.map(strings)).collect::<Result<_, _>>()?;
        if living.is_empty() { Err(Stop::Skip) } else { Ok(Value::Strings(living.concat())) }
    }

    fn read(&self, variable: &Variable<'p>) -> Result<Value<'p>, Stop> {
        match variable {
            Variable::Truth(holds) => Ok(Value::Truth(*holds)),
            Variable::Named(expr, env) => self.eval(expr, env),
            Variable::Chosen(choice, values) => Ok(Value::Truth(values[self.decide(choice.clone(), values.len())?])),
        }
    }

    fn select(&self, table: &Value<'p>, key: Variable<'p>) -> Result<Value<'p>, Stop> {
        match table {
            Value::Lazy(Expr { kind: Kind::Abstraction, parts, .. }, env) => self.eval(&parts[0], &env.with(key)),
            Value::Lazy(row, env) => test(self.read(&key)?, |key| self.eval(&row.parts[usize::from(key)], env)),
            _ => Ok(MISSING),
        }
    }

    fn project(&self, record: &Value<'p>, field: usize) -> Result<Value<'p>, Stop> {
        if let Value::Lazy(record, env) = record { self.eval(&record.parts[field], env) } else { Ok(MISSING) }
    }
}

fn test<'p>(value: Value<'p>, then: impl Fn(bool) -> Result<Value<'p>, Stop>) -> Result<Value<'p>, Stop> {
    if let Value::Truth(holds) = value { then(holds) } else { Ok(MISSING) }
}

fn strings(value: Value) -> Vec<String> {
    let Value::Strings(strings) = value else { panic!("the program is not well typed") };
    strings
}

fn product<'p>(left: Value, between: &str, right: Value) -> Value<'p> {
    let (left, right) = (strings(left), strings(right));
    let pairs = left.iter().flat_map(|left| right.iter().map(move |right| format!("{left}{between}{right}")));
    Value::Strings(pairs.map(|string| string.trim().to_owned()).collect())
}
