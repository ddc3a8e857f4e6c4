//! A small neural network that reads a sentence, and says how likely each reading and each arc is.
//!
//! It is a part of `idl-pmcfg-core` that knows only numbers, and its items are not kept compatible. A word comes as a bag
//! of hashed features, its own and those of its possible readings. Their vectors are summed, and go through some layers
//! of a bidirectional LSTM, with attention between them. From each word's state come a score for each of its readings,
//! and with another word's state a score for each relation between the two. A word's pair with itself stands for the root.
//!
//! Matrices are multiplied in whole numbers, and all else in one fixed order with operations that IEEE 754 defines.
//! So a network gives the same bits, and training the same network, on every processor and with any number of threads.
#![doc(hidden)]

mod attention;
mod batch;
mod file;
mod gradient;
mod learner;
mod lesson;
mod lstm;
mod math;
mod matrix;
mod network;
mod pairs;
mod persuasion;
mod product;
mod text;
mod words;

pub use learner::Learner;
pub use lesson::Lesson;
pub use math::normalize;
pub use network::{Network, Opinion, Shape};
pub use text::{Feature, READING_FEATURES, Text};
