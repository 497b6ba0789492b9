//! The host's integration tests, in one binary.

mod batch;
mod solve;
