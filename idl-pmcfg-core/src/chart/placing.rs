//! Finds where in the sentence the literals, forms and copies of a grammar with marks can stand, as [notes](super::notes).
//!
//! Punctuation that the grammar names has positions, which a parse must cover. Where it is passed over, the token before
//! it takes those positions along, and at the start of the sentence the token after it.

use std::ops::Range;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::literals::{Placement, distinct};
use super::notes::{self, Note, Notes, Placed, WithoutPunctuation};
use super::{Chart, Task};
use crate::forest::{NodeId, Places};
use crate::grammar::lexicon::Cell;
use crate::grammar::marks::{self, Role};
use crate::grammar::strings::{self, Link, Token};
use crate::grammar::{EntryId, Expr, ExprId};
use crate::meter::{Budgeted, Meter};
use crate::plan::{Literal, Marking, Op};
use crate::positions::Positions;
use crate::text::Part;

type Found = Rc<[Note]>;

/// Matches within one window.
struct Placer<'a> {
    task: Task<'a>,
    marking: Marking,
    window: Range<usize>,
    /// By the index of a mark.
    seams: FxHashMap<usize, Found>,
    /// By an expression, and whether it must have no gap.
    matches: FxHashMap<(ExprId, bool), Found>,
}

impl<'a> Placer<'a> {
    fn new(task: Task<'a>, window: Range<usize>) -> Option<Self> {
        Some(Self {
            task,
            marking: task.plan.marking?,
            window,
            seams: FxHashMap::default(),
            matches: FxHashMap::default(),
        })
    }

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
        for &what in spans {
            let span = &lattice.spans[what as usize];
            let Range { start, end } = span.positions;
            if start < window.start || end > window.end {
                continue;
            }
            let is_first = start > 0 && (0..start).rev().all(|before| lattice.is_mark(before));
            for end in end..=end + (end..window.end).take_while(|&after| lattice.is_mark(after)).count() {
                meter.tick(8)?;
                meter.allocate(4 * size_of::<Note>())?;
                for start in [start].into_iter().chain((is_first && window.start == 0).then_some(0)) {
                    let (start, end, is_glued) = (start as u16, end as u16, span.part == Part::Glued);
                    found.push(vec![Placed { start, end, role: Role::Word, link: Link::Free, is_glued, what }]);
                }
            }
        }
        Ok(found.into())
    }

    /// A mark on each seam at which it holds.
    fn mark(&mut self, index: usize, meter: &mut Meter) -> Budgeted<Found> {
        if let Some(known) = self.seams.get(&index) {
            return Ok(known.clone());
        }
        let (grammar, seams) = (self.task.lexicon.grammar, &self.task.lattice.seams);
        let mark = &grammar.marks()[index];
        meter.tick(self.window.len() * mark.len())?;
        meter.allocate(self.window.len() * 2 * size_of::<Note>())?;
        let role = Role::of(mark);
        let holds = |&seam: &usize| match role {
            Role::Joint => !mark.starts_with(marks::BIND) || seams.get(seam).is_none_or(|seam| !seam.is_spaced),
            _ => grammar.may_precede(mark, seams.get(seam).map(|seam| &*seam.ahead)),
        };
        let on = |at| Placed { start: at, end: at, role, link: Link::Free, is_glued: false, what: index as u32 };
        let found = (self.window.start..=self.window.end).filter(holds).map(|seam| vec![on(seam as u16)]).collect();
        Ok(self.seams.entry(index).or_insert(found).clone())
    }

    fn expr(&mut self, expr: ExprId, contiguous: bool, meter: &mut Meter) -> Budgeted<Found> {
        if let Some(known) = self.matches.get(&(expr, contiguous)) {
            return Ok(known.clone());
        }
        meter.tick(4)?;
        let (grammar, marking) = (self.task.lexicon.grammar, self.marking);
        let found = match (&grammar[expr], grammar.second(expr)) {
            (_, Some([host, clitic])) => {
                let (hosts, clitics) = (self.expr(host, contiguous, meter)?, self.expr(clitic, contiguous, meter)?);
                product(&hosts, &clitics, meter, |host, clitic| marking.apply(Op::Second, host, clitic))?
            }
            (Expr::Field { .. }, _) => Vec::new(),
            (Expr::Word(word), _) => self.word(&grammar[*word], meter)?.to_vec(),
            (Expr::Concat(parts), _) => self.combine(parts, Op::Concat { adjacent: contiguous }, meter)?,
            (Expr::Interleave(parts), _) => {
                let mixed = self.combine(parts, Op::Interleave, meter)?.into_iter();
                mixed
                    .filter_map(|note| if contiguous { marking.checked(strings::lock(note)) } else { Some(note) })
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
            found = product(&found, &next, meter, |first, second| self.marking.apply(op, first, second))?;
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
            found = product(&found, &next, meter, |a, b| self.marking.apply(Op::Concat { adjacent }, a, b))?;
        }
        Ok(if span.is_none() { found } else { Vec::new() })
    }

    /// The same words, marks and links once more.
    fn copy(&mut self, original: &[Placed], contiguous: bool, meter: &mut Meter) -> Budgeted<Vec<Note>> {
        let (lattice, mut found) = (self.task.lattice, vec![Note::new()]);
        for (at, token) in original.iter().enumerate() {
            let next = match token.is_word() {
                true => self.spans(lattice.spans_spelt(&lattice.spans[token.what as usize].key), meter)?,
                false => self.mark(token.what as usize, meter)?,
            };
            let link = if contiguous && at > 0 { token.link.max(Link::Locked) } else { token.link };
            found = product(&found, &next, meter, |a, b| self.marking.checked([a, &[b[0].linked(link)]].concat()))?;
        }
        Ok(found)
    }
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
        let placer = Placer::new(task, window)?;
        let notes = earlier.map_or_else(|| Notes::new(placer.marking), |earlier| earlier.notes);
        Some(Box::new(Self { notes, placer }))
    }

    fn placements<P: Positions>(&mut self, found: Vec<Note>, meter: &mut Meter) -> Vec<Placement<P>> {
        let place = |note: Note| Placement { set: notes::positions(&note), glue: self.notes.number(note, meter) };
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
        let mut found = meter.scope(|meter| self.placer.copy(self.notes.get(&original.glue), contiguous, meter))?;
        found.retain(|note| {
            let set: P = notes::positions(note);
            set.is_empty() || set.is_disjoint(taken) && set.start() > original.set.start()
        });
        Ok(self.placements(found, meter))
    }
}

impl<P: Positions> Chart<'_, P> {
    /// Whether no joint is lacking in an item with one register.
    pub(super) fn has_its_joints(&self, item: NodeId) -> bool {
        self.marked.as_ref().is_none_or(|marked| notes::is_complete(marked.notes.get(&self.items.registers(item)[1])))
    }

    /// Bounds go by which words stand next to each other, and know nothing of what may come between.
    pub(super) fn has_intruders(&self) -> bool {
        self.task.plan.marking.is_some_and(|marking| marking.has_clitics)
            || self.task.lattice.seams.iter().any(|seam| seam.is_mark)
    }
}

/// Hides the positions of punctuation, if there are any.
pub(super) fn for_trees(items: Box<dyn Places>, task: Task) -> Box<dyn Places> {
    let is_mark: Vec<bool> = task.lattice.seams.iter().map(|seam| seam.is_mark).collect();
    if is_mark.contains(&true) { Box::new(WithoutPunctuation { items, is_mark }) } else { items }
}
