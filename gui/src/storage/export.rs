//! Writing a puzzle as a picture or in another program's format.

use std::error::Error;
use std::sync::atomic::AtomicBool;

use gridwright_host::author::drawn_solution;
use gridwright_host::document::{Document, Solution};
use gridwright_host::format::{self, Format};
use gridwright_host::picture::{AnimateOptions, RenderOptions, Still, animate, render};
use gridwright_host::solve::{Goal, Hooks, Request, Workspace};

#[derive(Clone, PartialEq)]
pub(crate) enum Export {
    Still { format: Still, is_solved: bool, options: RenderOptions },
    Animation(AnimateOptions),
    File(Format),
}

impl Export {
    pub(crate) fn extension(&self) -> &'static str {
        match self {
            Self::Still { format: Still::Svg, .. } => "svg",
            Self::Still { .. } => "png",
            Self::Animation(_) => "gif",
            Self::File(format) => format.extensions().first().unwrap_or(&"txt"),
        }
    }

    /// The file's content. This may have to solve the puzzle.
    pub(crate) fn encode(
        &self,
        document: &Document,
        cancel: &AtomicBool,
    ) -> Result<Vec<u8>, Box<dyn Error>> {
        Ok(match self {
            Self::Still { format, is_solved, options } => {
                let solution = is_solved.then(|| solution(document, cancel)).transpose()?;
                render(document, solution.as_ref(), *format, options)?
            }
            Self::Animation(options) => animate(document, options, cancel)?.to_gif()?,
            Self::File(format) => format::write(std::slice::from_ref(document), *format)?,
        })
    }
}

fn solution(document: &Document, cancel: &AtomicBool) -> Result<Solution, Box<dyn Error>> {
    if let Some(drawn) = drawn_solution(&document.puzzle) {
        return Ok(drawn);
    }
    let hooks = Hooks::new().cancel_on(cancel);
    let mut outcome =
        Workspace::new().run_with(&document.puzzle, &Request::new(Goal::Solve), hooks)?;
    let why = outcome.message.unwrap_or_default();
    Ok(outcome.solutions.pop().ok_or_else(|| format!("there is no solution to draw: {why}"))?)
}
