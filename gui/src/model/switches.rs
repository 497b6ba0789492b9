//! The options that are on or off.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Switch {
    Timer,
    RedMarks,
    CrossOut,
    SpoilerWarning,
    Symbols,
    SidePanel,
}

impl Switch {
    pub(crate) const ALL: [Self; 6] = [
        Self::Timer,
        Self::RedMarks,
        Self::CrossOut,
        Self::SpoilerWarning,
        Self::Symbols,
        Self::SidePanel,
    ];

    /// Its key in the settings, its name in the menus, and whether it is on at first.
    pub(crate) const fn facts(self) -> (&'static str, &'static str, bool) {
        match self {
            Self::Timer => ("timer", "Show the timer", true),
            Self::RedMarks => ("red-marks", "Mark broken rules in red", true),
            Self::CrossOut => ("cross-out", "Cross out the rest of a finished line", false),
            Self::SpoilerWarning => ("spoiler-warning", "Ask before showing the answer", true),
            Self::Symbols => ("symbols", "Symbols on colours", false),
            Self::SidePanel => ("side-panel", "Side panel", true),
        }
    }
}

#[derive(Clone, Copy, Default)]
pub(crate) struct Switches([bool; Switch::ALL.len()]);

impl Switches {
    pub(crate) fn from_fn(is_on: impl FnMut(Switch) -> bool) -> Self {
        Self(Switch::ALL.map(is_on))
    }

    pub(crate) fn is_on(self, switch: Switch) -> bool {
        self.0[switch as usize]
    }
}
