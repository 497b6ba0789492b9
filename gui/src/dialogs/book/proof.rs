//! A book laid out, with a picture of one page.

use egui::ColorImage;
use gridwright_host::book::{Book, BookOptions, Entry, Note};

use super::supply::{Supply, left_out};
use crate::look::words::sentence;
use crate::storage::Manuscript;

/// What a proof is made to.
#[derive(Clone, PartialEq)]
pub(super) struct Layout {
    pub(super) options: BookOptions,
    /// From 0; `None` for the first page of puzzles.
    pub(super) page: Option<usize>,
    /// The height of its picture.
    pub(super) pixels: u32,
}

pub(super) struct Proof {
    pub(super) manuscript: Manuscript,
    pub(super) pages: usize,
    pub(super) page: usize,
    pub(super) remarks: Vec<String>,
}

impl Layout {
    /// Leaves out the puzzles that the options do not admit, and says so.
    pub(super) fn prove(&self, supply: &Supply) -> Result<(Proof, ColorImage), String> {
        let (options, mut remarks) = (self.options.clone(), supply.remarks.clone());
        let is_admitted = |entry: &&Entry| {
            let refusal = match options.check_size(entry.document()) {
                Err(cause) => cause.to_string(),
                Ok(()) if entry.is_unique() || options.allow_multiple => return true,
                Ok(()) => "it has several solutions".into(),
            };
            remarks.push(left_out(entry.document(), refusal));
            false
        };
        let entries: Vec<_> = supply.entries.iter().filter(is_admitted).cloned().collect();
        let book = Book::new(&entries, &options).map_err(|error| match remarks.last() {
            Some(remark) if entries.is_empty() => {
                format!("No puzzle is fit for the book. {remark}")
            }
            _ => sentence(error),
        })?;
        remarks.extend(book.notes().into_iter().filter_map(|note| match note {
            Note::MissingCharacters(_, characters) => {
                Some(format!("The book's font lacks {}.", String::from_iter(characters)))
            }
            Note::PageOfItsOwn(place) => {
                Some(format!("Puzzle {} needs a page of its own.", place + 1))
            }
            _ => None,
        }));
        let pages = book.page_count();
        let page = self.page.or(book.page_of(0)).unwrap_or(0).min(pages - 1);
        let png = book.preview(page, self.pixels).map_err(sentence)?;
        let pixels = eframe::icon_data::from_png_bytes(&png).map_err(sentence)?;
        let size = [pixels.width, pixels.height].map(|side| side as usize);
        let manuscript = Manuscript { entries: entries.into(), options };
        Ok((
            Proof { manuscript, pages, page, remarks },
            ColorImage::from_rgba_unmultiplied(size, &pixels.rgba),
        ))
    }
}
