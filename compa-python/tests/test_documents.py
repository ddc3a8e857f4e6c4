import json
import pickle
import warnings
from collections.abc import Iterator
from dataclasses import asdict, replace
from itertools import count, islice
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import compa
import pandas
import pytest
from conftest import TEXT, Command, write

CONLLU = """\
# sent_id = own
1\tpuella\t_\t_\t_\t_\t_\t_\t_\tConf=0.10
2\trosas\t_\tNOUN\t_\t_\t1\t_\t_\t_
3\tamat\t_\t_\t_\t_\t_\t_\t_\t_
"""
TEI = '<TEI><text><body><div n="2"><l n="7">Arma virumque cano.</l></div></body></text></TEI>'


@pytest.mark.parametrize(
    ("name", "text", "options", "flags"),
    [
        ("book.txt", TEXT, {}, ["--input-format=text"]),
        ("book.txt", TEXT, {"split_at": ";", "guess": False}, ["--input-format=text", "--split-at=;", "--no-guess"]),
        ("book.txt", TEXT, {"input_format": "lines"}, []),
        ("book.xml", TEI, {}, []),
        ("book.tess", "<verg. aen. 1.1> Arma virumque cano.\n", {}, []),
        ("book.html", "<html><body><p>Arma <b>virumque</b> cano.</p></body></html>", {}, []),
        ("book.conllu", CONLLU, {}, []),
        ("book.conllu", CONLLU, {"keep": True}, ["--keep"]),
        ("book.conllu", CONLLU, {"use_tags": True}, ["--use-tags"]),
    ],
)
def test_a_file_gives_the_commands_bytes(
    latin: compa.Grammar, command: Command, name: str, text: str, options: Any, flags: list[str]
) -> None:
    path = write(name, text)
    document = latin.annotate_file(name, **options)
    arguments = ["parse", "latin", "--input", name, "--format=conllu", *flags]
    assert document.to_conllu() == command(*arguments) != ""
    assert document.to_conllu(confidence=True) == command(*arguments, "--confidence")
    assert latin.annotate(path.read_bytes(), **options) == document


def test_a_word_has_the_attributes_of_the_commands_json(latin: compa.Grammar, command: Command) -> None:
    text = "[2] Arma virumque cano."
    (sentence,) = latin.annotate(text)
    printed = command("parse", "latin", text, "--input-format=text", "--format=json", "--details", "--confidence")
    assert [asdict(word) for word in sentence] == json.loads(printed)["trees"][0]["words"]
    assert [sentence.text[word.start : word.end] for word in sentence] == ["Arma", "virum", "que", "cano", "."]
    assert (sentence.id, sentence.citation, sentence.status, sentence.message) == ("1", "2", "parsed", None)


def test_trees_vote_where_there_is_no_network(small: compa.Grammar) -> None:
    assert [word.confidence for word in small.annotate("puella ambulat").words] == [1, 1]
    assert [word.confidence for word in small.annotate("puella ambulat", vote=False).words] == [None, None]


def test_tokens_stay_as_they_are(latin: compa.Grammar) -> None:
    tokens = ["Arma", "virumque", "cano", ".", "res publica", "#", "_"]
    assert [word.form for word in latin.annotate(tokens).words] == tokens
    assert [len(sentence) for sentence in latin.annotate([tokens, [], ("cano",)])] == [7, 0, 1]
    with pytest.raises(compa.Error, match="sentence 1, token 2"):
        latin.annotate(["arma", "a\tb"])


def test_texts_in_place_of_tokens_are_doubted(small: compa.Grammar) -> None:
    texts = ["puella ambulat", "rosa magna est", "ambulat"]
    for source in (texts, pandas.Series(texts)):
        with pytest.warns(compa.CompaWarning, match="annotate_many"):
            assert [word.form for word in small.annotate(source).words] == texts
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        small.annotate([texts])
        small.annotate(["res publica", "ambulat"])


def test_many_texts_come_lazily_and_in_order(small: compa.Grammar) -> None:
    texts = ["puella ambulat", "", "rosa magna est\n\nxyz"]
    taken = count()
    documents = small.annotate_many((texts[number % 3] for number in taken), jobs=3)
    assert list(islice(documents, 300)) == [small.annotate(text) for text in texts] * 100
    assert next(taken) < 350


def test_a_fault_comes_after_what_was_before_it(small: compa.Grammar) -> None:
    def failing() -> Iterator[str]:
        yield "puella ambulat"
        raise KeyError

    missing: list[compa.Source] = ["puella ambulat", Path("missing.txt"), *["rosa"] * 500]
    faulty = write("faulty.conllu", CONLLU + "\n1\tpuella\n")
    cases: list[tuple[Iterator[compa.Document | compa.Sentence], type[Exception]]] = [
        (small.annotate_many(failing()), KeyError),
        (small.annotate_many(missing), compa.Error),
        (small.stream(faulty), compa.Error),
    ]
    for results, error in cases:
        assert "puella" in next(results).to_conllu()
        with pytest.raises(error):
            next(results)


def test_doubts_are_warnings_at_the_callers_line(small: compa.Grammar) -> None:
    Path("old.txt").write_bytes("puella ambulat café".encode("cp1252"))
    with pytest.warns(compa.CompaWarning, match="old.txt") as caught:
        assert small.annotate_file("old.txt").words[2].form == "café"
    assert caught[0].filename == __file__
    with pytest.warns(compa.CompaWarning, match="name of a file"):
        small.annotate("old.txt")


def test_records_make_a_table(latin: compa.Grammar) -> None:
    table = pandas.DataFrame(latin.annotate("Puella rosam amat. Cano.").to_records())
    assert list(table.sentence) == [1, 1, 1, 1, 2, 2]
    assert list(table[table.Case == "Acc"].lemma) == ["rosa"]
    assert len(table.drop_duplicates()) == 6


def test_a_sentence_draws_what_the_command_draws(latin: compa.Grammar) -> None:
    text = "Arma virumque cano."
    sentence = pickle.loads(pickle.dumps(latin.annotate(text).sentences[0]))
    assert sentence._repr_svg_() == latin.render(text, "svg", draw="arcs")


def test_a_picture_keeps_text_as_text(small: compa.Grammar) -> None:
    document = small.annotate(["<script>", "&", "\x1b"])
    page = ElementTree.fromstring(f"<div>{document._repr_html_()}</div>")
    assert {"<script>", "&", "␛"} <= set(page.itertext())
    assert small.annotate(["rosa"] * 10_001).sentences[0]._repr_html_() is None


@pytest.mark.parametrize("heads", [(1, 2), (2, 1), (9, 9)])
def test_any_heads_can_be_drawn(small: compa.Grammar, heads: tuple[int, int]) -> None:
    tree = small.parse("puella ambulat").best
    assert tree
    words = [replace(word, head=head) for word, head in zip(tree.words, heads, strict=True)]
    assert "ambulat" in str(replace(tree, words=words).to_svg())


def test_the_page_is_the_commands(latin: compa.Grammar, command: Command) -> None:
    assert latin.render(TEXT, "html") == command("parse", "latin", TEXT, "--input-format=text", "--format=html")


def test_corrections_add_up_and_can_be_taken_back(latin: compa.Grammar) -> None:
    (first,) = latin.annotate("[3] Puellae rosas dant.")
    second = latin.correct(first, {1: {"head": 2}})
    third = latin.correct(second, {3: {"lemma": "dare", "features": {"Number": "Plur"}}})
    assert (third.words[0].head, third.words[2].lemma, third.words[2].citation) == (2, "dare", "3")
    assert latin.correct(third, {1: {"head": None}}).words[0].head == first.words[0].head == 3
    with pytest.raises(compa.Error, match="cycle"):
        latin.correct(second, {2: {"head": 1}})
    with pytest.raises(ValueError, match="from 1 to 4"):
        latin.correct(first, {0: {"head": 1}})


@pytest.mark.filterwarnings("ignore:.*has no sentences")
@pytest.mark.parametrize(
    "text", ["", " \n", "\ufeff", "\x1b[31m", "e\u0301 \U0001f600", "a " * 5000, "(" * 5000], ids=range(7)
)
def test_odd_texts_give_the_commands_bytes(latin: compa.Grammar, command: Command, text: str) -> None:
    printed = command("parse", "latin", "-i", write("odd.txt", text), "--input-format=text", "--format=conllu")
    assert latin.annotate(text).to_conllu() == printed


@pytest.mark.parametrize(
    ("source", "options", "error"),
    [
        ("arma virumque\0cano", {}, compa.Error),
        ("\ud800", {}, UnicodeError),
        (b"\0\1\2\0\0\0", {}, compa.Error),
        (Path("examples"), {}, compa.Error),
        (None, {}, TypeError),
        ({"rosa"}, {}, TypeError),
        (["rosa", 1], {}, TypeError),
        ([["rosa"], "rosa"], {}, TypeError),
        ("rosa", {"input_format": "pdf"}, compa.Error),
        ("rosa", {"start": "Nothing"}, compa.Error),
        ("rosa", {"timeout": float("nan")}, ValueError),
        ("rosa", {"jobs": 0}, ValueError),
        ("rosa", {"time_out": 1}, TypeError),
    ],
)
def test_bad_input_is_an_exception(small: compa.Grammar, source: Any, options: Any, error: type[Exception]) -> None:
    with pytest.raises(error):
        small.annotate(source, **options)
