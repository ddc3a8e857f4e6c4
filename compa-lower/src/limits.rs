//! The limits of a compilation, each well above what real grammars need. Past one, the error names it.

pub use compa_syntax::{MAX_DECLARATION_TOKENS, MAX_NESTING, MAX_TOKENS};
pub use compa_types::types::{MAX_PARAM_VALUES, MAX_TYPE_SIZE};

pub use crate::sources::MAX_SOURCE_BYTES;

/// The longest chain of files in which each includes or imports the next.
pub const MAX_INCLUDE_DEPTH: usize = 200;
/// The most strings and params in one category, with its tables written out.
pub const MAX_CATEGORY_FIELDS: u32 = 100_000;
/// The deepest that evaluation may nest, which is what stops an endless recursion.
pub const MAX_EVALUATION_DEPTH: u32 = 10_000;
/// The most evaluation steps for one rule or one entry.
pub const MAX_RULE_STEPS: u32 = 5_000_000;
/// How many more steps a rule of a GF grammar may take for each of its fields.
pub const MAX_STEPS_PER_GF_FIELD: u32 = 500;
/// The most evaluation steps for all the rules of one `lin`.
pub const MAX_FUNCTION_STEPS: u64 = 60_000_000;
/// The same for a `lin` of a GF grammar, whose categories are far wider.
pub const MAX_GF_FUNCTION_STEPS: u64 = 600_000_000;
/// The most rules of one `lin`.
pub const MAX_FUNCTION_RULES: usize = 250_000;
/// The most rules of a grammar. Lexical entries are not rules.
pub const MAX_RULES: usize = 1_000_000;
/// The most fields, counted over all the rules and entries of a grammar.
pub const MAX_GRAMMAR_FIELDS: usize = 100_000_000;
/// The most evaluation steps for a whole grammar.
pub const MAX_GRAMMAR_STEPS: u64 = 4_000_000_000;
