//! When to start over.
//!
//! Two moods alternate, in ever longer spells. The restless one restarts whenever recent clauses
//! are worse than usual, which suits proofs. The steady one restarts rarely, which suits finding a
//! model; and since its runs grow without bound, the search ends however many clauses are shed.

/// The conflicts in the first spell of each mood.
const RESTLESS_SPELL: u64 = 1000;
const STEADY_SPELL: u64 = 1000;
/// The conflicts in the shortest run of each mood.
const RESTLESS_RUN: u64 = 20;
const STEADY_RUN: u64 = 256;
/// How much worse than usual recent clauses must be.
const GLUE_MARGIN: f32 = 1.1;

#[derive(Default)]
pub(super) struct Restarts {
    steady: bool,
    spells: u64,
    conflicts_in_spell: u64,
    conflicts_in_run: u64,
    steady_runs: u64,
    conflicts: u64,
    recent_glue: f32,
    usual_glue: f32,
}

impl Restarts {
    pub(super) fn note_conflict(&mut self, glue: u32) {
        self.conflicts += 1;
        self.conflicts_in_spell += 1;
        self.conflicts_in_run += 1;
        // Until there are enough conflicts for a window, each is a plain mean.
        let approach = |mean: &mut f32, window: u64| {
            *mean += (glue as f32 - *mean) / window.min(self.conflicts) as f32;
        };
        approach(&mut self.recent_glue, 32);
        approach(&mut self.usual_glue, 8192);
    }

    /// Whether to restart now.
    pub(super) fn take_due(&mut self) -> bool {
        let round = self.spells / 2 + 1;
        let spell = if self.steady { STEADY_SPELL } else { RESTLESS_SPELL };
        let due = if self.conflicts_in_spell >= spell * round * round {
            (self.steady, self.spells, self.conflicts_in_spell) =
                (!self.steady, self.spells + 1, 0);
            true
        } else if self.steady {
            // Runs of 1, 2, 1, 4, 1, 2, 1, 8... units.
            let due =
                self.conflicts_in_run >= STEADY_RUN << (self.steady_runs + 1).trailing_zeros();
            self.steady_runs += u64::from(due);
            due
        } else {
            self.conflicts_in_run >= RESTLESS_RUN
                && self.recent_glue > GLUE_MARGIN * self.usual_glue
        };
        if due {
            self.conflicts_in_run = 0;
        }
        due
    }
}
