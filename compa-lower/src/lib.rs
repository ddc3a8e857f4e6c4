//! Compiles COMPĀ grammars to IDL-PMCFG.
