//! The core through its public interface.

mod nonogram;
mod nonogram_line;
mod support;
mod tour;
mod xor_kakuro;
