//! Hands over a sentence's trees one by one, for a caller who decides when to stop.

use idl_pmcfg_core::Limit;

use super::{Output, View, json};
use crate::error::{Error, Result};
use crate::{Input, Parser};

impl Parser {
    /// Gives `take` each tree of each sentence as `--format json` has it, best first, for as long as that returns `true`.
    /// `output.max_trees` does not count, and the time starts afresh after each tree. A list that a limit cuts short
    /// ends in an error.
    pub fn list_trees(&self, input: Input, output: &Output, take: &(dyn Fn(String) -> bool + Sync)) -> Result<()> {
        self.with_views(output, &|view| list(view, take), |search, make| {
            for block in self.blocks(input) {
                for item in block?.items {
                    if !self.parse_item(item, 1, &search, make)? {
                        return Ok(());
                    }
                }
            }
            Ok(())
        })
    }
}

/// Whether more is wanted.
fn list(view: &View, take: &dyn Fn(String) -> bool) -> Result<bool> {
    let mut goes_on = true;
    view.list(usize::MAX, view.output.distinct, &mut |tree, _| {
        goes_on = take(json::tree(view, tree)?);
        view.budget.restart_clock();
        if goes_on { Ok(()) } else { Err(Limit::Cancelled) }
    });
    let stopped = view.parse.limit().filter(|&limit| limit != Limit::Pruning);
    match view.describe_cut().or_else(|| Some(view.parser.describe_limit(stopped?))) {
        Some(cause) if goes_on => Err(Error::new(format_args!("the list of trees is not complete: {cause}"))),
        _ => Ok(goes_on),
    }
}
