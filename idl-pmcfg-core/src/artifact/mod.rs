//! The binary files, `.cpgf` grammars and ranking models: a checked header around a bincode body.
//! `docs/format.md` gives the layout.

pub(crate) mod codec;
mod v1;
mod v2;

use codec::Stored;

use crate::grammar::{Grammar, Tables};

/// The largest file that is opened, in bytes.
pub const MAX_ARTIFACT_BYTES: usize = 1 << 30;

const GRAMMAR: Envelope = Envelope { magic: b"CPGF\r\n\x1a\n", version: 2, kind: "compiled grammar" };
/// GF's own format has no magic bytes. It starts with its version, 2.0 or 2.1, as two big-endian numbers.
const PGF_START: &[u8] = &[0, 2, 0];

/// Why some bytes cannot be opened.
#[derive(Clone, Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ArtifactError {
    /// The magic bytes are not those of this kind of file.
    #[error("it is not a {0}: it does not start as one")]
    Foreign(&'static str),
    /// The bytes are a grammar that GF compiled.
    #[error("it is one of GF's .pgf files, which cannot be read; include the .gf sources in a .cp grammar instead")]
    Pgf,
    /// A later release wrote the file.
    #[error("it has format version {found}, and this release reads up to version {supported}; upgrade to open it")]
    Newer {
        /// The file's version.
        found: u32,
        /// The latest version that can be read.
        supported: u32,
    },
    /// The file ends early.
    #[error("it is truncated after {0} bytes")]
    Truncated(usize),
    /// The file is past [`MAX_ARTIFACT_BYTES`].
    #[error("it is larger than the limit of {MAX_ARTIFACT_BYTES} bytes")]
    TooLarge,
    /// The checksum or the contents are wrong.
    #[error("it is damaged: {0}")]
    Damaged(String),
}

impl Grammar {
    /// Opens a `.cpgf` artifact, checking all of it.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, ArtifactError> {
        if bytes.starts_with(PGF_START) {
            return Err(ArtifactError::Pgf);
        }
        let (version, body) = GRAMMAR.open(bytes)?;
        let tables = codec::decode(body, |input| {
            let mut tables = Tables::read(input)?;
            if version >= 2 {
                v2::read(&mut tables, input)?;
            }
            Ok(tables)
        })?;
        Self::new(tables).map_err(|fault| ArtifactError::Damaged(fault.reason))
    }

    /// The `.cpgf` artifact. Equal grammars give equal bytes, in the oldest version that can hold them.
    pub fn to_bytes(&self) -> Vec<u8> {
        let mut body = codec::encode(&self.tables);
        if !v2::is_needed(&self.tables) {
            return Envelope { version: 1, ..GRAMMAR }.seal(&body);
        }
        v2::write(&self.tables, &mut body);
        GRAMMAR.seal(&body)
    }
}

/// The header of one kind of file: magic bytes, version, the body's length and the body's checksum.
pub(crate) struct Envelope {
    pub(crate) magic: &'static [u8; 8],
    pub(crate) version: u32,
    pub(crate) kind: &'static str,
}

impl Envelope {
    pub(crate) fn seal(&self, body: &[u8]) -> Vec<u8> {
        let (length, checksum) = (body.len() as u64, crc32fast::hash(body));
        [self.magic, &self.version.to_le_bytes()[..], &length.to_le_bytes(), &checksum.to_le_bytes(), body].concat()
    }

    /// The file's version and its body.
    pub(crate) fn open<'b>(&self, bytes: &'b [u8]) -> Result<(u32, &'b [u8]), ArtifactError> {
        if !bytes.iter().zip(self.magic).all(|(found, expected)| found == expected) {
            return Err(ArtifactError::Foreign(self.kind));
        }
        let truncated = || ArtifactError::Truncated(bytes.len());
        let (_magic, rest) = bytes.split_first_chunk::<8>().ok_or_else(truncated)?;
        let (version, rest) = rest.split_first_chunk().ok_or_else(truncated)?;
        let version = u32::from_le_bytes(*version);
        match version {
            0 => return Err(ArtifactError::Damaged("its format version is 0".to_owned())),
            found if found > self.version => return Err(ArtifactError::Newer { found, supported: self.version }),
            _ => {}
        }
        let (length, rest) = rest.split_first_chunk().ok_or_else(truncated)?;
        let (checksum, body) = rest.split_first_chunk().ok_or_else(truncated)?;
        let length = u64::from_le_bytes(*length);
        if bytes.len() > MAX_ARTIFACT_BYTES {
            Err(ArtifactError::TooLarge)
        } else if (body.len() as u64) < length {
            Err(truncated())
        } else if body.len() as u64 > length {
            Err(ArtifactError::Damaged("other bytes follow its end".to_owned()))
        } else if crc32fast::hash(body) != u32::from_le_bytes(*checksum) {
            Err(ArtifactError::Damaged("its checksum does not match".to_owned()))
        } else {
            Ok((version, body))
        }
    }
}
