//! Tells apart the derivations that give some word another reading, head or relation.
//!
//! A phrase's dependents can often be added in any order, so the trees of one analysis may be exponentially many.
//! Passing over whole trees would never get past them. Instead each phrase lists only its best derivation with each
//! *look*: its head, and a sum of hashes of its readings and arcs. Two derivations with one look give the same analysis
//! in any tree.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher, Hash};

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Scene, Word};
use crate::forest::{Derivations, Forest, NodeId, Origin, Pick, Ranked, Sieve, Unfolded};
use crate::grammar::Grammar;
use crate::meter::{Budgeted, Meter};
use crate::text::Reading;

/// What one look takes, in the meter's units and in bytes.
const LOOK_COST: usize = 200;

#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
struct Look {
    /// Stands for the head word, if there are words.
    head: Option<u64>,
    sum: u64,
    /// The sum of its positions' hashes.
    positions: u64,
}

pub(crate) struct Distinct<'a> {
    scene: Scene<'a, 'a>,
    looks: FxHashMap<Ranked, Look>,
    listed: FxHashSet<(NodeId, Look)>,
    analyses: FxHashSet<u64>,
}

fn hash(value: impl Hash) -> u64 {
    BuildHasherDefault::<DefaultHasher>::new().hash_one(value)
}

/// Readings with the same lemma and tags are alike to a reader, whatever their entries.
fn reading_hash(reading: &Reading, grammar: &Grammar) -> u64 {
    let tags = reading.tags(grammar);
    let entry = (tags.upos.is_none() && tags.features.is_empty()).then_some((reading.entry, reading.field));
    hash((reading.lemma(grammar), tags.upos, tags.features, entry))
}

impl<'a> Distinct<'a> {
    pub(crate) fn new(scene: Scene<'a, 'a>) -> Self {
        Self { scene, looks: FxHashMap::default(), listed: FxHashSet::default(), analyses: FxHashSet::default() }
    }

    /// Whether these words have not been listed before. Looks may differ where the finished analyses do not.
    pub(crate) fn is_new(&mut self, words: &[Word]) -> bool {
        let describe = |word: &Word| {
            let reading = word.reading.as_ref().map(|reading| reading_hash(reading, self.scene.grammar));
            hash((word.token, &word.bytes, reading, word.head, &word.relation))
        };
        let analysis = hash(words.iter().map(describe).collect::<Vec<_>>());
        self.analyses.insert(analysis)
    }

    /// Works out those of its arguments first, and theirs, without recursion.
    fn look(&mut self, derivations: &Derivations, node: NodeId, pick: Pick, meter: &mut Meter) -> Budgeted<Look> {
        let (forest, mut due) = (derivations.forest, Vec::<Ranked>::new());
        loop {
            meter.tick(LOOK_COST)?;
            let (node, pick) = due.last().map_or((node, pick), |&(node, rank)| (node, derivations.pick(node, rank)));
            let phrase = forest.unfold(node, pick, &mut |node, rank| derivations.pick(node, rank), &mut 0.0);
            let mut args = phrase.iter().flat_map(|phrase| &phrase.args).map(|arg| arg.1);
            if let Some(unknown) = args.find(|arg| !self.looks.contains_key(arg)) {
                due.push(unknown);
                continue;
            }
            let look = phrase.and_then(|phrase| self.combine(forest, node, phrase)).unwrap_or_default();
            meter.allocate(LOOK_COST)?;
            match due.pop() {
                Some(done) => self.looks.insert(done, look),
                None => return Ok(look),
            };
        }
    }

    fn combine(&self, forest: &Forest, node: NodeId, Unfolded { edge, mut args }: Unfolded) -> Option<Look> {
        let (Scene { grammar, lattice, .. }, fields) = (self.scene, 0..forest.phrase(node)?.fields.len());
        let function = &grammar[forest.function(&edge)?];
        let positions =
            fields.flat_map(|place| forest.field(node, place)).flatten().map(hash).fold(0, u64::wrapping_add);
        let (mut look, mut own) = (Look { positions, ..Look::default() }, positions);
        if let Origin::Leaf(leaf) = edge.label.origin() {
            for &candidate in &forest.leaves[leaf].candidates {
                let (place, reading) =
                    (&lattice.span_of(candidate).positions, &lattice.candidates[candidate as usize].reading);
                look.head = look.head.or(Some(hash(place.start)));
                look.sum = look.sum.wrapping_add(hash((place, reading_hash(reading, grammar))));
            }
        }
        args.sort_by_key(|&(arg, _)| (arg as usize != function.head(), arg));
        for (arg, child) in args {
            let child = self.looks[&child];
            let arc = look.head.zip(child.head).map_or(0, |ends| hash((ends, function.args[arg as usize].relation())));
            look.sum = look.sum.wrapping_add(child.sum).wrapping_add(arc);
            (look.head, own) = (look.head.or(child.head), own.wrapping_sub(child.positions));
        }
        // The rule's own words all hang on the head.
        look.head = look.head.or((own != 0).then_some(own));
        look.sum = look.sum.wrapping_add(own.wrapping_mul(hash(look.head) | 1));
        Some(look)
    }
}

impl Sieve for Distinct<'_> {
    fn keeps(&mut self, derivations: &Derivations, node: NodeId, pick: Pick, meter: &mut Meter) -> Budgeted<bool> {
        if derivations.forest.phrase(node).is_none() {
            return Ok(true);
        }
        let best = match self.looks.get(&(node, 0)) {
            Some(&best) => best,
            None => self.look(derivations, node, derivations.pick(node, 0), meter)?,
        };
        let look = self.look(derivations, node, pick, meter)?;
        self.looks.insert((node, 0), best);
        Ok(look != best && self.listed.insert((node, look)))
    }
}
