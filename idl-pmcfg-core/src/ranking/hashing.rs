//! Features are hashes, so a model holds no text. Stored models depend on these functions, which must never change.

/// A hash of some text or of a small number. Something that is absent is 0.
pub(super) type Atom = u32;

pub(super) fn text(text: &str) -> Atom {
    text.bytes().fold(Atom::from(!text.is_empty()), |hash, byte| mix(hash, byte.into()))
}

#[inline]
pub(super) const fn mix(hash: Atom, atom: Atom) -> Atom {
    let product = ((hash as u64) << 32 | atom as u64).wrapping_add(1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    ((product ^ product >> 29).wrapping_mul(0xbf58_476d_1ce4_e5b9) >> 32) as Atom
}

/// Hashes several atoms into one.
macro_rules! join {
    ($first:expr $(, $atom:expr)* $(,)?) => {{
        let hash = $first as u32;
        $(let hash = $crate::ranking::hashing::mix(hash, $atom as u32);)*
        hash
    }};
}
pub(super) use join;

/// Pushes one feature for each template. The numbers keep the templates apart, and stay with them for good.
macro_rules! features {
    ($out:expr; $($template:literal: $($atom:expr),*;)*) => {
        $out.extend([$($crate::ranking::hashing::join!($template, $($atom,)* 0)),*])
    };
}
pub(super) use features;

/// Distances and counts on a scale that gets coarser as they grow.
pub(super) fn bucket(number: usize) -> Atom {
    match number {
        0..=4 => number as Atom,
        5..=6 => 5,
        7..=9 => 6,
        10..=14 => 7,
        _ => 8,
    }
}
