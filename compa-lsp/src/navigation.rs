//! Finds what the name at a place stands for, where that is declared, and where it is used.

use std::ops::Range;

use compa_syntax::Span;
use compa_syntax::tokens::{Token, Tokens};
use compa_types::index::{Kind, Mention};
use serde_json::Value;

use crate::analysis::Analysis;
use crate::files;

/// A cursor directly after a name is on it too.
fn is_on(range: Range<usize>, offset: usize) -> bool {
    (range.start..=range.end).contains(&offset)
}

pub(crate) fn mention_at(analysis: &Analysis, file: usize, offset: usize) -> Option<Mention> {
    let mentions = &analysis.inspection.index.mentions;
    let after = mentions.partition_point(|mention| (mention.span.file(), mention.span.range().start) <= (file, offset));
    let last = mentions[..after].last().filter(|last| last.span.file() == file && is_on(last.span.range(), offset));
    last.copied().or_else(|| namesake(analysis, file, offset))
}

/// The checker does not come into a declaration with a syntax error, nor into the unused parts of a GF module. There a
/// name is taken for a top-level one that is spelt the same.
fn namesake(analysis: &Analysis, file: usize, offset: usize) -> Option<Mention> {
    let tokens = Tokens::new(analysis.source(file), files::dialect(analysis.path(file))?).all;
    let (span, name) = tokens.into_iter().find_map(|(start, token, end)| match token {
        Token::Name(name) if is_on(start..end, offset) => Some((Span::new(file, start..end), name)),
        _ => None,
    })?;
    let declared = analysis.inspection.index.mentions.iter().filter(|mention| {
        mention.definition == Some(mention.span) && mention.kind != Kind::Variable && is_named(analysis, mention, name)
    });
    let likeliest = declared.min_by_key(|mention| (mention.kind == Kind::Field, mention.span.file() != file))?;
    Some(Mention { span, ..*likeliest })
}

fn is_named(analysis: &Analysis, mention: &Mention, name: &str) -> bool {
    mention.span.range().len() == name.len() && analysis.spelling(mention.span) == name
}

pub(crate) fn definition(analysis: &Analysis, file: usize, offset: usize) -> Option<Value> {
    let link = analysis.inspection.links.iter().find(|(span, _)| span.file() == file && is_on(span.range(), offset));
    let target = link.map(|&(_, file)| Span::new(file, 0..0));
    analysis.location(target.or_else(|| mention_at(analysis, file, offset)?.definition)?)
}

/// In all the grammars that are analysed, since each may use the file in which the name is declared.
pub(crate) fn references(
    analyses: &[Analysis],
    (home, file, offset): (&Analysis, usize, usize),
    with_declaration: bool,
) -> Option<Value> {
    let sought = mention_at(home, file, offset)?;
    let mut found = Vec::new();
    for analysis in analyses {
        let own = match sought.definition {
            _ if std::ptr::eq(analysis, home) => Some(sought),
            Some(place) => {
                let file = analysis.file(home.identity(place.file()));
                file.and_then(|file| mention_at(analysis, file, place.range().start))
            }
            None => None,
        };
        let Some(own) = own else { continue };
        for mention in &analysis.inspection.index.mentions {
            if (with_declaration || mention.definition != Some(mention.span)) && is_same(analysis, &own, mention) {
                found.push((analysis.identity(mention.span.file()), mention.span.range(), analysis, mention.span));
            }
        }
    }
    found.sort_by_key(|(identity, range, ..)| (*identity, range.start));
    found.dedup_by_key(|(identity, range, ..)| (*identity, range.start));
    Some(found.into_iter().filter_map(|(.., analysis, span)| analysis.location(span)).collect())
}

fn is_same(analysis: &Analysis, one: &Mention, other: &Mention) -> bool {
    let is_alike = match one.kind {
        // A record fits wherever its fields do, whichever type declared them.
        Kind::Field => one.ty == other.ty,
        // The overloads of an oper are declared one by one.
        Kind::Oper | Kind::Lin => one.definition.map(Span::file) == other.definition.map(Span::file),
        _ => one.definition == other.definition,
    };
    is_alike && one.kind == other.kind && is_named(analysis, other, analysis.spelling(one.span))
}
