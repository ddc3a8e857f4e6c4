//! Flattens a `lincat` into a list of string fields and a list of params.

use compa_types::types::{Label, Type, TypeId, Types};

use crate::limits::MAX_CATEGORY_FIELDS;

/// Where the strings and params of a type lie, and how to read them from a value.
///
/// The value of a GF entry has GF's own type. Its fields and constructors are matched by name.
#[derive(Debug, PartialEq)]
pub(crate) struct Layout {
    pub(crate) fields: u32,
    pub(crate) params: u32,
    pub(crate) shape: Shape,
}

#[derive(Debug, PartialEq)]
pub(crate) enum Shape {
    /// It holds neither strings nor params.
    Empty,
    Text,
    Param(Naming),
    Record(Vec<(Label, Layout)>),
    /// `keys` has, for each of the category's keys, the number that it has in the value.
    Table {
        key: Naming,
        keys: Vec<u32>,
        cell: Box<Layout>,
    },
}

/// A param type as the category has it, and as the value has it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Naming {
    pub(crate) declared: TypeId,
    pub(crate) found: TypeId,
}

/// One step on the way to a string or a param.
#[derive(Clone, Copy)]
pub(crate) enum Step {
    Field(Label),
    Key(TypeId, u32),
}

impl Layout {
    /// The layout of `declared` in a value of type `found`, or the reason why there is none.
    pub(crate) fn new(types: &Types, declared: TypeId, found: TypeId, path: &str) -> Result<Self, String> {
        let place = if path.is_empty() { "it".to_owned() } else { format!("`{path}`") };
        let differs =
            || format!("{place} is `{}` here and `{}` in GF", types.describe(declared), types.describe(found));
        let naming = Naming { declared, found };
        match (&types[declared], &types[found]) {
            (Type::Set, Type::Set) => Ok(Self { fields: 1, params: 0, shape: Shape::Text }),
            (Type::Param(_), Type::Param(_)) | (Type::Range(_), Type::Range(_)) => {
                Self::bounded(0, 1, types.size(declared), Shape::Param(naming))
            }
            (Type::Record(fields), Type::Record(_)) => {
                let mut parts = Vec::new();
                for &(label, ty) in fields.iter() {
                    let path =
                        if path.is_empty() { types[label].to_owned() } else { format!("{path}.{}", &types[label]) };
                    let part = match types.field(found, label) {
                        Some(found) => Self::new(types, ty, found, &path)?,
                        None if types.fields(ty).is_some_and(|fields| fields.is_empty()) => continue,
                        None => return Err(format!("GF's has no field `{path}`")),
                    };
                    parts.extend((part.leaves() > 0).then_some((label, part)));
                }
                let sum = |count: fn(&Self) -> u32| parts.iter().map(|part| u64::from(count(&part.1))).sum();
                Self::bounded(sum(|part| part.fields), sum(|part| part.params), None, Shape::Record(parts))
            }
            (&Type::Table(key, cell), &Type::Table(found_key, found_cell)) => {
                let Some(size) = types.size(key) else {
                    return Err(format!("{place} is a table over `{}`, which is no param type", types.describe(key)));
                };
                let cell = Box::new(Self::new(types, cell, found_cell, path)?);
                let [fields, params] = [cell.fields, cell.params].map(|count| u64::from(count) * u64::from(size));
                let mut layout = Self::bounded(fields, params, None, Shape::Empty)?;
                if layout.leaves() > 0 {
                    let rename = |value| {
                        renamed(types, key, value, found_key).ok_or_else(|| {
                            let (value, ty) = (types.spell(key, value, &mut |_| ()), types.describe(found_key));
                            format!("{place} has no cell for `{value}` in GF, where its keys are `{ty}`")
                        })
                    };
                    let keys = (0..size).map(rename).collect::<Result<_, _>>()?;
                    layout.shape = Shape::Table { key: Naming { declared: key, found: found_key }, keys, cell };
                }
                Ok(layout)
            }
            _ if declared != found => Err(differs()),
            (Type::Any, _) => Err(format!("the type of {place} cannot be read")),
            _ => {
                Err(format!("{place} is `{}`, and a category holds only strings and params", types.describe(declared)))
            }
        }
    }

    fn bounded(fields: u64, params: u64, values: Option<u32>, shape: Shape) -> Result<Self, String> {
        if fields + params > MAX_CATEGORY_FIELDS.into() {
            return Err(format!("it has more than {MAX_CATEGORY_FIELDS} fields when its tables are written out"));
        }
        if values > Some(MAX_CATEGORY_FIELDS) {
            return Err(format!("one of its params has more than {MAX_CATEGORY_FIELDS} values"));
        }
        Ok(Self { fields: fields as u32, params: params as u32, shape })
    }

    pub(crate) fn leaves(&self) -> u32 {
        self.fields + self.params
    }

    /// Visits each string, and each param with its type, in order.
    pub(crate) fn for_each_leaf(&self, path: &mut Vec<Step>, visit: &mut impl FnMut(&[Step], Option<TypeId>)) {
        let mut below = |step, part: &Self| {
            path.push(step);
            part.for_each_leaf(path, visit);
            path.pop();
        };
        match &self.shape {
            Shape::Empty => {}
            Shape::Record(parts) => parts.iter().for_each(|(label, part)| below(Step::Field(*label), part)),
            Shape::Table { key, keys, cell } => {
                (0..keys.len() as u32).for_each(|value| below(Step::Key(key.declared, value), cell))
            }
            Shape::Text => visit(path, None),
            Shape::Param(naming) => visit(path, Some(naming.declared)),
        }
    }
}

/// The number in `to` of the value that is spelt like this value of `from`.
pub(crate) fn renamed(types: &Types, from: TypeId, value: u32, to: TypeId) -> Option<u32> {
    let append = |number: u32, (from, value): (TypeId, u32), to: TypeId| {
        Some(number * types.size(to)? + renamed(types, from, value, to)?)
    };
    match (&types[from], &types[to]) {
        _ if from == to => Some(value),
        (&Type::Param(param), Type::Param(_)) => {
            let constructor = types.constructor_at(param, value);
            let other = &types[types.constructor_named(to, &types[constructor].name)?];
            let mut args = types.arguments(constructor, value).zip(&other.args);
            let number = args.try_fold(0, |number, (arg, &to)| append(number, arg, to))?;
            (other.args.len() == types[constructor].args.len()).then_some(other.first + number)
        }
        (Type::Record(fields), Type::Record(others)) => {
            let parts: Vec<_> = types.digits(fields.iter().map(|field| field.1), types.size(from)?, value).collect();
            types.size(to)?;
            others.iter().try_fold(0, |number, &(label, to)| {
                append(number, parts[fields.iter().position(|field| field.0 == label)?], to)
            })
        }
        (Type::Range(_), &Type::Range(count)) => (value < count).then_some(value),
        _ => None,
    }
}
