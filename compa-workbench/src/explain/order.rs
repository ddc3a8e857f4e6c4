//! Finds the operator that forbids the user's order, given a tree of the same words in another.

use idl_pmcfg_core::Meter;

use super::mended::{Cause, Clash, Mended};
use crate::budget::Metered;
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
        let walks = Phrase::new(parser.grammar(), parser.lexicon(), view, node.constituent).walks(meter)?;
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
