"""Finds the first tree of each line of standard input with GF's C runtime.

Prints a verdict a line, and then the seconds that parsing took, which leave
out the start of Python and the loading of the grammar.
"""

import sys
import time

import pgf  # type: ignore[import-not-found, unused-ignore]


def main(path: str) -> None:
    (language,) = pgf.readPGF(path).languages.values()
    sentences = sys.stdin.read().splitlines()
    verdicts = []
    start = time.perf_counter()
    for sentence in sentences:
        try:
            next(language.parse(sentence))
            verdicts.append("parsed")
        except (pgf.ParseError, StopIteration):
            verdicts.append("rejected")
    print(*verdicts, time.perf_counter() - start, sep="\n")


if __name__ == "__main__":
    main(sys.argv[1])
