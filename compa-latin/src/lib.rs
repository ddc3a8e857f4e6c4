//! The built-in Latin grammar of compa.
