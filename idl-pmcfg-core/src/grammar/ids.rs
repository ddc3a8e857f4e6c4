//! The 32-bit indices into a grammar's tables.

macro_rules! ids {
    ($($(#[$doc:meta])* $name:ident;)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(pub(crate) u32);

        impl $name {
            /// The place in its table, counted from 0 in the order of adding.
            pub fn index(self) -> usize {
                self.0 as usize
            }

            pub(crate) fn at(index: usize) -> Self {
                Self(index as u32)
            }
        }
    )*};
}

ids! {
    /// Names a [`Category`](super::Category).
    CategoryId;
    /// Names a [`Nonterminal`](super::Nonterminal).
    NonterminalId;
    /// Names a [`Pattern`](super::Pattern).
    PatternId;
    /// Names a [`Function`](super::Function).
    FunctionId;
    /// Names a [`Rule`](super::Rule).
    RuleId;
    /// Names an [`Entry`](super::Entry).
    EntryId;
    /// Names an [`Expr`](super::Expr). Equal expressions have equal ids.
    ExprId;
    /// Names the expressions of a rule, one for each field of its result.
    BodyId;
    /// Names a word that stands in a rule.
    WordId;
}
