//! An IDL expression that is partly matched. Parts that are done shrink to one register as soon as they meet.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::layout::Layout;
use super::program::{Code, Op};
use crate::grammar::*;

/// A sequence of expressions without arguments, which is matched against the sentence in one go.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Literal {
    pub(crate) parts: Vec<ExprId>,
    pub(crate) contiguous: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Term {
    Matched(Code),
    Literal(Literal),
    Use {
        arg: u32,
        field: u32,
        contiguous: bool,
    },
    Concat {
        adjacent: bool,
        parts: Vec<Term>,
    },
    Interleave(Vec<Term>),
    /// A host and its clitic.
    Second(Vec<Term>),
    /// Nothing inside a choice is matched: it is resolved first.
    Choice(Vec<Term>),
    Solid {
        lock: bool,
        inner: Box<Term>,
    },
}

/// The operand indices that lead from a term to one inside it.
pub(super) type Path = Vec<usize>;

impl Term {
    pub(super) fn new(grammar: &Grammar, layout: &Layout, function: &Function, expr: ExprId, contiguous: bool) -> Self {
        let each = |operands: &[ExprId], contiguous| {
            operands.iter().map(|&operand| Self::new(grammar, layout, function, operand, contiguous)).collect()
        };
        let solid_if = |needed, term| if needed { Self::Solid { lock: false, inner: Box::new(term) } } else { term };
        match &grammar[expr] {
            &Expr::Field { arg, field } => {
                let may_have_gaps = layout.loose[layout.arg_slot(function, arg, field)];
                solid_if(contiguous && may_have_gaps, Self::Use { arg, field, contiguous })
            }
            Expr::Concat(operands) if layout.uses_args[expr.index()] => {
                Self::concat(contiguous, each(operands, contiguous))
            }
            Expr::Choice(operands) if layout.uses_args[expr.index()] => Self::Choice(each(operands, contiguous)),
            Expr::Interleave(operands) if layout.uses_args[expr.index()] => match grammar.second(expr) {
                Some(operands) => Self::Second(each(&operands, contiguous)),
                None => solid_if(contiguous, Self::Interleave(each(operands, false))),
            },
            Expr::Lock(operand) if layout.uses_args[expr.index()] => {
                Self::Solid { lock: true, inner: Box::new(Self::new(grammar, layout, function, *operand, true)) }
            }
            _ => Self::Literal(Literal { parts: vec![expr], contiguous }),
        }
    }

    fn concat(adjacent: bool, parts: Vec<Self>) -> Self {
        let mut flat = Vec::with_capacity(parts.len());
        let mut push = |part| match (flat.last_mut(), part) {
            (Some(Self::Literal(before)), Self::Literal(next)) => before.parts.extend(next.parts),
            (_, part) => flat.push(part),
        };
        for part in parts {
            match part {
                Self::Concat { parts, .. } => parts.into_iter().for_each(&mut push),
                part => push(part),
            }
        }
        Self::Concat { adjacent, parts: flat }
    }

    pub(super) fn operands(&self) -> &[Self] {
        match self {
            Self::Concat { parts, .. } | Self::Interleave(parts) | Self::Second(parts) | Self::Choice(parts) => parts,
            Self::Solid { inner, .. } => std::slice::from_ref(inner),
            _ => &[],
        }
    }

    fn operands_mut(&mut self) -> &mut [Self] {
        match self {
            Self::Concat { parts, .. } | Self::Interleave(parts) | Self::Second(parts) | Self::Choice(parts) => parts,
            Self::Solid { inner, .. } => std::slice::from_mut(inner),
            _ => &mut [],
        }
    }

    pub(super) fn at(&mut self, path: &[usize]) -> &mut Self {
        path.iter().fold(self, |term, &index| &mut term.operands_mut()[index])
    }

    pub(super) fn visit(&self, visitor: &mut impl FnMut(&Self)) {
        visitor(self);
        self.operands().iter().for_each(|operand| operand.visit(visitor));
    }

    pub(super) fn size(&self) -> usize {
        let own = if let Self::Literal(literal) = self { literal.parts.len() } else { 1 };
        own + self.operands().iter().map(Self::size).sum::<usize>()
    }

    /// The distinct arguments and fields that are still to be matched, in order.
    pub(super) fn used_fields(&self) -> Vec<(u32, u32)> {
        let mut used = Vec::new();
        self.visit(&mut |term| {
            if let Self::Use { arg, field, .. } = *term {
                used.push((arg, field));
            }
        });
        used.sort_unstable();
        used.dedup();
        used
    }

    /// Numbers each field by its place among those that are `used` of its argument, and each part of a literal by its
    /// place in `parts`, to which it adds them.
    pub(super) fn renumber(&mut self, used: &[(u32, u32)], parts: &mut IndexSet<ExprId, FxBuildHasher>) {
        match self {
            Self::Use { arg, field, .. } => {
                let before = |field: u32| used.partition_point(|&other| other < (*arg, field)) as u32;
                *field = before(*field) - before(0);
            }
            Self::Literal(own) => own.parts.iter_mut().for_each(|part| *part = ExprId::at(parts.insert_full(*part).0)),
            _ => self.operands_mut().iter_mut().for_each(|operand| operand.renumber(used, parts)),
        }
    }

    pub(super) fn uses(&self, wanted: u32) -> bool {
        matches!(self, Self::Use { arg, .. } if *arg == wanted) || self.operands().iter().any(|term| term.uses(wanted))
    }

    /// The first term outside all choices that is `wanted`. If `beside_match`, it must be concatenated with a matched one.
    pub(super) fn find(&self, beside_match: bool, wanted: &impl Fn(&Self) -> bool) -> Option<Path> {
        if !beside_match && wanted(self) {
            return Some(Vec::new());
        }
        let operands = if matches!(self, Self::Choice(_)) { &[] } else { self.operands() };
        let is_matched = |index: usize| matches!(operands.get(index), Some(Self::Matched(_)));
        operands.iter().enumerate().find_map(|(index, operand)| {
            let is_beside =
                matches!(self, Self::Concat { .. }) && (is_matched(index.wrapping_sub(1)) || is_matched(index + 1));
            Some(prefixed(index, operand.find(beside_match && !is_beside, wanted)?))
        })
    }

    /// The uses of a field that can be the leftmost in the sentence.
    pub(super) fn leftmost_uses(&self, wanted: (u32, u32)) -> Vec<Path> {
        if matches!(*self, Self::Use { arg, field, .. } if (arg, field) == wanted) {
            return vec![Vec::new()];
        }
        let mut paths = Vec::new();
        let operands = self.operands();
        for (index, operand) in operands.iter().enumerate() {
            let repeats_its_neighbour =
                index > 0 && matches!(self, Self::Interleave(_)) && operands[index - 1] == *operand;
            if !repeats_its_neighbour {
                paths.extend(operand.leftmost_uses(wanted).into_iter().map(|path| prefixed(index, path)));
            }
            if matches!(self, Self::Concat { .. }) && !paths.is_empty() {
                break;
            }
        }
        paths
    }

    /// Every way to resolve the choices that decide how `arg` is used. The other choices stay open, so that choices for
    /// different arguments do not multiply. Gives `None` if the results would not fit in `work`.
    pub(super) fn resolve(&self, arg: u32, work: &mut usize) -> Option<Vec<Self>> {
        if self.operands().is_empty() || !self.uses(arg) {
            return Some(vec![self.clone()]);
        }
        if let Self::Choice(alternatives) = self {
            let (using, mut others): (Vec<_>, Vec<_>) = alternatives.iter().cloned().partition(|term| term.uses(arg));
            let mut resolved = Vec::new();
            for alternative in using {
                resolved.extend(alternative.resolve(arg, work)?);
            }
            resolved.extend(if others.len() > 1 { Some(Self::Choice(others)) } else { others.pop() });
            return Some(resolved);
        }
        let choices: Option<Vec<_>> = self.operands().iter().map(|operand| operand.resolve(arg, work)).collect();
        let combinations = combinations(&choices?, self.size(), work)?;
        Some(combinations.into_iter().map(|parts| self.with_operands(parts)).collect())
    }

    fn with_operands(&self, mut parts: Vec<Self>) -> Self {
        match *self {
            Self::Concat { adjacent, .. } => Self::concat(adjacent, parts),
            Self::Solid { lock, .. } => Self::Solid { lock, inner: Box::new(parts.remove(0)) },
            Self::Second(_) => Self::Second(parts),
            _ => Self::Interleave(parts),
        }
    }

    /// Merges the matched parts that have met.
    pub(super) fn collapse(self) -> Self {
        match self {
            Self::Solid { lock, inner } => match inner.collapse() {
                Self::Matched(mut code) => {
                    code.ops.push(Op::Solid { lock });
                    Self::Matched(code)
                }
                inner => Self::Solid { lock, inner: Box::new(inner) },
            },
            Self::Concat { adjacent, parts } => {
                let mut merged = Vec::new();
                for part in parts {
                    match (merged.last_mut(), part.collapse()) {
                        (Some(Self::Matched(before)), Self::Matched(next)) => before.concat(next, adjacent),
                        (_, part) => merged.push(part),
                    }
                }
                if merged.len() == 1 { merged.remove(0) } else { Self::Concat { adjacent, parts: merged } }
            }
            Self::Interleave(parts) => {
                let mut merged = Vec::new();
                for part in parts {
                    match (merged.first_mut(), part.collapse()) {
                        (Some(Self::Matched(before)), Self::Matched(next)) => before.interleave(next),
                        (_, part @ Self::Matched(_)) => merged.insert(0, part),
                        (_, part) => merged.push(part),
                    }
                }
                if merged.len() == 1 { merged.remove(0) } else { Self::Interleave(merged) }
            }
            Self::Second(parts) => match <[Self; 2]>::try_from(Vec::from_iter(parts.into_iter().map(Self::collapse))) {
                Ok([Self::Matched(mut host), Self::Matched(clitic)]) => {
                    host.second(clitic);
                    Self::Matched(host)
                }
                parts => Self::Second(parts.map_or_else(|parts| parts, Vec::from)),
            },
            leaf => leaf,
        }
    }

    /// Moves the code of each matched part to `registers`, and leaves the register's number in its place.
    pub(super) fn store_matches(&mut self, registers: &mut Vec<Code>) {
        match self {
            Self::Matched(code) => {
                let stored = Code::input(Op::Left(registers.len() as u32));
                registers.push(std::mem::replace(code, stored));
            }
            _ => self.operands_mut().iter_mut().for_each(|operand| operand.store_matches(registers)),
        }
    }
}

fn prefixed(index: usize, mut path: Path) -> Path {
    path.insert(0, index);
    path
}

/// Every way to take one from each list, or `None` if at `cost` apiece they would not fit in `work`.
pub(super) fn combinations<T: Clone>(lists: &[Vec<T>], cost: usize, work: &mut usize) -> Option<Vec<Vec<T>>> {
    let count = lists.iter().try_fold(1usize, |count, list| count.checked_mul(list.len()))?;
    *work = work.checked_sub(count.checked_mul(cost)?)?;
    let nth = |mut number: usize| {
        let pick = |list: &Vec<T>| {
            let index = number % list.len();
            number /= list.len();
            list[index].clone()
        };
        lists.iter().map(pick).collect()
    };
    Some((0..count).map(nth).collect())
}
