//! Gives ids to the sentences that have none, without taking any that CoNLL-U input uses.

use std::collections::HashMap;

use super::{Content, Item};

const KEY: &str = "sent_id";
/// Marks our ids where a plain number might be the input's own.
const PREFIX: &str = "compa-";

#[derive(Default)]
pub(super) struct Ids {
    sentences: u64,
    has_own: bool,
    /// The sentences that got their plain number. They are the first ones.
    numbered: u64,
    /// The highest number that has stood after [`PREFIX`].
    highest: u64,
    /// Counted from 1.
    part: usize,
    /// The sentences that got their plain number in earlier parts.
    numbered_before: u64,
    /// The input's own ids with the part that has each, if there are several parts.
    taken: Option<HashMap<String, usize>>,
}

impl Ids {
    pub(super) fn new(has_several_parts: bool) -> Self {
        Self { taken: has_several_parts.then(HashMap::new), ..Self::default() }
    }

    pub(super) fn start_part(&mut self) {
        (self.part, self.numbered_before) = (self.part + 1, self.numbered);
    }

    /// Fills in the ids of the next sentences. It gives back an id of theirs that comes too late to be kept free.
    pub(super) fn fill(&mut self, block: &mut [Item]) -> Option<String> {
        let mut clash = None;
        for item in &mut *block {
            let Content::Annotated(sentence) = &mut item.content else { continue };
            let Some(mut id) = sentence.comment(KEY).map(str::to_owned) else { continue };
            while self.is_of_earlier_part(&id) {
                id = format!("{id}-{}", self.part);
                sentence.set_comment(KEY, Some(&id));
            }
            self.has_own = true;
            self.highest = self.highest.max(our_number(&id).unwrap_or(0));
            if id.parse().is_ok_and(|number| (1..=self.numbered).contains(&number)) {
                clash = Some(id.clone());
            }
            item.id = Some(id);
        }
        for item in block {
            self.sentences += 1;
            if item.id.is_some() {
                continue;
            }
            let id = if self.has_own {
                self.highest = self.sentences.max(self.highest + 1);
                let id = format!("{PREFIX}{}", self.highest);
                self.taken.iter_mut().for_each(|taken| _ = taken.insert(id.clone(), self.part));
                id
            } else {
                self.numbered = self.sentences;
                self.numbered.to_string()
            };
            if let Content::Annotated(sentence) = &mut item.content {
                sentence.set_comment(KEY, Some(&id));
            }
            item.id = Some(id);
        }
        clash
    }

    fn is_of_earlier_part(&mut self, id: &str) -> bool {
        id.parse().is_ok_and(|number| (1..=self.numbered_before).contains(&number))
            || self.taken.as_mut().is_some_and(|taken| *taken.entry(id.to_owned()).or_insert(self.part) != self.part)
    }
}

fn our_number(id: &str) -> Option<u64> {
    id.strip_prefix(PREFIX)?.parse::<u32>().ok().map(u64::from)
}
