//! Finds the rules and words that no sentence of a suite has used.

use idl_pmcfg_core::grammar::{FunctionId, Grammar};
use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashSet};

use crate::graph::helper_of;
use crate::wording::{place, signature};

/// Functions that no parse has, each as its signature and its place, in the order of the grammar.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Unused {
    /// Those that take arguments.
    pub rules: Vec<String>,
    /// Those that take none.
    pub words: Vec<String>,
}

/// The functions that are not among `used`. `main_file` is what to call the file that the grammar was compiled from.
pub fn unused(grammar: &Grammar, used: impl IntoIterator<Item = FunctionId>, main_file: &str) -> Unused {
    let used: FxHashSet<FunctionId> = used.into_iter().collect();
    let helpers = helper_of(grammar);
    let mut described = IndexMap::<String, (bool, bool), FxBuildHasher>::default();
    for (id, function) in grammar.functions().filter(|(_, function)| !grammar[function.category].hidden) {
        let signature = signature(grammar, function, helpers.contains_key(&function.category));
        let description = format!("{signature} ({})", place(function, main_file));
        let (is_used, is_rule) = described.entry(description).or_default();
        *is_used |= used.contains(&id);
        *is_rule |= !function.args.is_empty();
    }
    let mut unused = Unused::default();
    for (description, (_, is_rule)) in described.into_iter().filter(|(_, (is_used, _))| !is_used) {
        let list = if is_rule { &mut unused.rules } else { &mut unused.words };
        list.push(description);
    }
    unused
}
