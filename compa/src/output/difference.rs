//! Says where an analysis differs from the best one.

use compa_treebank::Row;
use idl_pmcfg_core::{Grammar, Word};

use crate::text::clipped;

const MOST_NAMED: usize = 4;
const LONGEST_WORD: usize = 40;

/// Such as "puellae is Dat, obl:arg of dat". It is empty if no word has another reading, head or relation.
pub(super) fn describe(grammar: &Grammar, best: &[Word], words: &[Word]) -> String {
    let place = |word: &Word| (word.token, word.bytes.start);
    let arc = |words: &[Word], word: &Word| (word.head.map(|head| place(&words[head])), word.relation.clone());
    // A form that repeats gets its number in the sentence.
    let name = |index: usize| match words.iter().filter(|other| other.form == words[index].form).count() {
        1 => clipped(&words[index].form, LONGEST_WORD).into_owned(),
        _ => format!("{} (word {})", clipped(&words[index].form, LONGEST_WORD), index + 1),
    };
    let change = |(index, word): (usize, &Word)| {
        let old = best.binary_search_by_key(&place(word), place).ok().map(|index| &best[index]);
        let (old, row) = (old.filter(|old| old.bytes == word.bytes), Row::from_word(grammar, word));
        let was = old.map(|old| Row::from_word(grammar, old));
        let is_other_word = was.as_ref().is_none_or(|was| (&was.lemma, &was.upos) != (&row.lemma, &row.upos));
        let is_new =
            |feature: &&str| was.as_ref().is_some_and(|was| was.features.split('|').all(|old| old != *feature));
        let features = row.features.split('|').filter(is_new).filter_map(|feature| Some(feature.split_once('=')?.1));
        let reading = match is_other_word {
            true => format!("{} {}", clipped(&row.lemma, LONGEST_WORD), if row.upos == "X" { "" } else { &row.upos }),
            false => features.collect::<Vec<_>>().join(" "),
        };
        let head = || word.head.map(|head| format!(" of {}", name(head))).unwrap_or_default();
        let is_moved = old.is_none_or(|old| arc(best, old) != arc(words, word));
        let arc = is_moved.then(|| format!("{}{}", word.relation, head()));
        let parts: Vec<_> =
            Some(reading.trim_end().to_owned()).filter(|text| !text.is_empty()).into_iter().chain(arc).collect();
        (!parts.is_empty()).then(|| format!("{} is {}", name(index), parts.join(", ")))
    };
    let mut changes: Vec<_> =
        words.iter().enumerate().filter(|(_, word)| !word.is_punctuation).filter_map(change).collect();
    if changes.len() > MOST_NAMED {
        let more = changes.drain(MOST_NAMED - 1..).count();
        changes.push(format!("{more} more words differ"));
    }
    changes.join("; ")
}
