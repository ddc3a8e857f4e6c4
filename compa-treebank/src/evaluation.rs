//! Scores analyses against a treebank, by the rules of the CoNLL 2018 shared task: every word counts, punctuation
//! too, and relations are compared without their subtypes.

use std::collections::BTreeMap;
use std::ops::AddAssign;

use idl_pmcfg_core::{GoldWord, Grammar, Lexicon, Parse, Parser, Sentence, Status, Word};

use crate::alignment::align;
use crate::annotation::{Annotation, BLANK, Row};
use crate::gold::Input;

/// The features that a known word's readings are checked for.
const CHECKED_FEATURES: [&str; 3] = ["Case", "Number", "Person"];

/// How many things were right, of those in the treebank and those in the analyses.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Score {
    /// The things that both sides have.
    pub correct: usize,
    /// The things in the treebank.
    pub gold: usize,
    /// The things in the analyses.
    pub found: usize,
}

impl Score {
    /// The F1 measure in percent, or `None` if neither side has anything. With equal sides it is the plain share.
    pub fn percent(self) -> Option<f64> {
        let total = self.gold + self.found;
        (total > 0).then(|| 200.0 * self.correct as f64 / total as f64)
    }

    fn count(&mut self, correct: bool) {
        *self += Self { correct: correct.into(), gold: 1, found: 1 };
    }
}

impl AddAssign for Score {
    fn add_assign(&mut self, other: Self) {
        self.correct += other.correct;
        self.gold += other.gold;
        self.found += other.found;
    }
}

/// A kind of wrong arc.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub struct Confusion {
    /// The treebank's relation.
    pub gold: String,
    /// The analysis's relation.
    pub found: String,
    /// Whether the head is right.
    pub same_head: bool,
}

/// The scores of some sentences. Evaluations add up with `+=`.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Evaluation {
    /// Sentences with a whole parse.
    pub coverage: Score,
    /// Words, without punctuation, that the lexicon has.
    pub known: Score,
    /// Known words with a reading of the treebank's case, number and person.
    pub readings: Score,
    /// Words that both sides split off alike.
    pub words: Score,
    /// Words with the right lemma.
    pub lemmas: Score,
    /// Words with the right part of speech.
    pub upos: Score,
    /// Words with the right case, of those that have one in the treebank.
    pub case: Score,
    /// Words with the right head. This and the later scores count only the sentences that have a tree.
    pub uas: Score,
    /// Words with the right head and relation.
    pub las: Score,
    /// `uas` for the treebank's [`discontinuous_arcs`] alone.
    pub discontinuous_uas: Score,
    /// `las` for the treebank's [`discontinuous_arcs`] alone.
    pub discontinuous_las: Score,
    /// `uas` of the tree in the forest that is nearest to the treebank's.
    pub oracle_uas: Score,
    /// `las` of the tree in the forest that is nearest to the treebank's.
    pub oracle_las: Score,
    /// `las` for each relation.
    pub relations: BTreeMap<String, Score>,
    /// How often each kind of wrong arc occurs.
    pub errors: BTreeMap<Confusion, usize>,
    /// How often each unknown word occurs.
    pub unknown_words: BTreeMap<String, usize>,
}

impl Evaluation {
    /// Scores the parse of what [`Annotation::example`] gave.
    pub fn new(parser: &Parser, annotation: &Annotation, gold: &[GoldWord], parse: &Parse) -> Self {
        let mut evaluation = Self::default();
        evaluation.coverage.count(parse.status() == Status::Parsed);
        for word in annotation.words().iter().filter(|word| word.upos != "PUNCT") {
            evaluation.look_up(parser.grammar(), parser.lexicon(), word);
        }
        evaluation.compare(parser, annotation, gold, parse.sentence(), &parse.analysis());
        evaluation
    }

    /// Fills in the oracle's scores, which takes a second search.
    pub fn consult_oracle(&mut self, parser: &Parser, annotation: &Annotation, gold: &[GoldWord], parse: &Parse) {
        let mut oracle = Self::default();
        oracle.compare(parser, annotation, gold, parse.sentence(), &parse.closest(gold));
        self.oracle_uas += oracle.uas;
        self.oracle_las += oracle.las;
    }

    fn look_up(&mut self, grammar: &Grammar, lexicon: &Lexicon, word: &Row) {
        let spellings = [word.form.clone(), format!("-{}", word.form)];
        let is_known = spellings.iter().any(|spelling| lexicon.knows(spelling));
        self.known.count(is_known);
        if !is_known {
            *self.unknown_words.entry(word.form.clone()).or_default() += 1;
            return;
        }
        let wanted = word.tags().unwrap_or_default();
        let wanted: Vec<_> = CHECKED_FEATURES.iter().filter_map(|name| Some((name, wanted.feature(name)?))).collect();
        let mut readings = spellings.iter().flat_map(|form| lexicon.lookup(form)).map(|reading| reading.tags(grammar));
        let agrees = |found: Option<&str>, values: &str| values.split(',').any(|value| found == Some(value));
        self.readings.count(
            wanted.is_empty()
                || readings.any(|tags| wanted.iter().all(|(name, values)| agrees(tags.feature(name), values))),
        );
    }

    fn compare_word(&mut self, wanted: &Row, found: Option<&Row>) {
        let case = |row: &Row| row.tags()?.feature("Case").map(str::to_owned);
        case(wanted).into_iter().for_each(|wanted| self.case.count(found.and_then(case) == Some(wanted)));
        let Some(found) = found else { return };
        self.words.correct += 1;
        self.lemmas.correct += usize::from(wanted.lemma == BLANK || found.lemma == wanted.lemma);
        self.upos.correct += usize::from(found.upos == wanted.upos);
    }

    /// Scores an analysis as it would be written.
    fn compare(
        &mut self,
        parser: &Parser,
        annotation: &Annotation,
        gold: &[GoldWord],
        sentence: &Sentence,
        analysis: &[Word],
    ) {
        let is_given = |input: &Input| annotation.sentence(parser.lexicon(), *input) == *sentence;
        let written = match [Input::Words, Input::TaggedWords].into_iter().find(is_given) {
            Some(input) => {
                let mut written = annotation.clone();
                written.adopt(parser.grammar(), analysis, input == Input::TaggedWords);
                written
            }
            None => Annotation::from_analysis(parser.grammar(), sentence, analysis),
        };
        let aligned = align(annotation, &written);
        let discontinuous = discontinuous_arcs(&gold.iter().map(|word| word.head).collect::<Vec<_>>());
        let none_right = Score { correct: 0, gold: gold.len(), found: analysis.len() };
        (self.words, self.lemmas, self.upos) = (none_right, none_right, none_right);
        for (row, found) in annotation.words().iter().zip(&aligned) {
            self.compare_word(row, found.and_then(|index| written.words.get(index)));
        }
        if !annotation.has_heads() {
            return;
        }
        (self.uas, self.las) = (none_right, none_right);
        for word in analysis {
            self.relations.entry(universal(&word.relation)).or_default().found += 1;
        }
        for (index, wanted) in gold.iter().enumerate() {
            let relation = universal(&wanted.relation);
            let (mut same_head, mut same_arc) = (false, false);
            if let Some(word) = aligned[index].and_then(|index| analysis.get(index)) {
                let found_relation = universal(&word.relation);
                same_head = wanted.head.map(|head| aligned.get(head).copied().flatten()) == word.head.map(Some);
                same_arc = same_head && found_relation == relation;
                if !same_arc {
                    let confusion = Confusion { gold: relation.clone(), found: found_relation, same_head };
                    *self.errors.entry(confusion).or_default() += 1;
                }
            }
            self.uas.correct += usize::from(same_head);
            self.las.correct += usize::from(same_arc);
            *self.relations.entry(relation).or_default() += Score { correct: same_arc.into(), gold: 1, found: 0 };
            if discontinuous[index] {
                self.discontinuous_uas.count(same_head);
                self.discontinuous_las.count(same_arc);
            }
        }
    }
}

impl AddAssign for Evaluation {
    fn add_assign(&mut self, other: Self) {
        self.coverage += other.coverage;
        self.known += other.known;
        self.readings += other.readings;
        self.words += other.words;
        self.lemmas += other.lemmas;
        self.upos += other.upos;
        self.case += other.case;
        self.uas += other.uas;
        self.las += other.las;
        self.discontinuous_uas += other.discontinuous_uas;
        self.discontinuous_las += other.discontinuous_las;
        self.oracle_uas += other.oracle_uas;
        self.oracle_las += other.oracle_las;
        merge(&mut self.relations, other.relations);
        merge(&mut self.errors, other.errors);
        merge(&mut self.unknown_words, other.unknown_words);
    }
}

fn merge<K: Ord, V: AddAssign + Default>(totals: &mut BTreeMap<K, V>, more: BTreeMap<K, V>) {
    for (key, value) in more {
        *totals.entry(key).or_default() += value;
    }
}

fn universal(relation: &str) -> String {
    relation.split(':').next().unwrap_or(relation).to_owned()
}

/// For each word, whether the arc from its head passes over a word that does not depend on that head.
pub fn discontinuous_arcs(heads: &[Option<usize>]) -> Vec<bool> {
    // Numbered depth first, the words below a head are a range.
    let mut dependents = vec![Vec::new(); heads.len()];
    let mut pending = Vec::new();
    for (word, head) in heads.iter().enumerate() {
        match head.and_then(|head| dependents.get_mut(head)) {
            Some(siblings) => siblings.push(word),
            None => pending.push((word, true)),
        }
    }
    let (mut below, mut next) = (vec![0..0; heads.len()], 1);
    while let Some((word, entering)) = pending.pop() {
        if entering {
            below[word].start = next;
            next += 1;
            pending.push((word, false));
            pending.extend(dependents[word].iter().map(|&dependent| (dependent, true)));
        } else {
            below[word].end = next;
        }
    }
    let passes_over = |word: usize, head: usize| {
        (word.min(head) + 1..word.max(head)).any(|between| !below[head].contains(&below[between].start))
    };
    let arcs = heads.iter().enumerate();
    arcs.map(|(word, head)| head.is_some_and(|head| head < heads.len() && passes_over(word, head))).collect()
}
