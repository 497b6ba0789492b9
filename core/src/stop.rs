//! Giving up a generator's work when the caller says so.

use core::cell::Cell;

use crate::GenerateError;

/// The caller's say on whether to give up. It holds once given, so that an inner loop can simply
/// leave its work half done, and the loops around it find out by asking again.
pub(crate) struct Stop<'a> {
    ask: &'a dyn Fn() -> bool,
    is_given: Cell<bool>,
}

impl<'a> Stop<'a> {
    pub(crate) fn new(ask: &'a dyn Fn() -> bool) -> Self {
        Self { ask, is_given: Cell::new(false) }
    }

    pub(crate) fn is_due(&self) -> bool {
        self.is_given.set(self.is_given.get() || (self.ask)());
        self.is_given.get()
    }

    pub(crate) fn check(&self) -> Result<(), GenerateError> {
        if self.is_due() { Err(GenerateError::Stopped) } else { Ok(()) }
    }
}
