//! End-to-end tests of the `compa` binary, with a module for each topic.

mod arguments;
mod batches;
mod budgets;
mod cfg;
mod conllu;
mod docs;
mod enclitics;
mod escapes;
mod examples;
mod explain;
mod files;
mod help;
mod latin;
mod latin_words;
mod lexicon;
mod library;
mod parse;
mod pictures;
mod search;
mod shell;
mod suites;
mod support;
mod training;
mod workbench;
