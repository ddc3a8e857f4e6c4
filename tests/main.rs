//! End-to-end tests of the `compa` binary, with a module for each topic.

mod batches;
mod conllu;
#[cfg(unix)]
mod docs;
mod examples;
mod files;
mod help;
mod lexicon;
mod parse;
mod pictures;
mod shell;
mod support;
