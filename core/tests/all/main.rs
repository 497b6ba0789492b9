//! The core through its public interface.

mod xor_kakuro;
