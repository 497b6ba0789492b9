//! What an example costs. Real firmware has no need of this.

use crate::Example;
use crate::board::{instructions_in, println};

#[derive(Default)]
pub(crate) struct Cost {
    /// The bytes of the buffer that the unpacked puzzle takes.
    pub(crate) puzzle_bytes: usize,
    /// The least that the solver asks for.
    pub(crate) solver_bytes: usize,
    instructions: u64,
    longest_step: u32,
}

impl Cost {
    /// Takes one step, and counts its instructions.
    #[inline(never)]
    pub(crate) fn step<T>(&mut self, step: impl FnOnce() -> T) -> T {
        let (result, instructions) = instructions_in(step);
        self.instructions += u64::from(instructions);
        self.longest_step = self.longest_step.max(instructions);
        result
    }

    /// One line for check.sh to read.
    #[inline(never)]
    pub(crate) fn print(&self, example: &Example, stack: usize) {
        let Self { puzzle_bytes, solver_bytes, instructions, longest_step } = self;
        let Example { name, packet, lent, method, .. } = example;
        println!(
            "cost {method} {} {puzzle_bytes} {solver_bytes} {lent} {stack} {instructions} \
             {longest_step} {name}",
            packet.len()
        );
    }

    /// The same, for the making of so many `puzzles`.
    #[inline(never)]
    pub(crate) fn print_generating(&self, name: &str, memory: usize, stack: usize, puzzles: u64) {
        let (mean, longest_step) = (self.instructions / puzzles, self.longest_step);
        println!("cost-of-generating {memory} {stack} {mean} {longest_step} {name}");
    }
}
