//! Features are hashes, so a model holds no text. Stored models depend on these functions, which must never change.

/// A hash of some text or of a small number. Something that is absent is 0.
pub(super) type Atom = u32;

pub(super) fn text(text: &str) -> Atom {
    finish(text.bytes().fold(u64::from(!text.is_empty()), |hash, byte| mix(hash, byte.into())))
}

#[inline]
pub(super) const fn mix(hash: u64, atom: Atom) -> u64 {
    (hash.rotate_left(29) ^ atom as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15)
}

#[inline]
pub(super) const fn finish(hash: u64) -> Atom {
    (mix(hash, 0) >> 32) as Atom
}

/// Hashes several atoms into one.
macro_rules! join {
    ($($atom:expr),*) => {{
        let hash = 1;
        $(let hash = $crate::ranking::hashing::mix(hash, $atom as u32);)*
        $crate::ranking::hashing::finish(hash)
    }};
}
pub(super) use join;

/// Pushes one feature for each template. The numbers keep the templates apart, and stay with them for good.
macro_rules! features {
    ($out:expr; $($template:literal: $($atom:expr),*;)*) => {
        $out.extend([$($crate::ranking::hashing::join!($template $(, $atom)*)),*])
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
