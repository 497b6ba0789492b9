//! Hints as JSON.

use std::time::Duration;

use gridwright_core::hint::{Advice, Finding};
use gridwright_core::{Axis, Line};
use gridwright_host::explain::Hint;
use serde_json::{Value, json};

use super::record::{Record, address};
use crate::input::Entry;
use crate::status::{Failure, Status};

/// One puzzle's line: its hints, and why they ended early if they did.
pub(crate) fn record(
    entry: &Entry,
    hints: &[Value],
    failure: Option<&Failure>,
    time: Duration,
) -> Vec<u8> {
    let mut record = Record::about(entry);
    record.field("hints", hints);
    if let Some(Failure { status, message }) = failure {
        record.field("verdict", if *status == Status::Unknown { "unknown" } else { "error" });
        record.text("message", message);
    }
    record.field("seconds", time.as_secs_f64());
    record.close()
}

pub(crate) fn hint_json(hint: &Hint) -> Value {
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
