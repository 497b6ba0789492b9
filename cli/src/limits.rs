//! The flags that limit the work.

use std::time::Duration;

use clap::Args;
use gridwright_host::picture::SolveOptions;

use crate::values;

/// The `--timeout` that every verb has whose work may not end.
#[derive(Args, Clone, Copy, Debug)]
pub(crate) struct Timeout {
    /// Give up on a puzzle after this long, with status 3; fractions are allowed
    #[arg(long, value_name = "SECONDS", value_parser = values::seconds, help_heading = "Limits")]
    pub(crate) timeout: Option<Duration>,
}

impl Timeout {
    pub(crate) fn for_pictures(self) -> SolveOptions {
        let mut options = SolveOptions::default();
        options.time_limit = self.timeout;
        options
    }
}

#[derive(Args, Clone, Copy, Debug)]
pub(crate) struct Limits {
    #[command(flatten)]
    pub(crate) time: Timeout,
    /// Working memory for each puzzle, such as 16K or 2G [default: what it can use and the machine has]
    #[arg(long, value_name = "SIZE", value_parser = values::bytes, help_heading = "Limits")]
    pub(crate) memory: Option<usize>,
}
