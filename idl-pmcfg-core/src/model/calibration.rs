//! Turns the network's probability for an arc of the best tree into the probability that the arc is right.
//!
//! The two differ, as a network is too sure of itself, and as the grammar has agreed to the arc. A straight line between
//! their log-odds mends that (Platt 1999).

use libm::{expf, log1pf};

/// The unit of the stored numbers.
const QUANTUM: f32 = 1.0 / 1024.0;
/// The log-odds of an arc are kept within this.
const SUREST: f32 = 9.0;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Calibration {
    pub(super) slope: i16,
    pub(super) offset: i16,
}

fn log_odds(log_probability: f32) -> f32 {
    (log_probability - log1pf(-expf(log_probability.min(0.0)))).clamp(-SUREST, SUREST)
}

fn sigmoid(log_odds: f32) -> f32 {
    1.0 / (1.0 + expf(-log_odds))
}

impl Calibration {
    pub(crate) const NONE: Self = Self { slope: (1.0 / QUANTUM) as i16, offset: 0 };

    pub(crate) fn confidence(self, log_probability: f32) -> f32 {
        sigmoid(QUANTUM * (f32::from(self.slope) * log_odds(log_probability) + f32::from(self.offset)))
    }

    pub(crate) fn lower(&mut self, log_odds: f32) {
        self.offset = self.offset.saturating_sub((log_odds / QUANTUM) as i16);
    }

    /// The line under which these arcs' being right or wrong is likeliest. With few of them it stays near `NONE`.
    pub(crate) fn fit(arcs: &[(f32, bool)]) -> Self {
        const STEPS: usize = 1000;
        const RATE: f32 = 0.2;
        /// As so many arcs would, it pulls the line back.
        const PRIOR: f32 = 5.0;
        let arcs: Vec<_> = arcs.iter().map(|&(score, is_right)| (log_odds(score), f32::from(is_right))).collect();
        let (mut slope, mut offset, rate) = (1.0, 0.0, RATE / (arcs.len() as f32 + PRIOR));
        for _ in 0..STEPS {
            let mut pull = [PRIOR * (1.0 - slope), -PRIOR * offset];
            for (odds, truth) in &arcs {
                let error = truth - sigmoid(slope * odds + offset);
                pull = [pull[0] + error * odds, pull[1] + error];
            }
            (slope, offset) = (slope + rate * pull[0], offset + rate * pull[1]);
        }
        Self { slope: (slope / QUANTUM) as i16, offset: (offset / QUANTUM) as i16 }
    }
}

#[test]
fn a_network_that_is_too_sure_is_brought_down() {
    let arcs = |probability: f32, right: usize| (0..1000).map(move |index| (probability.ln(), index < right));
    let calibration = Calibration::fit(&arcs(0.99, 900).chain(arcs(0.5, 400)).collect::<Vec<_>>());
    for (probability, share) in [(0.99_f32, 0.9), (0.5, 0.4)] {
        assert!((calibration.confidence(probability.ln()) - share).abs() < 0.02);
    }
}
