//! A grammar that follows the changes to its files.

use std::path::PathBuf;
use std::time::SystemTime;

use compa::Grammar;

use crate::error::{self, Result};
use crate::grammar::GrammarArgs;
use crate::terminal;

pub(super) struct Watched<'a> {
    args: &'a GrammarArgs,
    grammar: Grammar,
    files: Vec<(PathBuf, Option<Version>)>,
    /// The files have errors, perhaps in one that is not watched yet.
    is_stale: bool,
}

type Version = (SystemTime, u64);

impl<'a> Watched<'a> {
    pub(super) fn load(args: &'a GrammarArgs) -> Result<Self> {
        let grammar = args.load()?;
        let files = grammar.files().iter().map(|path| (path.clone(), version(path))).collect();
        Ok(Self { args, grammar, files, is_stale: false })
    }

    pub(super) fn grammar(&self) -> Grammar {
        self.grammar.clone()
    }

    pub(super) fn refresh(&mut self) {
        if !self.is_stale && self.files.iter().all(|(path, known)| version(path) == *known) {
            return;
        }
        match Self::load(self.args) {
            Ok(fresh) => {
                *self = fresh;
                terminal::inform(&format!("Reloaded {}.\n", self.args.path.display()));
            }
            Err(error) => {
                error::report(&error);
                terminal::warning("the last grammar without errors is still in use");
                self.is_stale = true;
            }
        }
    }
}

fn version(path: &std::path::Path) -> Option<Version> {
    // A pipe has nothing more to give, whatever its time says.
    let metadata = path.metadata().ok().filter(|metadata| metadata.is_file())?;
    Some((metadata.modified().ok()?, metadata.len()))
}
