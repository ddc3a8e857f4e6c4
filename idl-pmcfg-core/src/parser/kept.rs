//! Finds the nearest tree of a sentence where the search has found none that fits its kept columns.
//!
//! A second search goes without the mask, and only favours what is kept. Its best tree may fit after all, as the mask
//! cannot foresee the mending for Universal Dependencies. If it does not, it is the sentence's one fragment.

use std::cell::OnceCell;

use super::Parse;
use crate::meter::{Limit, Meter};

impl Parse<'_> {
    pub(super) fn fit_kept_columns(&mut self, meter: &mut Meter) {
        let Some(mask) = self.scores.as_ref().and_then(|scores| scores.mask.clone()) else { return };
        let (limit, is_masked) = (self.limit, self.is_parsed);
        let is_over = limit.is_some_and(|limit| limit != Limit::Pruning) || !self.lattice.unknown.is_empty();
        if !self.is_parsed && !is_over {
            let fragments = self.forest.take();
            self.scores.iter_mut().for_each(|scores| scores.mask = None);
            // Without the mask, an exact search may take far longer than the first did.
            if self.deduce(false, meter).is_err() || !self.is_parsed {
                (self.forest, self.is_parsed) = (fragments, false);
            }
        }
        if !self.is_parsed || mask.is_hopeless || self.has_only_overruled_trees() {
            if let Ok(Some(nearest)) = self.trees().next_derivation(&mut self.meter()) {
                self.fragments = OnceCell::from(vec![nearest]);
            }
            self.forest.take_if(|_| self.is_parsed);
            (self.is_parsed, self.count, self.limit) = (false, None, limit.filter(|_| is_over || !mask.is_hopeless));
        } else if !is_masked {
            (self.count, self.limit) = (None, Some(Limit::Pruning));
        }
    }

    fn has_only_overruled_trees(&self) -> bool {
        let mut trees = self.trees();
        matches!(trees.next_within(&mut self.meter()), Ok(None)) && trees.is_exhausted()
    }
}
