//! `gridwright completions`

use clap::{Args, CommandFactory};
use clap_complete::Shell;

use crate::status::{Failure, Status};
use crate::{Cli, console};

const EXAMPLES: &str = "\
Examples:
  gridwright completions bash > ~/.local/share/bash-completion/completions/gridwright
  gridwright completions zsh > ~/.zfunc/_gridwright
  gridwright completions fish > ~/.config/fish/completions/gridwright.fish";

/// Print the completion script for a shell
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Completions {
    /// The shell
    shell: Shell,
}

impl Completions {
    pub(crate) fn run(self) -> Result<Status, Failure> {
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut Cli::command(), "gridwright", &mut script);
        console::print(script);
        Ok(Status::Success)
    }
}
