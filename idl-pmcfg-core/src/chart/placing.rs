//! Finds where in the sentence the literals, forms and copies of a grammar with marks can stand, as [notes](super::notes).
//!
//! Punctuation that the grammar names has positions, which a parse must cover. Where it is passed over, the token before
//! it takes those positions along, and at the start of the sentence the token after it.

use std::ops::Range;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::Task;
use super::intruders::Intruders;
use super::literals::{Placement, distinct};
use super::notes::{self, Note, Placed, Room, WithoutPunctuation};
use super::registers::Notes;
use crate::forest::Places;
use crate::grammar::lexicon::Cell;
use crate::grammar::marks::{self, Role};
use crate::grammar::strings::{self, Link, Token};
use crate::grammar::{EntryId, Expr, ExprId};
use crate::meter::{Budgeted, Meter};
use crate::plan::{Literal, Marking, Op};
use crate::positions::Positions;
use crate::text::Part;
use crate::text::lattice::Lattice;

type Found = Rc<[Note]>;

/// Matches within one window.
struct Placer<'a> {
    task: Task<'a>,
    room: Rc<Room>,
    window: Range<usize>,
    /// By the index of a mark.
    seams: FxHashMap<usize, Found>,
    /// By an expression, and whether it must have no gap.
    matches: FxHashMap<(ExprId, bool), Found>,
}

impl Placer<'_> {
    /// A word of a rule or a form.
    fn word(&mut self, word: &str, meter: &mut Meter) -> Budgeted<Found> {
        let lexicon = self.task.lexicon;
        match lexicon.grammar.settings().mark(word) {
            Some(mark) if Role::of(word) != Role::Word => self.mark(mark, meter),
            Some(_) => self.spans(self.task.lattice.spans_spelt(word), meter),
            None => self.spans(self.task.lattice.spans_spelt(&lexicon.fold(word)), meter),
        }
    }

    /// Each of some spans, with each amount of punctuation that it may take along.
    fn spans(&self, spans: &[u32], meter: &mut Meter) -> Budgeted<Found> {
        let (lattice, window, mut found) = (self.task.lattice, &self.window, Vec::new());
        for &index in spans {
            let span = &lattice.spans[index as usize];
            let Range { start, end } = span.positions;
            if start < window.start || end > window.end {
                continue;
            }
            let is_longest = span.part == Part::Whole && lattice.first_span_at(start) == index as usize;
            let is_first = start > 0 && (0..start).rev().all(|before| lattice.is_mark(before));
            for end in end..=end + (end..window.end).take_while(|&after| lattice.is_mark(after)).count() {
                meter.tick(8)?;
                meter.allocate(4 * size_of::<Note>())?;
                let what = if is_longest && end == span.positions.end { 0 } else { index + 1 };
                let word = Placed { is_glued: span.part == Part::Glued, what, ..Placed::new(Role::Word, start..end) };
                found.push(vec![word]);
                found.extend(
                    (is_first && window.start == 0)
                        .then(|| vec![Placed { start: 0, passed: word.start, what: index + 1, ..word }]),
                );
            }
        }
        Ok(found.into())
    }

    /// A mark on each seam at which it holds. At the start of the sentence it may look past punctuation.
    fn mark(&mut self, index: usize, meter: &mut Meter) -> Budgeted<Found> {
        if let Some(known) = self.seams.get(&index) {
            return Ok(known.clone());
        }
        let (grammar, seams) = (self.task.lexicon.grammar, &self.task.lattice.seams);
        let mark = &grammar.marks()[index];
        meter.tick(self.window.len() * mark.len())?;
        meter.allocate(self.window.len() * 4 * size_of::<Note>())?;
        let role = Role::of(mark);
        let holds = |&seam: &usize| match role {
            Role::Joint => !mark.starts_with(marks::BIND) || seams.get(seam).is_none_or(|seam| !seam.is_spaced),
            _ => grammar.may_precede(mark, seams.get(seam).map(|seam| &*seam.ahead)),
        };
        let on = |seam: usize| Placed { what: index as u32, ..Placed::new(role, seam..seam) };
        let mut found: Vec<_> =
            (self.window.start..=self.window.end).filter(holds).map(|seam| vec![on(seam)]).collect();
        if self.window.start == 0 {
            let past = (1..).take_while(|&seam| self.task.lattice.is_mark(seam - 1));
            let fitting = past.filter(|seam| role == Role::Joint || holds(seam));
            found.extend(fitting.map(|seam| vec![Placed { passed: seam as u16, ..on(0) }]));
        }
        Ok(self.seams.entry(index).or_insert(found.into()).clone())
    }

    fn expr(&mut self, expr: ExprId, contiguous: bool, meter: &mut Meter) -> Budgeted<Found> {
        if let Some(known) = self.matches.get(&(expr, contiguous)) {
            return Ok(known.clone());
        }
        meter.tick(4)?;
        let (grammar, room) = (self.task.lexicon.grammar, self.room.clone());
        let found = match (&grammar[expr], grammar.second(expr)) {
            (_, Some([host, clitic])) => {
                let (hosts, clitics) = (self.expr(host, contiguous, meter)?, self.expr(clitic, contiguous, meter)?);
                product(&hosts, &clitics, meter, |host, clitic| room.apply(Op::Second, host, clitic))?
            }
            (Expr::Field { .. }, _) => Vec::new(),
            (Expr::Word(word), _) => self.word(&grammar[*word], meter)?.to_vec(),
            (Expr::Concat(parts), _) => self.combine(parts, Op::Concat { adjacent: contiguous }, meter)?,
            (Expr::Interleave(parts), _) => {
                let mixed = self.combine(parts, Op::Interleave, meter)?.into_iter();
                mixed
                    .filter_map(|note| if contiguous { room.checked(strings::lock(note)) } else { Some(note) })
                    .collect()
            }
            (Expr::Choice(alternatives), _) => {
                let mut found = Vec::new();
                for &alternative in alternatives {
                    found.extend_from_slice(&self.expr(alternative, contiguous, meter)?);
                }
                meter.allocate(2 * size_of_val(&found[..]))?;
                found
            }
            (Expr::Lock(inner), _) => self.expr(*inner, true, meter)?.to_vec(),
        };
        Ok(self.matches.entry((expr, contiguous)).or_insert(distinct(found).into()).clone())
    }

    fn combine(&mut self, parts: &[ExprId], op: Op, meter: &mut Meter) -> Budgeted<Vec<Note>> {
        let mut found = vec![Note::new()];
        for &part in parts {
            let next = self.expr(part, op == Op::Concat { adjacent: true }, meter)?;
            found = product(&found, &next, meter, |first, second| self.room.apply(op, first, second))?;
            if found.is_empty() {
                break;
            }
        }
        Ok(found)
    }

    /// A form whose first word, if it has any, is a given span.
    fn form(&mut self, entry: EntryId, cell: Cell, mut span: Option<u32>, meter: &mut Meter) -> Budgeted<Vec<Note>> {
        let (grammar, layout) = (self.task.lexicon.grammar, &self.task.plan.layout);
        let adjacent = !layout.is_loose(layout.slot(grammar[grammar[entry].result].category, cell.field));
        let mut found = vec![Note::new()];
        // The open stem of a guess is no punctuation.
        let guesses = grammar[grammar[entry].function].guess.is_some();
        for word in grammar.spell_with_marks(entry, cell).split(' ') {
            let next = match span.take_if(|_| guesses || !grammar.is_mark(word)) {
                Some(span) => self.spans(&[span], meter)?,
                None => self.word(word, meter)?,
            };
            found = product(&found, &next, meter, |a, b| self.room.apply(Op::Concat { adjacent }, a, b))?;
        }
        Ok(if span.is_none() { found } else { Vec::new() })
    }

    /// The same words, marks and links once more.
    fn copy(&mut self, original: &[Placed], contiguous: bool, meter: &mut Meter) -> Budgeted<Vec<Note>> {
        let (lattice, mut found) = (self.task.lattice, vec![Note::new()]);
        for (at, token) in original.iter().flat_map(|&token| one_by_one(token, lattice)).enumerate() {
            let next = match token.is_word() {
                true => self.spans(lattice.spans_spelt(&lattice.spans[token.what as usize - 1].key), meter)?,
                false => self.mark(token.what as usize, meter)?,
            };
            let link = if contiguous && at > 0 { token.link.max(Link::Locked) } else { token.link };
            found = product(&found, &next, meter, |a, b| self.room.checked([a, &[b[0].linked(link)]].concat()))?;
        }
        Ok(found)
    }
}

/// The words that a token stands for, each with its span. A mark stands for itself.
fn one_by_one(token: Placed, lattice: &Lattice) -> impl Iterator<Item = Placed> {
    let word_at = move |position: usize| {
        let span = lattice.first_span_at(position);
        Placed { end: lattice.spans[span].positions.end as u16, what: span as u32 + 1, ..token }
    };
    let first = if token.is_word() && token.what == 0 { word_at(token.start.into()) } else { token };
    std::iter::successors(Some(first), move |word| (word.end < token.end).then(|| word_at(word.end.into())))
}

fn product(
    first: &[Note],
    second: &[Note],
    meter: &mut Meter,
    apply: impl Fn(&[Placed], &[Placed]) -> Option<Note>,
) -> Budgeted<Vec<Note>> {
    let mut found = Vec::new();
    for a in first {
        let before = found.len();
        found.extend(second.iter().filter_map(|b| apply(a, b)));
        meter.tick(1 + 8 * second.len() * (1 + a.len()))?;
        meter.allocate(found[before..].iter().map(|note| size_of::<Note>() + size_of_val(&note[..])).sum())?;
    }
    Ok(distinct(found))
}

/// What a search for a grammar with marks needs besides.
pub(super) struct Marked<'a> {
    pub(super) notes: Notes,
    placer: Placer<'a>,
}

impl<'a> Marked<'a> {
    /// For one pass. It goes on with the notes of an earlier one.
    pub(super) fn new(task: Task<'a>, window: Range<usize>, earlier: Option<Box<Self>>) -> Option<Box<Self>> {
        let &Marking { ref clitics, floats, is_ordered } = task.plan.marking.as_ref()?;
        let notes = earlier.map_or_else(
            || {
                let intruders = Intruders::new(task, clitics.as_ref());
                Notes::new(Rc::new(Room { has_clitics: clitics.is_some(), floats, is_ordered, intruders }))
            },
            |earlier| earlier.notes,
        );
        let (room, seams, matches) = (notes.room.clone(), FxHashMap::default(), FxHashMap::default());
        let placer = Placer { task, room, window, seams, matches };
        Some(Box::new(Self { notes, placer }))
    }

    fn placements<P: Positions>(&mut self, found: Vec<Note>, meter: &mut Meter) -> Vec<Placement<P>> {
        let place = |note: Note| {
            let set = notes::positions(&note);
            Placement { glue: P::numbered(self.notes.number(&set, note, meter)), set }
        };
        found.into_iter().map(place).collect()
    }

    pub(super) fn literal<P: Positions>(
        &mut self,
        literal: &Literal,
        meter: &mut Meter,
    ) -> Budgeted<Vec<Placement<P>>> {
        let found = self.placer.combine(&literal.parts, Op::Concat { adjacent: literal.contiguous }, meter)?;
        Ok(self.placements(found, meter))
    }

    pub(super) fn form<P: Positions>(
        &mut self,
        (entry, cell): (EntryId, Cell),
        span: Option<u32>,
        meter: &mut Meter,
    ) -> Budgeted<Vec<Placement<P>>> {
        let found = self.placer.form(entry, cell, span, meter)?;
        Ok(self.placements(found, meter))
    }

    /// A copy starts after the start of its original, and shares no position with what is `taken`.
    pub(super) fn copies<P: Positions>(
        &mut self,
        original: &Placement<P>,
        contiguous: bool,
        taken: &P,
        meter: &mut Meter,
    ) -> Budgeted<Vec<Placement<P>>> {
        let note = self.notes.get(&original.set, original.glue.number());
        let mut found = meter.scope(|meter| self.placer.copy(&note, contiguous, meter))?;
        found.retain(|note| {
            let set: P = notes::positions(note);
            set.is_empty() || set.is_disjoint(taken) && set.start() > original.set.start()
        });
        Ok(self.placements(found, meter))
    }
}

/// Hides the positions of punctuation, if there are any.
pub(super) fn for_trees(items: Box<dyn Places>, task: Task) -> Box<dyn Places> {
    let is_mark: Vec<bool> = task.lattice.seams.iter().map(|seam| seam.is_mark).collect();
    if is_mark.contains(&true) { Box::new(WithoutPunctuation { items, is_mark }) } else { items }
}
