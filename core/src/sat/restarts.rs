//! Restarts: when to start over.
//!
//! Two modes alternate, in ever longer spells. The focused one restarts, as Glucose does, when
//! recent LBDs are worse than usual, which suits proofs. The stable one restarts rarely, which
//! suits finding a model; its runs grow without bound, so the search ends whatever is shed.

/// The conflicts in the first spell of each mode.
const FOCUSED_SPELL: u64 = 1000;
const STABLE_SPELL: u64 = 1000;
/// The conflicts in the shortest run of each mode.
const FOCUSED_RUN: u64 = 20;
const STABLE_RUN: u64 = 256;
/// How much worse than usual recent clauses must be.
const GLUE_MARGIN: f32 = 1.1;

#[derive(Default)]
pub(super) struct Restarts {
    stable: bool,
    spells: u64,
    conflicts_in_spell: u64,
    conflicts_in_run: u64,
    stable_runs: u64,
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
        let spell = if self.stable { STABLE_SPELL } else { FOCUSED_SPELL };
        let due = if self.conflicts_in_spell >= spell * round * round {
            (self.stable, self.spells, self.conflicts_in_spell) =
                (!self.stable, self.spells + 1, 0);
            true
        } else if self.stable {
            // Runs of 1, 2, 1, 4, 1, 2, 1, 8... units.
            let due =
                self.conflicts_in_run >= STABLE_RUN << (self.stable_runs + 1).trailing_zeros();
            self.stable_runs += u64::from(due);
            due
        } else {
            self.conflicts_in_run >= FOCUSED_RUN && self.recent_glue > GLUE_MARGIN * self.usual_glue
        };
        if due {
            self.conflicts_in_run = 0;
        }
        due
    }
}
