//! The names under which front ends offer the values of an option.

/// An option with a few values, such as a [`Format`](crate::Format).
pub trait Choice: Copy + Send + Sync + 'static {
    /// Each value with its name and a line of help.
    const ALL: &'static [(Self, &'static str, &'static str)];

    /// The value with this name.
    fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().find(|(_, own, _)| *own == name).map(|&(value, ..)| value)
    }
}

/// Declares an enum that is a [`Choice`], with each variant's doc comment as its help.
macro_rules! choice {
    ($(#[$outer:meta])* $name:ident { $(#[doc = $help:literal] $variant:ident = $text:literal,)* }) => {
        $(#[$outer])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum $name {
            $(#[doc = $help] $variant,)*
        }

        impl $crate::Choice for $name {
            const ALL: &'static [(Self, &'static str, &'static str)] = &[$((Self::$variant, $text, $help.trim_ascii()),)*];
        }
    };
}
pub(crate) use choice;
