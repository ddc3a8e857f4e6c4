//! Types, each stored once, and the numbering of param values.

mod describe;
mod relate;

use std::ops::{Index, Range};
use std::sync::Arc;

pub(crate) use describe::as_argument;
use indexmap::IndexSet;
pub(crate) use relate::Fit;
use rustc_hash::{FxBuildHasher, FxHashMap};

/// The most values that a param type may have.
pub const MAX_PARAM_VALUES: u32 = 1_000_000_000;
/// The most parts that a type may have when its synonyms are written out. It bounds every walk over a type.
pub const MAX_TYPE_SIZE: u32 = 100_000;

const WIDE: usize = 64;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TypeId(u32);

impl TypeId {
    pub const UNKNOWN: Self = Self(0);
    pub const ANY: Self = Self(1);
    pub const SET: Self = Self(2);
    pub const INT: Self = Self(3);
    pub const SORT: Self = Self(4);
    pub const PATTERN: Self = Self(5);
    pub const BOOL: Self = Self(6);
    pub const PBOOL: Self = Self(7);

    /// Whether it says nothing of a value.
    pub fn is_vague(self) -> bool {
        self == Self::UNKNOWN || self == Self::ANY
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ParamId(u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ConstructorId(u32);

impl ConstructorId {
    pub const FALSE: Self = Self(0);
    pub const TRUE: Self = Self(1);
    pub const PTRUE: Self = Self(2);
    pub const PFALSE: Self = Self(3);
}

/// The name of a record's field.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Label(u32);

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Type {
    /// No type is expected, so one has to be inferred.
    Unknown,
    /// Fits everything: the type of `skip`, and of what has an error.
    Any,
    Set,
    Int,
    /// The type of types.
    Sort,
    Pattern,
    /// GF's `Ints`: this many numbers, from 0 up.
    Range(u32),
    Param(ParamId),
    Table(TypeId, TypeId),
    /// In the order of writing.
    Record(Arc<[(Label, TypeId)]>),
    /// If the argument is a type, `variable` stands for it in `to`.
    Function {
        variable: Option<TypeId>,
        from: TypeId,
        to: TypeId,
    },
    Variable(u32, Label),
}

pub struct Param {
    pub name: Box<str>,
    constructors: Range<u32>,
    pub size: u32,
}

impl Param {
    pub(crate) fn constructor(&self, index: usize) -> Option<ConstructorId> {
        self.constructors.clone().nth(index).map(ConstructorId)
    }
    fn constructors(&self) -> impl ExactSizeIterator<Item = ConstructorId> + use<> {
        self.constructors.clone().map(ConstructorId)
    }
}

/// Its values are numbered from `first`, with the last argument changing fastest.
pub struct Constructor {
    pub name: Box<str>,
    pub args: Vec<TypeId>,
    pub param: ParamId,
    pub first: u32,
    pub size: u32,
}

#[derive(Clone, Copy)]
struct Facts {
    parts: u32,
    depth: u32,
    values: Option<u32>,
}

pub struct Types {
    types: IndexSet<Type, FxBuildHasher>,
    facts: Vec<Facts>,
    /// The fields of records that are too wide to search.
    wide_fields: FxHashMap<(TypeId, Label), TypeId>,
    labels: IndexSet<Box<str>, FxBuildHasher>,
    params: Vec<Param>,
    constructors: Vec<Constructor>,
}

impl Default for Types {
    fn default() -> Self {
        let (types, facts, wide_fields, labels, params, constructors) = Default::default();
        let mut all = Self { types, facts, wide_fields, labels, params, constructors };
        for ty in [Type::Unknown, Type::Any, Type::Set, Type::Int, Type::Sort, Type::Pattern] {
            all.intern(ty);
        }
        for (name, constructors) in [("Bool", ["False", "True"]), ("PBool", ["PTrue", "PFalse"])] {
            all.add_param(name, constructors.map(|name| (name.into(), Vec::new())).into());
        }
        all
    }
}

impl Types {
    pub(crate) fn intern(&mut self, ty: Type) -> TypeId {
        let (index, is_new) = self.types.insert_full(ty);
        if is_new {
            self.facts.push(self.measure(&self.types[index]));
            if let Type::Record(fields) = &self.types[index]
                && fields.len() > WIDE
            {
                self.wide_fields.extend(fields.iter().map(|&(label, ty)| ((TypeId(index as u32), label), ty)));
            }
        }
        TypeId(index as u32)
    }

    fn measure(&self, ty: &Type) -> Facts {
        let (below, values): (Vec<TypeId>, _) = match *ty {
            Type::Range(count) => (Vec::new(), Some(count)),
            Type::Param(param) => {
                let args = self[param].constructors().flat_map(|constructor| &self[constructor].args);
                (args.copied().collect(), Some(self[param].size))
            }
            Type::Table(from, to) | Type::Function { from, to, .. } => (vec![from, to], None),
            Type::Record(ref fields) => {
                let below: Vec<TypeId> = fields.iter().map(|field| field.1).collect();
                let values = self.combinations(&below);
                (below, values)
            }
            _ => (Vec::new(), None),
        };
        let facts = below.iter().map(|ty| self.facts[ty.0 as usize]);
        let parts = facts.clone().fold(1u32, |parts, below| parts.saturating_add(below.parts));
        Facts { parts, depth: facts.map(|below| below.depth).max().unwrap_or(0) + 1, values }
    }

    fn combinations(&self, types: &[TypeId]) -> Option<u32> {
        let times = |product: u32, &ty| product.checked_mul(self.size(ty)?).filter(|&size| size <= MAX_PARAM_VALUES);
        types.iter().try_fold(1, times)
    }

    /// Adds a param type, unless it has too many values.
    pub(crate) fn add_param(&mut self, name: &str, written: Vec<(Box<str>, Vec<TypeId>)>) -> Option<TypeId> {
        let param = ParamId(self.params.len() as u32);
        let mut total = 0;
        let mut constructors = Vec::new();
        for (name, args) in written {
            let size = self.combinations(&args)?;
            constructors.push(Constructor { name, args, param, first: total, size });
            total = Some(total + size).filter(|&total| total <= MAX_PARAM_VALUES)?;
        }
        let start = self.constructors.len() as u32;
        self.constructors.extend(constructors);
        self.params.push(Param { name: name.into(), constructors: start..self.constructors.len() as u32, size: total });
        Some(self.intern(Type::Param(param)))
    }

    pub(crate) fn label(&mut self, name: &str) -> Label {
        let known = self.labels.get_index_of(name);
        Label(known.unwrap_or_else(|| self.labels.insert_full(name.into()).0) as u32)
    }

    pub(crate) fn function(&mut self, from: &[TypeId], to: TypeId) -> TypeId {
        from.iter().rfold(to, |to, &from| self.intern(Type::Function { variable: None, from, to }))
    }

    pub(crate) fn is_too_large(&self, ty: TypeId) -> bool {
        let facts = self.facts[ty.0 as usize];
        facts.parts > MAX_TYPE_SIZE || facts.depth > compa_syntax::MAX_NESTING
    }

    /// How many values it has, if it is a param type or a record of such.
    pub fn size(&self, ty: TypeId) -> Option<u32> {
        self.facts[ty.0 as usize].values
    }

    /// The fields, if it is a record.
    pub fn fields(&self, ty: TypeId) -> Option<&Arc<[(Label, TypeId)]>> {
        if let Type::Record(fields) = &self[ty] { Some(fields) } else { None }
    }

    pub fn field(&self, record: TypeId, label: Label) -> Option<TypeId> {
        match self.fields(record)? {
            fields if fields.len() > WIDE => self.wide_fields.get(&(record, label)).copied(),
            fields => fields.iter().find(|field| field.0 == label).map(|field| field.1),
        }
    }

    /// Whether the field is one that GF adds to tell categories apart.
    pub(crate) fn is_lock(&self, label: Label) -> bool {
        self[label].starts_with("lock_")
    }

    pub fn constructors(&self, ty: TypeId) -> impl Iterator<Item = ConstructorId> + use<> {
        let param = if let Type::Param(param) = self[ty] { Some(self[param].constructors()) } else { None };
        param.into_iter().flatten()
    }

    pub fn constructor_named(&self, ty: TypeId, name: &str) -> Option<ConstructorId> {
        self.constructors(ty).find(|&constructor| *self[constructor].name == *name)
    }

    /// The name of every constructor of every param type.
    pub fn constructor_names(&self) -> impl Iterator<Item = &str> {
        self.constructors.iter().map(|constructor| &*constructor.name)
    }

    /// The name of every field of every record.
    pub fn label_names(&self) -> impl Iterator<Item = &str> {
        self.labels.iter().map(|label| &**label)
    }

    /// The constructor of the value with this number.
    pub fn constructor_at(&self, param: ParamId, value: u32) -> ConstructorId {
        let Param { ref constructors, size, .. } = self[param];
        if constructors.len() as u32 == size {
            return ConstructorId(constructors.start + value);
        }
        let own = &self.constructors[constructors.start as usize..constructors.end as usize];
        ConstructorId(constructors.start + own.partition_point(|constructor| constructor.first <= value) as u32 - 1)
    }

    /// Takes apart the number of one of `size` combinations, and gives each part's type and number.
    pub fn digits(
        &self,
        parts: impl Iterator<Item = TypeId>,
        mut size: u32,
        value: u32,
    ) -> impl Iterator<Item = (TypeId, u32)> {
        parts.map(move |ty| {
            let radix = self.size(ty).unwrap_or(1);
            size /= radix;
            (ty, value / size % radix)
        })
    }

    /// The arguments in a value of this constructor.
    pub fn arguments(&self, constructor: ConstructorId, value: u32) -> impl Iterator<Item = (TypeId, u32)> {
        let Constructor { ref args, first, size, .. } = self[constructor];
        self.digits(args.iter().copied(), size, value - first)
    }
}

macro_rules! index {
    ($($id:ty => $table:ident: $record:ty;)*) => {$(
        impl Index<$id> for Types {
            type Output = $record;

            fn index(&self, id: $id) -> &$record {
                &self.$table[id.0 as usize]
            }
        }
    )*};
}

index! {
    TypeId => types: Type;
    Label => labels: str;
    ParamId => params: Param;
    ConstructorId => constructors: Constructor;
}
