//! `gridwright man`

use std::fs;
use std::path::PathBuf;

use clap::{Args, Command, CommandFactory, ValueHint};
use gridwright_host::files;

use crate::status::{Failure, Status};
use crate::{Cli, console};

const EXAMPLES: &str = "\
Examples:
  gridwright man | man -l -
  gridwright man solve | man -l -
  gridwright man -o ~/.local/share/man/man1";

/// Print a manual page, or install the pages of every verb
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Man {
    /// The verb whose page to print [default: the page that lists them]
    #[arg(conflicts_with = "output")]
    verb: Option<String>,
    /// Write gridwright.1 and a page for each verb into this folder
    #[arg(short, long, value_name = "FOLDER", value_hint = ValueHint::DirPath)]
    output: Option<PathBuf>,
}

impl Man {
    pub(crate) fn run(self) -> Result<Status, Failure> {
        let mut command = Cli::command().disable_help_subcommand(true);
        command.build();
        let Some(folder) = self.output else {
            let find = |verb| {
                let unknown =
                    || Failure::about(verb, "no such verb; `gridwright --help` lists them");
                command.find_subcommand(verb).ok_or_else(unknown)
            };
            console::print(page(self.verb.as_ref().map_or(Ok(&command), find)?)?.1);
            return Ok(Status::Success);
        };
        fs::create_dir_all(&folder).map_err(|error| Failure::about(folder.display(), error))?;
        for command in command.get_subcommands().chain([&command]) {
            let (name, page) = page(command)?;
            files::write_atomically(folder.join(name), &page)?;
        }
        Ok(Status::Success)
    }
}

/// A page's file name and content.
fn page(command: &Command) -> Result<(String, Vec<u8>), Failure> {
    let version = concat!("gridwright ", env!("CARGO_PKG_VERSION"));
    let page = clap_mangen::Man::new(command.clone().after_help(None).after_long_help(None))
        .source(version);
    let mut text = Vec::new();
    page.render(&mut text)?;
    // The help's closing tables become sections of their own, with their line breaks kept.
    let tables = command.get_after_long_help().or(command.get_after_help());
    let tables = tables.map(ToString::to_string).unwrap_or_default();
    let mut roff = clap_mangen::roff::Roff::new();
    for (heading, lines) in tables.split("\n\n").filter_map(|table| table.split_once(":\n")) {
        roff.control("SH", [heading.to_uppercase().as_str()]).control("nf", []);
        for line in lines.lines() {
            roff.text([clap_mangen::roff::roman(line.trim_start())]);
        }
        roff.control("fi", []);
    }
    roff.to_writer(&mut text)?;
    Ok((page.get_filename(), text))
}
