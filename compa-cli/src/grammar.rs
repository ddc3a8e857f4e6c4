//! The GRAMMAR argument, which every command shares.

use std::path::PathBuf;

use compa::{Grammar, MessageFormat, Source};

use crate::error::{self, Error, Result};
use crate::{progress, terminal};

#[derive(Clone, Debug, clap::Args)]
pub(crate) struct GrammarArgs {
    /// A .cp, .gf or .cfg file, a compiled .cpgf file, or `latin` for the built-in grammar
    #[arg(value_name = "GRAMMAR")]
    pub(crate) path: PathBuf,
    /// Add the words of a .cp file to the grammar; may be repeated
    #[arg(long, value_name = "FILE")]
    lexicon: Vec<PathBuf>,
}

impl GrammarArgs {
    /// Opens or compiles the grammar, and shows its warnings briefly.
    pub(crate) fn load(&self) -> Result<Grammar> {
        self.load_with(Source::load)
    }

    /// The same, but a `.gf` file gives only its words.
    pub(crate) fn load_words(&self) -> Result<Grammar> {
        self.load_with(|source| {
            let mut source = source.clone();
            source.only_words = true;
            source.load()
        })
    }

    pub(crate) fn load_for_training(&self) -> Result<Grammar> {
        self.load_with(Source::load_for_training)
    }

    fn load_with(&self, load: fn(&Source) -> Result<Grammar>) -> Result<Grammar> {
        progress::compiling(self.source(), load).inspect(|grammar| terminal::inform(grammar.warnings()))
    }

    /// Shows every diagnostic, and gives the grammar unless one is an error.
    pub(crate) fn check(&self, format: MessageFormat) -> Result<Option<Grammar>> {
        let (grammar, diagnostics) = match progress::compiling(self.source(), Source::check) {
            Ok((grammar, warnings)) => (Some(grammar), warnings),
            Err(Error::Grammar(diagnostics)) => (None, diagnostics),
            Err(error) => return Err(error),
        };
        error::show(&diagnostics, format);
        Ok(grammar)
    }

    fn source(&self) -> Source {
        let mut source = Source::new(&self.path);
        source.lexica.clone_from(&self.lexicon);
        source
    }
}
