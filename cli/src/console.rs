//! Standard output and standard error.

use std::borrow::Cow;
use std::fmt::Display;
use std::io::{self, ErrorKind, IsTerminal, Write};
use std::process;
use std::time::Duration;

use anstream::{AutoStream, ColorChoice};
use anstyle::{AnsiColor, Color, RgbColor, Style};
use clap::error::{ContextKind, ContextValue};
use gridwright_host::document::Colour;
use gridwright_host::format::printable;

use crate::progress;
use crate::status::{Failure, Status};

/// The columns that piped text may fill before clues and side-by-side boards are given up.
const PIPED_WIDTH: usize = 200;

pub(crate) const BOLD: Style = Style::new().bold();
pub(crate) const DIM: Style = Style::new().dimmed();

/// Writes results and flushes them, so that Ctrl-C loses nothing that is finished.
///
/// A closed pipe ends the program quietly; any other failure ends it with a message.
pub(crate) fn print(bytes: impl AsRef<[u8]>) {
    let written = progress::suspended(|| {
        let mut out = io::stdout().lock();
        out.write_all(bytes.as_ref()).and_then(|()| out.flush())
    });
    if let Err(error) = written {
        progress::clear();
        if error.kind() == ErrorKind::BrokenPipe {
            process::exit(0);
        }
        complain(format_args!("cannot write the results: {error}"));
        process::exit(Status::Error.code().into());
    }
}

/// [`print()`], for code that wants a writer.
pub(crate) struct Results;

impl Write for Results {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        print(bytes);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// Writes a file's content: unchanged into a pipe, but only harmless text onto a terminal.
pub(crate) fn print_file(bytes: &[u8]) -> Result<(), Failure> {
    if !io::stdout().is_terminal() {
        print(bytes);
        return Ok(());
    }
    let text = str::from_utf8(bytes).ok().filter(|text| !text.contains('\0'));
    let text = text.ok_or_else(|| Failure::new("this is not text; send it to a file or a pipe"))?;
    print(text.lines().map(|line| printable(line) + "\n").collect::<String>());
    Ok(())
}

/// Tells of an error on standard error. Control characters are made harmless.
pub(crate) fn complain(message: impl Display) {
    let style = AnsiColor::Red.on_default().bold();
    tell(format_args!("{style}error:{style:#} {}", printable(&message.to_string())));
}

/// Says something beside the results, on standard error. Control characters are made harmless.
pub(crate) fn note(message: impl Display) {
    tell(printable(&message.to_string()));
}

/// Ends the program with the help, the version or a complaint about the arguments.
pub(crate) fn refuse_usage(mut error: clap::Error) -> ! {
    // The complaint quotes an argument, which may be any file's name.
    for kind in [ContextKind::InvalidArg, ContextKind::InvalidValue, ContextKind::InvalidSubcommand]
    {
        if let Some(ContextValue::String(typed)) = error.get(kind)
            && let Cow::Owned(safe) = printable(typed)
        {
            error.insert(kind, ContextValue::String(safe));
            error.remove(ContextKind::Suggested);
        }
    }
    error.exit()
}

fn tell(line: impl Display) {
    let line = format!("{line}\n");
    // With standard error closed there is nobody left to tell.
    let _ = progress::suspended(|| anstream::stderr().write_all(line.as_bytes()));
}

/// A span of time in the unit that suits it.
pub(crate) fn duration(time: Duration) -> String {
    match time.as_secs_f64() {
        seconds if seconds < 0.001 => format!("{:.0} µs", seconds * 1e6),
        seconds if seconds < 0.1 => format!("{:.1} ms", seconds * 1e3),
        seconds if seconds < 1.0 => format!("{:.0} ms", seconds * 1e3),
        seconds => format!("{seconds:.2} s"),
    }
}

/// "1 puzzle", "2 puzzles".
pub(crate) fn plural(count: impl Display, noun: &str) -> String {
    let count = count.to_string();
    format!("{count} {noun}{}", if count == "1" { "" } else { "s" })
}

/// What standard output can show.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Screen {
    pub(crate) is_terminal: bool,
    pub(crate) has_colour: bool,
    has_true_colour: bool,
    /// In columns of text.
    pub(crate) width: usize,
}

impl Screen {
    pub(crate) fn detect() -> Self {
        let out = io::stdout();
        let is_terminal = out.is_terminal();
        let has_colour = AutoStream::choice(&out) != ColorChoice::Never
            && anstyle_query::windows::enable_ansi_colors() != Some(false);
        let size = is_terminal.then(terminal_size::terminal_size).flatten();
        let width = size.map_or(PIPED_WIDTH, |(width, _)| width.0.into());
        Self { is_terminal, has_colour, has_true_colour: anstyle_query::truecolor(), width }
    }

    /// The text in a style, where there is colour.
    pub(crate) fn styled(self, style: Style, text: impl Display) -> String {
        if self.has_colour { format!("{style}{text}{style:#}") } else { text.to_string() }
    }

    /// Left-aligned columns under a bold header.
    pub(crate) fn table<const N: usize>(
        self,
        header: [&str; N],
        rows: impl IntoIterator<Item = [String; N]>,
    ) -> String {
        let rows: Vec<_> = [header.map(String::from)].into_iter().chain(rows).collect();
        let widest = |column: usize| rows.iter().map(|row| row[column].chars().count()).max();
        let widths: [usize; N] = std::array::from_fn(|column| widest(column).unwrap_or(0) + 2);
        let line = |(place, row): (usize, &[String; N])| {
            let line: String =
                row.iter().zip(widths).map(|(text, width)| format!("{text:width$}")).collect();
            self.styled(if place == 0 { BOLD } else { Style::new() }, line.trim_end()) + "\n"
        };
        rows.iter().enumerate().map(line).collect()
    }

    /// The nearest colour that the terminal has.
    pub(crate) fn nearest(self, Colour([red, green, blue]): Colour) -> Color {
        let exact = RgbColor(red, green, blue);
        if self.has_true_colour { exact.into() } else { anstyle_lossy::rgb_to_xterm(exact).into() }
    }

    /// Legible text on a coloured ground.
    pub(crate) fn on(self, ground: Colour) -> Style {
        self.nearest(ground.legible_text()).on(self.nearest(ground))
    }
}
