//! What differs between boards: starting, printing, stopping and the two gauges.
//!
//! The desktop is one more board, so that its answers can be compared with the others'.

#[cfg(target_os = "none")]
mod bare_metal;
#[cfg(not(target_os = "none"))]
mod desktop;

#[cfg(target_os = "none")]
pub(crate) use bare_metal::{instructions_in, print, println, stack_used_by};
#[cfg(not(target_os = "none"))]
pub(crate) use desktop::{instructions_in, print, println, stack_used_by};
