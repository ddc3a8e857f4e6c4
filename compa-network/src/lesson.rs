//! What the network learns from, and what is hidden from it meanwhile.

use fastrand::Rng;

use crate::network::Network;
use crate::text::Text;
use crate::words::Sight;

/// A text with its right answers.
#[derive(Clone, Default)]
pub struct Lesson {
    /// The text.
    pub text: Text,
    /// By reading of the text. A word may have several right ones, or none if its reading is not known.
    pub is_right: Vec<bool>,
    /// By word, its head and relation where they are known. The root has itself, and relation 0.
    pub arcs: Vec<Option<(u16, u16)>>,
    /// The words that have punctuation after them, each with the word that the first mark depends on.
    pub anchors: Vec<(u16, u16)>,
    /// The arcs' scheme of annotation. The network answers in scheme 0, and only learns from the others.
    pub scheme: usize,
}

/// What is hidden from the network or given away to it, each as a probability.
#[derive(Clone, Copy, Default)]
pub(crate) struct Noise {
    /// That a unit of a layer's input is 0 throughout a sentence.
    pub(crate) dropout: f32,
    /// That a unit is 0 in the vectors that one word has as a head and as a dependent.
    pub(crate) ends: f32,
    /// That a word's lexical features are hidden.
    pub(crate) unknown_word: f32,
    /// That a sentence's punctuation is hidden.
    pub(crate) no_marks: f32,
    /// That the wrong readings of a sentence with arcs weigh less, as they do after a tagger or a correction.
    pub(crate) tagged: f32,
}

impl Lesson {
    /// The number of its words.
    pub fn words(&self) -> usize {
        self.text.words.len()
    }

    /// One lesson of two sentences, which does not say how the second hangs on the first.
    pub fn followed_by(&self, next: &Self) -> Self {
        let (mut both, shift) = (self.clone(), self.words() as u16);
        both.text.append(&next.text);
        both.is_right.extend(&next.is_right);
        both.arcs.resize(self.words(), None);
        let shifted = |(word, arc): (u16, &Option<_>)| {
            arc.filter(|&(head, _)| head != word).map(|(head, relation)| (head + shift, relation))
        };
        both.arcs.extend((0..).zip(&next.arcs).map(shifted));
        both.anchors.extend(next.anchors.iter().map(|(word, anchor)| (word + shift, anchor + shift)));
        both
    }

    pub(crate) fn has_arcs(&self) -> bool {
        self.arcs.iter().any(Option::is_some)
    }

    pub(crate) fn show<'a>(&'a self, network: &Network, noise: Noise, random: &mut Rng) -> Sight<'a> {
        let doubt = if self.has_arcs() && random.f32() < noise.tagged { 2.0 + 10.0 * random.f32() } else { 0.0 };
        let doubt = |reading: usize| if self.is_right[reading] { 0.0 } else { doubt };
        let shows_marks = random.f32() >= noise.no_marks;
        Sight::new(&self.text, &network.vocabulary, shows_marks, doubt, || random.f32() >= noise.unknown_word)
    }
}

#[test]
fn the_second_of_two_sentences_keeps_all_arcs_but_its_root() {
    use crate::text::Feature;
    let mut lesson = Lesson { arcs: vec![Some((1, 2)), Some((1, 0))], anchors: vec![(1, 1)], ..Lesson::default() };
    (0..2).for_each(|_| lesson.text.push([Feature::NONE; 2], false, &[], [([Feature(2); _], 0.0)].into_iter()));
    let both = lesson.followed_by(&lesson);
    assert_eq!(both.arcs, [Some((1, 2)), Some((1, 0)), Some((3, 2)), None]);
    assert_eq!((&both.anchors[..], both.text.words[3].readings.clone()), (&[(1, 1), (3, 3)][..], 3..4));
}
