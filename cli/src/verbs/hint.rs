//! `gridwright hint`

use std::ops::ControlFlow;
use std::path::PathBuf;
use std::time::{Duration, Instant};

use clap::{Args, ValueHint};
use gridwright_core::hint::{Advice, Finding};
use gridwright_core::{Axis, Line};
use gridwright_host::explain::{self, Limits};
use gridwright_host::format::printable;
use gridwright_host::solve::{Bytes, Workspace};
use serde_json::{Value, json};

use crate::console::{self, BOLD, Screen};
use crate::input::{Entry, Reading};
use crate::report::analysis::address;
use crate::status::{Failure, Status};
use crate::values;

const EXAMPLES: &str = "\
Examples:
  gridwright hint saved-game.grid
  gridwright hint cat.non --all
  gridwright examples cat | gridwright hint - --json";

/// Give the easiest next step and its reason, from the progress saved in the file
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Hint {
    /// A file, `-` for standard input, or a game ID or puzz.link URL
    #[arg(value_name = "FILE", value_hint = ValueHint::FilePath)]
    path: PathBuf,
    /// Explain the whole solve, step by step
    #[arg(long)]
    all: bool,
    /// Print one JSON object for each puzzle, one on each line
    #[arg(long)]
    json: bool,
    /// Give up on a puzzle after this long; fractions are allowed
    #[arg(long, value_name = "SECONDS", value_parser = values::seconds, help_heading = "Limits")]
    timeout: Option<Duration>,
    /// Working memory, such as 16K or 2G [default: what it can use and the machine has]
    #[arg(long, value_name = "SIZE", help_heading = "Limits")]
    memory: Option<Bytes>,
    #[command(flatten)]
    reading: Reading,
}

impl Hint {
    pub(crate) fn run(self) -> Result<Status, Failure> {
        let mut workspace = Workspace::new();
        if let Some(Bytes(bytes)) = self.memory {
            workspace = workspace.with_memory(bytes);
        }
        let paths = [self.path.clone()];
        let (mut entries, mut worst) = (self.reading.entries(&paths).peekable(), Status::Success);
        let mut is_batch = false;
        while let Some(entry) = entries.next() {
            is_batch |= entries.peek().is_some();
            let status = if self.json {
                self.as_json(&entry, &mut workspace)
            } else {
                self.as_text(&entry, is_batch, &mut workspace)
            };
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
        let (started, mut hints) = (Instant::now(), Vec::new());
        let status = self.explain(entry, workspace, |hint| hints.push(hint_json(hint)));
        let mut record = json!({
            "source": printable(&entry.source),
            "index": entry.index,
            "kind": entry.document.as_ref().ok().map(|document| document.puzzle.kind().name()),
            "hints": hints,
            "seconds": started.elapsed().as_secs_f64(),
        });
        if let Err(Failure { status, message }) = &status {
            record["verdict"] = json!(if *status == Status::Unknown { "unknown" } else { "error" });
            record["message"] = json!(printable(message));
        }
        console::print(format!("{record}\n"));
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
        explain::walk_through(workspace, document, Limits::new().within(self.timeout), |hint| {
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

fn hint_json(hint: &explain::Hint) -> Value {
    let technique = if let Advice::Deduction(by) = hint.advice { Some(by.name()) } else { None };
    json!({
        "advice": hint.advice.name(),
        "technique": technique,
        "text": hint.text,
        "findings": Vec::from_iter(hint.findings.iter().map(finding_json)),
        "cells": Vec::from_iter(hint.cells.iter().map(|&cell| address(cell))),
        "lines": Vec::from_iter(hint.lines.iter().map(line_json)),
        "checked": hint.is_checked,
    })
}

fn finding_json(finding: &Finding) -> Value {
    match *finding {
        Finding::Values { cell, values } => {
            json!({ "cell": address(cell), "values": Vec::from_iter(values.iter()) })
        }
        // Many readers of JSON would round numbers of 60 bits.
        Finding::Entry { cell, value } => {
            json!({ "cell": address(cell), "values": [value.to_string()] })
        }
        Finding::Step { from, to, is_taken } => {
            json!({ "from": address(from), "to": address(to), "taken": is_taken })
        }
        _ => Value::Null,
    }
}

fn line_json(line: &Line) -> Value {
    let way = if line.axis() == Axis::Row { "across" } else { "down" };
    json!({ "from": address(line.cell(0)), "way": way, "length": line.length() })
}
