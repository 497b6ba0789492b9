//! Typing numbers into squares.

use egui::{Button, Ui, vec2};
use gridwright_core::{Axis, Cell};

use crate::canvas::Input;
use crate::families::Tools;
use crate::look::widgets::text_field;

/// The numbers that a square can hold.
pub(super) type Range = std::ops::RangeInclusive<u64>;

/// The number that an input leaves where `old` was.
pub(super) fn typed(
    input: &Input,
    old: Option<u64>,
    half: Axis,
    range: Range,
    tools: &mut Tools,
) -> Option<u64> {
    let place = Some((input.cell(), half));
    let was_typing = std::mem::replace(&mut tools.typing, place) == place;
    let fits = |number: &u64| range.contains(number);
    match *input {
        Input::Digit(_, digit) => {
            let extended = old
                .filter(|_| was_typing)
                .map(|old| old.saturating_mul(10).saturating_add(digit.into()));
            extended.filter(fits).or(Some(digit.into()).filter(fits)).or(old)
        }
        Input::Number(_, number) => Some(number).filter(fits).or(old),
        Input::Backspace(_) => old.map(|old| old / 10).filter(|&rest| rest > 0),
        Input::Clear(_) => None,
        Input::Stroke(_) | Input::Pencil(..) => old,
    }
}

/// A field that shows a number whole and takes only numbers in range. True if it changed.
pub(super) fn number_field(
    ui: &mut Ui,
    name: &str,
    number: &mut Option<u64>,
    range: Range,
) -> bool {
    let mut text = number.map(|number| number.to_string()).unwrap_or_default();
    if !text_field(ui, name, &mut text).changed() {
        return false;
    }
    let parsed = text.trim().parse().ok().filter(|number| range.contains(number));
    let is_valid = parsed.is_some() || text.trim().is_empty();
    if is_valid {
        *number = parsed;
    }
    is_valid
}

pub(super) fn keypad(ui: &mut Ui, cursor: Cell) -> Option<Input> {
    let mut pressed = None;
    let key = vec2((ui.available_width() - 4.0 * ui.spacing().item_spacing.x) / 5.0, 32.0);
    for row in [1..=5, 6..=10] {
        ui.horizontal(|ui| {
            for digit in row {
                let (text, name, input) = match digit {
                    10 => ("×".to_owned(), "Clear the square".to_owned(), Input::Clear(cursor)),
                    _ => (digit.to_string(), format!("Enter {digit}"), Input::Digit(cursor, digit)),
                };
                let button = ui.add_sized(key, Button::new(text)).accessible_name(name);
                if button.clicked() {
                    pressed = Some(input);
                } else if button.secondary_clicked() && digit < 10 {
                    pressed = Some(Input::Pencil(cursor, digit));
                }
            }
        });
    }
    pressed
}
