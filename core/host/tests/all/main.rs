//! The host's integration tests, in one binary.

mod author;
mod batch;
mod examples;
mod explain;
mod import;
mod line_families;
mod malformed;
<<<<<<< HEAD
mod play;
=======
mod outside;
>>>>>>> 841b665 (Write puzzles as DIMACS, and test against an outside SAT solver)
mod render;
mod rofl;
mod solve;
mod tour;
