//! Loads IDL-PMCFG grammars and parses sentences with them.
