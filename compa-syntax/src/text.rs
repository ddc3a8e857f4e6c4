//! Turns the bytes of a file, as people save it, into text.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc_quick};

/// What [`decode`] made of some bytes.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Decoded {
    /// The text in NFC, without a byte-order mark, and with `\n` for every line end.
    pub text: String,
    /// What to tell the user if the encoding had to be guessed. It reads on from the file's name.
    pub warning: Option<&'static str>,
}

/// Reads UTF-8 or UTF-16, with or without a byte-order mark, and anything else as Windows-1252.
pub fn decode(bytes: &[u8]) -> Decoded {
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(|| (unmarked_encoding(bytes), 0));
    let body = &bytes[mark..];
    // Nearly all text is UTF-8, so `encoding_rs` need not be optimised, which takes long.
    let valid = (encoding == UTF_8).then(|| str::from_utf8(body).ok()).flatten();
    let (text, damaged) = valid.map_or_else(|| encoding.decode_without_bom_handling(body), |text| (text.into(), false));
    match (damaged, encoding == UTF_8) {
        (false, _) => Decoded { text: normalize(&text), warning: None },
        (true, true) => Decoded {
            text: normalize(&WINDOWS_1252.decode_without_bom_handling(body).0),
            warning: Some("is not valid UTF-8, so it is read as Windows-1252"),
        },
        (true, false) => {
            Decoded { text: normalize(&text), warning: Some("is damaged UTF-16, so some characters are lost") }
        }
    }
}

/// The byte-order mark of the encoding that a text starts in, whether or not it has one. With that mark before them,
/// the later pieces of a stream [`decode`] alike.
pub fn byte_order_mark(start: &[u8]) -> &'static [u8] {
    match Encoding::for_bom(start).map_or_else(|| unmarked_encoding(start), |(encoding, _)| encoding) {
        encoding if encoding == UTF_16LE => b"\xff\xfe",
        encoding if encoding == UTF_16BE => b"\xfe\xff",
        _ => b"\xef\xbb\xbf",
    }
}

/// Like [`decode`], but a file that is not Unicode is read in the encoding that its `coding` flag names.
pub fn decode_gf(bytes: &[u8]) -> Decoded {
    let guessed = decode(bytes);
    match guessed.warning.and_then(|_| declared_encoding(&guessed.text)) {
        Some(encoding) => Decoded { text: normalize(&encoding.decode(bytes).0), warning: None },
        None => guessed,
    }
}

fn declared_encoding(text: &str) -> Option<&'static Encoding> {
    text.split("coding").skip(1).find_map(|rest| {
        let value = rest.trim_start().strip_prefix('=')?.trim_start().trim_start_matches('"');
        let label = value.split(|c: char| !c.is_ascii_alphanumeric() && c != '-').next()?;
        Encoding::for_label(label.as_bytes()).filter(|encoding| encoding.output_encoding() != UTF_8)
    })
}

/// Text has no zero bytes, except in UTF-16, where they are the high halves of spaces, line ends and Latin letters.
fn unmarked_encoding(bytes: &[u8]) -> &'static Encoding {
    let sample = &bytes[..bytes.len().min(4096)];
    let zeros = |offset| sample.iter().skip(offset).step_by(2).filter(|&&byte| byte == 0).count();
    match (zeros(0), zeros(1)) {
        (even, odd) if (even + odd) * 40 <= sample.len() => UTF_8,
        (even, odd) if even > odd => UTF_16BE,
        _ => UTF_16LE,
    }
}

fn normalize(text: &str) -> String {
    let text = if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text.to_owned() };
    if text.is_ascii() || is_nfc_quick(text.chars()) == IsNormalized::Yes { text } else { text.nfc().collect() }
}

#[cfg(test)]
mod tests {
    use super::*;

    const TEXT: &str = "Rōma æterna\nλόγος\n";

    #[test]
    fn every_way_of_saving_gives_the_same_text() {
        let marked = format!("\u{feff}{TEXT}");
        let mut files = vec![marked.clone().into_bytes(), TEXT.nfd().collect::<String>().into_bytes()];
        files.extend(["\r\n", "\r"].map(|end| TEXT.replace('\n', end).into_bytes()));
        for text in [TEXT, &marked] {
            files.push(text.encode_utf16().flat_map(u16::to_le_bytes).collect());
            files.push(text.encode_utf16().flat_map(u16::to_be_bytes).collect());
        }
        for bytes in files {
            assert_eq!(decode(&bytes), Decoded { text: TEXT.to_owned(), warning: None });
        }
    }

    #[test]
    fn a_gf_file_may_name_its_encoding() {
        let decoded = decode_gf(b"flags coding = cp1251 ; \xe4\xee\xec");
        assert_eq!(decoded, Decoded { text: "flags coding = cp1251 ; дом".to_owned(), warning: None });
    }

    #[test]
    fn other_bytes_are_windows_1252_with_a_warning() {
        let decoded = decode(b"po\xebta \x93x\x94");
        assert_eq!(decoded.text, "poëta “x”");
        assert!(decoded.warning.is_some());
    }
}
