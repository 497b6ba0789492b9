//! The tables that close a verb's `--help`, and become sections of its manual page.

const FIRST_KEYS: &str = "\
JSON keys:
  source, index, kind  the path; the place in that file, from 0; the family
  palette              nonogram: each colour as \"#rrggbb\", the background first";

const LAST_KEYS: &str = "  \
  message              why, for none, unknown and error
  seconds              the time spent solving";

const ENVIRONMENT: &str = "\
Environment:
  NO_COLOR             draws in plain text on a terminal too
  CLICOLOR_FORCE       keeps the colours in a pipe
  COLORTERM            if truecolor, the colours are exact";

/// The close of the long help of a verb with `--json`. `keys` are its own, indented as the others.
pub(crate) fn closing(keys: &str, examples: &str) -> String {
    format!("{FIRST_KEYS}{keys}\n{LAST_KEYS}\n\n{ENVIRONMENT}\n\n{examples}")
}
