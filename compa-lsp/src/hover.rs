//! Says what a name is: its declaration or its type, the comment above that, and the forms of an entry.

use compa_syntax::Span;
use compa_syntax::tokens::{Token, Tokens};
use compa_types::index::{Kind, Mention};
use compa_types::types::TypeId;
use serde_json::{Value, json};

use crate::analysis::Analysis;
use crate::{files, navigation, outline};

pub(crate) fn hover(analysis: &mut Analysis, file: usize, offset: usize) -> Option<Value> {
    let mention = navigation::mention_at(analysis, file, offset)?;
    let forms = mention.definition.filter(|_| mention.kind == Kind::Lin).and_then(|place| forms(analysis, place));
    let blocks = [Some(fenced("compa", &description(analysis, &mention))), forms.map(|forms| fenced("text", &forms))];
    let value = blocks.into_iter().flatten().collect::<Vec<_>>().join("\n");
    let range = analysis.text(file).range(mention.span.range());
    Some(json!({ "contents": { "kind": "markdown", "value": value }, "range": range }))
}

/// A block of Markdown that nothing in the text can end.
fn fenced(language: &str, text: &str) -> String {
    let longest = text.split(|character| character != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat(longest.max(2) + 1);
    format!("{fence}{language}\n{}\n{fence}", text.trim_end())
}

fn description(analysis: &Analysis, mention: &Mention) -> String {
    let (name, program) = (analysis.spelling(mention.span), &analysis.inspection.program);
    let ty = program.types.describe(mention.ty);
    if let Some(category) = mention.category.map(|category| &program.categories[category].name.text) {
        return format!("{name} : {category}\n{category} = {ty}");
    }
    let inferred = if mention.ty.is_vague() { name.to_owned() } else { format!("{name} : {ty}") };
    let declared =
        mention.definition.filter(|_| !matches!(mention.kind, Kind::Variable | Kind::Field | Kind::Constructor));
    declared.and_then(|place| as_declared(analysis, place, mention, &inferred)).unwrap_or(inferred)
}

/// The writer's own words say more than the checker's type, which has lost the names of categories and synonyms.
fn as_declared(analysis: &Analysis, place: Span, mention: &Mention, inferred: &str) -> Option<String> {
    let source = analysis.source(place.file());
    let Tokens { all, declarations } = Tokens::new(source, files::dialect(analysis.path(place.file()))?);
    let name = all.iter().position(|spanned| spanned.0 == place.range().start)?;
    let (_, range) = declarations.into_iter().find(|(_, range)| range.contains(&name))?;
    let tokens = &all[name..range.end];
    let is_type = mention.ty == TypeId::SORT || matches!(mention.kind, Kind::Param | Kind::Category);
    let shown = if is_type { tokens } else { outline::signature(tokens) };
    let is_typed = is_type || shown.iter().any(|spanned| spanned.1 == Token::Colon);
    let text = if is_typed { &source[shown.first()?.0..shown.last()?.2] } else { inferred };

    let (above, margin) = source[..all[range.start].0].rsplit_once('\n').unwrap_or_default();
    let above = if margin.trim().is_empty() { above } else { "" };
    let mut lines: Vec<&str> = above.rsplit('\n').map(str::trim).take_while(|line| line.starts_with("--")).collect();
    lines.reverse();
    lines.extend(text.lines().map(|line| line.strip_prefix(margin).unwrap_or(line)));
    Some(lines.join("\n"))
}

/// The entry is compiled by itself, so that errors elsewhere do not hide it.
fn forms(analysis: &mut Analysis, place: Span) -> Option<String> {
    let lins = &analysis.inspection.program.lins;
    let name = lins.iter().find(|lin| lin.name.span == place && lin.args.is_empty())?.name.text.clone();
    let grammar = analysis.inspection.compile(&|lin| lin.name.span == place, &mut Vec::new())?;
    Some(compa::Grammar::from(grammar).inflect(&name).ok()?.first()?.to_string())
}
