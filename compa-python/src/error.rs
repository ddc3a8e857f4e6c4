//! The library's errors and warnings as Python's.

use compa::{Diagnostics, Label};
use pyo3::prelude::*;
use serde_json::{Value, json};

pyo3::import_exception!(compa._errors, Error);
pyo3::import_exception!(compa._errors, GrammarError);

pub(crate) fn raise(error: compa::Error) -> PyErr {
    match &error {
        compa::Error::Grammar(diagnostics) => GrammarError::new_err((error.to_string(), to_json(diagnostics))),
        _ => Error::new_err(compa::text::visible(error.to_string()).into_owned()),
    }
}

pub(crate) fn warn(py: Python, message: &str) -> PyResult<()> {
    py.import("compa._errors")?.call_method1("warn", (compa::text::visible(message),)).map(drop)
}

pub(crate) fn to_json(diagnostics: &Diagnostics) -> String {
    let label = |label: &Label| {
        json!({
            "file": label.file.to_string_lossy(),
            "line": label.start.line,
            "column": label.start.column,
            "end_line": label.end.line,
            "end_column": label.end.column,
            "message": label.message,
        })
    };
    let objects = diagnostics.iter().map(|diagnostic| {
        json!({
            "severity": if diagnostic.is_error { "error" } else { "warning" },
            "message": diagnostic.message,
            "labels": Value::from_iter(diagnostic.labels.iter().map(label)),
            "notes": diagnostic.notes,
        })
    });
    Value::from_iter(objects).to_string()
}
