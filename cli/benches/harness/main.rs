//! The benchmark harness behind `just bench`: whole processes, answers verified first, and ratios
//! against any peer commands that the caller supplies.

mod answers;
mod boards;
mod contests;
mod meter;
mod peer;
mod sets;
mod table;
mod trial;

use std::error::Error;
use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::process::ExitCode;

use clap::Parser;

use peer::Peer;
use sets::{Set, Verb};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const EXAMPLES: &str = "\
Examples:
  just bench --list
  just bench picture tournament --turned
  just bench puzzles/ --verb check --peer 'other=non=other-solver --unique {}'
  just bench tours --peer 'counter=grid=counter {width} {height}'";

/// Times the gridwright command, one process for each puzzle, after verifying its answers
#[derive(Parser)]
#[command(name = "just bench", bin_name = "just bench", after_help = EXAMPLES)]
struct Options {
    /// Generated sets by name, and files or folders of puzzles [default: every generated set]
    #[arg(value_name = "SET")]
    sets: Vec<PathBuf>,
    /// List the generated sets
    #[arg(long)]
    list: bool,
    /// What to ask about the puzzles of a file or folder
    #[arg(long, value_enum, default_value = "check")]
    verb: Verb,
    /// A program to compare with, on every set that FORMAT can hold (`contest` for the contest
    /// sets). In COMMAND, {} is the puzzle's file, and {width} and {height} its size. The puzzle is
    /// also on standard input. No shell is involved
    #[arg(long = "peer", value_name = "NAME=FORMAT=COMMAND")]
    peers: Vec<Peer>,
    /// Exit statuses besides 0 with which a peer has succeeded
    #[arg(long, value_name = "N", value_delimiter = ',')]
    peer_status: Vec<i32>,
    /// Also run each puzzle flipped both ways and transposed
    #[arg(long)]
    turned: bool,
    /// Varies the generated sets
    #[arg(long, default_value = "1")]
    seed: u64,
    /// Take only every Nth puzzle of a set
    #[arg(long, value_name = "N", default_value = "1")]
    every: NonZeroUsize,
    /// Time each puzzle this often and keep the median
    #[arg(long, value_name = "N", default_value = "3")]
    runs: NonZeroUsize,
    /// The CPU seconds allowed to one process
    #[arg(long, value_name = "SECONDS", default_value_t = 60)]
    timeout: u64,
    /// Threads for gridwright
    #[arg(long, value_name = "N", default_value = "1")]
    jobs: NonZeroUsize,
    /// Print a line for each puzzle too
    #[arg(long)]
    each: bool,
    /// The command under test
    #[arg(long, value_name = "PATH", default_value = env!("CARGO_BIN_EXE_gridwright"), hide_default_value = true)]
    bin: PathBuf,
    /// The folder that paths start from, as `cargo bench` moves to the package's
    #[arg(long, hide = true, default_value = ".")]
    within: PathBuf,
    /// `cargo bench` passes this
    #[arg(long, hide = true)]
    bench: bool,
}

fn main() -> ExitCode {
    // `cargo test --all-targets` runs benchmarks too, with no arguments and no optimisation.
    if std::env::args_os().len() == 1 {
        return ExitCode::SUCCESS;
    }
    match meter::serve().unwrap_or_else(|| run(&Options::parse())) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("FAILED: {error}");
            ExitCode::FAILURE
        }
    }
}

fn run(options: &Options) -> Result<()> {
    if options.list {
        sets::GENERATED.iter().for_each(|(name, about, _)| println!("{name:<14}{about}"));
        return Ok(());
    }
    std::env::set_current_dir(&options.within)?;
    let all: Vec<PathBuf> = sets::GENERATED.iter().map(|(name, ..)| name.into()).collect();
    let mut unused: Vec<&Peer> = options.peers.iter().collect();
    let mut unfinished = Vec::new();
    table::print_header();
    for name in if options.sets.is_empty() { &all } else { &options.sets } {
        let set = Set::named(name, options)?;
        let rows = trial::run(&set, options).map_err(|error| format!("{}: {error}", set.name))?;
        table::print_set(&set, &rows, options.each);
        unused
            .retain(|peer| rows.iter().all(|row| row.peer.is_none_or(|ran| ran.name != peer.name)));
        for row in rows.iter().filter(|row| row.peer.is_none()) {
            for ((case, _), _) in
                set.cases.iter().zip(&row.usages).filter(|(_, usage)| row.gave_up(usage))
            {
                unfinished.push(format!("{} {case}", set.name));
            }
        }
    }
    if !unfinished.is_empty() {
        return Err(
            format!("gridwright ran out of time or memory: {}", unfinished.join(", ")).into()
        );
    }
    match unused.first() {
        Some(peer) => Err(format!("the format of {} holds none of these sets", peer.name).into()),
        None => Ok(()),
    }
}
