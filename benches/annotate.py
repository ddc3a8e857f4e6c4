"""Annotates a file of running text with the Python package, and prints its CoNLL-U."""

import sys

import compa

sys.stdout.buffer.write(compa.load("latin").annotate_file(sys.argv[1]).to_conllu().encode())
