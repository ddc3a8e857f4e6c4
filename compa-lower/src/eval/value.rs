//! What terms evaluate to. A value is a small handle into the machine's vectors.

use std::ops::Range;

use compa_types::term::{Operator, Pattern, Term, Text};
use compa_types::types::{ConstructorId, TypeId};

use super::choices::Site;

#[derive(Clone, Copy)]
pub(super) enum Value<'p> {
    /// Words with spaces between them.
    Text(Text),
    /// `variants {}`: it has no string, no field and no cell.
    Missing,
    /// A string of an argument, which is known only at parse time.
    Field {
        arg: u32,
        field: u32,
    },
    /// Its operands are among the machine's lists.
    Operation(Operator, List),
    /// A value for each alternative of a choice that is still open.
    Fan(u32),
    /// An alternative of a [`Value::Fan`] that met `skip`. It stands nowhere else.
    Skipped,
    /// A constructor, and the number of the value within its param type.
    Param(ConstructorId, u32),
    Int(i64),
    /// Its fields are among the machine's, sorted by label.
    Record(List),
    Table(u32),
    /// A table with a cell for each key.
    Row(TypeId, List),
    /// A table in an argument.
    View(u32),
    Function(&'p Term, Env),
    Pattern(&'p Pattern, Env),
    Type(TypeId),
}

impl Value<'_> {
    pub(super) fn truth(holds: bool) -> Self {
        Self::Param(if holds { ConstructorId::TRUE } else { ConstructorId::FALSE }, holds.into())
    }

    pub(super) fn is_string(self) -> bool {
        matches!(self, Self::Text(_) | Self::Missing | Self::Field { .. } | Self::Operation(..))
    }

    /// What to call it when it stands where it cannot.
    pub(super) fn kind(self) -> &'static str {
        match self {
            Self::Text(_) | Self::Field { .. } | Self::Operation(..) => "a string",
            Self::Missing | Self::Skipped => "a missing form",
            Self::Fan(_) => "variants",
            Self::Param(..) => "a param value",
            Self::Int(_) => "a number",
            Self::Record(_) => "a record",
            Self::Table(_) | Self::Row(..) | Self::View(_) => "a table",
            Self::Function(..) => "a function",
            Self::Pattern(..) => "a pattern",
            Self::Type(_) => "a type",
        }
    }
}

/// A stretch of one of the machine's vectors.
#[derive(Clone, Copy)]
pub(super) struct List {
    pub(super) start: u32,
    pub(super) len: u32,
}

impl List {
    /// The last `len` of `total` items.
    pub(super) fn last(total: usize, len: usize) -> Self {
        Self { start: (total - len) as u32, len: len as u32 }
    }

    pub(super) fn range(self) -> Range<usize> {
        self.start as usize..(self.start + self.len) as usize
    }
}

/// Names a [`Slot`].
#[derive(Clone, Copy)]
pub(crate) struct Cell(pub(super) u32);

/// A value that is computed at most once.
#[derive(Clone, Copy)]
pub(super) enum Slot<'p> {
    Ready(Value<'p>),
    Delayed(&'p Term, Env),
    /// A part of an argument that has not been read.
    Argument(u32),
    /// The variable of a `for` that has not been read.
    Unchosen(&'p Term, Env),
    Running,
    Skipped,
    /// A cell of a table that has not been selected.
    Vacant,
}

/// Names the [`Frame`] of the innermost variable.
#[derive(Clone, Copy)]
pub(super) struct Env(pub(super) u32);

#[derive(Clone, Copy)]
pub(super) struct Frame {
    pub(super) cell: Cell,
    pub(super) parent: Env,
    /// The innermost call that led here.
    pub(super) calls: Site,
}
