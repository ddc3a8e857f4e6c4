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

use super::intruders::Intruders;
use crate::forest::{NodeId, Places};
use crate::grammar::marks::Role;
use crate::grammar::strings::{self, Link, Token};
use crate::plan::{Op, StateId};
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
    /// A mark's index in the grammar, or one more than a word's span in the lattice. It is 0 for words that are just the
    /// longest spans at their positions, and wherever no copy will ask.
    pub(super) what: u32,
    /// For a token that starts at seam 0, the positions of punctuation that are passed over there.
    pub(super) passed: u16,
}

impl Placed {
    pub(super) fn new(role: Role, positions: Range<usize>) -> Self {
        let (start, end) = (positions.start as u16, positions.end as u16);
        Self { start, end, role, link: Link::Free, is_glued: false, what: 0, passed: 0 }
    }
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

/// What may yet come between two tokens in one sentence.
pub(super) struct Room {
    /// Whether a lock or an interval may have a hole.
    pub(super) has_clitics: bool,
    /// Whether an interleave may put a block without words between two words that touch.
    pub(super) floats: bool,
    /// Whether nothing ever comes between two tokens.
    pub(super) is_ordered: bool,
    pub(super) intruders: Intruders,
}

/// Whether each glued word has its joint.
pub(super) fn is_complete(note: &[Placed]) -> bool {
    (0..note.len()).all(|at| !note[at].is_glued || strings::has_joint(marks_before(note, at)))
}

fn marks_before(note: &[Placed], at: usize) -> &[Placed] {
    &note[strings::last_marks(&note[..at])..at]
}

impl Room {
    /// The result of a binary operator, if it can lie in the sentence.
    pub(super) fn apply(&self, op: Op, first: &[Placed], second: &[Placed]) -> Option<Note> {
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
    pub(super) fn checked(&self, mut note: Note) -> Option<Note> {
        let hole = strings::end_of_first_word(&note).filter(|_| self.has_clitics);
        for (at, pair) in (1..).zip(note.windows(2)) {
            let rank = |seam: u16| self.intruders.rank(seam.into());
            let may_be_apart =
                pair[1].link == Link::Free || Some(at) == hole && rank(pair[0].end) == rank(pair[1].start);
            let lacks_joint = || self.is_closed(&note, at) && !strings::has_joint(marks_before(&note, at));
            if pair[0].end > pair[1].start
                || pair[0].end < pair[1].start && !may_be_apart
                || pair[1].start == 0 && pair[0].passed != pair[1].passed
                || pair[1].is_glued && lacks_joint()
            {
                return None;
            }
        }
        strings::drop_repeats(&mut note);
        Some(note)
    }

    /// Whether nothing more can come between a word and the word before it.
    fn is_closed(&self, note: &[Placed], at: usize) -> bool {
        strings::last_marks(&note[..at]).checked_sub(1).is_some_and(|before| {
            let is_tied = || note[before + 1..=at].iter().all(|token| token.link != Link::Free);
            note[before].end == note[at].start && (!self.floats || is_tied())
        })
    }

    /// Whether one mark will do for itself and the next. Both are known to hold, so on one seam only their links and
    /// whether either binds still matter. But a clitic without words loses its joints, and keeps its other marks.
    fn can_stand_for(&self, mark: &Placed, next: Placed) -> bool {
        let least_link = if mark.role == Role::After { Link::Joined } else { mark.link };
        let is_alike = !self.has_clitics || (mark.role == Role::Joint) == (next.role == Role::Joint);
        !mark.is_word() && mark.end == next.start && next.link >= least_link && is_alike
    }

    /// The note without what no later step can ask for. A clitic needs to know where the first word ends.
    pub(super) fn merged(&self, note: &[Placed]) -> Note {
        let first_end = strings::end_of_first_word(note).filter(|_| self.has_clitics);
        let second_word = first_end.and_then(|end| (end..note.len()).find(|&at| note[at].is_word()));
        let mut merged = Note::new();
        for (at, &token) in note.iter().enumerate() {
            if !token.is_word() {
                match merged.last_mut().filter(|before| self.can_stand_for(before, token)) {
                    Some(before) if token.role == Role::Joint => before.role = Role::Joint,
                    Some(_) => {}
                    None => merged.push(Placed { what: 0, ..token }),
                }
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

    /// The like for a note that a copy may repeat. It merges only what the positions can tell again.
    pub(super) fn merged_for_copies(&self, mut note: Note) -> Note {
        if self.is_ordered {
            let is_plain = |token: &Placed| token.is_word() && token.what == 0;
            note.iter_mut().for_each(|token| token.link = Link::Free);
            note.dedup_by(|next, before| {
                let merges = is_plain(before) && is_plain(next);
                before.end = if merges { next.end } else { before.end };
                merges
            });
        }
        note
    }

    /// The merged note of a string that has no marks and no hole, and whose first word has one position.
    pub(super) fn plain<P: Positions>(&self, set: &P) -> impl Iterator<Item = Placed> {
        let first_end = (self.has_clitics && !set.is_empty()).then(|| set.start() + 1);
        set.runs().flat_map(move |run| {
            let cut = first_end.filter(|&end| run.start < end && end < run.end);
            let rest = cut.map(|cut| Placed::new(Role::Word, cut..run.end).linked(Link::Locked));
            [Placed::new(Role::Word, run.start..cut.unwrap_or(run.end))].into_iter().chain(rest)
        })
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
