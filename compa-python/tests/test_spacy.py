import pickle
import subprocess
import sys

import compa
import pytest
import spacy
from spacy import displacy
from spacy.language import Language
from spacy.matcher import DependencyMatcher, Matcher
from spacy.tokens import Doc

TEXT = "\n Puella  rosam amat. M. Tullius arma\nvirumque canit\n\nUrbe capta hostes fugerunt.\n"


@pytest.fixture(scope="module")
def nlp() -> Language:
    nlp = spacy.blank("la")
    nlp.add_pipe("compa")
    return nlp


def test_a_doc_keeps_its_tokens_and_gets_their_analysis(nlp: Language, latin: compa.Grammar) -> None:
    doc = nlp(TEXT)
    assert [token.text_with_ws for token in doc] == [token.text_with_ws for token in nlp.make_doc(TEXT)]
    sentences = [[token for token in sentence if not token.is_space] for sentence in doc.sents]
    assert [tokens[0].text for tokens in sentences] == ["Puella", "M.", "Urbe"]
    for tokens in sentences:
        for token, word in zip(tokens, latin.annotate([token.text for token in tokens]).words, strict=True):
            assert (token.lemma_, token.pos_, token.morph.to_dict()) == (word.lemma, word.upos, word.features)
            assert token.head == (tokens[word.head - 1] if word.head else token)
            assert token.dep_ == (word.relation if word.head else "ROOT")
            assert token._.compa["gloss"] == word.gloss


def test_matchers_and_displacy_work(nlp: Language) -> None:
    doc = nlp("Puella rosam amat.")
    matcher, arcs = Matcher(nlp.vocab), DependencyMatcher(nlp.vocab)
    matcher.add("rose", [[{"LEMMA": "rosa", "MORPH": {"IS_SUPERSET": ["Case=Acc"]}}]])
    verb = {"RIGHT_ID": "verb", "RIGHT_ATTRS": {"POS": "VERB"}}
    arcs.add("object", [[verb, {"LEFT_ID": "verb", "REL_OP": ">", "RIGHT_ID": "it", "RIGHT_ATTRS": {"DEP": "obj"}}]])
    assert [match[1:] for match in matcher(doc)] == [(1, 2)]
    assert [match[1] for match in arcs(doc)] == [[2, 1]]
    assert "nsubj" in displacy.render(doc, jupyter=False)


def test_a_pipe_gives_what_single_calls_give(nlp: Language) -> None:
    texts = [TEXT, "", " \n", "cano"] * 10
    expected = [nlp(text).to_json() for text in texts[:4]] * 10
    assert [doc.to_json() for doc in nlp.pipe(texts)] == expected
    assert [doc.to_json() for doc in nlp.pipe(texts, n_process=2)] == expected


def test_earlier_sentences_and_any_grammar_are_used() -> None:
    nlp = spacy.blank("xx")
    nlp.add_pipe("compa", config={"grammar": "examples/small-latin.cp", "options": {"timeout": 5}})
    doc = Doc(nlp.vocab, words=["puella", "ambulat"] * 2, sent_starts=[True, False] * 2)
    component = pickle.loads(pickle.dumps(nlp.get_pipe("compa")))
    assert [token.head.i for token in component(doc)] == [1, 1, 3, 3]


def test_a_saved_pipeline_loads_without_an_import(nlp: Language) -> None:
    nlp.to_disk("saved")
    script = "import spacy; print(spacy.load('saved')('rosam amat')[0].lemma_)"
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "rosa\n"
