//! Checking what gridwright printed, before any time counts.

use gridwright_core::Cell;
use gridwright_host::document::{Ends, Grid, Puzzle, Solution, Tour};
use gridwright_host::solve::verify;
use serde_json::Value;

use crate::Result;
use crate::sets::Known;

/// Checks one JSON record against the rules and what is known.
pub(crate) fn check(record: &Value, puzzle: &Puzzle, known: Known) -> Result<()> {
    if matches!(known, Known::NothingForced) {
        let advice = &record["hints"][0]["advice"];
        return if advice == "choice" {
            Ok(())
        } else {
            Err(format!("wrong hint: {advice}").into())
        };
    }
    let verdict = record["verdict"].as_str().ok_or("there is no verdict")?;
    let listed = record["solutions"].as_array().ok_or("there is no list of solutions")?;
    for solution in listed {
        verify(puzzle, &grid(solution, puzzle).ok_or("a solution is malformed")?)?;
    }
    let has_evidence = match verdict {
        "solved" | "unique" => listed.len() == 1,
        "multiple" => listed.len() == 2 && listed[0] != listed[1],
        "none" | "counted" | "unknown" => listed.is_empty(),
        _ => false,
    };
    let is_as_known = match known {
        _ if verdict == "unknown" => true,
        Known::Nothing | Known::NothingForced => true,
        Known::Solvable => !listed.is_empty(),
        Known::Unique => verdict == "unique",
        Known::LineSolvable => verdict == "unique" && record["line_solvable"] == true,
        Known::Count(count) => record["count"] == count,
    };
    if !has_evidence || !is_as_known {
        let (count, message) = (&record["count"], &record["message"]);
        return Err(format!("wrong answer: {verdict}, count {count}, message {message}").into());
    }
    Ok(())
}

fn grid(solution: &Value, puzzle: &Puzzle) -> Option<Solution> {
    let number = |value: &Value| value.as_u64().or_else(|| value.as_str()?.parse().ok());
    let row = |row: &Value| row.as_array()?.iter().map(number).collect::<Option<Vec<_>>>();
    let rows = solution.as_array()?.iter().map(row).collect::<Option<Vec<_>>>()?;
    match puzzle {
        Puzzle::Tour(tour) => exits(&rows, tour),
        _ => Grid::from_vec(puzzle.size(), rows.concat()),
    }
}

/// A tour's `[row, column]` cells as the sides by which it leaves each.
fn exits(path: &[Vec<u64>], tour: &Tour) -> Option<Solution> {
    let cell = |place: &Vec<u64>| {
        Some(Cell::new(
            place.first()?.checked_sub(1)? as usize,
            place.get(1)?.checked_sub(1)? as usize,
        ))
    };
    let on_board = |place| cell(place).filter(|&cell| tour.holes.size().contains(cell));
    let mut cells = path.iter().map(on_board).collect::<Option<Vec<_>>>()?;
    cells.extend(cells.first().copied().filter(|_| tour.ends == Ends::Closed));
    let mut grid = Grid::filled(tour.holes.size(), 0);
    for (from, to) in cells.windows(2).flat_map(|step| [(step[0], step[1]), (step[1], step[0])]) {
        let towards = (
            to.row() as isize - from.row() as isize,
            to.column() as isize - from.column() as isize,
        );
        grid[from] +=
            1 << [(-1, 0), (0, 1), (1, 0), (0, -1)].iter().position(|&side| side == towards)?;
    }
    Some(grid)
}
