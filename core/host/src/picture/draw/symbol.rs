//! A symbol for each colour, for those who cannot tell the colours apart.

/// Shapes first, and then letters. None is like a digit, or like the dot and the cross that mark
/// given cells.
const SYMBOLS: &str = "▲■★♥◆+▽#○☀◀□%=☆&◇♡@?ACEFHKLMNPRSTUVWYadehkmnrtΓΘΞΣΦΨΩЖЯπ£§↑→÷¥€";

/// The symbol that stands for the colour at this place of a nonogram's palette. The background
/// has none, and no two colours share one.
///
/// ```
/// use gridwright_host::picture::symbol;
///
/// assert_eq!([0, 1, 2].map(symbol), [None, Some('▲'), Some('■')]);
/// ```
pub fn symbol(place: u8) -> Option<char> {
    SYMBOLS.chars().nth(usize::from(place).checked_sub(1)?)
}
