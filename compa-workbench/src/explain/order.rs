//! Finds the operator that forbids the user's order, given a tree of the same words in another.

use idl_pmcfg_core::Meter;

use super::mended::{Cause, Clash, Mended};
use crate::budget::{Metered, Stop};
use crate::graph::{Cut, Phrase, Positions, Violation, Walk};

pub(super) fn cause(mended: &Mended, meter: &mut Meter) -> Metered<Cause> {
    const OPENING: &str = "these words parse in another order";
    let (parser, view) = (mended.context.parser, &mended.view);
    let mut as_written: Positions = (0..view.words.len()).collect();
    as_written.sort_by_key(|&position| mended.origins[position]);
    let mut written_at = vec![0; as_written.len()];
    as_written.iter().enumerate().for_each(|(place, &position)| written_at[position] = place);
    let in_tree = |places: &[usize]| sorted(places.iter().map(|&place| as_written[place]));

    for (index, node) in view.nodes.iter().enumerate().rev() {
        let walks = match Phrase::new(parser.grammar(), parser.lexicon(), view, node.constituent).walks(meter) {
            Err(Stop::Invalid(_)) => continue,
            walks => walks?,
        };
        if let Some(reason) = walks.iter().find_map(|walk| misplaced_clitic(mended, walk, &written_at)) {
            return Ok(Cause::new(format!("{OPENING}: {} {reason}", mended.cite(index)), Clash::Order));
        }
        let Some(violation) = walks.iter().find_map(|walk| replay(walk, &written_at).err()) else { continue };
        let rule = mended.cite(index);
        let reason = match violation {
            Violation::Order(first, second) => {
                format!("{rule} puts {} before {}", view.text(&in_tree(&first)), view.text(&in_tree(&second)))
            }
            Violation::Lock(locked) => match in_tree(&locked)[..] {
                [first, second] => {
                    format!("the lock in {rule} keeps {} next to {}", view.form(first), view.form(second))
                }
                ref all => format!("the lock in {rule} keeps {} together", view.text(all)),
            },
        };
        return Ok(Cause::new(format!("{OPENING}: {reason}"), Clash::Order));
    }
    Ok(Cause::new(OPENING.to_owned(), Clash::Order))
}

/// What `Predef.second` asks, if the walk has a clitic that the user did not write after the first word of its host.
fn misplaced_clitic(mended: &Mended, walk: &Walk, written_at: &[usize]) -> Option<String> {
    let view = &mended.view;
    walk.graph.seconds.iter().find_map(|edges| {
        let [host, clitic] = edges.clone().map(|edges| {
            let moves = walk.moves.iter().filter(|step| edges.contains(&step.edge));
            sorted(moves.flat_map(|step| step.read.iter().copied()))
        });
        let first = |positions: &Positions| positions.iter().map(|&position| written_at[position]).min();
        let stays = first(&clitic)? as isize - first(&host)? as isize == clitic[0] as isize - host[0] as isize;
        (!stays).then(|| format!("puts {} after the first word of {}", view.text(&clitic), view.text(&host)))
    })
}

/// Makes the moves of a walk again, with each word where the user wrote it.
fn replay(walk: &Walk, written_at: &[usize]) -> std::result::Result<(), Violation> {
    let mut cut = Cut::start();
    for step in &walk.moves {
        cut.take(&walk.graph.edges[step.edge], &sorted(step.read.iter().map(|&position| written_at[position])))?;
    }
    Ok(())
}

fn sorted(positions: impl Iterator<Item = usize>) -> Positions {
    let mut positions: Positions = positions.collect();
    positions.sort_unstable();
    positions
}
