//! The operators on strings. What is known at compile time stays plain text, which can be glued and matched.

use compa_syntax::Span;
use compa_types::term::{Operator, Term, Text};
use smallvec::{SmallVec, smallvec};

use super::choices::Site;
use super::value::{Env, Value};
use super::{Machine, Outcome, Stop, Then, fault};

pub(super) type Texts = SmallVec<[Text; 4]>;

/// A step pays for this many bytes of new text.
const BYTES_PER_STEP: usize = 8;

/// A `++` of choices with more strings than this is not worth listing in an entry.
pub(super) const MOST_FORMS: usize = 256;

/// Why a value is not a list of fixed strings.
pub(super) enum Unlisted {
    /// It holds a field of an argument.
    Late,
    /// It holds `||`, a lock or `Predef.second`.
    Unordered,
    Fan(u32),
    TooMany,
    NoString(&'static str),
}

impl<'p> Machine<'p> {
    #[inline]
    pub(super) fn str(&self, text: Text) -> &str {
        let (literals, start) = (&self.program.literals, text.start as usize);
        let (whole, start) = start.checked_sub(literals.len()).map_or((literals, start), |start| (&self.text, start));
        &whole[start..start + text.len as usize]
    }

    /// The parts before and after a byte offset, unless that lies within a character.
    #[inline]
    pub(super) fn split(&self, text: Text, cut: u32) -> Option<(Text, Text)> {
        // An empty part at the end of the literals would otherwise point into the machine's text.
        let after =
            if cut == text.len { Text::default() } else { Text { start: text.start + cut, len: text.len - cut } };
        self.str(text).is_char_boundary(cut as usize).then_some((Text { len: cut, ..text }, after))
    }

    fn end_of_text(&self) -> u32 {
        (self.program.literals.len() + self.text.len()) as u32
    }

    pub(super) fn new_text(&mut self, text: &str) -> Outcome<Value<'p>> {
        self.spend(text.len() / BYTES_PER_STEP)?;
        let start = self.end_of_text();
        self.text.push_str(text);
        Ok(Value::Text(Text { start, len: text.len() as u32 }))
    }

    #[inline]
    fn append(&mut self, text: Text) -> Outcome<()> {
        self.spend(1 + text.len as usize / BYTES_PER_STEP)?;
        let (literals, start, len) = (&self.program.literals, text.start as usize, text.len as usize);
        match start.checked_sub(literals.len()) {
            Some(start) => self.text.extend_from_within(start..start + len),
            None => self.text.push_str(&literals[start..start + len]),
        }
        Ok(())
    }

    #[inline]
    fn join(&mut self, left: Text, between: &str, right: Text) -> Outcome<Text> {
        if left.len == 0 || right.len == 0 {
            return Ok(if left.len == 0 { right } else { left });
        }
        let mut start = self.end_of_text();
        // Text that stands last grows in place, so a long chain takes linear time.
        if left.start + left.len == start && !self.text.is_empty() {
            start = left.start;
        } else {
            self.append(left)?;
        }
        self.text.push_str(between);
        self.append(right)?;
        Ok(Text { start, len: self.end_of_text() - start })
    }

    pub(super) fn operation(
        &mut self,
        operator: Operator,
        operands: &'p [Term],
        env: Env,
        span: Span,
    ) -> Outcome<Value<'p>> {
        self.spend(operands.len())?;
        let mut values = SmallVec::<[Value; 4]>::new();
        for operand in operands {
            let value = self.eval(operand, env)?;
            match (operator, value, values.last_mut()) {
                (Operator::Choice, Value::Missing, _) => {}
                (Operator::Concat | Operator::Interleave, Value::Text(Text { len: 0, .. }), _) => {}
                (Operator::Concat, Value::Text(right), Some(Value::Text(left))) => {
                    *left = self.join(*left, " ", right)?
                }
                (_, Value::Fan(_), _) => values.push(value),
                _ if value.is_string() => values.push(value),
                _ => return fault(span, format!("expected a string, found {}", value.kind())),
            }
        }
        let is_word = |value| matches!(value, Value::Text(text) if !self.str(text).contains(char::is_whitespace));
        let is_fixed = |value: &Value| matches!(value, Value::Text(_) | Value::Missing);
        Ok(match (operator, &values[..]) {
            (Operator::Choice, []) => Value::Missing,
            (_, []) => Value::Text(Text::default()),
            (_, &[only]) if operator != Operator::Lock || is_word(only) => only,
            _ if values.iter().all(is_fixed) && values.iter().any(|value| matches!(value, Value::Missing)) => {
                Value::Missing
            }
            _ => Value::Operation(operator, self.list(&values)),
        })
    }

    pub(super) fn glue_all(&mut self, operands: &'p [Term], env: Env, span: Span) -> Outcome<Value<'p>> {
        let mut glued = Value::Text(Text::default());
        for operand in operands {
            glued = match (glued, self.eval(operand, env)?) {
                (Value::Text(left), Value::Text(right)) if !self.program.has_gf_rules || !self.has_pre(left) => {
                    Value::Text(self.join(left, "", right)?)
                }
                (left, right) => self.glue(left, right, span)?,
            };
        }
        Ok(glued)
    }

    fn glue(&mut self, left: Value<'p>, right: Value<'p>, span: Span) -> Outcome<Value<'p>> {
        match (left, right) {
            (Value::Fan(fan), _) => self.map(fan, &|this, left| this.glue(left, right, span)),
            (_, Value::Fan(fan)) => self.map(fan, &|this, right| this.glue(left, right, span)),
            // GF glues to the last word of a string, whatever comes before that, and likewise to the first.
            (
                Value::Text(Text { len: 0, .. }),
                late @ (Value::Field { .. } | Value::Operation(Operator::Concat, _)),
            )
            | (
                late @ (Value::Field { .. } | Value::Operation(Operator::Concat, _)),
                Value::Text(Text { len: 0, .. }),
            ) if self.program.has_gf_rules => Ok(late),
            (Value::Operation(Operator::Concat, parts), _) | (_, Value::Operation(Operator::Concat, parts))
                if self.program.has_gf_rules =>
            {
                let mut parts = self.lists[parts.range()].to_vec();
                self.spend(parts.len())?;
                let is_left = matches!(left, Value::Operation(Operator::Concat, _));
                let place = if is_left { parts.len() - 1 } else { 0 };
                let (left, right) = if is_left { (parts[place], right) } else { (left, parts[place]) };
                parts[place] = self.nested(|this| this.glue(left, right, span))?;
                Ok(Value::Operation(Operator::Concat, self.list(&parts)))
            }
            _ => {
                let (left, right) = (self.strings(left, "glued", span)?, self.strings(right, "glued", span)?);
                self.spend(left.len().saturating_mul(right.len()))?;
                let mut glued = Texts::new();
                for (&left, &right) in left.iter().flat_map(|left| right.iter().map(move |right| (left, right))) {
                    if let Some(left) = self.settled_by(left, right) {
                        glued.push(self.join(left, "", right)?);
                    }
                }
                Ok(match glued[..] {
                    [] => Value::Missing,
                    [only] => Value::Text(only),
                    _ => {
                        self.lists.extend(glued.iter().map(|&text| Value::Text(text)));
                        Value::Operation(Operator::Choice, super::List::last(self.lists.len(), glued.len()))
                    }
                })
            }
        }
    }

    fn product(&mut self, left: &[Text], right: &[Text]) -> Outcome<Texts> {
        self.spend(left.len().saturating_mul(right.len()))?;
        left.iter()
            .flat_map(|&left| right.iter().map(move |&right| (left, right)))
            .map(|(left, right)| self.join(left, " ", right))
            .collect()
    }

    /// Adds the strings of a value to `texts`, as a finished entry's forms if `is_final` is set.
    pub(super) fn list_strings(
        &mut self,
        value: Value<'p>,
        is_final: bool,
        texts: &mut Texts,
    ) -> Outcome<Result<(), Unlisted>> {
        let (operator, operands) = match value {
            Value::Text(text) => {
                texts.push(text);
                return Ok(Ok(()));
            }
            Value::Missing | Value::Skipped => return Ok(Ok(())),
            Value::Field { .. } => return Ok(Err(Unlisted::Late)),
            Value::Fan(fan) if is_final => (Operator::Choice, self.fans[fan as usize].options),
            Value::Fan(fan) => return Ok(Err(Unlisted::Fan(fan))),
            Value::Operation(operator, operands) => (operator, operands),
            _ => return Ok(Err(Unlisted::NoString(value.kind()))),
        };
        let mut all: Texts = smallvec![Text::default()];
        for index in operands.range() {
            let mut own = Texts::new();
            let target = if operator == Operator::Choice { &mut *texts } else { &mut own };
            if let Err(reason) = self.nested(|this| this.list_strings(this.lists[index], is_final, target))? {
                return Ok(Err(reason));
            }
            if operator == Operator::Concat {
                if is_final && all.len() * own.len() > MOST_FORMS {
                    return Ok(Err(Unlisted::TooMany));
                }
                all = self.product(&all, &own)?;
            }
        }
        match operator {
            Operator::Choice => {}
            Operator::Concat => texts.extend(all),
            Operator::Interleave | Operator::Lock | Operator::Second => return Ok(Err(Unlisted::Unordered)),
        }
        Ok(Ok(()))
    }

    /// The strings of a value that is to be `used` ("glued", "matched") at compile time.
    fn strings(&mut self, value: Value<'p>, used: &str, span: Span) -> Outcome<Texts> {
        let mut texts = Texts::new();
        match self.list_strings(value, false, &mut texts)? {
            Ok(()) => Ok(texts),
            Err(Unlisted::Fan(fan)) => Err(self.fans[fan as usize].branch()),
            Err(Unlisted::Late) => {
                let error =
                    span.error(format!("an argument's string is known only at parse time, so it cannot be {used}"));
                let note = "build the forms in the lexicon, keep them in a table, and select one with `!`";
                Err(Stop::Fault(Some(Box::new(error.with_note(note)))))
            }
            Err(Unlisted::Unordered) => {
                fault(span, format!("a string with `||`, a lock or `Predef.second` in it cannot be {used}"))
            }
            Err(Unlisted::NoString(kind)) => fault(span, format!("expected a string, found {kind}")),
            Err(Unlisted::TooMany) => Err(Stop::TooLong),
        }
    }

    /// Applies an operation to each string of a value, with a site for the choices that follow.
    pub(super) fn for_each_string(
        &mut self,
        value: Value<'p>,
        used: &str,
        site: Site,
        span: Span,
        operation: Then<'_, 'p, (Value<'p>, Site)>,
    ) -> Outcome<Value<'p>> {
        let texts = self.strings(value, used, span)?;
        if texts.iter().any(|&text| self.has_pre(text)) {
            return fault(span, format!("the form of a `pre` is known only in a sentence, so it cannot be {used}"));
        }
        if texts.is_empty() {
            return operation(self, (Value::Missing, site));
        }
        // The cells of a table share a choice only if they look at the same strings.
        let site = texts.iter().fold(site, |site, &text| site.with(self.str(text)));
        let option = |this: &mut Self, index| operation(this, (Value::Text(texts[index as usize]), site));
        self.either(site, texts.len() as u32, span, &option)
    }
}
