//! Searching, filtering and sorting.

use std::cmp::Reverse;

use egui::{Key, Modifiers, TextEdit, Ui, vec2};
use gridwright_host::document::Kind;

use super::catalogue::{Catalogue, Item, Place, Status};
use super::rating::Rating;
use crate::families;
use crate::look::widgets::choice;

#[derive(Clone, Copy, Default, PartialEq)]
enum Order {
    /// Games in progress, then new puzzles as their collections have them, then the solved.
    #[default]
    Unfinished,
    LastPlayed,
    Difficulty,
    Size,
    Name,
}

const ORDERS: [(Order, &str); 5] = [
    (Order::Unfinished, "Unfinished first"),
    (Order::LastPlayed, "Last played first"),
    (Order::Difficulty, "Easiest first"),
    (Order::Size, "Smallest first"),
    (Order::Name, "By name"),
];

/// The names of the statuses, by [`rank`].
const STATUSES: [&str; 3] = ["In progress", "New", "Solved"];

fn rank(status: Status) -> usize {
    match status {
        Status::InProgress => 0,
        Status::New => 1,
        Status::Solved(_) => 2,
    }
}

#[derive(Clone, Default, PartialEq)]
pub(super) struct Query {
    text: String,
    kind: Option<Kind>,
    rating: Option<Rating>,
    status: Option<usize>,
    pub(super) collection: Option<usize>,
    order: Order,
}

fn filter<T: PartialEq>(
    ui: &mut Ui,
    name: &str,
    any: &str,
    chosen: &mut Option<T>,
    options: impl Iterator<Item = (T, impl Into<String>)>,
) {
    let options = options.map(|(option, text)| (Some(option), text.into()));
    choice(ui, name, chosen, [(None, any.into())].into_iter().chain(options).collect());
}

impl Query {
    pub(super) fn of_collection(collection: usize) -> Self {
        Self { collection: Some(collection), ..Self::default() }
    }

    /// True if Enter was pressed in the search field.
    pub(super) fn show(&mut self, ui: &mut Ui, catalogue: &Catalogue) -> bool {
        let mut is_entered = false;
        ui.horizontal(|ui| {
            let width = (ui.available_width() - 520.0).clamp(50.0, 240.0);
            let field =
                TextEdit::singleline(&mut self.text).hint_text("Search").desired_width(width);
            let field = ui
                .add(field.margin(vec2(6.0, 4.0)).background_color(ui.visuals().panel_fill))
                .accessible_name("Search");
            is_entered = field.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter));
            if ui.input_mut(|keys| keys.consume_key(Modifiers::COMMAND, Key::F)) {
                field.request_focus();
            }
            let kinds = Kind::ALL.iter().map(|&kind| (kind, families::facts(kind).name));
            filter(ui, "Show the family", "Any family", &mut self.kind, kinds);
            filter(
                ui,
                "Show the difficulty",
                "Any level",
                &mut self.rating,
                Rating::ALL.into_iter(),
            );
            filter(
                ui,
                "Show the progress",
                "Any state",
                &mut self.status,
                STATUSES.into_iter().enumerate(),
            );
            choice(
                ui,
                "Sort",
                &mut self.order,
                ORDERS.map(|(order, name)| (order, name.into())).into(),
            );
        });
        if catalogue.collections.len() > 1 {
            let names = catalogue.collections.iter().map(|collection| collection.name.as_str());
            ui.horizontal_wrapped(|ui| {
                ui.selectable_value(&mut self.collection, None, "All collections");
                for (place, name) in names.enumerate() {
                    ui.selectable_value(&mut self.collection, Some(place), name);
                }
            });
        }
        is_entered
    }

    /// A search looks only at what a card shows and at the author, so it finds no hidden title.
    fn is_found(item: &Item, words: &[&str]) -> bool {
        let (document, size) = (&item.listing.document, item.listing.document.puzzle.size());
        let (kind, rating) = (document.puzzle.kind(), item.rating.map_or("", Rating::name));
        let (author, status) = (&document.metadata.author, STATUSES[rank(item.status)]);
        let text = format!("{} {author} {kind} {size} {rating} {status}", item.name).to_lowercase();
        words.iter().all(|word| text.contains(word))
    }

    pub(super) fn run(&self, catalogue: &Catalogue) -> Vec<Place> {
        let text = self.text.to_lowercase().replace('×', "x").replace(" x ", "x");
        let (words, mut items) = (Vec::from_iter(text.split_whitespace()), catalogue.items());
        items.retain(|item| {
            self.kind.is_none_or(|kind| item.listing.document.puzzle.kind() == kind)
                && self.rating.is_none_or(|rating| item.rating == Some(rating))
                && self.status.is_none_or(|status| rank(item.status) == status)
                && self.collection.is_none_or(|wanted| matches!(item.place, Place::Listed(collection, _) if collection == wanted))
                && (words.is_empty() || Self::is_found(item, &words))
        });
        match self.order {
            Order::Unfinished => {
                items.sort_by_key(|item| (rank(item.status), Reverse(item.played)));
            }
            Order::LastPlayed => items.sort_by_key(|item| Reverse(item.played)),
            Order::Difficulty => items.sort_by_key(|item| item.rating.unwrap_or(Rating::Ungraded)),
            Order::Size => {
                items.sort_by_cached_key(|item| item.listing.document.puzzle.size().area());
            }
            // "Set 9" comes before "Set 10".
            Order::Name => items.sort_by_cached_key(|item| {
                let stem = item.name.trim_end_matches(|letter: char| letter.is_ascii_digit());
                (stem.to_lowercase(), item.name.len(), item.name)
            }),
        }
        items.into_iter().map(|item| item.place).collect()
    }
}
