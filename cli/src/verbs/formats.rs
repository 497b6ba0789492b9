//! `gridwright formats`

use clap::Args;
use gridwright_host::document::Kind;
use gridwright_host::format::Format;

use crate::console::{self, Screen};
use crate::status::{Failure, Status};

/// List the file formats, by the names that --format and --to take
#[derive(Args)]
pub(crate) struct Formats {}

impl Formats {
    pub(crate) fn run(self) -> Result<Status, Failure> {
        let row = |&format: &Format| {
            let extensions: Vec<_> =
                format.extensions().iter().map(|end| format!(".{end}")).collect();
            let kinds: Vec<_> = format.kinds().iter().map(|kind| kind.name()).collect();
            let kinds =
                if kinds.len() == Kind::ALL.len() { "all".into() } else { kinds.join(", ") };
            let ways = [(format.can_read(), "read"), (format.can_write(), "write")];
            let ways: Vec<_> =
                ways.into_iter().filter_map(|(can, way)| can.then_some(way)).collect();
            [
                format.name().into(),
                extensions.join(" "),
                ways.join(", "),
                kinds,
                format.description().into(),
            ]
        };
        let header = ["NAME", "EXTENSION", "CAN", "FAMILIES", "WHAT IT IS"];
        console::print(Screen::detect().table(header, Format::ALL.iter().map(row)));
        Ok(Status::Success)
    }
}
