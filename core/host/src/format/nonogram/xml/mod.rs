//! The XML of webpbn and pbnsolve: a `<puzzleset>` of `<puzzle>`s, each with its `<color>`s, its
//! `<clues>` of `<line>`s of `<count>`s, and perhaps a `<solution>`.

mod elements;
mod palette;
mod read;
mod write;

use super::KINDS;
use crate::format::spec::{Feature, Likeness, Reader, Spec, Writer};
use crate::format::text::Text;

pub(crate) const SPEC: Spec = Spec {
    name: "xml",
    description: "webpbn XML",
    extensions: &["xml", "pbn"],
    kinds: KINDS,
    holds: &[Feature::Colours, Feature::Blots],
    reader: Reader::Text { resembles, read: read::read },
    writer: Writer::Set(write::write),
};

fn resembles(text: &Text) -> Likeness {
    let opens = |line: &str| {
        let starts =
            |mark: &str| line.get(..mark.len()).is_some_and(|s| s.eq_ignore_ascii_case(mark));
        ["<?xml", "<!doctype", "<puzzle"].into_iter().any(starts)
    };
    let first = text.lines().find(|line| !line.is_blank());
    let is_markup = first.is_some_and(|line| line.text.starts_with("<!--"));
    Likeness::certain_if(is_markup || text.head().any(|line| opens(line.text)))
}
