//! Reads, writes and scores CoNLL-U treebanks for compa.
