//! Lines of styled text whose widths are known.

use std::fmt::Write;

use anstyle::Style;

use crate::console::Screen;

/// The columns between two boards.
const GAP: usize = 4;

/// A drawing under way. Every character is taken to be one column wide.
pub(super) struct Canvas {
    /// Each finished line with its width.
    lines: Vec<(String, usize)>,
    line: String,
    column: usize,
    style: Style,
    has_colour: bool,
    /// Lines that explain the drawing and go under it.
    key: Vec<String>,
    /// How this drawing marks a cell, to end the sentence "they differ in 4 cells, ...".
    pub(super) mark: &'static str,
}

impl Canvas {
    pub(super) fn new(screen: Screen, mark: &'static str) -> Self {
        let (lines, line, key) = Default::default();
        Self {
            lines,
            line,
            column: 0,
            style: Style::new(),
            has_colour: screen.has_colour,
            key,
            mark,
        }
    }

    pub(super) fn put(&mut self, style: Style, text: &str) {
        if self.has_colour && style != self.style {
            let _ = write!(self.line, "{:#}{style}", self.style);
            self.style = style;
        }
        self.line.push_str(text);
        self.column += text.chars().count();
    }

    pub(super) fn put_plain(&mut self, text: &str) {
        self.put(Style::new(), text);
    }

    pub(super) fn end_line(&mut self) {
        self.put_plain("");
        self.lines.push((std::mem::take(&mut self.line), std::mem::take(&mut self.column)));
    }

    pub(super) fn add_key(&mut self, line: String) {
        self.key.push(line);
    }

    pub(super) fn width(&self) -> usize {
        self.lines.iter().map(|(_, width)| *width).max().unwrap_or(0)
    }

    /// This drawing with another to its right, or below it if `room` is too narrow. They share
    /// the other's key.
    pub(super) fn beside(mut self, other: Self, room: usize) -> Self {
        let indent = self.width() + GAP;
        if indent + other.width() <= room && self.lines.len() == other.lines.len() {
            for ((left, width), (right, more)) in self.lines.iter_mut().zip(other.lines) {
                *left += &(" ".repeat(indent - *width) + &right);
                *width = indent + more;
            }
        } else {
            self.end_line();
            self.lines.extend(other.lines);
        }
        Self { key: other.key, ..self }
    }

    pub(super) fn finish(self) -> String {
        let lines = self.lines.iter().map(|(line, _)| line).chain(&self.key);
        lines.flat_map(|line| [line.trim_end_matches(' '), "\n"]).collect()
    }
}
