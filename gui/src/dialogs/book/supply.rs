//! Getting a book's puzzles, and checking them.

use std::ops::ControlFlow;
use std::sync::Arc;
use std::time::Duration;

use gridwright_core::Size;
use gridwright_host::author::GenerateOptions;
use gridwright_host::book::Entry;
use gridwright_host::document::{Document, Kind};
use gridwright_host::picture::SolveOptions;
use gridwright_host::sets::{self, SetOptions};
use gridwright_host::solve::Batch;

use crate::families::summary_of;
use crate::history::Snapshot;
use crate::look::words::sentence;
use crate::task::Reporter;

/// A puzzle that takes the solver longer than this is no puzzle for a pencil.
const PATIENCE: Duration = Duration::from_secs(20);

/// Which puzzles are wanted.
#[derive(Clone, PartialEq)]
pub(super) struct Order {
    /// Newly generated ones, or else the first of those that the library shows.
    pub(super) is_fresh: bool,
    pub(super) count: usize,
    pub(super) kind: Kind,
    pub(super) size: Size,
    pub(super) recipe: GenerateOptions,
}

#[derive(Clone)]
pub(super) struct Supply {
    pub(super) entries: Arc<[Entry]>,
    /// A sentence for each way in which they fall short of the order.
    pub(super) remarks: Vec<String>,
}

/// Says why a puzzle is not in the book. Its title might give a picture away.
pub(super) fn left_out(document: &Document, cause: impl std::fmt::Display) -> String {
    sentence(format_args!("left out {}: {cause}", summary_of(&document.puzzle)))
}

impl Order {
    pub(super) fn fill<T: Send>(
        &self,
        library: &[Snapshot],
        reporter: &Reporter<T>,
    ) -> Result<Supply, String> {
        let (mut entries, mut remarks) = (Vec::new(), Vec::new());
        let documents = if self.is_fresh {
            let count = SetOptions::new(self.count);
            let set = sets::generate(self.kind, self.size, &self.recipe, &count, reporter.hooks());
            let set = set.map_err(sentence)?;
            remarks.extend(
                (set.off_grade > 0).then(|| {
                    format!("Of another difficulty than was asked for: {}.", set.off_grade)
                }),
            );
            set.documents
        } else {
            library.iter().take(self.count).map(|puzzle| Document::clone(puzzle)).collect()
        };
        let mut limits = SolveOptions::default();
        limits.time_limit = Some(PATIENCE);
        Batch::new().run(
            documents.iter().take_while(|_| !reporter.is_cancelled()),
            |document, workspace, turn| {
                let entry = Entry::check(document.clone(), workspace, &limits, reporter.hooks());
                turn.send(entry.map_err(|cause| left_out(document, cause)))
            },
            |checked| {
                match checked {
                    Ok(entry) => entries.push(entry),
                    Err(remark) => remarks.push(remark),
                }
                ControlFlow::Continue(())
            },
        );
        Ok(Supply { entries: entries.into(), remarks })
    }
}
