//! Reads the numbers of places, in digits or in Roman numerals.

/// No label has more bytes.
pub(super) const LONGEST_LABEL: usize = 24;

/// One or several numerals with the marks around them, such as `[12]` or `II.iv`.
pub(super) struct Number {
    /// With `1`, `I` or `i` for each numeral, as a grammar's flags write it.
    pub(super) shape: String,
    /// The numerals in digits, with dots between them.
    pub(super) citation: String,
    /// The last numeral.
    pub(super) value: u32,
}

impl Number {
    pub(super) fn read(written: &str) -> Option<Self> {
        let (mut shape, mut parts, mut value) = (String::new(), Vec::new(), None);
        let mut rest = Some(written).filter(|written| written.len() <= LONGEST_LABEL)?;
        while let Some(sign) = rest.chars().next() {
            let numeral = rest.split(|sign: char| !sign.is_alphanumeric()).next().unwrap_or("");
            if numeral.is_empty() {
                shape.push(sign);
                rest = &rest[sign.len_utf8()..];
                continue;
            }
            // A letter may follow a Roman numeral too, as in `XIVb`, unless that could be a word.
            let letter = ["a", "b", "c"].into_iter().find(|letter| numeral.len() > 2 && numeral.ends_with(letter));
            let letter = letter.unwrap_or("");
            let (kind, own) = match sign {
                '0'..='9' => ('1', in_digits(numeral)?),
                'a'..='z' if !numeral.contains(char::is_uppercase) => ('i', roman(&numeral.to_ascii_uppercase())?),
                _ => ('I', roman(&numeral[..numeral.len() - letter.len()])?),
            };
            shape.push(kind);
            parts.push(match kind {
                '1' => numeral.to_owned(),
                'I' => format!("{own}{letter}"),
                _ => own.to_string(),
            });
            (value, rest) = (Some(own), &rest[numeral.len()..]);
        }
        Some(Self { shape, citation: parts.join("."), value: value? })
    }
}

/// A letter may follow the digits, as in `14b`.
pub(super) fn in_digits(numeral: &str) -> Option<u32> {
    let digits = numeral.strip_suffix(|letter: char| letter.is_ascii_lowercase()).unwrap_or(numeral);
    digits.parse().ok().filter(|_| digits.len() <= 6 && !digits.starts_with('+'))
}

pub(super) fn roman(numeral: &str) -> Option<u32> {
    const SIGNS: [&str; 13] = ["M", "CM", "D", "CD", "C", "XC", "L", "XL", "X", "IX", "V", "IV", "I"];
    const VALUES: [u32; 13] = [1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1];
    let (mut rest, mut sum) = (numeral, 0);
    for (index, (sign, value)) in SIGNS.into_iter().zip(VALUES).enumerate() {
        for _ in 0..if index % 4 == 0 { 4 } else { 1 } {
            let Some(after) = rest.strip_prefix(sign) else { break };
            (rest, sum) = (after, sum + value);
        }
    }
    (rest.is_empty() && sum > 0).then_some(sum)
}

/// The citation of a part, whose own number may already repeat that of the whole.
pub(super) fn within(outer: Option<&str>, own: &str) -> String {
    match outer {
        Some(outer) if !own.strip_prefix(outer).is_some_and(|rest| rest.starts_with('.')) => format!("{outer}.{own}"),
        _ => own.to_owned(),
    }
}
