//! Generates from, filters with, measures and explains IDL-PMCFG grammars.
