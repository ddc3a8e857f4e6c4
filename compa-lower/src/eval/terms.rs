//! Evaluates a term as far as its outermost form.

use compa_syntax::Span;
use compa_types::term::Term;
use compa_types::types::Label;
use compa_types::with_nearest;
use smallvec::SmallVec;

use super::choices::Site;
use super::value::{Cell, Env, Frame, List, Slot, Value};
use super::{Machine, Outcome, Stop, Then, fault};

impl<'p> Machine<'p> {
    #[inline]
    pub(super) fn eval(&mut self, term: &'p Term, env: Env) -> Outcome<Value<'p>> {
        match *term {
            Term::Local(index) => self.force(self.local(env, index)),
            Term::Text(text) => Ok(Value::Text(text)),
            _ => self.nested(|this| this.compound(term, env)),
        }
    }

    fn compound(&mut self, term: &'p Term, env: Env) -> Outcome<Value<'p>> {
        match term {
            Term::Local(_) | Term::Text(_) => self.eval(term, env),
            Term::Fail(error) => Err(Stop::Fault(error.clone())),
            Term::Global(global) => self.global(*global, self.site(term, env)),
            Term::Int(number) => Ok(Value::Int(*number)),
            Term::Type(ty) => Ok(Value::Type(*ty)),
            Term::OpenType(_, value) => self.eval(value, env),
            Term::Skip => Err(Stop::Skip),
            Term::Missing => Ok(Value::Missing),
            Term::Operation(operator, operands, span) => self.operation(*operator, operands, env, *span),
            Term::Glue(operands, span) => self.glue_all(operands, env, *span),
            Term::Variants { options, once, span } => self.variants(self.site(term, env), options, *once, env, *span),
            Term::Pre { forms, prefixes, span } => self.pre(forms, prefixes, env, *span),
            Term::Connective { span, .. } | Term::Filled(_, span) => {
                self.condition(term, env, *span, &|_, holds| Ok(Value::truth(holds)))
            }
            Term::Equal(ty, operands, span) => self.equal(*ty, operands, env, *span),
            Term::If(parts, span) => {
                self.condition(&parts[0], env, *span, &|this, holds| this.eval(&parts[if holds { 1 } else { 2 }], env))
            }
            Term::For(parts, _) => {
                let value = self.allocate(Slot::Unchosen(term, env));
                let env = self.bind(env, value);
                self.eval(&parts[1], env)
            }
            Term::Let(parts) => {
                let cell = self.delay(&parts[0], env);
                let env = self.bind(env, cell);
                self.eval(&parts[1], env)
            }
            Term::Lambda(body) => Ok(Value::Function(body, env)),
            Term::Apply(function, args, span) => {
                let outcome = self.application(term, function, args, env, *span);
                self.traced(*span, outcome)
            }
            Term::Construct(constructor, args, span) => self.construct(*constructor, 0, 0, args, env, *span),
            Term::Primitive(primitive, args, span) => self.primitive(*primitive, &[], args, env, *span),
            Term::Table(table) => Ok(self.closure(table, env)),
            Term::Row(key, cells) => {
                self.spend(cells.len())?;
                self.cells.extend(cells.iter().map(|cell| Slot::Delayed(cell, env)));
                Ok(Value::Row(*key, List::last(self.cells.len(), cells.len())))
            }
            Term::Select(parts, span) => {
                let (key, site) = (self.delay(&parts[1], env), self.site(term, env));
                let outcome = match &parts[0] {
                    Term::Table(table) => self.cases(table, env, key, site),
                    table => self.eval(table, env).and_then(|table| self.select(table, key, site, *span)),
                };
                self.traced(*span, outcome)
            }
            Term::Record(fields) => {
                self.spend(fields.len())?;
                for (label, value) in fields {
                    let cell = self.delay(value, env);
                    self.fields.push((*label, cell));
                }
                Ok(Value::Record(List::last(self.fields.len(), fields.len())))
            }
            Term::Project(record, label, span) => {
                let record = self.eval(record, env)?;
                self.project(record, *label, *span)
            }
            Term::Extend(parts, labels, span) => {
                let (left, right) = (self.eval(&parts[0], env)?, self.eval(&parts[1], env)?);
                self.extend(left, right, labels.as_deref(), *span)
            }
            Term::Pattern(pattern) => Ok(Value::Pattern(pattern, env)),
        }
    }

    fn global(&mut self, index: u32, site: Site) -> Outcome<Value<'p>> {
        let global = &self.program.globals[index as usize];
        match &global.term {
            Term::Lambda(body) => return Ok(Value::Function(body, Env(0))),
            Term::Pattern(pattern) => return Ok(Value::Pattern(pattern, Env(0))),
            _ => {}
        }
        // Each use of a constant makes its own choices, as a call does. One that has none is evaluated once.
        let calls = if global.may_choose { site } else { Site::default() };
        let cell = *self.globals.entry((index, calls)).or_insert_with(|| {
            self.frames.push(Frame { calls, ..self.frames[0] });
            self.cells.push(Slot::Delayed(&global.term, Env(self.frames.len() as u32 - 1)));
            Cell(self.cells.len() as u32 - 1)
        });
        if matches!(self.cells[cell.0 as usize], Slot::Running) {
            return fault(global.span, format!("`{}` is defined in terms of itself, and never ends", global.name));
        }
        let outcome = self.force(cell);
        self.traced(global.span, outcome)
    }

    fn application(
        &mut self,
        call: &Term,
        function: &'p Term,
        args: &'p [Term],
        env: Env,
        span: Span,
    ) -> Outcome<Value<'p>> {
        self.spend(args.len())?;
        let calls = self.site(call, env);
        let mut value = self.eval(function, env)?;
        for arg in args {
            let cell = self.delay(arg, env);
            value = self.apply(value, cell, calls, span)?;
        }
        Ok(value)
    }

    pub(super) fn apply(&mut self, function: Value<'p>, cell: Cell, calls: Site, span: Span) -> Outcome<Value<'p>> {
        match function {
            Value::Function(body, parent) => {
                let env = self.push_frame(Frame { cell, parent, calls });
                if let Term::Lambda(body) = body { Ok(Value::Function(body, env)) } else { self.eval(body, env) }
            }
            // An oper that builds a type is called for the checker's sake alone.
            Value::Type(_) => Ok(function),
            _ => {
                self.otherwise(function, "a function", span, &|this, function| this.apply(function, cell, calls, span))
            }
        }
    }

    /// What every operation does with an operand that is not of the kind that it wants.
    #[cold]
    pub(super) fn otherwise(
        &mut self,
        value: Value<'p>,
        wanted: &str,
        span: Span,
        operation: Then<'_, 'p, Value<'p>>,
    ) -> Outcome<Value<'p>> {
        match value {
            Value::Fan(fan) => self.map(fan, operation),
            Value::Missing => Ok(Value::Missing),
            _ => fault(span, format!("expected {wanted}, found {}", value.kind())),
        }
    }

    #[inline]
    pub(super) fn field(&self, record: List, label: Label) -> Option<Cell> {
        let fields = &self.fields[record.range()];
        if fields.len() <= 8 {
            return fields.iter().find(|field| field.0 == label).map(|field| field.1);
        }
        fields.binary_search_by_key(&label, |field| field.0).ok().map(|index| fields[index].1)
    }

    pub(super) fn project(&mut self, record: Value<'p>, label: Label, span: Span) -> Outcome<Value<'p>> {
        match record {
            Value::Record(fields) => match self.field(fields, label) {
                Some(cell) => self.force(cell),
                None => {
                    let name = &self.types[label];
                    let error = span.error(format!("the record has no field `{name}`"));
                    let names = self.fields[fields.range()].iter().map(|field| &self.types[field.0]);
                    Err(Stop::Fault(Some(Box::new(with_nearest(error, name, names)))))
                }
            },
            _ => self.otherwise(record, "a record", span, &|this, record| this.project(record, label, span)),
        }
    }

    fn extend(
        &mut self,
        left: Value<'p>,
        right: Value<'p>,
        labels: Option<&[Label]>,
        span: Span,
    ) -> Outcome<Value<'p>> {
        let (base, added) = match (left, right) {
            (Value::Record(base), Value::Record(added)) => (base, added),
            (Value::Record(_), _) => {
                return self.otherwise(right, "a record", span, &|this, right| this.extend(left, right, labels, span));
            }
            _ => return self.otherwise(left, "a record", span, &|this, left| this.extend(left, right, labels, span)),
        };
        self.spend((base.len + added.len) as usize)?;
        let is_added = |label| {
            labels.is_none_or(|labels| labels.binary_search(&label).is_ok()) || self.field(base, label).is_none()
        };
        let mut fields: SmallVec<[(Label, Cell); 16]> =
            self.fields[added.range()].iter().copied().filter(|field| is_added(field.0)).collect();
        fields.extend_from_slice(&self.fields[base.range()]);
        fields.sort_by_key(|field| field.0);
        fields.dedup_by_key(|field| field.0);
        self.fields.extend_from_slice(&fields);
        Ok(Value::Record(List::last(self.fields.len(), fields.len())))
    }
}
