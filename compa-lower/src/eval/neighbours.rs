//! `pre` and the joints, which become the [marks] of the grammar.
//!
//! A `pre` is the choice of its forms, each with its condition on the next word written behind it. So a string with one
//! is still plain text, which can be glued and can be the form of an entry.

use std::borrow::Cow;

use compa_syntax::Span;
use compa_types::term::{self, Operator, Pattern, Term, Text};
use idl_pmcfg_core::grammar::marks::{self, Role};

use super::result::tidy;
use super::strings::{Texts, Unlisted};
use super::value::{Env, Value};
use super::{Machine, Outcome, fault};

const CONDITIONS: [char; 2] = [marks::AFTER, marks::LONE];
/// As the checker writes them, and as the grammar does.
const JOINTS: [(char, char); 3] = [
    (term::marks::BIND, marks::BIND),
    (term::marks::SOFT_BIND, marks::SOFT_BIND),
    (term::marks::SOFT_SPACE, marks::SOFT_SPACE),
];

fn joint(sign: char) -> Option<char> {
    JOINTS.iter().find(|joint| joint.0 == sign).map(|joint| joint.1)
}

impl<'p> Machine<'p> {
    pub(super) fn pre(
        &mut self,
        forms: &'p [Term],
        prefixes: &'p [(usize, Term)],
        env: Env,
        span: Span,
    ) -> Outcome<Value<'p>> {
        let (mut options, mut refused) = (Vec::new(), String::new());
        for case in prefixes.chunk_by(|a, b| a.0 == b.0) {
            let mut own = Vec::new();
            for (_, prefix) in case {
                let value = self.eval(prefix, env)?;
                self.list_prefixes(value, &mut own, span)?;
            }
            // No word has a space, and none may part a mark.
            let own = own.iter().filter(|prefix| !prefix.contains(char::is_whitespace));
            let wanted: String = own.map(|prefix| format!("{}{}", marks::WANTED, tidy(prefix))).collect();
            if !wanted.is_empty() {
                self.add_case(&forms[case[0].0], &[&*refused, &wanted].concat(), env, span, &mut options)?;
                refused.extend(wanted.chars().map(|sign| if sign == marks::WANTED { marks::REFUSED } else { sign }));
            }
        }
        let cases = options.len();
        self.add_case(&forms[0], &refused, env, span, &mut options)?;
        // An entry's first form is its lemma.
        options.rotate_left(cases);
        Ok(if options.is_empty() { Value::Missing } else { Value::Operation(Operator::Choice, self.list(&options)) })
    }

    fn add_case(
        &mut self,
        form: &'p Term,
        prefixes: &str,
        env: Env,
        span: Span,
        options: &mut Vec<Value<'p>>,
    ) -> Outcome<()> {
        let with_condition = |form: &str, kind: char| format!("{form}{kind}{prefixes}{}", marks::END);
        let (value, mut texts) = (self.eval(form, env)?, Texts::new());
        match self.list_strings(value, false, &mut texts)? {
            Ok(()) => {
                for text in texts {
                    let kind = if self.str(text).trim().is_empty() { marks::LONE } else { marks::AFTER };
                    options.push(self.new_text(&with_condition(self.str(text), kind))?);
                }
            }
            Err(Unlisted::Fan(fan)) => return Err(self.fans[fan as usize].branch()),
            Err(Unlisted::NoString(kind)) => return fault(span, format!("expected a string, found {kind}")),
            Err(_) => {
                let condition = self.new_text(&with_condition("", marks::AFTER))?;
                options.push(Value::Operation(Operator::Concat, self.list(&[value, condition])));
            }
        }
        Ok(())
    }

    fn list_prefixes(&mut self, value: Value<'p>, prefixes: &mut Vec<String>, span: Span) -> Outcome<()> {
        if let Value::Pattern(pattern, env) = value {
            return self.spell_pattern(pattern, env, prefixes, span);
        }
        let mut texts = Texts::new();
        if self.list_strings(value, true, &mut texts)?.is_err() {
            return fault(span, "the prefixes of a `pre` must be strings that are known when the grammar is compiled");
        }
        for text in texts {
            self.spend(1 + text.len as usize)?;
            prefixes.push(self.str(text).to_owned());
        }
        Ok(())
    }

    fn spell_pattern(&mut self, pattern: &'p Pattern, env: Env, prefixes: &mut Vec<String>, span: Span) -> Outcome<()> {
        self.nested(|this| {
            this.spend(if let Pattern::Text(text) | Pattern::Character(Some(text)) = pattern {
                text.len()
            } else {
                0
            })?;
            match pattern {
                Pattern::Text(text) => prefixes.push(text.to_string()),
                Pattern::Character(Some(letters)) => prefixes.extend(letters.chars().map(String::from)),
                Pattern::Character(None) => prefixes.push(String::new()),
                Pattern::Alternatives(options) => {
                    options.iter().try_for_each(|option| this.spell_pattern(option, env, prefixes, span))?;
                }
                Pattern::Sequence(parts) if this.program.has_gf_rules => {
                    let [mut starts, mut ends] = [Vec::new(), Vec::new()];
                    this.spell_pattern(&parts[0].0, env, &mut starts, span)?;
                    this.spell_pattern(&parts[1].0, env, &mut ends, span)?;
                    let bytes = |texts: &[String]| texts.iter().map(|text| 1 + text.len()).sum::<usize>();
                    this.spend(bytes(&starts).saturating_mul(bytes(&ends)))?;
                    prefixes
                        .extend(starts.iter().flat_map(|start| ends.iter().map(move |end| format!("{start}{end}"))));
                }
                Pattern::Macro(term, _) => {
                    let value = this.eval(term, env)?;
                    this.list_prefixes(value, prefixes, span)?;
                }
                _ => return fault(span, "before its default, a `pre` takes only strings with `|` between them"),
            }
            Ok(())
        })
    }

    /// What is left of a string when `next` is glued to it. In GF that settles a `pre` at its end, as the `e` of
    /// *mangeons*. Gives `None` for the wrong form.
    pub(super) fn settled_by(&self, text: Text, next: Text) -> Option<Text> {
        let (whole, next) = (self.str(text), self.str(next));
        let is_open = self.program.has_gf_rules && whole.ends_with(marks::END) && !next.is_empty();
        let Some(at) = whole.rfind(CONDITIONS).filter(|_| is_open) else { return Some(text) };
        marks::allows(&whole[at..], |prefix| next.starts_with(prefix)).then_some(Text { len: at as u32, ..text })
    }

    pub(super) fn has_pre(&self, text: Text) -> bool {
        self.str(text).contains(CONDITIONS)
    }

    /// Whether a string has no words.
    pub(super) fn is_blank(&self, text: Text) -> bool {
        self.str(text).trim().is_empty() || self.has_marks(text) && has_no_words(&self.finished(text))
    }

    fn has_marks(&self, text: Text) -> bool {
        let is_mark = |sign: char| CONDITIONS.contains(&sign) || joint(sign).is_some();
        !self.str(text).is_ascii() && self.str(text).contains(is_mark)
    }

    /// A string as the grammar has it: words and marks, with single spaces between them.
    pub(super) fn finished(&self, text: Text) -> Cow<'_, str> {
        if !self.has_marks(text) {
            return tidy(self.str(text));
        }
        let mut tokens: Vec<String> = self.str(text).split_whitespace().flat_map(tokens).collect();
        move_signs_to_their_words(&mut tokens);
        let is_bind = |token: &String| token.starts_with(marks::BIND);
        let is_letter = |sign: Option<char>| sign.is_some_and(|sign| !self.punctuation.contains(sign));
        let word = |at: usize| tokens.get(at).filter(|token| Role::of(token) == Role::Word);
        let (mut finished, mut plain, mut at) = (Vec::new(), String::new(), 0_usize);
        for run in tokens.chunk_by(|a, b| is_bind(a) && is_bind(b)) {
            // Two words that are bound here and now are one, unless the text will be split between them.
            let sides = word(at.wrapping_sub(1)).zip(word(at + run.len()));
            if word(at).is_some() {
                plain.extend([" ", &run[0]]);
            } else if is_bind(&run[0])
                && sides.is_some_and(|(a, b)| is_letter(a.chars().last()) && is_letter(b.chars().next()))
            {
                plain.push(term::marks::INNER_BIND);
            } else {
                finished.extend([tidy(&std::mem::take(&mut plain)).into_owned(), run[0].clone()]);
            }
            at += run.len();
        }
        finished.push(tidy(&plain).into_owned());
        finished.retain(|part| !part.is_empty());
        finished.join(" ").into()
    }
}

pub(crate) fn has_no_words(finished: &str) -> bool {
    finished.split_whitespace().all(|word| Role::of(word) != Role::Word)
}

/// `CAPIT` and its like act on the next word, whatever marks come first.
fn move_signs_to_their_words(tokens: &mut Vec<String>) {
    const SIGNS: [char; 3] = [term::marks::CAPITAL, term::marks::ALL_CAPITALS, term::marks::INNER_BIND];
    let mut waiting = String::new();
    for word in tokens.iter_mut().filter(|token| Role::of(token) == Role::Word) {
        let end = word.trim_end_matches(SIGNS).len();
        let signs = word.split_off(end);
        if !word.is_empty() {
            word.insert_str(0, &std::mem::take(&mut waiting));
        }
        waiting += &signs;
    }
    tokens.retain(|token| !token.is_empty());
}

/// The words and marks of a stretch without spaces. What is glued to a `pre` goes before its condition.
fn tokens(mut stretch: &str) -> Vec<String> {
    let (mut tokens, mut conditions) = (vec![String::new()], Vec::new());
    while let Some(sign) = stretch.chars().next() {
        stretch = &stretch[sign.len_utf8()..];
        if CONDITIONS.contains(&sign) {
            let (prefixes, rest) = stretch.split_once(marks::END).unwrap_or((stretch, ""));
            conditions.push((sign, prefixes));
            stretch = rest;
        } else if let Some(joint) = joint(sign) {
            tokens.extend([joint.to_string(), String::new()]);
        } else if let Some(word) = tokens.last_mut() {
            word.push(sign);
        }
    }
    tokens.retain(|token| !token.is_empty());
    for (kind, prefixes) in conditions {
        let kind = if tokens.is_empty() { kind } else { marks::AFTER };
        tokens.push(format!("{kind}{prefixes}{}", marks::END));
    }
    tokens
}
