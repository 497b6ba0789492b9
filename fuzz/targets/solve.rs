//! Reading, a bounded check and writing together.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| gridwright_fuzz::solve_and_save(bytes));
