//! Name resolution and type checking for COMPĀ grammars.
