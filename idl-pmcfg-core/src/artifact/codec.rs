//! Values in bincode's standard encoding.
//!
//! The trait is our own for two reasons: bincode's would become part of the public types, and its lists reserve
//! whatever length a file claims.

use std::sync::Arc;

use bincode::config::standard;

use super::ArtifactError;

pub(crate) type Decoded<T> = Result<T, ArtifactError>;

pub(crate) trait Stored: Sized {
    fn write(&self, out: &mut Vec<u8>);
    fn read(input: &mut &[u8]) -> Decoded<Self>;

    fn read_list(input: &mut &[u8]) -> Decoded<Vec<Self>> {
        const MOST_RESERVED: usize = 1 << 12;
        let length = u32::read(input)? as usize;
        let mut list = Vec::with_capacity(length.min(MOST_RESERVED));
        for _ in 0..length {
            list.push(Self::read(input)?);
        }
        Ok(list)
    }
}

pub(crate) fn encode(value: &impl Stored) -> Vec<u8> {
    let mut out = Vec::new();
    value.write(&mut out);
    out
}

/// Reads all of a body.
pub(crate) fn decode<T>(mut input: &[u8], read: impl FnOnce(&mut &[u8]) -> Decoded<T>) -> Decoded<T> {
    let value = read(&mut input)?;
    if input.is_empty() { Ok(value) } else { Err(damaged("its body is longer than its contents")) }
}

pub(crate) fn damaged(reason: &str) -> ArtifactError {
    ArtifactError::Damaged(reason.to_owned())
}

fn write_plain(value: impl bincode::Encode, out: &mut Vec<u8>) {
    bincode::encode_into_std_write(value, out, standard()).expect("writing to memory does not fail");
}

#[inline]
fn read_plain<'b, T: bincode::BorrowDecode<'b, ()>>(input: &mut &'b [u8]) -> Decoded<T> {
    let (value, length) =
        bincode::borrow_decode_from_slice(input, standard()).map_err(|_| damaged("a value cannot be decoded"))?;
    *input = &input[length..];
    Ok(value)
}

macro_rules! plain {
    ($($type:ty as $wire:ty),*) => {$(
        impl Stored for $type {
            fn write(&self, out: &mut Vec<u8>) {
                write_plain(self, out);
            }

            #[inline]
            fn read(input: &mut &[u8]) -> Decoded<Self> {
                read_plain::<$wire>(input).map(Into::into)
            }
        }
    )*};
}

plain!(bool as bool, i16 as i16, f64 as f64, char as char);
plain!(String as &str, Box<str> as &str, Arc<str> as &str);

impl Stored for u8 {
    fn write(&self, out: &mut Vec<u8>) {
        out.push(*self);
    }

    #[inline]
    fn read(input: &mut &[u8]) -> Decoded<Self> {
        read_plain(input)
    }

    fn read_list(input: &mut &[u8]) -> Decoded<Vec<Self>> {
        read_plain::<&[u8]>(input).map(Vec::from)
    }
}

impl Stored for u32 {
    fn write(&self, out: &mut Vec<u8>) {
        write_plain(self, out);
    }

    /// Small numbers are most of a file, and a call of the decoder for each would be most of the time to open it.
    #[inline]
    fn read(input: &mut &[u8]) -> Decoded<Self> {
        const TWO_BYTES_FOLLOW: u8 = 251;
        let (number, rest) = match **input {
            [small, ref rest @ ..] if small < TWO_BYTES_FOLLOW => (small.into(), rest),
            [TWO_BYTES_FOLLOW, low, high, ref rest @ ..] => (u16::from_le_bytes([low, high]).into(), rest),
            _ => return read_plain(input),
        };
        *input = rest;
        Ok(number)
    }
}

impl<T: Stored> Stored for Vec<T> {
    fn write(&self, out: &mut Vec<u8>) {
        write_plain(self.len(), out);
        self.iter().for_each(|element| element.write(out));
    }

    fn read(input: &mut &[u8]) -> Decoded<Self> {
        T::read_list(input)
    }
}

impl<T: Stored> Stored for Option<T> {
    fn write(&self, out: &mut Vec<u8>) {
        self.is_some().write(out);
        self.iter().for_each(|value| value.write(out));
    }

    fn read(input: &mut &[u8]) -> Decoded<Self> {
        bool::read(input)?.then(|| T::read(input)).transpose()
    }
}

impl<A: Stored, B: Stored> Stored for (A, B) {
    fn write(&self, out: &mut Vec<u8>) {
        self.0.write(out);
        self.1.write(out);
    }

    fn read(input: &mut &[u8]) -> Decoded<Self> {
        Ok((A::read(input)?, B::read(input)?))
    }
}

/// Stores each record as the listed fields, in the listed order. What follows a `;` gives the others.
macro_rules! records {
    ($($type:ident { $($field:tt),* $(; $rest:expr)? })*) => {$(
        impl Stored for $type {
            fn write(&self, out: &mut Vec<u8>) {
                $(self.$field.write(out);)*
            }

            #[inline]
            fn read(input: &mut &[u8]) -> $crate::artifact::codec::Decoded<Self> {
                Ok(Self { $($field: Stored::read(input)?,)* $(..$rest)? })
            }
        }
    )*};
}
pub(crate) use records;
