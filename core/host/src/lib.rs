//! Gridwright on a desktop: puzzle files, pictures, memory sizing and threads.
//!
//! Data flows one way: bytes become a [`Document`](document::Document), the core solves a view of
//! its puzzle, and the outcome becomes text or a picture.

pub mod author;
pub mod document;
pub mod edit;
pub mod explain;
pub mod files;
pub mod format;
pub mod gallery;
pub mod judge;
pub mod picture;
pub mod solve;
