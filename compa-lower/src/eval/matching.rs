//! Matches values against patterns.

use compa_syntax::Span;
use compa_types::term::{Length, Pattern, Term, Text};
use smallvec::{SmallVec, smallvec};

use super::value::{Cell, Env, Slot, Value};
use super::{Machine, Outcome, Stop, fault};

/// The cells of a case's variables.
pub(super) type Variables = SmallVec<[Cell; 8]>;

/// What the parts of one match share.
struct Attempt<'v> {
    variables: &'v mut Variables,
    span: Span,
}

impl Attempt<'_> {
    fn bind(&mut self, variable: u32, cell: Cell) {
        if let Some(place) = self.variables.get_mut(variable as usize) {
            *place = cell;
        }
    }
}

impl<'p> Machine<'p> {
    pub(super) fn matches(
        &mut self,
        pattern: &'p Pattern,
        cell: Cell,
        env: Env,
        variables: &mut Variables,
        span: Span,
    ) -> Outcome<bool> {
        self.match_cell(pattern, cell, env, &mut Attempt { variables, span })
    }

    #[inline]
    fn match_cell(&mut self, pattern: &'p Pattern, cell: Cell, env: Env, attempt: &mut Attempt) -> Outcome<bool> {
        match (pattern, &self.cells[cell.0 as usize]) {
            (Pattern::Wildcard, _) => Ok(true),
            (Pattern::Constructor(wanted, args), Slot::Ready(Value::Param(found, _)))
                if wanted != found || args.is_empty() =>
            {
                Ok(wanted == found)
            }
            _ => self.match_structure(pattern, cell, env, attempt),
        }
    }

    fn match_structure(&mut self, pattern: &'p Pattern, cell: Cell, env: Env, attempt: &mut Attempt) -> Outcome<bool> {
        self.nested(|this| match pattern {
            Pattern::Wildcard => Ok(true),
            Pattern::Bind(variable, inner) => {
                attempt.bind(*variable, cell);
                this.match_cell(inner, cell, env, attempt)
            }
            Pattern::Alternatives(options) => {
                this.spend(options.len() / 8)?;
                for option in options {
                    if this.match_cell(option, cell, env, attempt)? {
                        return Ok(true);
                    }
                }
                Ok(false)
            }
            Pattern::Not(inner) => {
                Ok(!this.match_cell(inner, cell, env, &mut Attempt { variables: &mut Variables::new(), ..*attempt })?)
            }
            Pattern::Macro(term, _) => {
                let (pattern, env) = this.expand(term, env, attempt.span)?;
                this.match_cell(pattern, cell, env, &mut Attempt { variables: &mut Variables::new(), ..*attempt })
            }
            Pattern::Constructor(wanted, args) => match this.settled(cell)? {
                Value::Param(found, number) if found == *wanted => {
                    for (pattern, (ty, number)) in args.iter().zip(this.types.arguments(found, number)) {
                        if matches!(pattern, Pattern::Wildcard) {
                            continue;
                        }
                        let value = this.value_at(ty, number)?;
                        let cell = this.ready(value);
                        match pattern {
                            Pattern::Bind(variable, _) if pattern.is_irrefutable() => attempt.bind(*variable, cell),
                            _ if this.match_cell(pattern, cell, env, attempt)? => {}
                            _ => return Ok(false),
                        }
                    }
                    Ok(true)
                }
                _ => Ok(false),
            },
            Pattern::Record(fields) => {
                let Value::Record(record) = this.settled(cell)? else { return Ok(false) };
                for (label, pattern) in fields {
                    let Some(cell) = this.field(record, *label) else { return Ok(false) };
                    if !this.match_cell(pattern, cell, env, attempt)? {
                        return Ok(false);
                    }
                }
                Ok(true)
            }
            Pattern::Int(wanted) => Ok(matches!(this.settled(cell)?, Value::Int(found) if found == *wanted)),
            Pattern::Text(_) | Pattern::Character(_) | Pattern::Sequence(_) | Pattern::Repeat(..) => {
                match this.settled(cell)? {
                    Value::Text(text) => this.match_text(pattern, text, env, attempt),
                    Value::Missing => Ok(false),
                    _ => Err(Stop::Several(cell)),
                }
            }
        })
    }

    fn expand(&mut self, term: &'p Term, env: Env, span: Span) -> Outcome<(&'p Pattern, Env)> {
        self.expansions += 1;
        match self.eval(term, env)? {
            Value::Pattern(pattern, env) => Ok((pattern, env)),
            value => fault(span, format!("expected a pattern after `#`, found {}", value.kind())),
        }
    }

    #[inline]
    fn match_text(&mut self, pattern: &'p Pattern, text: Text, env: Env, attempt: &mut Attempt) -> Outcome<bool> {
        match pattern {
            Pattern::Wildcard => Ok(true),
            Pattern::Text(wanted) => Ok(wanted.len() == text.len as usize && self.str(text) == &**wanted),
            _ => self.nested(|this| this.match_parts(pattern, text, env, attempt)),
        }
    }

    fn match_parts(&mut self, pattern: &'p Pattern, text: Text, env: Env, attempt: &mut Attempt) -> Outcome<bool> {
        match pattern {
            Pattern::Character(allowed) => {
                let mut characters = self.str(text).chars();
                let only = characters.next().filter(|_| characters.next().is_none());
                Ok(only.is_some_and(|only| allowed.as_ref().is_none_or(|allowed| allowed.contains(only))))
            }
            Pattern::Bind(variable, inner) => {
                let holds = self.match_text(inner, text, env, attempt)?;
                if holds {
                    attempt.bind(*variable, self.ready(Value::Text(text)));
                }
                Ok(holds)
            }
            Pattern::Alternatives(options) => {
                self.spend(options.len() / 8)?;
                for option in options {
                    if self.match_text(option, text, env, attempt)? {
                        return Ok(true);
                    }
                }
                Ok(false)
            }
            Pattern::Sequence(parts) => {
                let [(left, Length { least, most }), (right, rest)] = &**parts;
                let Some(latest) = text.len.checked_sub(rest.least) else { return Ok(false) };
                for cut in text.len.saturating_sub(rest.most).max(*least)..=latest.min(*most) {
                    self.spend(1)?;
                    // The right part is most often the ending that fails.
                    if let Some((before, after)) = self.split(text, cut)
                        && self.match_text(right, after, env, attempt)?
                        && self.match_text(left, before, env, attempt)?
                    {
                        return Ok(true);
                    }
                }
                Ok(false)
            }
            Pattern::Repeat(inner, length) => self.match_repeats(inner, length.most, text, env, attempt.span),
            Pattern::Wildcard | Pattern::Text(_) => self.match_text(pattern, text, env, attempt),
            Pattern::Macro(term, _) => {
                let (pattern, env) = self.expand(term, env, attempt.span)?;
                self.match_text(pattern, text, env, &mut Attempt { variables: &mut Variables::new(), ..*attempt })
            }
            Pattern::Not(_) => {
                let cell = self.ready(Value::Text(text));
                self.match_cell(pattern, cell, env, attempt)
            }
            Pattern::Constructor(..) | Pattern::Record(_) | Pattern::Int(_) => Ok(false),
        }
    }

    fn match_repeats(&mut self, pattern: &'p Pattern, longest: u32, text: Text, env: Env, span: Span) -> Outcome<bool> {
        let mut attempt = Attempt { variables: &mut Variables::new(), span };
        let mut reached: SmallVec<[u32; 16]> = smallvec![0];
        for end in 1..=text.len {
            let recent = reached.partition_point(|&start| end - start > longest);
            if recent == reached.len() {
                return Ok(false);
            }
            self.spend(reached.len() - recent)?;
            let Some((prefix, _)) = self.split(text, end) else { continue };
            for index in (recent..reached.len()).rev() {
                let piece = Text { start: prefix.start + reached[index], len: end - reached[index] };
                if self.match_text(pattern, piece, env, &mut attempt)? {
                    reached.push(end);
                    break;
                }
            }
        }
        Ok(reached.last() == Some(&text.len))
    }
}
