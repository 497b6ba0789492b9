//! The Gridwright desktop app.

fn main() {}
