//! Sizes of paper.

use std::fmt;
use std::str::FromStr;

/// In points.
pub(crate) const INCH: f32 = 72.0;
pub(crate) const MM: f32 = INCH / 25.4;

/// Printers need a quarter of an inch at each edge. The rest is for the width of a line.
pub(crate) const LEAST_MARGIN: f32 = 0.27 * INCH;

const MICRONS_PER_INCH: u32 = 25_400;

/// In micrometres. The longest is the most that PDF viewers must show.
const SHORTEST: u32 = 50_000;
const LONGEST: u32 = 200 * MICRONS_PER_INCH;

/// The size of a page. It is parsed from, and displays as, a name or a size with its unit.
///
/// ```
/// use gridwright_host::picture::Paper;
///
/// assert_eq!("210x297mm".parse(), Ok(Paper::A4));
/// assert_eq!("6 x 9 in".parse::<Paper>()?.to_string(), "6x9in");
/// # Ok::<(), gridwright_host::picture::PaperError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Paper {
    /// In micrometres, of which both inches and millimetres have a whole number.
    width: u32,
    height: u32,
}

/// Why a text is no [`Paper`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum PaperError {
    /// It is neither a name nor a size.
    #[error("expected a3, a4, a5 or letter, or a size with its unit, such as 6x9in or 148x210mm")]
    Unknown,
    /// A side is too short or too long.
    #[error("each side must be from 50 mm to 200 in")]
    OutOfRange,
}

/// From the smallest to the largest.
const NAMED: [(&str, Paper); 4] =
    [("a5", Paper::A5), ("letter", Paper::LETTER), ("a4", Paper::A4), ("a3", Paper::A3)];

impl Paper {
    /// 297 by 420 mm.
    pub const A3: Self = Self { width: 297_000, height: 420_000 };
    /// 210 by 297 mm, the default.
    pub const A4: Self = Self { width: 210_000, height: 297_000 };
    /// 148 by 210 mm.
    pub const A5: Self = Self { width: 148_000, height: 210_000 };
    /// 8.5 by 11 in.
    pub const LETTER: Self = Self { width: 215_900, height: 279_400 };

    fn of_microns(width: f64, height: f64) -> Option<Self> {
        let [width, height] = [width, height].map(|side| side.round() as u32);
        let is_possible = [width, height].iter().all(|side| (SHORTEST..=LONGEST).contains(side));
        is_possible.then_some(Self { width, height })
    }

    /// The width and the height.
    pub(crate) fn points(self) -> (f32, f32) {
        let points = |side| (f64::from(side) * 72.0 / f64::from(MICRONS_PER_INCH)) as f32;
        (points(self.width), points(self.height))
    }

    /// The margin that looks right, in points.
    pub(crate) fn margin(self) -> f32 {
        let (width, height) = self.points();
        (0.08 * width.min(height)).clamp(0.32 * INCH, 0.65 * INCH)
    }

    /// A larger paper that will do for a board of this many points: a common one if there is one,
    /// upright or on its side, and else one cut to measure.
    pub(crate) fn enlarged(
        self,
        board: (f32, f32),
        will_do: impl Fn(Self) -> bool,
    ) -> Option<Self> {
        /// Enough for any margins and captions.
        const AROUND: f32 = 2.5 * INCH;
        let upright = NAMED.map(|(_, paper)| paper);
        let turned = upright.map(|Self { width, height }| Self { width: height, height: width });
        let whole_centimetres = |side: f32| f64::from((side + AROUND) / (10.0 * MM)).ceil() * 1e4;
        let cut = Self::of_microns(whole_centimetres(board.0), whole_centimetres(board.1));
        let papers = upright.into_iter().chain(turned).chain(cut);
        papers.filter(|&paper| paper != self).find(|&paper| will_do(paper))
    }
}

impl Default for Paper {
    fn default() -> Self {
        Self::A4
    }
}

impl FromStr for Paper {
    type Err = PaperError;

    fn from_str(text: &str) -> Result<Self, PaperError> {
        let text = text.trim().to_lowercase();
        if let Some((_, paper)) = NAMED.iter().find(|(name, _)| *name == text) {
            return Ok(*paper);
        }
        let in_unit = |(unit, microns): (&str, u32)| {
            let (width, height) = text.strip_suffix(unit)?.split_once(['x', '×'])?;
            let width = width.trim().strip_suffix(unit).unwrap_or(width);
            let side = |number: &str| Some(number.trim().parse::<f64>().ok()? * f64::from(microns));
            side(width).zip(side(height))
        };
        let units = [("in", MICRONS_PER_INCH), ("mm", 1000), ("cm", 10_000)];
        let (width, height) = units.into_iter().find_map(in_unit).ok_or(PaperError::Unknown)?;
        Self::of_microns(width, height).ok_or(PaperError::OutOfRange)
    }
}

impl fmt::Display for Paper {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some((name, _)) = NAMED.iter().find(|(_, paper)| paper == self) {
            return f.write_str(name);
        }
        let sides = [self.width, self.height];
        let is_imperial = sides.iter().all(|side| side.is_multiple_of(MICRONS_PER_INCH / 200));
        let (unit, microns) = if is_imperial { ("in", MICRONS_PER_INCH) } else { ("mm", 1000) };
        let [width, height] = sides.map(|side| f64::from(side) / f64::from(microns));
        write!(f, "{width}x{height}{unit}")
    }
}
