//! How hard a generated puzzle should be.

/// The difficulty asked of a generator. Each family's generator says what it means there.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Difficulty {
    /// The simplest rules are enough.
    Easy,
    /// It takes full reasoning about a line, one line at a time.
    #[default]
    Medium,
    /// Somewhere a value has to be tried and refuted.
    Hard,
}
