//! Scores for readings, arcs and rules, and the training that learns them. `docs/ranking.md` describes the model.

mod arc_features;
mod estimates;
mod gold;
mod hashing;
mod model;
mod profile;
mod reading_features;
mod rule_features;
mod scores;
mod train;
mod weights;

pub use gold::GoldWord;
pub use model::Model;
pub(crate) use rule_features::Site;
pub(crate) use scores::Scores;

/// Numbers the readings that a sentence's words have, as far as a model can tell them apart.
pub(crate) type HeadId = u32;
/// The head of an item that has no word, and of every item when there is no model.
pub(crate) const NO_HEAD: HeadId = HeadId::MAX;
