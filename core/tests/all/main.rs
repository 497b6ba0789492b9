//! The core through its public interface.

mod nonogram;
mod nonogram_line;
mod support;
mod xor_kakuro;
