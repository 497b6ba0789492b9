//! Walking XML one element at a time. A DTD is passed over unread, and nothing is ever fetched.

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};

use crate::format::ReadError;
use crate::format::text::{entity, quoted, unescape};

/// The deepest nesting that is read. A puzzle needs 5.
const MAX_DEPTH: usize = 64;

pub(super) struct Element<'t>(BytesStart<'t>);

impl Element<'_> {
    /// In lower case.
    pub(super) fn name(&self) -> String {
        self.0.local_name().as_ref().to_ascii_lowercase()
    }

    pub(super) fn attribute(&self, name: &str) -> Result<Option<String>, ReadError> {
        // The check for repeated names would take quadratic time.
        for attribute in self.0.attributes().with_checks(false) {
            let attribute = attribute.map_err(ReadError::new)?;
            if attribute.key.as_ref().eq_ignore_ascii_case(name) {
                return Ok(Some(unescape(&attribute.value)));
            }
        }
        Ok(None)
    }
}

pub(super) struct Elements<'t> {
    whole: &'t str,
    reader: Reader<&'t [u8]>,
    depth: usize,
    /// Where the last event started.
    last_start: usize,
    /// No search goes back before this place.
    floor: usize,
    /// A place, and the line ends before it.
    counted: (usize, usize),
}

fn reader(text: &str) -> Reader<&[u8]> {
    let mut reader = Reader::from_str(text);
    reader.config_mut().expand_empty_elements = true;
    reader.config_mut().allow_dangling_amp = true;
    reader
}

impl<'t> Elements<'t> {
    pub(super) fn new(whole: &'t str) -> Self {
        Self { whole, reader: reader(whole), depth: 0, last_start: 0, floor: 0, counted: (0, 0) }
    }

    /// Keeps [`resume_at`](Self::resume_at) from coming back to the tag that was just read.
    pub(super) fn forget_last_tag(&mut self) {
        self.floor = self.passed().len();
    }

    /// After an error, goes on with the next element of this name, as a child of the root.
    pub(super) fn resume_at(&mut self, name: &str) {
        let mut rest = self.whole.get(self.last_start.max(self.floor)..).unwrap_or("");
        let opens = |tag: &str| {
            tag[1..].split_at_checked(name.len()).is_some_and(|(own, after)| {
                own.eq_ignore_ascii_case(name) && !after.starts_with(char::is_alphabetic)
            })
        };
        while !rest.is_empty() {
            rest = &rest[rest.find('<').unwrap_or(rest.len())..];
            if rest.is_empty() || opens(rest) {
                break;
            }
            rest = if rest.starts_with("<!--") {
                rest.split_once("-->").map_or("", |it| it.1)
            } else {
                &rest[1..]
            };
        }
        (self.reader, self.depth) = (reader(rest), usize::from(!rest.is_empty()));
        self.reader.config_mut().allow_unmatched_ends = true;
        // Should that tag itself be the fault, the next search starts after it.
        self.floor = self.whole.len() - rest.len() + self.depth;
    }

    fn passed(&self) -> &'t [u8] {
        &self.whole.as_bytes()[..self.whole.len() - self.reader.get_ref().len()]
    }

    /// The line that the walk has reached.
    pub(super) fn line(&mut self) -> usize {
        let (passed, (place, lines)) = (self.passed().trim_ascii_end(), self.counted);
        let more = memchr::memchr_iter(b'\n', passed.get(place..).unwrap_or_default()).count();
        self.counted = (passed.len().max(place), lines + more);
        1 + lines + more
    }

    /// The bytes that are left, for a caller that takes whole elements off their front itself.
    /// It is `None` if the present element has no content.
    pub(super) fn content(&mut self) -> Option<&mut &'t [u8]> {
        (!self.passed().ends_with(b"/>")).then(|| self.reader.get_mut())
    }

    fn event(&mut self) -> Result<Event<'t>, ReadError> {
        self.last_start = self.passed().len();
        let event = self.reader.read_event().map_err(ReadError::new)?;
        match event {
            Event::Start(_) if self.depth == MAX_DEPTH => {
                return Err(ReadError::new(format_args!(
                    "elements are nested over the limit of {MAX_DEPTH}"
                )));
            }
            Event::Start(_) => self.depth += 1,
            Event::End(_) => self.depth = self.depth.saturating_sub(1),
            Event::Eof if self.depth > 0 => {
                return Err(ReadError::new("the text ends inside an element"));
            }
            _ => {}
        }
        Ok(event)
    }

    /// The next element inside the present one, or `None` at its end. Text between goes to `text`.
    pub(super) fn child_after(
        &mut self,
        text: &mut String,
    ) -> Result<Option<Element<'t>>, ReadError> {
        loop {
            match self.event()? {
                Event::Start(start) => return Ok(Some(Element(start))),
                Event::End(_) | Event::Eof => return Ok(None),
                Event::Text(part) => text.push_str(&part.into_inner()),
                Event::CData(part) => text.push_str(&part.into_inner()),
                Event::GeneralRef(name) => {
                    let name = name.into_inner();
                    text.push_str(&entity(&name).map_or_else(|| format!("&{name};"), String::from));
                }
                _ => {}
            }
        }
    }

    pub(super) fn child(&mut self) -> Result<Option<Element<'t>>, ReadError> {
        self.child_after(&mut String::new())
    }

    /// The next child, which must be a `name`: anything else among clues would be a lost clue.
    pub(super) fn child_named(&mut self, name: &str) -> Result<Option<Element<'t>>, ReadError> {
        let mut text = String::new();
        let child = self.child_after(&mut text)?;
        let found = match child.as_ref().map(Element::name) {
            _ if !text.trim().is_empty() => text.trim().to_owned(),
            Some(other) if other != name => format!("<{other}>"),
            _ => return Ok(child),
        };
        Err(ReadError::new(format_args!("expected <{name}>, found {}", quoted(&found))))
    }

    /// All the text in the present element, up to its end.
    pub(super) fn text(&mut self) -> Result<String, ReadError> {
        let (mut text, outside) = (String::new(), self.depth.saturating_sub(1));
        while self.depth > outside {
            self.child_after(&mut text)?;
        }
        Ok(text)
    }
}
