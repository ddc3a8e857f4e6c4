//! Compares and combines types.

use super::{Type, TypeId, Types};

/// How well a value of one type serves where another is wanted, best first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Fit {
    Exact,
    /// It has more fields than are wanted.
    Wider,
    /// It lacks a lock field, which GF lets pass.
    Unlocked,
    No,
}

impl Types {
    pub(crate) fn fit(&self, found: TypeId, wanted: TypeId) -> Fit {
        if found == wanted || found.is_vague() || wanted.is_vague() {
            return Fit::Exact;
        }
        match (&self[found], &self[wanted]) {
            (Type::Int | Type::Range(_), Type::Int | Type::Range(_)) => Fit::Wider,
            (&Type::Table(from, to), &Type::Table(wanted_from, wanted_to))
            | (&Type::Function { from, to, .. }, &Type::Function { from: wanted_from, to: wanted_to, .. }) => {
                self.fit(wanted_from, from).max(self.fit(to, wanted_to))
            }
            (Type::Record(fields), Type::Record(wanted)) => {
                let each = wanted.iter().map(|&(label, wanted)| match self.field(found, label) {
                    Some(found) => self.fit(found, wanted),
                    None if self.is_lock(label) => Fit::Unlocked,
                    None => Fit::No,
                });
                each.fold(if fields.len() > wanted.len() { Fit::Wider } else { Fit::Exact }, Fit::max)
            }
            _ => Fit::No,
        }
    }

    /// Whether its values can be listed, given that those of its type arguments can.
    pub(crate) fn may_be_param(&self, ty: TypeId) -> bool {
        match &self[ty] {
            _ if self.size(ty).is_some() => true,
            Type::Unknown | Type::Any | Type::Variable(..) => true,
            // With parts that all have a size, it has too many values.
            Type::Record(fields) => {
                fields.iter().all(|field| self.may_be_param(field.1))
                    && fields.iter().any(|field| self.size(field.1).is_none())
            }
            _ => false,
        }
    }

    /// Whether a part of it had an error.
    pub fn is_incomplete(&self, ty: TypeId) -> bool {
        match self[ty] {
            Type::Table(from, to) | Type::Function { from, to, .. } => {
                self.is_incomplete(from) || self.is_incomplete(to)
            }
            Type::Record(ref fields) => fields.iter().any(|field| self.is_incomplete(field.1)),
            _ => ty.is_vague(),
        }
    }

    /// `known`, with what it leaves open taken from `found`.
    pub(crate) fn refine(&mut self, known: TypeId, found: TypeId) -> TypeId {
        if known == found || found.is_vague() {
            return known;
        }
        let refined = match (self[known].clone(), &self[found]) {
            (Type::Unknown | Type::Any, _) => return found,
            (Type::Table(key, cell), &Type::Table(found_key, found_cell)) => {
                Type::Table(self.refine(key, found_key), self.refine(cell, found_cell))
            }
            (Type::Record(fields), _) => {
                let refine =
                    |&(label, ty)| (label, self.field(found, label).map_or(ty, |found| self.refine(ty, found)));
                Type::Record(fields.iter().map(refine).collect())
            }
            _ => return known,
        };
        self.intern(refined)
    }

    /// `ty` with `value` in place of `variable`.
    pub(crate) fn substitute(&mut self, ty: TypeId, variable: TypeId, value: TypeId) -> TypeId {
        let replaced = match self[ty].clone() {
            _ if ty == variable => return value,
            Type::Table(key, cell) => {
                Type::Table(self.substitute(key, variable, value), self.substitute(cell, variable, value))
            }
            Type::Function { variable: own, from, to } => {
                let (from, to) = (self.substitute(from, variable, value), self.substitute(to, variable, value));
                Type::Function { variable: own, from, to }
            }
            Type::Record(fields) => {
                Type::Record(fields.iter().map(|&(label, ty)| (label, self.substitute(ty, variable, value))).collect())
            }
            _ => return ty,
        };
        self.intern(replaced)
    }

    /// `left ** right`, if both are records.
    pub(crate) fn extend(&mut self, left: TypeId, right: TypeId) -> Option<TypeId> {
        let kept = self.fields(left)?.iter().map(|&(label, ty)| (label, self.field(right, label).unwrap_or(ty)));
        let added = self.fields(right)?.iter().copied().filter(|field| self.field(left, field.0).is_none());
        let fields = kept.chain(added).collect();
        Some(self.intern(Type::Record(fields)))
    }

    /// The type by which GF's opers know the category `name`.
    pub(crate) fn lock(&mut self, ty: TypeId, name: &str) -> TypeId {
        let field = (self.label(&format!("lock_{name}")), self.intern(Type::Record([].into())));
        let lock = self.intern(Type::Record([field].into()));
        self.extend(ty, lock).unwrap_or(ty)
    }
}
