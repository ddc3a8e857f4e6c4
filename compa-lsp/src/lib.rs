//! The language server for COMPĀ grammars, which `compa lsp` runs.
//!
//! Each open file is checked within the grammar that it belongs to, which `roots` finds. An `analysis` of that grammar
//! is made anew when one of its files changes, and answers the requests. Of a large grammar it compiles only the `lin`s
//! of the edited file; the rest follows on another thread when the typing pauses.

mod analysis;
mod completion;
mod diagnostics;
mod files;
mod hover;
mod navigation;
mod outline;
mod roots;
mod server;
mod text;
mod uri;
mod workspace;

pub use server::{Ending, serve};
