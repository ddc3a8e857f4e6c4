//! Lists the few choices that tell a sentence's parses apart.

use idl_pmcfg_core::grammar::{Grammar, NonterminalId};
use idl_pmcfg_core::{Constituent, Meter, Parse, Tree};
use indexmap::{IndexMap, IndexSet};
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::Context;
use super::agreement::{Features, inflects};
use crate::budget::trees_in_budget;
use crate::view::{View, ties};
use crate::wording::{cited, counted, place, table};

/// The most parses that are compared.
const MAX_TREES: usize = 1_000;
/// Fewer are compared if the sentence is long, as each phrase of each tree is kept with its words.
const MAX_WORDS_IN_PHRASES: usize = 5_000_000;
const MOST_CHOICES: usize = 8;
const MOST_CHOICES_WITH_PHRASES: usize = 4;
const MOST_ANSWERS: usize = 4;

/// A word's token and its first byte there, which do not depend on how a parse splits the other tokens.
type Place = (usize, usize);

#[derive(Clone, PartialEq, Eq, Hash, PartialOrd, Ord)]
enum Topic {
    Reading,
    Attachment,
    Phrase,
}

#[derive(Default)]
struct Choice {
    heading: String,
    /// The best tree's comes first.
    answers: IndexSet<String, FxBuildHasher>,
    /// Trees with their answers. A tree that has no such word or phrase is left out.
    given: Vec<(usize, usize)>,
}

type Choices = IndexMap<(Vec<Place>, Topic), Choice, FxBuildHasher>;

pub(super) fn describe(context: &Context, parse: &Parse, meter: &Meter) -> String {
    let count = parse.count();
    let exact = count.as_ref().and_then(|count| count.to_u64());
    let mut choices = Choices::default();
    let (trees, is_drawn) = sample(parse, meter, &mut |tree, index| record(context, tree, index, &mut choices));
    let total = match &count {
        Some(_) if exact == Some(1) => return "1 parse.\n".to_owned(),
        Some(count) if count.is_infinite() => "Infinitely many parses".to_owned(),
        Some(count) => format!("{count} parses"),
        None if trees == 1 => return "1 parse, from a search that was not complete.\n".to_owned(),
        None => "Several parses, from a search that was not complete".to_owned(),
    };
    let compared = match is_drawn {
        _ if exact == Some(trees as u64) => "They differ in".to_owned(),
        true => format!("A sample of {trees} differs in"),
        false => format!("The best {trees} differ in"),
    };
    let names_heads = context.parser.grammar().names_heads();
    choices.retain(|(_, topic), _| names_heads || *topic != Topic::Attachment);
    let (mut picked, has_more) = pick(&choices, trees);
    if picked.is_empty() {
        return format!(
            "{total}. {compared} none of their words and phrases, but only in empty parts or in the split of a phrase's fields.\n"
        );
    }
    picked.sort_by_key(|&index| choices.get_index(index).map(|(key, _)| (key.1 == Topic::Phrase, key)));
    let more = if has_more { " and others" } else { "" };
    let mut text =
        format!("{total}. {compared} {}{more}; `>` marks the first parse.\n", counted(picked.len(), "choice"));
    text.extend(picked.into_iter().map(|index| choices[index].describe(trees)));
    text
}

/// Visits the best trees, and gives their number and whether some were drawn at random. That is done where many tie,
/// as the first of those differ only in a corner of the sentence.
fn sample(parse: &Parse, meter: &Meter, visit: &mut dyn FnMut(&Tree, usize)) -> (usize, bool) {
    let most = (MAX_WORDS_IN_PHRASES / parse.sentence().tokens().len().pow(2).max(1)).clamp(2, MAX_TREES);
    let is_endless = parse.count().is_some_and(|count| count.is_infinite());
    let are_many =
        !is_endless && parse.count().is_some_and(|count| count.to_u64().is_none_or(|count| count > most as u64));
    let mut best = trees_in_budget(parse);
    let (mut visited, mut best_score, mut is_drawn) = (0, None, false);
    while visited < most && (visited == 0 || meter.time_left().is_none_or(|left| !left.is_zero())) {
        let Some(tree) = (if is_drawn { parse.sample(visited as u64) } else { best.next() }) else { break };
        visit(&tree, visited);
        visited += 1;
        let still_ties = ties(*best_score.get_or_insert(tree.score()), tree.score());
        is_drawn |= are_many && visited == most / 4 && still_ties;
    }
    (visited, is_drawn)
}

fn record(context: &Context, tree: &Tree, index: usize, choices: &mut Choices) {
    let (grammar, view) = (context.parser.grammar(), View::new(tree));
    let mut answer = |positions: &[usize], topic: Topic, heading: &dyn Fn() -> String, answer: String| {
        let places = positions.iter().map(|&position| (view.words[position].token, view.words[position].bytes.start));
        let choice = choices
            .entry((places.collect(), topic))
            .or_insert_with(|| Choice { heading: heading(), ..Choice::default() });
        choice.given.push((index, choice.answers.insert_full(answer).0));
    };
    for (position, word) in view.words.iter().enumerate() {
        let reading = word.reading.as_ref().map_or("a word of a rule".to_owned(), |reading| {
            let entry = &grammar[reading.entry];
            let category = &grammar[grammar[entry.result].category];
            // The params of a word that inflects are the same in all its readings.
            let field = &category.fields[reading.field as usize].name;
            let label = match inflects(grammar, reading) {
                true => format!("{} {}", category.name, field.strip_prefix("s ").unwrap_or(field)),
                false => label(grammar, entry.result, [reading.field]),
            };
            format!("`{}` : {label}", grammar[entry.function].name)
        });
        answer(&[position], Topic::Reading, &|| format!("The reading of {}", view.name(position)), reading);
        let head = view
            .head(position)
            .map_or("the root".to_owned(), |head| format!("{} of {}", word.relation, view.name(head)));
        answer(&[position], Topic::Attachment, &|| format!("The attachment of {}", view.name(position)), head);
    }
    let mut phrases = IndexMap::<_, Vec<String>, FxBuildHasher>::default();
    for constituent in view.nodes.iter().map(|node| node.constituent) {
        const LONGEST_CHAIN: usize = 4;
        let positions = view.positions(constituent);
        if positions.is_empty()
            || grammar[grammar[constituent.function()].category].hidden
            || constituent.entry().is_some()
        {
            continue;
        }
        let chain = phrases.entry(positions).or_default();
        match chain.len() {
            ..LONGEST_CHAIN => chain.push(phrase(grammar, constituent, context.main_file)),
            LONGEST_CHAIN => chain.push("…".to_owned()),
            _ => {}
        }
    }
    for (positions, chain) in phrases {
        answer(
            &positions,
            Topic::Phrase,
            &|| format!("The phrase \"{}\"", view.text(&positions)),
            chain.join(" over "),
        );
    }
}

/// A category with its params and the field in use.
fn label(grammar: &Grammar, nonterminal: NonterminalId, fields: impl IntoIterator<Item = u32>) -> String {
    let features = fields.into_iter().map(|field| Features::of(grammar, nonterminal, field).0.join(" "));
    let label = format!("{} {}", grammar[grammar[nonterminal].category].name, features.collect::<Vec<_>>().join(", "));
    label.trim_end().to_owned()
}

fn phrase(grammar: &Grammar, constituent: Constituent, main_file: &str) -> String {
    let label = label(grammar, constituent.nonterminal(), constituent.fields().into_iter().map(|(field, _)| field));
    match &grammar[constituent.function()] {
        function if function.name == label => format!("{label} ({})", place(function, main_file)),
        function => format!("{label} by {}", cited(function, main_file)),
    }
}

/// Takes the choice that splits the trees most, again and again, and says whether it stopped with more to split.
///
/// Words are easier to judge than phrases, so phrases come last, and only where there are few other choices.
fn pick(choices: &Choices, trees: usize) -> (Vec<usize>, bool) {
    let mut groups = vec![0; trees];
    let mut picked = Vec::new();
    loop {
        let mut sizes = vec![0; trees];
        groups.iter().for_each(|&group| sizes[group] += 1);
        let gains = choices.iter().enumerate().map(|(index, (key, choice))| (choice.gain(&groups, &sizes), index, key));
        let best = gains.filter(|&(gain, ..)| gain > 0).min_by_key(|&(gain, index, (places, topic))| {
            (
                *topic == Topic::Phrase,
                choices[index].answers.len() > MOST_ANSWERS && *topic == Topic::Phrase,
                std::cmp::Reverse(gain),
                places.len(),
                *topic == Topic::Reading,
            )
        });
        let most = |topic: &Topic| if *topic == Topic::Phrase { MOST_CHOICES_WITH_PHRASES } else { MOST_CHOICES };
        let Some((_, index, _)) = best.filter(|(.., (_, topic))| picked.len() < most(topic)) else {
            return (picked, best.is_some());
        };
        picked.push(index);
        let answers: FxHashMap<usize, usize> = choices[index].given.iter().copied().collect();
        let mut finer = IndexSet::<_, FxBuildHasher>::default();
        groups
            .iter_mut()
            .enumerate()
            .for_each(|(tree, group)| *group = finer.insert_full((*group, answers.get(&tree))).0);
    }
}

impl Choice {
    /// How many more groups of trees there would be if this choice split them too.
    fn gain(&self, groups: &[usize], sizes: &[usize]) -> usize {
        let mut answered = FxHashMap::<usize, usize>::default();
        self.given.iter().for_each(|&(tree, _)| *answered.entry(groups[tree]).or_default() += 1);
        let parts: FxHashSet<_> = self.given.iter().map(|&(tree, answer)| (groups[tree], answer)).collect();
        parts.len() - answered.iter().filter(|&(&group, &count)| count == sizes[group]).count()
    }

    fn describe(&self, trees: usize) -> String {
        let mut counts = vec![0; self.answers.len()];
        self.given.iter().for_each(|&(_, answer)| counts[answer] += 1);
        let mut answers: Vec<(&str, usize)> = self.answers.iter().map(|answer| &**answer).zip(counts).collect();
        if self.given.len() < trees {
            let best_has_it = self.given[0].0 == 0;
            answers.insert(if best_has_it { answers.len() } else { 0 }, ("not there", trees - self.given.len()));
        }
        let row = |(rank, &(answer, count)): (usize, &(&str, usize))| {
            vec![format!("{} {answer}", if rank == 0 { '>' } else { ' ' }), counted(count, "parse")]
        };
        let mut rows: Vec<_> = answers.iter().enumerate().take(MOST_ANSWERS).map(row).collect();
        rows.extend(
            (answers.len() > MOST_ANSWERS).then(|| vec![format!("  and {} more", answers.len() - MOST_ANSWERS)]),
        );
        format!("{}:\n{}", self.heading, table("  ", &rows))
    }
}
