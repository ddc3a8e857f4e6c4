//! End-to-end tests of the `compa` binary, with a module for each topic.
#![allow(dead_code)]

mod help;
mod support;
