//! Warns of a `lin` that builds nothing or is left out, and of an argument that it never uses.

use compa_syntax::Diagnostic;
use compa_syntax::ast::{Binding, Declaration, Module, Name};
use compa_types::program::Lin;
use compa_types::term::Operator;
use rustc_hash::FxHashMap;

use crate::categories::Categories;
use crate::exprs::Node;
use crate::instances::Instances;

pub(crate) fn warn(lin: &Lin, instances: &Instances, categories: &Categories, diagnostics: &mut Vec<Diagnostic>) {
    // A language may lack what a rule of GF's takes, and an erased argument is common there.
    if !lin.gf_args.is_empty() {
        return;
    }
    let has_fields = categories.layout(lin.category).is_some_and(|layout| layout.fields > 0);
    if instances.rules.is_empty() && instances.entries.is_empty() {
        let reason = match lin.gf_type {
            Some(_) => "one of its params is missing",
            None => "every instance of it ends in `skip`",
        };
        diagnostics.extend((!instances.is_lacking).then(|| builds_nothing(lin, reason)));
    // In GF, missing forms are how a lexicon says that the language lacks a word.
    } else if has_fields && lin.gf_type.is_none() && !instances.has_forms && !has_strings(instances) {
        diagnostics.push(builds_nothing(lin, "all its forms are missing"));
    } else if !lin.args.is_empty() {
        diagnostics.extend(unused_arguments(lin, instances, categories));
    }
}

pub(crate) fn builds_nothing(lin: &Lin, reason: &str) -> Diagnostic {
    lin.name.span.warning(format!("`{}` builds nothing: {reason}", lin.name.text))
}

/// Whether a field of some rule is more than a missing form.
fn has_strings(instances: &Instances) -> bool {
    let mut exists: Vec<bool> = Vec::new();
    for node in instances.exprs.nodes() {
        let mut operands = node.operands().iter().map(|&operand| exists[operand as usize]);
        exists.push(match node {
            Node::Operation(Operator::Choice, _) | Node::Test { .. } => operands.any(|exists| exists),
            _ => operands.all(|exists| exists),
        });
    }
    instances.rules.iter().flat_map(|rule| &rule.body).any(|&node| exists[node as usize])
}

/// It goes by the rules, so an argument that is only handed to an oper which drops it is unused too.
fn unused_arguments(lin: &Lin, instances: &Instances, categories: &Categories) -> Vec<Diagnostic> {
    let in_strings = instances.exprs.nodes().filter_map(|node| match *node {
        Node::Field { arg, .. } | Node::Test { arg, .. } => Some(arg),
        _ => None,
    });
    let read = instances.rules.iter().flat_map(|rule| {
        rule.params.iter().map(|param| param.0).chain(rule.conditions.iter().map(|condition| condition.0))
    });
    let mut is_used = vec![false; lin.args.len()];
    in_strings.chain(read).for_each(|arg| is_used[arg as usize] = true);
    let unused = lin.args.iter().zip(is_used).filter(|((name, category), is_used)| {
        !is_used
            && !name.text.starts_with('_')
            && categories.layout(*category).is_some_and(|layout| layout.leaves() > 0)
    });
    let warn = |name: &Name| {
        let warning = name.span.warning(format!("`{}` never uses its argument `{}`", lin.name.text, name.text));
        warning.with_note(format!("its words are in no sentence; if that is meant, name it `_{}`", name.text))
    };
    unused.map(|((name, _), _)| warn(name)).collect()
}

/// Warnings for the `lin`s of a GF module that an earlier one hides. GF lets the same definition stand twice.
pub(crate) fn redefined(module: &Module, source: &str) -> Vec<Diagnostic> {
    let (mut known, mut warnings) = (FxHashMap::default(), Vec::new());
    for declaration in &module.declarations {
        let Declaration::GfLin(Binding { names, value: Some(value), .. }) = declaration else { continue };
        for name in names {
            let (first, earlier) = *known.entry(&name.text).or_insert((name.span, value.span));
            let [a, b] = [earlier, value.span].map(|span| source[span.range()].chars().filter(|c| !c.is_whitespace()));
            if earlier != value.span && a.ne(b) {
                let warning = name.span.warning(format!("this `{}` is left out: it is defined twice", name.text));
                warnings.push(warning.with_label(first.label("this one counts")));
            }
        }
    }
    warnings
}
