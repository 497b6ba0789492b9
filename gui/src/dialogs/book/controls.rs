//! The choices that make a book.

use std::num::NonZeroUsize;

use egui::{ComboBox, DragValue, Ui};
use gridwright_core::Difficulty;
use gridwright_host::book::BookOptions;
use gridwright_host::document::Kind;
use gridwright_host::picture::Paper;

use super::supply::Order;
use crate::families;
use crate::look::widgets::{size_fields, text_field};

const MOST_FRESH: usize = 1000;

/// A list to choose from, which a screen reader knows by this name.
fn choice<T: Copy + PartialEq>(
    ui: &mut Ui,
    name: &str,
    chosen: &mut T,
    all: impl IntoIterator<Item = (T, &'static str)>,
) {
    let all = Vec::from_iter(all);
    let text = all.iter().find(|(value, _)| value == chosen).map_or("", |(_, text)| text);
    let menu = ComboBox::from_id_salt(name).selected_text(text).show_ui(ui, |ui| {
        for (value, text) in all {
            ui.selectable_value(chosen, value, text);
        }
    });
    menu.response.accessible_name(name);
}

pub(in crate::dialogs) fn paper(ui: &mut Ui, paper: &mut Paper) {
    let common =
        [(Paper::A4, "A4"), (Paper::A5, "A5"), (Paper::A3, "A3"), (Paper::LETTER, "Letter")];
    let of_books = ["5 × 8 in", "6 × 9 in", "7 × 10 in", "8 × 10 in"];
    let of_books = of_books.into_iter().filter_map(|name| Some((name.parse().ok()?, name)));
    choice(ui, "Paper", paper, common.into_iter().chain(of_books));
}

pub(super) fn usual_count(is_fresh: bool, in_library: usize) -> usize {
    if is_fresh { 24 } else { in_library.min(200) }
}

pub(super) fn order(ui: &mut Ui, order: &mut Order, in_library: usize) {
    let was_fresh = order.is_fresh;
    ui.horizontal(|ui| {
        ui.add_enabled_ui(in_library > 0, |ui| {
            let shown = ui.radio_value(&mut order.is_fresh, false, "From the library");
            shown.on_hover_text("The puzzles that its search and filters show, in that order.");
        });
        ui.radio_value(&mut order.is_fresh, true, "New puzzles");
    });
    if order.is_fresh != was_fresh {
        order.count = usual_count(order.is_fresh, in_library);
    }
    ui.horizontal(|ui| {
        let (label, most) =
            (ui.label("How many"), if order.is_fresh { MOST_FRESH } else { in_library });
        ui.add(DragValue::new(&mut order.count).range(1..=most).speed(0.3)).labelled_by(label.id);
        if !order.is_fresh {
            ui.weak(format!("of the {in_library} shown"));
        }
    });
    if !order.is_fresh {
        return;
    }
    ui.horizontal(|ui| {
        let before = order.kind;
        let kinds = Kind::ALL.iter().map(|&kind| (kind, families::facts(kind).name));
        choice(ui, "Family of the book", &mut order.kind, kinds);
        if order.kind != before {
            order.size = families::facts(order.kind).usual_size;
        }
        let levels = [
            (Difficulty::Easy, "Easy"),
            (Difficulty::Medium, "Medium"),
            (Difficulty::Hard, "Hard"),
        ];
        choice(ui, "Difficulty of the book", &mut order.recipe.difficulty, levels);
    });
    size_fields(ui, &mut order.size, order.kind.max_side());
}

pub(super) fn options(ui: &mut Ui, options: &mut BookOptions) {
    text_field(ui, "Title", &mut options.title);
    text_field(ui, "Author", &mut options.author);
    ui.horizontal(|ui| {
        paper(ui, &mut options.paper);
        let counts = [
            (0, "As many as suit"),
            (1, "1 to a page"),
            (2, "2 to a page"),
            (4, "4 to a page"),
            (6, "6 to a page"),
        ];
        let counts = counts.map(|(count, text)| (NonZeroUsize::new(count), text));
        choice(ui, "Puzzles to a page", &mut options.per_page, counts);
    });
    ui.checkbox(&mut options.answers, "Answers at the back");
    ui.checkbox(&mut options.bound, "Margins for a binding");
    ui.checkbox(&mut options.symbols, "Symbols on a nonogram's colours");
    ui.checkbox(&mut options.allow_multiple, "Admit puzzles with several solutions");
}
