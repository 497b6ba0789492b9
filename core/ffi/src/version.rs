//! The library's version, as the header states it and as the linked code does.

/// The first part of the version that this header belongs to.
pub const GRIDWRIGHT_VERSION_MAJOR: u32 = 0;

/// The second part.
pub const GRIDWRIGHT_VERSION_MINOR: u32 = 1;

/// The third part.
pub const GRIDWRIGHT_VERSION_PATCH: u32 = 0;

/// All three as one number, to compare: version 1.2.3 is 10203.
pub const GRIDWRIGHT_VERSION: u32 =
    GRIDWRIGHT_VERSION_MAJOR * 10_000 + GRIDWRIGHT_VERSION_MINOR * 100 + GRIDWRIGHT_VERSION_PATCH;

/// The `GRIDWRIGHT_VERSION` of the library that is linked. It serves any header that is no newer.
#[unsafe(no_mangle)]
pub extern "C" fn gridwright_version() -> u32 {
    GRIDWRIGHT_VERSION
}
