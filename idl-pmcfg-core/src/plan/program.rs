//! The small stack programs that turn the position sets of two items into those of their result.

/// An instruction. The sets left on the stack at the end are the result's registers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Op {
    /// Pushes a register of the part of the rule that is matched so far.
    Left(u32),
    /// Pushes a field of the item that is being added.
    Right(u32),
    /// Unites the top two sets.
    Interleave,
    /// Unites the top two sets if the lower one comes first, and, if `adjacent`, nothing lies between them.
    Concat { adjacent: bool },
    /// Fails if the top set has a gap. A `lock` also fuses it, which matters to copies.
    Solid { lock: bool },
    /// Unites the top two sets if the upper one comes directly after the first word of the lower.
    Second,
}

/// How a register of the left item fixes the place of a field of the right one, so that the chart can look it up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Link {
    pub(crate) register: u32,
    pub(crate) field: u32,
    /// Whether the field starts where the register ends, or else ends where the register starts.
    pub(crate) follows: bool,
}

/// The code that computes one position set.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Code {
    pub(super) ops: Vec<Op>,
    pub(super) link: Option<Link>,
    /// The inputs that the set starts and ends with, unless they are empty.
    first: Option<Op>,
    last: Option<Op>,
}

impl Code {
    pub(super) fn input(op: Op) -> Self {
        Self { ops: vec![op], link: None, first: Some(op), last: Some(op) }
    }

    pub(super) fn concat(&mut self, next: Self, adjacent: bool) {
        let link = match (self.last, next.first) {
            (Some(Op::Left(register)), Some(Op::Right(field))) => Some(Link { register, field, follows: true }),
            (Some(Op::Right(field)), Some(Op::Left(register))) => Some(Link { register, field, follows: false }),
            _ => None,
        };
        self.link = self.link.or(link.filter(|_| adjacent));
        self.last = next.last;
        self.combine(next, Op::Concat { adjacent });
    }

    pub(super) fn interleave(&mut self, other: Self) {
        (self.first, self.last) = (None, None);
        self.combine(other, Op::Interleave);
    }

    pub(super) fn second(&mut self, clitic: Self) {
        (self.first, self.last) = (None, None);
        self.combine(clitic, Op::Second);
    }

    fn combine(&mut self, other: Self, op: Op) {
        self.link = self.link.or(other.link);
        self.ops.extend(other.ops);
        self.ops.push(op);
    }
}
