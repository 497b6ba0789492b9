//! Another program to compare with.

use std::ffi::OsString;
use std::path::Path;
use std::str::FromStr;

use gridwright_core::Size;
use gridwright_host::format::Format;

#[derive(Clone, Debug)]
pub(crate) struct Peer {
    pub(crate) name: String,
    /// `None` for a contest's own input.
    pub(crate) format: Option<Format>,
    words: Vec<String>,
}

impl FromStr for Peer {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let [name, format, command] = text.splitn(3, '=').collect::<Vec<_>>()[..] else {
            return Err("expected NAME=FORMAT=COMMAND".into());
        };
        let format = match Format::from_name(format) {
            None if format != "contest" => return Err(format!("no format is called {format}")),
            format => format,
        };
        let words = shlex::split(command).filter(|words| !words.is_empty());
        Ok(Self { name: name.into(), format, words: words.ok_or("the command is malformed")? })
    }
}

impl Peer {
    pub(crate) fn command(&self, file: &Path, size: Option<Size>) -> Vec<OsString> {
        let [width, height] =
            [Size::width, Size::height].map(|side| size.map_or(0, side).to_string());
        let fill = |word: &String| {
            let word = word.replace("{width}", &width).replace("{height}", &height);
            word.replace("{}", &file.to_string_lossy()).into()
        };
        self.words.iter().map(fill).collect()
    }
}
