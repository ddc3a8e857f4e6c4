//! The combinations of params that the phrases of a category really have.
//!
//! A verb phrase in GF may have ten params and so thousands of combinations, of which its verbs and rules build a few
//! dozen. Most rules hand all those params on, and so read them. Knowing the few spares a rule for each of the others.

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};

#[derive(Clone, Default)]
pub(crate) struct Inhabitants {
    /// Each has a value for every param.
    rows: IndexSet<Vec<u32>, FxBuildHasher>,
    /// By a param and a value, the rows that have it.
    having: FxHashMap<(u32, u32), Vec<u32>>,
    /// By param, the values that some row has, in order.
    values: Vec<Vec<u32>>,
}

impl Inhabitants {
    pub(crate) fn is_empty(&self) -> bool {
        self.rows.is_empty()
    }

    pub(crate) fn len(&self) -> usize {
        self.rows.len()
    }

    pub(crate) fn insert(&mut self, row: Vec<u32>) {
        let (index, true) = self.rows.insert_full(row) else { return };
        self.values.resize(self.rows[index].len(), Vec::new());
        for ((param, &value), values) in (0..).zip(&self.rows[index]).zip(&mut self.values) {
            self.having.entry((param, value)).or_default().push(index as u32);
            if let Err(place) = values.binary_search(&value) {
                values.insert(place, value);
            }
        }
    }

    /// The least value of `param` from `from` up, among the rows that have the `decided` values of other params.
    pub(crate) fn least_value(
        &self,
        decided: impl Iterator<Item = (u32, u32)> + Clone,
        param: u32,
        from: u32,
    ) -> Option<u32> {
        let having = |pair| self.having.get(&pair).map_or(&[][..], Vec::as_slice);
        let Some(fewest) = decided.clone().map(having).min_by_key(|rows| rows.len()) else {
            let values = &self.values[param as usize];
            return values.get(values.partition_point(|&value| value < from)).copied();
        };
        let mut least = None;
        for row in fewest.iter().map(|&row| &self.rows[row as usize]) {
            let value = row[param as usize];
            let is_better = value >= from && least.is_none_or(|least| value < least);
            if is_better && decided.clone().all(|(param, value)| row[param as usize] == value) {
                least = Some(value);
                if value == from {
                    break;
                }
            }
        }
        least
    }
}
