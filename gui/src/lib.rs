//! Gridwright's desktop app. This library exists so that tests can drive the app. It is no API,
//! and any release may change it.
//!
//! The `app` owns at most one `session`, which is a document's `history` in one of three `modes`.
//! The `canvas` paints the board and turns the pointer and the keys into input, one of the
//! `families` turns that into a revision, and the history makes it. Solving and parsing are the
//! host crate's, and run in a `task` so that the window never waits for a solver or a file.
//!
//! A module uses only those before it: `look`, `task`, `history`, `model`, `canvas`, `families`,
//! `storage`, `action`, `modes`, `session`, `library`, `dialogs`, `app`.

#![doc(hidden)]

mod action;
mod app;
mod canvas;
mod dialogs;
mod families;
mod history;
mod library;
mod look;
mod model;
mod modes;
mod session;
mod storage;
mod task;

pub use app::App;
