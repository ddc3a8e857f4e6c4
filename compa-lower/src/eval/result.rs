//! Reads the result of a run: first its leaves, then their strings as forms or as expressions.

use std::borrow::Cow;

use compa_syntax::Span;
use compa_types::term::{Operator, Term, marks};
use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc_quick};

use super::choices::{Fan, Site};
use super::strings::{MOST_FORMS, Texts};
use super::value::{Env, Value};
use super::{Machine, Outcome, Stop, Variable, fault};
use crate::exprs::{Exprs, Node, NodeId};
use crate::layout::{Layout, Naming, Shape, renamed};

/// The params and strings of a result, in the order of its layout.
pub(crate) struct Leaves<'p> {
    whole: Value<'p>,
    span: Span,
    pub(crate) params: Vec<u32>,
    strings: Vec<Value<'p>>,
}

impl<'p> Leaves<'p> {
    pub(super) fn unread(whole: Value<'p>, span: Span) -> Self {
        Self { whole, span, params: Vec::new(), strings: Vec::new() }
    }
}

/// Which of the leaves to read.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Kind {
    Strings,
    Params,
    Both,
}

impl Kind {
    fn count(self, layout: &Layout) -> u32 {
        match self {
            Self::Strings => layout.fields,
            Self::Params => layout.params,
            Self::Both => layout.leaves(),
        }
    }
}

impl<'p> Machine<'p> {
    /// The string that `linref` gives comes after the others.
    pub(crate) fn read_leaves(
        &mut self,
        leaves: &mut Leaves<'p>,
        layout: &Layout,
        kind: Kind,
        linref: Option<&'p Term>,
    ) -> Outcome<()> {
        self.spend(kind.count(layout) as usize)?;
        leaves.strings.reserve(if kind == Kind::Params { 0 } else { layout.fields as usize + 1 });
        self.read(leaves.whole, layout, kind, leaves)?;
        if kind == Kind::Params {
            return Ok(());
        }
        if let Some(linref) = linref {
            let whole = self.ready(leaves.whole);
            let cited =
                self.eval(linref, Env(0)).and_then(|linref| self.apply(linref, whole, Site::default(), leaves.span));
            leaves.strings.push(match cited {
                // The phrase is still of use within others.
                Err(Stop::Fault(_)) => Value::Missing,
                outcome => outcome?,
            });
        }
        if !self.fans.is_empty() {
            let mut seen = Vec::new();
            leaves.strings.iter().try_for_each(|&string| self.check_fans(string, &mut seen))?;
        }
        Ok(())
    }

    fn read(&mut self, value: Value<'p>, layout: &Layout, kind: Kind, leaves: &mut Leaves<'p>) -> Outcome<()> {
        let span = leaves.span;
        match value {
            Value::Fan(fan) if (layout.fields, layout.params) != (1, 0) => return Err(self.fans[fan as usize].branch()),
            _ if kind.count(layout) == 0 => return Ok(()),
            Value::View(view) if let Some(strings) = self.strings_of_view(view, layout) => {
                leaves.strings.extend(strings);
                return Ok(());
            }
            _ => {}
        }
        match &layout.shape {
            Shape::Empty => {}
            Shape::Text => leaves.strings.push(value),
            &Shape::Param(Naming { declared, found }) => {
                let Some(number) = renamed(self.types, found, self.number_of(found, value, span)?, declared) else {
                    let ty = self.types.describe(declared);
                    return fault(span, format!("`{}` is no value of this grammar's `{ty}`", self.spell(value)));
                };
                leaves.params.push(number);
            }
            Shape::Record(parts) => {
                for (label, part) in parts.iter().filter(|part| kind.count(&part.1) > 0) {
                    let field = self.project(value, *label, span)?;
                    self.read(field, part, kind, leaves)?;
                }
            }
            Shape::Table { key, keys, cell } => {
                for &number in keys {
                    let key = self.value_at(key.found, number)?;
                    let key = self.ready(key);
                    let selected = self.select(value, key, Site::default(), span)?;
                    self.read(selected, cell, kind, leaves)?;
                }
            }
        }
        Ok(())
    }

    /// Branches on a choice that the result holds in two places, which a disjunction would choose apart.
    fn check_fans(&mut self, value: Value<'p>, seen: &mut Vec<Variable>) -> Outcome<()> {
        match value {
            Value::Operation(_, operands) => {
                operands.range().try_for_each(|index| self.nested(|this| this.check_fans(this.lists[index], seen)))
            }
            Value::Fan(fan) => {
                let fan @ Fan { variable, options, .. } = self.fans[fan as usize];
                self.spend(seen.len() / 8)?;
                let is_choice = matches!(variable, Variable::Choice(_));
                let cancels = self.lists[options.range()].iter().any(|option| matches!(option, Value::Skipped));
                if if is_choice { seen.contains(&variable) } else { cancels } {
                    return Err(fan.branch());
                }
                seen.extend(is_choice.then_some(variable));
                // The alternatives exclude each other, so each may hold what another holds.
                let (before, mut inside) = (seen.len(), Vec::new());
                for index in options.range() {
                    self.nested(|this| this.check_fans(this.lists[index], seen))?;
                    self.spend((seen.len() - before) * inside.len() / 8)?;
                    let new: Vec<Variable> =
                        seen.drain(before..).filter(|variable| !inside.contains(variable)).collect();
                    inside.extend(new);
                }
                seen.extend(inside);
                Ok(())
            }
            _ => Ok(()),
        }
    }

    /// Gives `add` each form with its field, and says whether every field was a plain list of forms.
    pub(crate) fn forms(&mut self, leaves: &Leaves<'p>, add: &mut impl FnMut(u32, &str)) -> Outcome<bool> {
        let mut texts = Texts::new();
        for (field, &string) in leaves.strings.iter().enumerate() {
            texts.clear();
            if self.list_strings(string, true, &mut texts)?.is_err() {
                return Ok(false);
            }
            for (index, &text) in texts.iter().enumerate() {
                self.spend(2 + text.len as usize / 8)?;
                let form = self.str(text);
                if !texts[..index].iter().rev().take(MOST_FORMS).any(|&other| self.str(other) == form) {
                    add(field as u32, &self.finished(text));
                }
            }
        }
        Ok(true)
    }

    /// An expression for each field.
    pub(crate) fn body(&mut self, leaves: &Leaves<'p>, exprs: &mut Exprs, span: Span) -> Outcome<Vec<NodeId>> {
        leaves.strings.iter().map(|&string| self.node(string, exprs, span)).collect()
    }

    fn node(&mut self, value: Value<'p>, exprs: &mut Exprs, span: Span) -> Outcome<NodeId> {
        let mut nodes = |this: &mut Self, list: super::List| -> Outcome<Vec<NodeId>> {
            list.range().map(|index| this.nested(|this| this.node(this.lists[index], exprs, span))).collect()
        };
        let node = match value {
            Value::Text(text) => {
                self.spend(text.len as usize / 8)?;
                Node::Words(self.finished(text).into())
            }
            Value::Missing | Value::Skipped => Node::Operation(Operator::Choice, Vec::new()),
            Value::Field { arg, field } => Node::Field { arg, field },
            Value::Operation(operator, operands) => Node::Operation(operator, nodes(self, operands)?),
            Value::Fan(fan) => match self.fans[fan as usize] {
                Fan { variable: Variable::Filled { arg, field }, options, .. } => {
                    Node::Test { arg, field, cases: nodes(self, options)? }
                }
                Fan { options, .. } => Node::Operation(Operator::Choice, nodes(self, options)?),
            },
            _ => return fault(span, format!("expected a string, found {}", value.kind())),
        };
        // Unlike the machine's values, a node is kept, so it is paid for by its size.
        self.spend(4)?;
        Ok(exprs.add(node))
    }
}

/// The words of a string in NFC, with single spaces between them, and with GF's special tokens applied.
pub(super) fn tidy(text: &str) -> Cow<'_, str> {
    let is_plain = |c: char| !c.is_whitespace() && !(marks::BIND..=marks::INNER_BIND).contains(&c);
    if text.bytes().all(|byte| byte.is_ascii_graphic())
        || (text.chars().all(is_plain) && is_nfc_quick(text.chars()) == IsNormalized::Yes)
    {
        return Cow::Borrowed(text);
    }
    let mut tidied = String::new();
    let (mut is_apart, mut is_bound, mut capitals) = (false, false, None);
    for character in text.chars() {
        match character {
            marks::BIND | marks::SOFT_BIND | marks::INNER_BIND => is_bound = true,
            marks::SOFT_SPACE => {}
            marks::CAPITAL | marks::ALL_CAPITALS => capitals = Some((character, false)),
            _ if character.is_whitespace() => {
                is_apart = true;
                capitals = capitals.filter(|&(_, has_started)| !has_started);
            }
            _ => {
                tidied.extend((is_apart && !is_bound && !tidied.is_empty()).then_some(' '));
                (is_apart, is_bound) = (false, false);
                match capitals {
                    Some(_) => tidied.extend(character.to_uppercase()),
                    None => tidied.push(character),
                }
                capitals = capitals.filter(|&(mark, _)| mark == marks::ALL_CAPITALS).map(|(mark, _)| (mark, true));
            }
        }
    }
    Cow::Owned(tidied.nfc().collect())
}
