//! Features are hashes, so a model holds no text. Stored models depend on these functions, which must never change.

/// A hash of some text or of a small number. Something that is absent is 0.
pub(crate) type Atom = u32;

pub(crate) fn text(text: &str) -> Atom {
    finish(text.bytes().fold(u64::from(!text.is_empty()), |hash, byte| mix(hash, byte.into())))
}

#[inline]
pub(crate) const fn mix(hash: u64, atom: Atom) -> u64 {
    (hash.rotate_left(29) ^ atom as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15)
}

#[inline]
pub(crate) const fn finish(hash: u64) -> Atom {
    (mix(hash, 0) >> 32) as Atom
}

/// Hashes several atoms into one.
macro_rules! join {
    ($($atom:expr),*) => {{
        let hash = 1;
        $(let hash = $crate::model::hashing::mix(hash, $atom as u32);)*
        $crate::model::hashing::finish(hash)
    }};
}
pub(crate) use join;

/// Pushes one feature for each template. The numbers keep the templates apart, and stay with them for good.
macro_rules! features {
    ($out:expr; $($template:literal: $($atom:expr),*;)*) => {
        $out.extend([$($crate::model::hashing::join!($template $(, $atom)*)),*])
    };
}
pub(crate) use features;

/// Distances and counts on a scale that gets coarser as they grow.
pub(crate) fn bucket(number: usize) -> Atom {
    match number {
        0..=4 => number as Atom,
        5..=6 => 5,
        7..=9 => 6,
        10..=14 => 7,
        _ => 8,
    }
}
