//! `gridwright hint`

use std::ops::ControlFlow;
use std::slice;
use std::time::Instant;

use clap::Args;
use gridwright_core::hint::Advice;
use gridwright_host::explain;
use gridwright_host::format::printable;
use gridwright_host::solve::Workspace;

use crate::console::{self, BOLD, Screen};
use crate::help;
use crate::input::{Entry, OneFile};
use crate::limits::Limits;
use crate::progress;
use crate::report::hints;
use crate::status::{Failure, Status};

const KEYS: &str = "
  hints                the first or, with --all, every one. Each has the keys from advice to checked
  advice               deduction, choice, solved, mistake or unsolvable; the last two are status 1
  technique, text      the name of a deduction's rule; the reason in words
  findings, cells      what it settles; the cells that it settles or that are wrong
  lines                the lines that it reasons about
  checked              false if there was no time to look for a mistake first
  verdict              only if it failed: unknown or error";

const EXAMPLES: &str = "\
Examples:
  gridwright hint saved-game.grid
  gridwright hint cat.non --all
  gridwright examples cat | gridwright hint - --json";

/// Give the easiest next step and its reason, from the progress saved in the file
#[derive(Args)]
#[command(after_help = EXAMPLES, after_long_help = help::closing(KEYS, EXAMPLES))]
pub(crate) struct Hint {
    /// Explain the whole solve, step by step
    #[arg(long)]
    all: bool,
    /// Print one JSON object for each puzzle, one on each line
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    limits: Limits,
    #[command(flatten)]
    input: OneFile,
}

impl Hint {
    pub(crate) fn run(self) -> Result<Status, Failure> {
        let mut workspace = Workspace::new();
        if let Some(bytes) = self.limits.memory {
            workspace = workspace.with_memory(bytes);
        }
        let mut entries = self.input.reading.entries(slice::from_ref(&self.input.path)).peekable();
        let (mut worst, mut is_batch) = (Status::Success, false);
        while let Some(entry) = entries.next() {
            is_batch |= entries.peek().is_some();
            let status = progress::during(&entry.name, || match self.json {
                true => self.as_json(&entry, &mut workspace),
                false => self.as_text(&entry, is_batch, &mut workspace),
            });
            worst = worst.max(status.unwrap_or_else(|failure| {
                console::complain(&failure.message);
                failure.status
            }));
        }
        Ok(worst)
    }

    fn as_text(
        &self,
        entry: &Entry,
        is_named: bool,
        workspace: &mut Workspace,
    ) -> Result<Status, Failure> {
        entry.tell_notes();
        if is_named {
            console::print(Screen::detect().styled(BOLD, printable(&entry.name)) + ":\n");
        }
        let mut number = 0;
        self.explain(entry, workspace, |hint| {
            number += 1;
            let is_step = self.all && !hint.findings.is_empty();
            let label = if is_step { format!("{number}. ") } else { String::new() };
            console::print(format!("{label}{}\n", hint.text));
            if number == 1 && !hint.is_checked {
                console::note("there was no time to look for a mistake first");
            }
        })
    }

    fn as_json(&self, entry: &Entry, workspace: &mut Workspace) -> Result<Status, Failure> {
        let (started, mut all) = (Instant::now(), Vec::new());
        let status = self.explain(entry, workspace, |hint| all.push(hints::hint_json(hint)));
        console::print(hints::record(entry, &all, status.as_ref().err(), started.elapsed()));
        status
    }

    /// Shows the first hint, or all of them.
    fn explain(
        &self,
        entry: &Entry,
        workspace: &mut Workspace,
        mut show: impl FnMut(&explain::Hint),
    ) -> Result<Status, Failure> {
        let document = entry.document.as_ref().map_err(Failure::clone)?;
        let mut status = Status::Success;
        let limits = explain::Limits::new().within(self.limits.time.timeout);
        explain::walk_through(workspace, document, limits, |hint| {
            show(&hint);
            if matches!(hint.advice, Advice::Mistake | Advice::Unsolvable) {
                status = Status::Negative;
            }
            if self.all { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        })
        .map_err(|error| Failure::of_solver(&entry.name, error))?;
        Ok(status)
    }
}
