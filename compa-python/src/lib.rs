//! `compa._native`, which the Python package in `python/compa` wraps.
//!
//! Results cross as the library's JSON, so that Python has the same fields as the command. All work is done in a
//! [`task`], and no thread of ours ever calls Python.
#![cfg(feature = "module")]

mod arguments;
mod error;
mod grammar;
mod parser;
mod task;

#[pyo3::pymodule]
mod _native {
    use std::ffi::OsString;
    use std::path::PathBuf;

    use pyo3::prelude::*;

    use crate::arguments::{DrawnWord, annotation};
    use crate::error::raise;
    #[pymodule_export]
    use crate::grammar::{Grammar, check};
    #[pymodule_export]
    use crate::parser::{Inbox, Parser};

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");

    #[pyfunction]
    fn run_command(py: Python, arguments: Vec<OsString>) -> u8 {
        py.detach(|| compa_cli::run(&arguments))
    }

    #[pyfunction]
    fn set_program(path: PathBuf) {
        compa::set_program(path);
    }

    #[pyfunction]
    fn draw(words: Vec<DrawnWord>) -> Option<String> {
        compa::draw_arcs(&Vec::from_iter(words.into_iter().map(Into::into)))
    }

    #[pyfunction]
    fn add_confidence(conllu: &str, confidences: Vec<Option<f64>>) -> PyResult<String> {
        let mut sentence = annotation(conllu).map_err(raise)?;
        sentence.set_confidence(confidences);
        Ok(sentence.to_string())
    }
}
