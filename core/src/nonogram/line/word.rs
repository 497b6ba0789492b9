//! The ways that a line's passes spread a set of positions within a word.

/// `seeds`, and every position reached from one by stepping up off `passable` positions.
/// Adding a seed to its stretch of passable bits carries through to the stretch's end.
#[inline]
pub(super) fn spread_up(seeds: u64, passable: u64) -> u64 {
    seeds | ((seeds & passable).wrapping_add(passable) ^ passable)
}

/// `seeds`, and every position reached from one by stepping down onto `passable` positions.
/// Carries only run upwards, so this doubles its stride instead.
#[inline]
pub(super) fn spread_down(mut seeds: u64, mut passable: u64) -> u64 {
    let mut stride = 1;
    while stride < 64 && seeds >> stride & passable != 0 {
        seeds |= seeds >> stride & passable;
        passable &= passable >> stride;
        stride *= 2;
    }
    seeds
}
