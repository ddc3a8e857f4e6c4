//! Finds the values that a table lacks, and the cases that no value reaches.
//!
//! The values are split by constructor, column by column, as far as the patterns tell them apart. A pattern on
//! strings may match or not, so it neither hides a later case nor leaves a gap.

use rustc_hash::FxHashMap;

use crate::term::{Case, Pattern};
use crate::types::{Type, TypeId, Types, as_argument};

/// Splitting takes exponential time at worst. Past this much, a gap is found when a rule runs into it.
const MOST_WORK: usize = 2_000_000;
const DEEPEST: usize = 1_000;
const MOST_MISSING: usize = 13;

pub(crate) struct Coverage {
    /// Patterns for the first few values that have no case.
    pub(crate) missing: Vec<String>,
    /// Indices of cases.
    pub(crate) unreachable: Vec<usize>,
}

pub(crate) fn coverage(types: &Types, key: TypeId, cases: &[Case]) -> Option<Coverage> {
    let row = |(case, written): (usize, _)| Row { case, columns: vec![written], is_certain: true };
    let mut search = Search { types, reached: vec![false; cases.len()], work: 0 };
    let missing = search.split(cases.iter().map(|case| &case.pattern).enumerate().map(row).collect(), &[key], 0)?;
    Some(Coverage {
        missing: missing.into_iter().flatten().collect(),
        unreachable: (0..cases.len()).filter(|&case| !search.reached[case]).collect(),
    })
}

#[derive(Clone)]
struct Row<'p> {
    case: usize,
    /// The next column is the last.
    columns: Vec<&'p Pattern>,
    is_certain: bool,
}

/// A pattern for each column, in the order of a [`Row`].
type Gap = Vec<String>;

struct Search<'t> {
    types: &'t Types,
    reached: Vec<bool>,
    work: usize,
}

impl Search<'_> {
    fn split(&mut self, rows: Vec<Row>, columns: &[TypeId], depth: usize) -> Option<Vec<Gap>> {
        if rows.is_empty() {
            return Some(vec![vec!["_".to_owned(); columns.len()]]);
        }
        let Some((&ty, rest)) = columns.split_last() else {
            let certain = rows.iter().position(|row| row.is_certain).map_or(rows.len(), |first| first + 1);
            rows[..certain].iter().for_each(|row| self.reached[row.case] = true);
            return Some(Vec::new());
        };
        let mut heads = Vec::new();
        for mut row in rows {
            let head = row.columns.pop()?;
            self.flatten(head, &row, &mut heads)?;
        }
        let types = self.types;
        let depth = Some(depth + 1).filter(|&depth| depth < DEEPEST)?;
        match &types[ty] {
            Type::Param(_) if heads.iter().any(|head| matches!(head.0, Pattern::Constructor(..))) => {
                self.split_param(&heads, ty, rest, depth)
            }
            Type::Record(fields) if heads.iter().any(|head| matches!(head.0, Pattern::Record(_))) => {
                let parts: Vec<TypeId> = fields.iter().map(|field| field.1).collect();
                let rows = heads.iter().map(|(head, row)| {
                    let written = if let Pattern::Record(written) = head { &written[..] } else { &[] };
                    let part = |label| written.iter().find(|field| field.0 == label).map(|field| &field.1);
                    widen(head, row, fields.iter().map(|field| part(field.0).unwrap_or(&Pattern::Wildcard)))
                });
                self.descend(rows.collect(), &parts, rest, depth, |parts| format!("<{}>", parts.join(", ")))
            }
            _ => {
                let rows = heads.iter().map(|(head, row)| widen(head, row, std::iter::empty()));
                self.descend(rows.collect(), &[], rest, depth, |_| "_".to_owned())
            }
        }
    }

    fn split_param(
        &mut self,
        heads: &[(&Pattern, Row)],
        ty: TypeId,
        rest: &[TypeId],
        depth: usize,
    ) -> Option<Vec<Gap>> {
        let mut by_constructor = FxHashMap::<_, Vec<usize>>::default();
        for (index, (head, _)) in heads.iter().enumerate() {
            let constructor = if let Pattern::Constructor(constructor, _) = head { Some(*constructor) } else { None };
            by_constructor.entry(constructor).or_default().push(index);
        }
        let mut gaps = Vec::new();
        for id in self.types.constructors(ty) {
            let constructor = &self.types[id];
            let mut chosen: Vec<usize> =
                [Some(id), None].iter().filter_map(|key| by_constructor.get(key)).flatten().copied().collect();
            chosen.sort_unstable();
            let rows = chosen.into_iter().map(|index| match &heads[index] {
                (head @ Pattern::Constructor(_, args), row) => widen(head, row, args.iter()),
                (head, row) => widen(head, row, constructor.args.iter().map(|_| &Pattern::Wildcard)),
            });
            let spell = |args: Vec<String>| {
                args.into_iter().fold(constructor.name.to_string(), |text, arg| format!("{text} {}", as_argument(arg)))
            };
            gaps.extend(self.descend(rows.collect(), &constructor.args, rest, depth, spell)?);
            gaps.truncate(MOST_MISSING);
        }
        Some(gaps)
    }

    /// Goes on with `parts` in place of a column, and puts them together again in each gap.
    fn descend(
        &mut self,
        rows: Vec<Row>,
        parts: &[TypeId],
        rest: &[TypeId],
        depth: usize,
        spell: impl Fn(Vec<String>) -> String,
    ) -> Option<Vec<Gap>> {
        let columns: Vec<TypeId> = rest.iter().chain(parts.iter().rev()).copied().collect();
        self.spend((rows.len() + 1) * (columns.len() + 1))?;
        let mut gaps = self.split(rows, &columns, depth)?;
        for gap in &mut gaps {
            let whole = spell(gap.drain(rest.len()..).rev().collect());
            gap.push(whole);
        }
        Some(gaps)
    }

    /// Gives each alternative of a row's first pattern a row of its own.
    fn flatten<'p>(&mut self, head: &'p Pattern, row: &Row<'p>, heads: &mut Vec<(&'p Pattern, Row<'p>)>) -> Option<()> {
        match head {
            Pattern::Bind(_, inner) => self.flatten(inner, row, heads),
            Pattern::Alternatives(options) => options.iter().try_for_each(|option| self.flatten(option, row, heads)),
            _ => {
                heads.push((head, row.clone()));
                self.spend(row.columns.len())
            }
        }
    }

    fn spend(&mut self, work: usize) -> Option<()> {
        self.work += work;
        (self.work < MOST_WORK).then_some(())
    }
}

/// The row with `parts` in place of `head`.
fn widen<'p>(head: &Pattern, row: &Row<'p>, parts: impl DoubleEndedIterator<Item = &'p Pattern>) -> Row<'p> {
    let is_certain =
        row.is_certain && matches!(head, Pattern::Wildcard | Pattern::Constructor(..) | Pattern::Record(_));
    Row { case: row.case, columns: row.columns.iter().copied().chain(parts.rev()).collect(), is_certain }
}
