//! `gridwright bench`

use std::cmp::Reverse;
use std::num::NonZeroU32;
use std::ops::ControlFlow;
use std::time::Duration;

use clap::{Args, ValueEnum};
use gridwright_host::format::printable;
use gridwright_host::solve::{Goal, Turn, Verdict, Workspace};

use crate::answer::{self, Message, Puzzles, Summary};
use crate::console::{self, duration};
use crate::input::Entry;
use crate::report::{Json, Report, Tally};
use crate::status::{Failure, Status};

const EXAMPLES: &str = "\
Examples:
  gridwright bench puzzles/ --jobs 1
  gridwright bench puzzles/ --goal check --runs 5 --timeout 10";

/// Time the solver: the mean, the median, the maximum and the slowest puzzles
///
/// A time covers solving and verifying, not reading or printing. With --json each puzzle gets its
/// usual object, and the summary goes to standard error. Several solutions are no failure here.
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Bench {
    /// The verb to time
    #[arg(long, value_name = "VERB", value_enum, default_value = "solve")]
    goal: Timed,
    /// Solve each puzzle this many times and keep the least time
    #[arg(long, value_name = "N", default_value = "1")]
    runs: NonZeroU32,
    /// How many of the slowest puzzles to name
    #[arg(long, value_name = "N", default_value = "5")]
    slowest: usize,
    #[command(flatten)]
    puzzles: Puzzles,
}

#[derive(Clone, Copy, ValueEnum)]
enum Timed {
    Solve,
    Check,
    Count,
}

struct Timing {
    time: Duration,
    verdict: Verdict,
    name: String,
}

impl Bench {
    pub(crate) fn run(self) -> Result<Status, Failure> {
        let mut timings = Vec::new();
        let tally = self.puzzles.each(
            |entry, workspace, turn| self.time(entry, workspace, turn),
            |timing| timings.extend(timing),
        );
        timings.sort_by_key(|timing| Reverse(timing.time));
        let summary = self.summary(&tally, &timings);
        if self.puzzles.json {
            summary.iter().for_each(console::note);
        } else {
            console::print(summary.join("\n") + "\n");
        }
        Ok(tally.status)
    }

    fn time(
        &self,
        entry: Entry,
        workspace: &mut Workspace,
        turn: &Turn<'_, Message<Option<Timing>>>,
    ) -> ControlFlow<()> {
        let goal = match self.goal {
            Timed::Solve => Goal::Solve,
            Timed::Check => Goal::Check,
            Timed::Count => Goal::Count,
        };
        let request = self.puzzles.request(goal);
        let mut run =
            || answer::run(&entry, &request, workspace, &mut |_| ControlFlow::Continue(()));
        let result = run().and_then(|first| {
            (1..self.runs.get()).try_fold(first, |best, _| {
                run().map(|again| if again.time < best.time { again } else { best })
            })
        });
        if self.puzzles.json {
            turn.send(Message::Print(Json { goal }.answer(
                &entry,
                0,
                &result,
                &Default::default(),
            )))?;
        }
        let mut summary = Summary::of(&result);
        let timing = result.ok().map(|outcome| Timing {
            time: outcome.time,
            verdict: outcome.verdict,
            name: entry.name,
        });
        if timing.as_ref().is_some_and(|timing| timing.verdict == Verdict::Multiple) {
            summary = summary.with(Status::Success);
        }
        turn.send(Message::Done(summary, timing))
    }

    /// `timings` has the slowest first.
    fn summary(&self, tally: &Tally, timings: &[Timing]) -> Vec<String> {
        let mut lines = vec![tally.to_string()];
        let Some(slowest) = timings.first() else { return lines };
        let count = timings.len();
        let total: Duration = timings.iter().map(|timing| timing.time).sum();
        let figures = [
            ("total", total),
            ("mean", total.div_f64(count as f64)),
            ("median", (timings[(count - 1) / 2].time + timings[count / 2].time) / 2),
            ("maximum", slowest.time),
        ];
        lines.extend(figures.map(|(name, time)| format!("{name:<8}{:>10}", duration(time))));
        for (place, timing) in timings.iter().take(self.slowest).enumerate() {
            let (label, time) = (if place == 0 { "slowest" } else { "" }, duration(timing.time));
            lines.push(format!(
                "{label:<8}{time:>10}  {:<8}  {}",
                timing.verdict.name(),
                printable(&timing.name)
            ));
        }
        lines
    }
}
