import json
import math
import pickle
from dataclasses import asdict
from itertools import islice

import compa
import pytest
from conftest import Command, write

SMALL = "examples/small-latin.cp"


def cfg(rules: str) -> compa.Grammar:
    return compa.load(write("rules.cfg", rules))


def test_a_count_is_exact_and_trees_are_lazy() -> None:
    parse = cfg("S -> S S | 'a'").parse(["a"] * 60)
    assert parse.count == math.comb(118, 59) // 60 and isinstance(parse.count, int)
    assert len({tree.term for tree in islice(parse.trees(), 30)}) == 30


def test_a_count_may_have_more_digits_than_python_reads() -> None:
    levels = "".join(f"E{level + 1} -> E{level} E{level}\n" for level in range(14))
    parse = cfg(f"S -> 'a' E14\n{levels}E0 -> A | B\nA ->\nB ->\n").parse("a", vote=False)
    assert parse.count == 2**2**14 and "parsed" in repr(parse)


@pytest.mark.filterwarnings("ignore::compa.CompaWarning")
def test_parses_without_end_can_be_listed() -> None:
    parse = cfg("S -> T | 'a'\nT -> S").parse("a")
    assert parse.count == math.inf
    assert len({tree.term for tree in islice(parse.trees(), 50)}) == 50


def test_trees_are_the_commands(command: Command) -> None:
    sentence = "a b c a b c"
    parse = compa.load("examples/mix.cp").parse(sentence)
    for flags in ([], ["--distinct"]):
        printed = json.loads(command("parse", "examples/mix.cp", sentence, "-fjson", "-n999", "--details", *flags))
        found = [[asdict(own) for own in tree.constituents] for tree in parse.trees(distinct=bool(flags))]
        assert found == [tree["constituents"] for tree in printed["trees"]]
        assert str(parse.count) == printed["count"]


def test_a_rejection_and_a_limit_say_why(small: compa.Grammar) -> None:
    parse = small.parse("puella xyz")
    assert (parse.status, parse.count, parse.unknown, list(parse.trees())) == ("rejected", 0, ["xyz"], [])
    assert small.parse("rosa magna", start="NP").status == "parsed"
    parse = compa.load("examples/mix.cp", max_memory=1).parse("a b c " * 12 + "a")
    assert (parse.status, parse.count, parse.limit) == ("limit", None, "memory")


def test_a_list_that_is_cut_short_ends_in_an_error() -> None:
    parse = cfg("S -> S S | 'a'").parse("a " * 14, max_memory=0.2, vote=False)
    with pytest.raises(compa.Error, match="not complete: the memory ran out"):
        list(parse.trees())


def test_the_workbench_says_what_the_command_says(small: compa.Grammar, command: Command) -> None:
    term, wrong, bag = "clause (useN puella) (transitive amare (useN rosa))", "puella ambulant", '"rosa" || "ambulat"'
    assert list(small.generate(2)) == command("generate", SMALL, "--max-words=2").splitlines() != []
    drawn = command("generate", SMALL, "--max-words=5", "--random=4", "--seed=7").splitlines()
    assert list(small.generate(5, random=4, seed=7)) == drawn
    assert list(small.linearize(term)) == command("linearize", SMALL, term).splitlines()
    assert list(small.filter(bag)) == command("filter", SMALL, bag).splitlines() != []
    assert f"{wrong}\n{small.explain(wrong)}" == command("explain", SMALL, wrong)
    for bad in ("clause", "(" * 100_000):
        with pytest.raises(compa.Error):
            list(small.linearize(bad))


def test_words_are_looked_up_and_inflected(latin: compa.Grammar, command: Command) -> None:
    assert {(own.lemma, own.enclitic) for own in latin.lookup("regibusque")} == {("rex", "que")}
    assert latin.lookup("xyzzibus")[0].guessed and not latin.lookup("xyzzibus", guess=False)
    (paradigm,) = latin.inflect("rex")
    assert ("s Pl Abl", "regibus") in paradigm.forms and str(paradigm) == command("inflect", "latin", "rex")
    with pytest.raises(compa.Error, match="no entry"):
        latin.inflect("xyzzy")


def test_a_lexicon_needs_no_start_category() -> None:
    grammar = compa.load(write("g.cp", 'concrete G = { lincat N = { s : Set }; lin rosa : N = { s = "rosa" }; }'))
    assert dict(grammar.inflect("rosa")[0].forms) == {"s": "rosa"}
    with pytest.raises(compa.Error, match="no category"):
        grammar.parse("rosa")


def test_a_grammars_errors_have_their_places() -> None:
    path = write("g.cp", 'concrete G = { lincat S = { s : Set };\n lin é : T = { s = "a" }; }')
    with pytest.raises(compa.GrammarError, match="^g.cp:2:10: error: ") as caught:
        compa.load(path)
    (diagnostic,) = pickle.loads(pickle.dumps(caught.value)).diagnostics
    assert (diagnostic.severity, diagnostic.file, diagnostic.line, diagnostic.column) == ("error", "g.cp", 2, 10)
    assert compa.check(path) == [diagnostic]
    assert compa.check(SMALL) == []


@pytest.mark.parametrize("name", ["missing.cp", "examples", "junk.cpgf", "deep.cp"])
def test_a_bad_grammar_is_an_exception(name: str) -> None:
    write("junk.cpgf", "CPGF junk")
    write("deep.cp", "concrete G = { oper x = " + "(" * 100_000)
    with pytest.raises(compa.Error, match=name):
        compa.load(name)


def test_lexica_and_a_model_are_used_and_survive_their_files(command: Command) -> None:
    rules = """concrete G = { lincat S = { s : Set }; N = { s : Set };
      lin clause (nsubj : N) (head : N) : S = { s = nsubj.s || head.s };
      a : N = { s = "a" }; b : N = { s = "b" }; }"""
    files = [write("g.cp", rules), write("more.cp", 'concrete More = { lin c : N = { s = "c" }; }')]
    for heads in ([0, 1], [2, 0]):
        rows = [
            f"{id}\t{form}\t{form}\tX\t_\t_\t{head}\t{'nsubj' if head else 'root'}\t_\t_\n"
            for id, form, head in zip((1, 2), "ab", heads, strict=True)
        ]
        command("train", "g.cp", write("gold.conllu", ("".join(rows) + "\n") * 12))
        grammar = compa.load("g.cp", lexica="more.cp", model="g.model")
        assert [word.head for word in grammar.annotate("c c").words] == heads
    for file in files:
        file.unlink()
    write("g.model", "junk")
    assert pickle.loads(pickle.dumps(grammar)).parse("c c").best == grammar.parse("c c").best
    with pytest.raises(compa.Error, match="g.model"):
        compa.load(SMALL, model="g.model")
