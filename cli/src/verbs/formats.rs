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
            let one_way = match (format.can_read(), format.can_write()) {
                (true, false) => " (read only)",
                (false, true) => " (write only)",
                _ => "",
            };
            let what = format!("{}{one_way}", format.description());
            [format.name().into(), extensions.join(" "), what, kinds]
        };
        let header = ["NAME", "EXTENSION", "WHAT IT IS", "FAMILIES"];
        console::print(Screen::detect().table(header, Format::ALL.iter().map(row)));
        Ok(Status::Success)
    }
}
