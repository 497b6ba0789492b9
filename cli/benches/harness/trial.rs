//! Running one set: verify, then time every program in turn on the same files.

use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};

use gridwright_host::format::{self, Format};

use crate::meter::{Usage, measure};
use crate::peer::Peer;
use crate::sets::{Set, Task, Verb};
use crate::{Options, Result, answers};

/// The exit status with which gridwright gives up.
const GAVE_UP: i32 = 3;

/// One program's figures on a set.
pub(crate) struct Row<'a> {
    /// `None` for gridwright.
    pub(crate) peer: Option<&'a Peer>,
    pub(crate) format: Option<Format>,
    /// For each case, the run with the median CPU time.
    pub(crate) usages: Vec<Usage>,
    /// The seconds that gridwright reports for solving alone.
    pub(crate) solving: Option<f64>,
    /// The size of the book that gridwright wrote.
    pub(crate) book_bytes: Option<u64>,
}

impl Row<'_> {
    /// Whether this program's run ended at a limit.
    pub(crate) fn gave_up(&self, usage: &Usage) -> bool {
        usage.status.is_none_or(|status| self.peer.is_none() && status == GAVE_UP)
    }
}

/// A row for gridwright in each format that some peer reads, each followed by those peers.
pub(crate) fn run<'a>(set: &Set, options: &'a Options) -> Result<Vec<Row<'a>>> {
    let mut formats: Vec<Option<Format>> = Vec::new();
    for format in options.peers.iter().map(|peer| peer.format) {
        if !formats.contains(&format)
            && set.cases.iter().all(|(_, task)| content(task, format).is_some())
        {
            formats.push(format);
        }
    }
    if formats.is_empty() {
        formats.push((!matches!(set.cases[0].1, Task::Contest(..))).then_some(Format::Grid));
    }
    let seconds = options.timeout;
    let folder = tempfile::tempdir()?;
    let mut rows = Vec::new();
    for format in formats {
        let peers = options.peers.iter().filter(|peer| peer.format == format).map(Some);
        let row = |peer| Row { peer, format, usages: Vec::new(), solving: None, book_bytes: None };
        let mut group: Vec<_> = [None].into_iter().chain(peers).map(row).collect();
        for (name, task) in &set.cases {
            let trial = Trial::new(task, format, folder.path(), seconds, options)?;
            trial.run(&mut group).map_err(|error| format!("case {name}: {error}"))?;
        }
        rows.extend(group);
    }
    Ok(rows)
}

/// The input file's content, if the format can hold the task.
fn content(task: &Task, format: Option<Format>) -> Option<Vec<u8>> {
    match (task, format) {
        (Task::Puzzle(_, document, _), Some(format)) => {
            format::write(std::slice::from_ref(document), format).ok()
        }
        (Task::Book(documents), Some(Format::Grid)) => format::write(documents, Format::Grid).ok(),
        (Task::Contest(_, input, _), None) => Some(input.clone().into()),
        _ => None,
    }
}

/// One case in one format.
struct Trial<'a> {
    task: &'a Task,
    format: Option<Format>,
    input: PathBuf,
    output: PathBuf,
    /// The CPU time allowed to each process.
    seconds: u64,
    options: &'a Options,
}

impl<'a> Trial<'a> {
    fn new(
        task: &'a Task,
        format: Option<Format>,
        folder: &Path,
        seconds: u64,
        options: &'a Options,
    ) -> Result<Self> {
        let extension = format.and_then(|format| format.extensions().first()).unwrap_or(&"txt");
        let input = folder.join("input").with_extension(extension);
        fs::write(&input, content(task, format).ok_or("a puzzle cannot be written")?)?;
        Ok(Self { task, format, input, output: folder.join("output"), seconds, options })
    }

    fn run(&self, rows: &mut [Row<'_>]) -> Result<()> {
        let (verified, solving) = self.verify()?;
        if let Task::Book(_) = self.task {
            rows[0].book_bytes = Some(fs::metadata(&self.output)?.len());
        }
        let mut runs = vec![Vec::<Usage>::new(); rows.len()];
        // Taking turns spreads the machine's moods evenly over the programs.
        for _ in 0..self.options.runs.get() {
            for (row, runs) in rows.iter().zip(&mut runs) {
                let usage = match (runs.last(), row.peer) {
                    (Some(&last), _) if last.status.is_none() => last,
                    (_, Some(peer)) => self.time_peer(peer)?,
                    _ if verified.status.is_none() => verified,
                    _ => self.measure(&self.own_command())?,
                };
                if row.peer.is_none()
                    && usage.status.is_some_and(|status| Some(status) != verified.status)
                {
                    return Err("the exit status differs from the verified run's".into());
                }
                runs.push(usage);
            }
        }
        for (row, mut runs) in rows.iter_mut().zip(runs) {
            runs.sort_by(|one, other| one.cpu.total_cmp(&other.cpu));
            row.usages.push(runs[runs.len() / 2]);
        }
        if let Some(seconds) = solving {
            *rows[0].solving.get_or_insert(0.0) += seconds;
        }
        Ok(())
    }

    /// Runs gridwright once and checks its answer. Also returns the seconds that it reports.
    fn verify(&self) -> Result<(Usage, Option<f64>)> {
        let mut command = self.own_command();
        command.extend(matches!(self.task, Task::Puzzle(..)).then(|| "--json".into()));
        let usage = self.measure(&command)?;
        let output = String::from_utf8_lossy(&fs::read(&self.output)?).into_owned();
        match self.task {
            _ if usage.status.is_none() => Ok((usage, None)),
            Task::Contest(_, _, is_right) if usage.status == Some(0) && is_right(&output) => {
                Ok((usage, None))
            }
            Task::Contest(..) => Err(format!("wrong answer: {output:.200}").into()),
            Task::Book(documents) => {
                let bookmarks = |noun| output.matches(&format!("/Title({noun} ")).count();
                let is_whole = ["Puzzle", "Answer"].map(bookmarks) == [documents.len(); 2]
                    && output.matches("/MediaBox").count() > documents.len() / 2;
                if usage.status == Some(0) && is_whole {
                    Ok((usage, None))
                } else {
                    Err("the book lacks puzzles or answers".into())
                }
            }
            Task::Puzzle(_, _, known) => {
                // Read back, since a format may number the colours in its own way.
                let mut reading = format::ReadOptions::default();
                reading.format = self.format;
                let written = gridwright_host::files::load(&self.input, &reading)?;
                let record: serde_json::Value = serde_json::from_str(&output)?;
                answers::check(&record, &written[0].puzzle, *known)?;
                Ok((usage, record["seconds"].as_f64()))
            }
        }
    }

    fn own_command(&self) -> Vec<OsString> {
        let mut command = vec![self.options.bin.clone().into()];
        match self.task {
            Task::Contest(contest, ..) => command.extend(["judge".into(), contest.name().into()]),
            Task::Book(_) => {
                command.extend(["book".into(), self.input.clone().into()]);
                let flags = "-o - --paper=6x9in --per-page=2 --bound --title=Nonograms";
                command.extend(flags.split(' ').map(OsString::from));
                command.push(format!("--jobs={}", self.options.jobs).into());
            }
            Task::Puzzle(Verb::Hint, ..) => {
                command.extend(["hint".into(), self.input.clone().into()]);
            }
            Task::Puzzle(verb, ..) => command.extend([
                format!("{verb:?}").to_lowercase().into(),
                self.input.clone().into(),
                format!("--jobs={}", self.options.jobs).into(),
            ]),
        }
        command.extend(self.format.map(|format| format!("--format={format}").into()));
        command
    }

    fn time_peer(&self, peer: &Peer) -> Result<Usage> {
        let size = if let Task::Puzzle(_, document, _) = self.task {
            Some(document.puzzle.size())
        } else {
            None
        };
        let usage = self.measure(&peer.command(&self.input, size))?;
        match usage.status {
            Some(status) if status != 0 && !self.options.peer_status.contains(&status) => {
                Err(format!(
                    "{} ended with status {status}; if that is success, see --peer-status",
                    peer.name
                )
                .into())
            }
            _ => Ok(usage),
        }
    }

    fn measure(&self, command: &[OsString]) -> Result<Usage> {
        measure(command, &self.input, &self.output, self.seconds)
    }
}
