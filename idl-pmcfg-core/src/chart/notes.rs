//! The steps of a grammar with [marks](crate::grammar::marks).
//!
//! A set of positions does not say where its marks are, nor where its first word ends. So here each register has a
//! *note*: its string, with each word on its positions and each mark on a seam between two. A step applies the
//! [operators](strings) to the notes, and checks that the result lies in the sentence as its links demand. Marks are
//! only ever put on seams at which they hold. What is left to check is that a glued word has a joint before it.
//!
//! A lock may have one *hole*, after the first word of the string. An interleave cannot enter it, so it is either filled
//! by `Predef.second` or the item leads to no parse.
//!
//! Once two words touch, nothing more can happen between them, and the note merges them. So a note is as short as its
//! set has runs, and few items differ in their notes alone. Only what a copy may repeat keeps its words.

use std::ops::Range;

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::items::Operand;
use crate::forest::{NodeId, Places};
use crate::grammar::marks::Role;
use crate::grammar::strings::{self, Link, Token};
use crate::meter::Meter;
use crate::plan::{Marking, Op, StateId};
use crate::positions::Positions;
use crate::scores::{HeadId, Site};

/// A token of a note. A mark has no positions, and starts and ends at its seam.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Placed {
    pub(super) start: u16,
    pub(super) end: u16,
    pub(super) role: Role,
    pub(super) link: Link,
    /// Whether it needs a joint before it.
    pub(super) is_glued: bool,
    /// A word's span in the lattice, or a mark's index in the grammar. Merged words have 0.
    pub(super) what: u32,
}

impl Token for Placed {
    fn role(self) -> Role {
        self.role
    }

    fn link(self) -> Link {
        self.link
    }

    fn linked(self, link: Link) -> Self {
        Self { link, ..self }
    }
}

pub(super) type Note = Vec<Placed>;

pub(super) fn positions<P: Positions>(note: &[Placed]) -> P {
    let words = note.iter().filter(|token| token.is_word());
    words.fold(P::default(), |set, word| set.union(&P::span(word.start.into()..word.end.into())))
}

/// The notes of one sentence. An item has their numbers in the place of its glue.
pub(super) struct Notes {
    pub(super) marking: Marking,
    all: IndexSet<Note, FxBuildHasher>,
}

impl Notes {
    pub(super) fn new(marking: Marking) -> Self {
        Self { marking, all: IndexSet::from_iter([Note::new()]) }
    }

    pub(super) fn get<P: Positions>(&self, number: &P) -> &Note {
        &self.all[number.number() as usize]
    }

    pub(super) fn number<P: Positions>(&mut self, note: Note, meter: &mut Meter) -> P {
        let bytes = 2 * size_of::<Note>() + size_of_val(&note[..]);
        let (number, is_new) = self.all.insert_full(note);
        // Past the budget, the next allocation fails too, and that ends the search.
        let _ = meter.allocate(if is_new { bytes } else { 0 });
        P::numbered(number as u32)
    }

    /// Runs a step's program, and leaves the result's sets and then their notes on `stack`.
    pub(super) fn run<P: Positions>(
        &mut self,
        program: &[Op],
        operands: [Operand<P>; 2],
        keeps_words: bool,
        stack: &mut Vec<P>,
        meter: &mut Meter,
    ) -> Option<()> {
        let mut notes: Vec<Note> = Vec::new();
        for &op in program {
            let note = match op {
                Op::Left(register) => self.get(&operands[0].glue[register as usize]).clone(),
                Op::Right(register) => self.get(&operands[1].glue[register as usize]).clone(),
                Op::Solid { .. } => self.marking.checked(strings::lock(notes.pop()?))?,
                _ => {
                    let (second, first) = (notes.pop()?, notes.pop()?);
                    self.marking.apply(op, &first, &second)?
                }
            };
            notes.push(note);
        }
        stack.clear();
        stack.extend(notes.iter().map(|note| positions::<P>(note)));
        for note in notes {
            let note = if keeps_words { note } else { self.marking.merged(&note) };
            stack.push(self.number(note, meter));
        }
        Some(())
    }
}

/// Whether each glued word has its joint.
pub(super) fn is_complete(note: &[Placed]) -> bool {
    (0..note.len()).all(|at| !note[at].is_glued || strings::has_joint(marks_before(note, at)))
}

fn marks_before(note: &[Placed], at: usize) -> &[Placed] {
    &note[strings::last_marks(&note[..at])..at]
}

impl Marking {
    /// The result of a binary operator, if it can lie in the sentence.
    pub(super) fn apply(self, op: Op, first: &[Placed], second: &[Placed]) -> Option<Note> {
        self.checked(match op {
            Op::Concat { .. } if first.last().zip(second.first()).is_some_and(|(a, b)| a.end > b.start) => return None,
            Op::Concat { adjacent: true } => strings::lock(strings::concat(first, second)),
            Op::Concat { adjacent: false } => strings::concat(first, second),
            Op::Second => strings::second(first, second),
            _ => {
                let blocks = [first, second].map(|note| note.chunk_by(|_, next| next.link != Link::Free));
                let mut blocks: Vec<_> = blocks.into_iter().flatten().collect();
                blocks.sort_by_key(|block| (block[0].start, block[block.len() - 1].end));
                blocks.concat()
            }
        })
    }

    /// The note, if its tokens are in order, touch where they are linked, and have the joints that they need.
    pub(super) fn checked(self, mut note: Note) -> Option<Note> {
        let hole = strings::end_of_first_word(&note).filter(|_| self.has_clitics);
        for (at, pair) in (1..).zip(note.windows(2)) {
            let may_be_apart = pair[1].link == Link::Free || Some(at) == hole;
            let lacks_joint = || self.is_closed(&note, at) && !strings::has_joint(marks_before(&note, at));
            if pair[0].end > pair[1].start
                || pair[0].end < pair[1].start && !may_be_apart
                || pair[1].is_glued && lacks_joint()
            {
                return None;
            }
        }
        strings::drop_repeats(&mut note);
        Some(note)
    }

    /// Whether nothing more can come between a word and the word before it.
    fn is_closed(self, note: &[Placed], at: usize) -> bool {
        strings::last_marks(&note[..at]).checked_sub(1).is_some_and(|before| {
            let is_tied = || note[before + 1..=at].iter().all(|token| token.link != Link::Free);
            note[before].end == note[at].start && (!self.floats || is_tied())
        })
    }

    /// The note without what no later step can ask for. A clitic needs to know where the first word ends.
    fn merged(self, note: &[Placed]) -> Note {
        let first_end = strings::end_of_first_word(note).filter(|_| self.has_clitics);
        let second_word = first_end.and_then(|end| (end..note.len()).find(|&at| note[at].is_word()));
        let mut merged = Note::new();
        for (at, &token) in note.iter().enumerate() {
            if !token.is_word() {
                merged.push(token);
            } else if !self.is_closed(note, at) {
                merged.push(Placed { what: 0, ..token });
            } else {
                merged.truncate(strings::last_marks(&merged));
                match merged.last_mut() {
                    Some(before) if Some(at) != second_word => before.end = token.end,
                    _ => merged.push(Placed { what: 0, link: Link::Locked, is_glued: false, ..token }),
                }
            }
        }
        merged
    }
}

/// The items as trees see them: without the positions of punctuation, whether a rule names it or it is passed over.
pub(super) struct WithoutPunctuation {
    pub(super) items: Box<dyn Places>,
    /// By position.
    pub(super) is_mark: Vec<bool>,
}

impl Places for WithoutPunctuation {
    fn state(&self, id: NodeId) -> StateId {
        self.items.state(id)
    }

    fn head(&self, id: NodeId) -> HeadId {
        self.items.head(id)
    }

    fn site(&self, id: NodeId) -> Site {
        self.items.site(id)
    }

    fn register(&self, id: NodeId, register: usize) -> Vec<Range<usize>> {
        let words: Vec<_> =
            self.items.register(id, register).into_iter().flatten().filter(|&at| !self.is_mark[at]).collect();
        words.chunk_by(|a, b| a + 1 == *b).map(|run| run[0]..run[0] + run.len()).collect()
    }
}
