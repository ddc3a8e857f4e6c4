//! Decides which names are keywords.
//!
//! COMPĀ reserves only the words of its core. Each later keyword counts as one only where no core program could have
//! a name, so `case`, `in` and the others stay free for grammars to use.

use crate::Dialect;
use crate::token::{Section, Spanned, Token};

/// The keyword that a word always is.
pub(crate) fn reserved(word: &str, dialect: Dialect) -> Option<Token<'static>> {
    let gf = dialect == Dialect::Gf;
    Some(match word {
        "concrete" => Token::Concrete,
        "table" => Token::Table,
        "param" => Token::Section(Section::Param),
        "lincat" => Token::Section(Section::Lincat),
        "lin" => Token::Section(if gf { Section::GfLin } else { Section::Lin }),
        _ if gf => return reserved_in_gf(word),
        "includecc" => Token::Section(Section::Include),
        "and" => Token::And,
        "or" => Token::Or,
        "not" => Token::Not,
        "if" => Token::If,
        "then" => Token::Then,
        "else" => Token::Else,
        "for" => Token::For,
        "do" => Token::Do,
        "skip" => Token::Skip,
        _ => return None,
    })
}

fn reserved_in_gf(word: &str) -> Option<Token<'static>> {
    Some(match word {
        "abstract" => Token::Abstract,
        "resource" => Token::Resource,
        "interface" => Token::Interface,
        "instance" => Token::Instance,
        "incomplete" => Token::Incomplete,
        "of" => Token::Of,
        "open" => Token::Open,
        "in" => Token::In,
        "with" => Token::With,
        "case" => Token::Case,
        "let" => Token::Let,
        "where" => Token::Where,
        "variants" | "strs" => Token::Variants,
        "pre" => Token::Pre,
        "oper" => Token::Section(Section::Oper),
        "cat" => Token::Section(Section::Cat),
        "fun" | "data" => Token::Section(Section::Fun),
        "flags" => Token::Section(Section::GfFlags),
        "linref" => Token::Section(Section::Linref),
        "def" | "lindef" | "printname" => Token::Section(Section::Unread),
        _ => return None,
    })
}

/// The section that a name opens at the start of a COMPĀ declaration, unless `next` shows it to be what is declared.
pub(crate) fn section(word: &str, next: Option<Token>) -> Option<Section> {
    if matches!(next, Some(Token::Colon | Token::Equals | Token::OpenParen | Token::Comma)) {
        return None;
    }
    match word {
        "include" => Some(Section::Include),
        "flags" => Some(Section::Flags),
        "tags" => Some(Section::Tags),
        "terms" if next != Some(Token::Semicolon) => Some(Section::Terms),
        "oper" => Some(Section::Oper),
        _ => None,
    }
}

/// Supplies the `table` that `t ** { A => … }` leaves out. With one token of lookahead, the parser could not tell those
/// braces from a record's.
pub(crate) fn supply_table(tokens: Vec<Spanned>) -> Vec<Spanned> {
    let lacks_table = |index: usize| match &tokens[index..] {
        [(_, Token::DoubleStar, _), (_, Token::OpenBrace, _), inside @ ..] => starts_case(inside),
        _ => false,
    };
    if !(0..tokens.len()).any(lacks_table) {
        return tokens;
    }
    let mut supplied = Vec::new();
    for (index, &spanned) in tokens.iter().enumerate() {
        supplied.push(spanned);
        supplied.extend(lacks_table(index).then_some((spanned.2, Token::Table, spanned.2)));
    }
    supplied
}

/// Whether a pattern and its `=>` come first. No pattern holds a `**`, so the search ends before the next one starts.
fn starts_case(tokens: &[Spanned]) -> bool {
    use Token::*;
    let mut depth = 0;
    for &(_, token, _) in tokens {
        match token {
            DoubleArrow => return depth == 0,
            DoubleStar => return false,
            Equals | Colon | Semicolon | CloseBrace if depth == 0 => return false,
            OpenBrace => depth += 1,
            CloseBrace => depth -= 1,
            _ => {}
        }
    }
    false
}

/// What is still open between one pair of brackets.
#[derive(Default)]
struct Level {
    /// The places of each `case` that an `of` may yet make a keyword.
    cases: Vec<usize>,
    lets: usize,
}

/// Turns `case`, `of`, `let`, `in`, `where`, `variants` and `pre` into keywords where they are used as such.
pub(crate) fn resolve(tokens: &mut [Spanned], dialect: Dialect) {
    if dialect == Dialect::Gf {
        // In `printname fun f = …`, `fun` opens no section.
        for index in 1..tokens.len() {
            if let [(_, Token::Section(Section::Unread), _), (_, Token::Section(Section::Cat | Section::Fun), _)] =
                tokens[index - 1..=index]
            {
                tokens[index].1 = Token::Section(Section::Unread);
            }
        }
        return;
    }
    let mut outer = Vec::new();
    let mut level = Level::default();
    for index in 0..tokens.len() {
        let previous = index.checked_sub(1).map(|before| tokens[before].1);
        let next = tokens.get(index + 1).map(|spanned| spanned.1);
        let after_operand = previous.is_some_and(ends_operand);
        let before_brace = next == Some(Token::OpenBrace);
        let keyword = match tokens[index].1 {
            Token::OpenParen | Token::OpenBrace | Token::OpenBracket => {
                outer.push(std::mem::take(&mut level));
                continue;
            }
            Token::CloseParen | Token::CloseBrace | Token::CloseBracket => {
                level = outer.pop().unwrap_or_default();
                continue;
            }
            _ if matches!(previous, Some(Token::Dot | Token::Table)) => continue,
            Token::Name("case") if !after_operand && next.is_some_and(starts_operand) => {
                // In `case case of {`, the second `case` is the name that is matched.
                let brace_follows = tokens.get(index + 2).is_some_and(|spanned| spanned.1 == Token::OpenBrace);
                if !(next == Some(Token::Name("of")) && brace_follows) {
                    level.cases.push(index);
                }
                continue;
            }
            Token::Name("of") if before_brace && after_operand => {
                let Some(case) = level.cases.pop() else { continue };
                tokens[case].1 = Token::Case;
                Token::Of
            }
            Token::Name("let") if !after_operand && (before_brace || matches!(next, Some(Token::Name(_)))) => {
                level.lets += 1;
                Token::Let
            }
            Token::Name("in") if level.lets > 0 && next.is_some_and(starts_operand) => {
                level.lets -= 1;
                Token::In
            }
            Token::Name("where") if before_brace && after_operand => Token::Where,
            Token::Name("variants") if before_brace => Token::Variants,
            // An oper of this name may be given a record.
            Token::Name("pre") if before_brace => match tokens[index + 2..] {
                [(_, Token::Text(_), _), (_, Token::Semicolon, _), ..] => Token::Pre,
                ref inside if starts_case(inside) => Token::Pre,
                _ => continue,
            },
            _ => continue,
        };
        tokens[index].1 = keyword;
    }
}

pub(crate) fn ends_operand(token: Token) -> bool {
    use Token::*;
    matches!(token, Name(_) | Text(_) | Number(_) | Skip | CloseParen | CloseBrace | CloseBracket | CloseAngle)
}

fn starts_operand(token: Token) -> bool {
    use Token::*;
    matches!(token, Name(_) | Text(_) | Number(_) | Skip | OpenParen | OpenBrace | OpenBracket | OpenAngle)
        || matches!(token, Table | If | For | Not | Backtick | Backslash | DoubleBackslash | Hash | Invalid)
}
