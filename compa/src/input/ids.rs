//! Gives ids to the sentences of CoNLL-U input that have none, without taking any that the input uses.

use compa_treebank::Annotation;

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
}

impl Ids {
    /// Fills in the ids of the next sentences. It gives back an id of theirs that comes too late to be kept free.
    pub(super) fn fill(&mut self, mut block: Vec<&mut Annotation>) -> Option<String> {
        let mut clash = None;
        for id in block.iter().filter_map(|sentence| sentence.comment(KEY)) {
            self.has_own = true;
            let number = id.strip_prefix(PREFIX).and_then(|number| number.parse::<u32>().ok());
            self.highest = self.highest.max(number.unwrap_or(0).into());
            if id.parse().is_ok_and(|number| (1..=self.numbered).contains(&number)) {
                clash = Some(id.to_owned());
            }
        }
        for sentence in &mut block {
            self.sentences += 1;
            if sentence.comment(KEY).is_some() {
                continue;
            }
            let id = if self.has_own {
                self.highest = self.sentences.max(self.highest + 1);
                format!("{PREFIX}{}", self.highest)
            } else {
                self.numbered = self.sentences;
                self.numbered.to_string()
            };
            sentence.set_comment(KEY, Some(&id));
        }
        clash
    }
}
