//! Reads an IDL expression in COMPĀ notation.

use idl_pmcfg_core::Meter;
use unicode_normalization::UnicodeNormalization;

use crate::budget::{Metered, Steps, Stop};
use crate::idl::{IdlId, Idls};
use crate::words::{Word, Words};

/// The deepest that parentheses may nest. Code that recurses over the expression relies on it.
const MAX_NESTING: usize = 200;
/// The most words in a candidate, which bounds the depth of the search for the best ones.
const MAX_WORDS: usize = 1_000;

type Combine = fn(&mut Idls<Word>, &[IdlId]) -> IdlId;

/// The binary operators, loosest first.
const OPERATORS: [(&str, Combine); 3] = [("\\/", Idls::choice), ("||", Idls::interleave), ("++", Idls::concat)];

pub(super) fn read(text: &str, words: &mut Words, idls: &mut Idls<Word>, meter: &mut Meter) -> Metered<IdlId> {
    let text: String = text.nfc().collect();
    let mut reader = Reader { text: &text, rest: &text, words, idls, meter };
    let whole = reader.operation(0, 0)?;
    if !reader.rest.is_empty() {
        return Err(reader.unexpected("`++`, `||` or `\\/`"));
    }
    Ok(whole)
}

struct Reader<'a> {
    text: &'a str,
    rest: &'a str,
    words: &'a mut Words,
    idls: &'a mut Idls<Word>,
    meter: &'a mut Meter,
}

impl Reader<'_> {
    fn operation(&mut self, level: usize, depth: usize) -> Metered<IdlId> {
        let Some(&(operator, combine)) = OPERATORS.get(level) else { return self.operand(depth) };
        let mut operands = vec![self.operation(level + 1, depth)?];
        while self.eat(operator) {
            operands.push(self.operation(level + 1, depth)?);
        }
        let whole = if let [only] = operands[..] { only } else { combine(self.idls, &operands) };
        self.meter.hold(self.idls.bytes())?;
        if self.idls.longest(whole) > MAX_WORDS {
            return Err(self.error(&format!("a candidate has more than {MAX_WORDS} words")));
        }
        Ok(whole)
    }

    fn operand(&mut self, depth: usize) -> Metered<IdlId> {
        if depth > MAX_NESTING {
            return Err(self.error(&format!("parentheses nest more than {MAX_NESTING} deep")));
        }
        let mut locked = false;
        while self.eat("`") {
            locked = true;
        }
        let operand = if self.eat("(") {
            let inner = self.operation(0, depth + 1)?;
            self.expect(")", "`++`, `||`, `\\/` or `)`")?;
            inner
        } else if self.eat("[") {
            self.expect("]", "`]`")?;
            IdlId::EMPTY
        } else if self.eat("variants") {
            self.variants(depth + 1)?
        } else {
            self.string()?
        };
        Ok(if locked { self.idls.lock(operand) } else { operand })
    }

    fn variants(&mut self, depth: usize) -> Metered<IdlId> {
        self.expect("{", "`{`")?;
        let mut alternatives = Vec::new();
        while !self.eat("}") {
            alternatives.push(self.operation(0, depth)?);
            if !self.eat(";") && !self.rest.starts_with('}') {
                return Err(self.unexpected("`;` or `}`"));
            }
        }
        Ok(self.idls.choice(&alternatives))
    }

    fn string(&mut self) -> Metered<IdlId> {
        let Some(inside) = self.rest.strip_prefix('"') else {
            return Err(self.unexpected("words in double quotes, `(`, `[]` or a lock"));
        };
        let mut text = String::new();
        let mut letters = inside.chars();
        loop {
            match letters.next() {
                Some('"') => break,
                Some('\\') => text.extend(letters.next().map(|c| if matches!(c, 'n' | 't') { ' ' } else { c })),
                Some(letter) => text.push(letter),
                None => return Err(self.error("this quotation mark is not closed")),
            }
        }
        self.rest = letters.as_str();
        let words: Vec<IdlId> = text.split_whitespace().map(|word| self.idls.atom(self.words.word(word))).collect();
        Ok(self.idls.concat(&words))
    }

    fn expect(&mut self, token: &str, expected: &str) -> Metered<()> {
        if self.eat(token) { Ok(()) } else { Err(self.unexpected(expected)) }
    }

    /// Passes over white space and comments, and then over `token` if it comes next.
    fn eat(&mut self, token: &str) -> bool {
        loop {
            self.rest = self.rest.trim_start();
            self.rest = match (self.rest.strip_prefix("--"), self.rest.strip_prefix("{-")) {
                (Some(comment), _) => comment.split_once('\n').map_or("", |(_, after)| after),
                (_, Some(comment)) if comment.contains("-}") => comment.split_once("-}").unwrap_or_default().1,
                _ => break,
            };
        }
        self.rest.strip_prefix(token).map(|after| self.rest = after).is_some()
    }

    fn unexpected(&self, expected: &str) -> Stop {
        let Some(found) = self.rest.chars().next() else {
            return self.error(&format!("expected {expected}, but it ends"));
        };
        let advice = match found {
            '“' | '”' | '„' | '‘' | '’' | '«' | '»' => "; type a plain double quote",
            '\'' | '´' | '×' => "; a lock is a backquote, and words take double quotes",
            '|' | '∨' | '‖' | '∥' => "; interleave is `||`, and disjunction is `\\/`",
            '+' | '·' | '"' => "; concatenation is `++`",
            _ if found.is_alphanumeric() => {
                "; put single quotes around the expression, or the shell takes its quotes away"
            }
            _ => "",
        };
        self.error(&format!("expected {expected}, found `{found}`{advice}"))
    }

    fn error(&self, message: &str) -> Stop {
        let before = &self.text[..self.text.len() - self.rest.len()];
        let line = before.matches('\n').count() + 1;
        let column = before.rsplit('\n').next().unwrap_or("").chars().count() + 1;
        Stop::Invalid(format!("in the expression at {line}:{column}: {message}"))
    }
}
