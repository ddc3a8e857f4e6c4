//! What a grammar has when it was read off a treebank and printed by NLTK.
//!
//! Its names may be made of any signs: `,`, `''`, `-NONE-`, `NP|<JJ-NN>`. Elsewhere those are operators and quotes, so
//! they are a name only if the file has a rule for that name, and only between spaces.

use std::collections::HashSet;
use std::ops::Range;

use super::lexer::starts_name;

/// The names that a file has rules for.
pub(super) struct Mothers<'t>(HashSet<&'t str>);

impl<'t> Mothers<'t> {
    pub(super) fn of(text: &'t str) -> Self {
        Self(text.lines().filter_map(mother).collect())
    }

    /// The length of the name that stands between spaces at `at`, if one does.
    pub(super) fn length_at(&self, text: &str, at: usize) -> Option<usize> {
        let (before, rest) = text.split_at(at);
        if before.ends_with(|c: char| !c.is_whitespace()) {
            return None;
        }
        let name = self.0.get(rest.split_whitespace().next()?)?;
        let starts_line = || before.chars().rfind(|&c| c == '\n' || !c.is_whitespace()).is_none_or(|c| c == '\n');
        let is_comment = *name == "#" && starts_line() && mother(rest).is_none();
        (!is_comment).then_some(name.len())
    }
}

/// The name before the arrow, if `text` starts with a rule that has spaces around its arrow.
pub(super) fn mother(text: &str) -> Option<&str> {
    let mut words = text.split_whitespace();
    let (name, "->" | "→") = (words.next()?, words.next()?) else { return None };
    let is_name = match name {
        "|" | "||" | "->" => false,
        // Any other line that starts so is a comment.
        _ if name.starts_with('#') => name == "#" && matches!(words.next(), Some("'#'" | "\"#\"")),
        _ if name.starts_with(['\'', '"']) => name.len() == 1 || name.starts_with("''"),
        _ => true,
    };
    (is_name && name.chars().all(|c| c.is_ascii_graphic() || starts_name(c) || c == '′')).then_some(name)
}

/// Whether a sign at the start of `rest` belongs to a name even if that has no rule, or stands beside an operator.
pub(super) fn is_in_name(rest: &str, is_first: bool) -> bool {
    let joins = if is_first { &['-'][..] } else { &['+', '='] };
    rest.starts_with(['$', '@']) || rest.strip_prefix(joins).is_some_and(|after| after.starts_with(starts_name))
}

/// The place of `S` in the first line of a printed grammar, `Grammar with 9 productions (start state = S)`.
pub(super) fn start_in_heading(text: &str) -> Option<Range<usize>> {
    let line = text.trim_start().lines().next()?.trim_end();
    let (_, start) =
        line.strip_prefix("Grammar with ")?.strip_suffix(')')?.split_once("productions (start state = ")?;
    let end = text.len() - text.trim_start().len() + line.len() - 1;
    Some(end - start.len()..end)
}

/// The character that one of Python's escapes stands for, and the escape's length. `escape` follows the backslash.
pub(super) fn escaped(escape: &str) -> Option<(char, usize)> {
    let coded = |digits: usize| {
        let code = escape.get(1..=digits).filter(|code| code.bytes().all(|digit| digit.is_ascii_hexdigit()))?;
        Some((char::from_u32(u32::from_str_radix(code, 16).ok()?)?, 1 + digits))
    };
    match escape.chars().next()? {
        sign @ ('\\' | '\'' | '"') => Some((sign, 1)),
        'n' => Some(('\n', 1)),
        'r' => Some(('\r', 1)),
        't' => Some(('\t', 1)),
        'x' => coded(2),
        'u' => coded(4),
        'U' => coded(8),
        _ => None,
    }
}
