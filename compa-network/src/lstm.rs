//! One direction of one layer of the LSTM. Its cell takes in as much as it forgets, which saves a gate and keeps the
//! cell between −1 and 1.

use crate::batch::Batch;
use crate::gradient::Slopes;
use crate::math::{sigmoid, tanh, vectorised};
use crate::matrix::Matrix;
use crate::network::{Affine, Id, Network};
use crate::product::add_product;

/// What is kept, what is new, and what is shown.
pub(crate) const GATES: usize = 3;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Lstm {
    pub(crate) input: Affine,
    pub(crate) recurrent: Id,
    pub(crate) is_reversed: bool,
}

/// All that was computed, a row for each word.
pub(crate) struct Trace {
    pub(crate) states: Matrix,
    gates: Matrix,
    /// Those of the step before.
    earlier_states: Matrix,
    earlier_cells: Matrix,
}

impl Lstm {
    pub(crate) fn run<E>(
        &self,
        network: &Network,
        batch: &Batch,
        input: &Matrix,
        tick: &mut impl FnMut() -> Result<(), E>,
    ) -> Result<Trace, E> {
        let (recurrent, mut gates) = (&network.factors[self.recurrent], self.input.apply(network, input));
        let size = network.shape.state;
        let [mut states, mut cells, mut earlier_states, mut earlier_cells] =
            [(); 4].map(|()| Matrix::zero(batch.height(), size));
        let mut before = 0..0;
        for rows in batch.steps(self.is_reversed) {
            tick()?;
            let going_on = rows.len().min(before.len());
            let (from, to) = (before.start..before.start + going_on, rows.start..rows.start + going_on);
            earlier_states.rows_mut(to.clone()).copy_from_slice(states.rows(from.clone()));
            earlier_cells.rows_mut(to.clone()).copy_from_slice(cells.rows(from.clone()));
            add_product(gates.rows_mut(to), states.rows(from), recurrent);
            vectorised(
                #[inline(always)]
                || {
                    for row in rows.clone() {
                        let [keep, new, show] = thirds(gates.row_mut(row));
                        step(keep, new, show, earlier_cells.row(row), cells.row_mut(row), states.row_mut(row));
                    }
                },
            );
            before = rows;
        }
        Ok(Trace { states, gates, earlier_states, earlier_cells })
    }

    /// Takes the slopes of the states, and adds to those of the weights and of the input.
    pub(crate) fn retrace(
        &self,
        slopes: &mut Slopes,
        batch: &Batch,
        trace: Trace,
        mut of_states: Matrix,
        (input, of_input): (&Matrix, &mut Matrix),
    ) {
        let Trace { mut gates, earlier_states, earlier_cells, .. } = trace;
        let steps = batch.steps(self.is_reversed);
        let mut of_cells = Matrix::zero(steps.iter().map(|rows| rows.len()).max().unwrap_or(0), of_states.width);
        for (index, rows) in steps.iter().enumerate().rev() {
            vectorised(
                #[inline(always)]
                || {
                    for (sentence, row) in rows.clone().enumerate() {
                        let [keep, new, show] = thirds(gates.row_mut(row));
                        step_back(
                            keep,
                            new,
                            show,
                            earlier_cells.row(row),
                            of_states.row(row),
                            of_cells.row_mut(sentence),
                        );
                    }
                },
            );
            if let Some(before) = index.checked_sub(1).map(|index| &steps[index]) {
                let going_on = rows.len().min(before.len());
                let (from, to) = (rows.start..rows.start + going_on, before.start..before.start + going_on);
                add_product(of_states.rows_mut(to), gates.rows(from), &slopes.turned[self.recurrent]);
            }
        }
        slopes.add_outer(self.recurrent, &earlier_states, &gates);
        self.input.retrace(slopes, input, &gates, of_input);
    }
}

#[inline(always)]
fn thirds(gates: &mut [f32]) -> [&mut [f32]; GATES] {
    let (keep, rest) = gates.split_at_mut(gates.len() / GATES);
    let (new, show) = rest.split_at_mut(keep.len());
    [keep, new, show]
}

#[inline(always)]
fn step(keep: &mut [f32], new: &mut [f32], show: &mut [f32], earlier: &[f32], cell: &mut [f32], state: &mut [f32]) {
    let size = keep.len();
    assert!([new.len(), show.len(), earlier.len(), cell.len(), state.len()].iter().all(|&length| length == size));
    for unit in 0..size {
        (keep[unit], new[unit], show[unit]) = (sigmoid(keep[unit]), tanh(new[unit]), sigmoid(show[unit]));
        cell[unit] = new[unit] + keep[unit] * (earlier[unit] - new[unit]);
        state[unit] = show[unit] * cell[unit];
    }
}

/// Puts each gate's slope in its place. `of_cell` comes from the step after, and is left for the step before.
#[inline(always)]
fn step_back(
    keep: &mut [f32],
    new: &mut [f32],
    show: &mut [f32],
    earlier: &[f32],
    of_state: &[f32],
    of_cell: &mut [f32],
) {
    let size = keep.len();
    assert!([new.len(), show.len(), earlier.len(), of_state.len(), of_cell.len()].iter().all(|&length| length == size));
    for unit in 0..size {
        let (kept, fresh, shown) = (keep[unit], new[unit], show[unit]);
        let (change, slope) = (earlier[unit] - fresh, of_cell[unit] + of_state[unit] * shown);
        show[unit] = of_state[unit] * (fresh + kept * change) * shown * (1.0 - shown);
        keep[unit] = slope * change * kept * (1.0 - kept);
        new[unit] = slope * (1.0 - kept) * (1.0 - fresh * fresh);
        of_cell[unit] = slope * kept;
    }
}
