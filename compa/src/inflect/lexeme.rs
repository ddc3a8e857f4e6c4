//! The forms of a `lin` without arguments, however the grammar stores it.

use idl_pmcfg_core::Grammar;
use idl_pmcfg_core::grammar::marks;
use idl_pmcfg_core::grammar::{EntryId, Expr, ExprId, FunctionId, NonterminalId, RuleId};

use crate::error::{Error, Result};

/// The most text that the forms of one rule may spell, since choices multiply.
const MAX_BYTES: usize = 1 << 20;

#[derive(Clone, Copy)]
pub(super) enum Lexeme {
    Entry(EntryId),
    /// One that locks or interleaves words is no plain list of forms, so it is a rule.
    Rule(RuleId),
}

impl Lexeme {
    pub(super) fn function(self, grammar: &Grammar) -> FunctionId {
        match self {
            Self::Entry(entry) => grammar[entry].function,
            Self::Rule(rule) => grammar[rule].function,
        }
    }

    pub(super) fn result(self, grammar: &Grammar) -> NonterminalId {
        match self {
            Self::Entry(entry) => grammar[entry].result,
            Self::Rule(rule) => grammar[rule].result,
        }
    }

    pub(super) fn paths_and_forms(self, grammar: &Grammar) -> Result<Vec<(&str, String)>> {
        let function = &grammar[self.function(grammar)];
        let path = |field: usize| grammar[function.category].fields[field].name.as_str();
        let rule = match self {
            Self::Entry(entry) => {
                return Ok(grammar.forms(entry).map(|(at, form)| (path(at as usize), form)).collect());
            }
            Self::Rule(rule) => &grammar[rule],
        };
        let (mut forms, mut room) = (Vec::new(), MAX_BYTES);
        for (field, &expr) in grammar[rule.body].iter().enumerate() {
            let too_many = || Error::new(format_args!("`{}` has too many forms to list", function.name));
            let spellings = spell(grammar, expr, &mut room).ok_or_else(too_many)?;
            forms.extend(spellings.into_iter().map(|form| (path(field), marks::written(&form))));
        }
        Ok(forms)
    }
}

/// The strings of an expression, with interleaved words in the order in which they are written.
fn spell(grammar: &Grammar, expr: ExprId, room: &mut usize) -> Option<Vec<String>> {
    let operands = grammar[expr].operands().iter().map(|&operand| spell(grammar, operand, room));
    let operands = operands.collect::<Option<Vec<_>>>()?;
    match grammar[expr] {
        Expr::Word(word) => Some(vec![grammar[word].to_owned()]),
        Expr::Choice(_) => Some(operands.concat()),
        _ => operands.iter().try_fold(vec![String::new()], |starts, ends| {
            let pairs = starts.iter().flat_map(|start| ends.iter().map(move |end| format!("{start} {end}")));
            pairs
                .map(|form| room.checked_sub(form.len()).map(|left| *room = left).map(|()| form.trim().to_owned()))
                .collect()
        }),
    }
}
