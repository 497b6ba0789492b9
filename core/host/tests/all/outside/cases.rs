//! Seeded puzzles with few solutions or none, and the core's solvers at work on them.

use fastrand::Rng;
use gridwright_core::nonogram::Block;
use gridwright_core::{
    Axis, Cell, Event, Line, Size, Solve, Stage, Step, UNKNOWN, binary, kakuro, nonogram, runs,
};
use gridwright_host::document::{
    Binary, Colour, Grid, Kind, Nonogram, Puzzle, Runs, Solution, Square, SumBoard,
};

/// A search stops once it has listed this many solutions.
pub(super) const MOST_LISTED: usize = 6;

/// How the core's solver is run.
#[derive(Clone, Copy, Debug)]
pub(super) struct Setting {
    /// The bytes lent beyond the least.
    pub(super) spare: usize,
    /// Odd variants start to learn as soon as line logic stalls.
    pub(super) variant: u32,
    /// The search is given up after this many budget units.
    pub(super) work: u32,
}

impl Setting {
    pub(super) const fn roomy(work: u32) -> Self {
        Self { spare: 4 << 20, variant: 1, work }
    }
}

/// What a search came to.
#[derive(Debug, Default)]
pub(super) struct Listing {
    pub(super) solutions: Vec<Solution>,
    /// The solver says that there is no other.
    pub(super) is_complete: bool,
    /// The conflicts that clause learning met; `None` if it never began.
    pub(super) conflicts: Option<u64>,
}

pub(super) fn search(puzzle: &Puzzle, setting: Setting) -> Listing {
    with_solver(puzzle, setting, |solver| list(solver, setting.work))
}

/// Whether the first stage after line logic is learning, which it is if the clauses fit.
pub(super) fn starts_learning(puzzle: &Puzzle, spare: usize) -> bool {
    with_solver(puzzle, Setting { spare, variant: 1, work: 0 }, |solver| {
        while solver.effort().deepest <= Some(Stage::LineLogic) && solver.step(0) == Step::Working {
        }
        solver.effort().deepest == Some(Stage::Learning)
    })
}

fn with_solver<T>(puzzle: &Puzzle, setting: Setting, work: impl Fn(&mut dyn Solve) -> T) -> T {
    macro_rules! by {
        ($family:ident, $view:expr, $($shape:expr),*) => {{
            let bytes = <$family::Solver>::memory_needed($($shape),*) + setting.spare;
            let mut memory = vec![0x5a5a_a5a5_3c3c_c3c3; bytes.div_ceil(8)];
            let mut solver = <$family::Solver>::new($view, &mut memory).unwrap();
            solver.vary(setting.variant);
            work(&mut solver)
        }};
    }
    let flat = |givens: &Grid<Option<u8>>| givens.map(|given| given.unwrap_or(UNKNOWN));
    let size = puzzle.size();
    match puzzle {
        Puzzle::Nonogram(it) => {
            let (mut blocks, mut ends) = (Vec::<Block>::new(), Vec::new());
            for line in size.lines() {
                blocks.extend(it.clue(line));
                ends.push(blocks.len() as u32);
            }
            let (givens, colours) = (flat(&it.givens), it.palette.len() - 1);
            let view = nonogram::Puzzle::new(size, colours, &blocks, &ends).unwrap();
            by!(nonogram, view.with_givens(givens.items()).unwrap(), size, colours)
        }
        Puzzle::Runs(it) => {
            let counts: Vec<_> = it.rows.iter().chain(&it.columns).map(|&it| it as u8).collect();
            let (view, givens) = (runs::Puzzle::new(size, &counts).unwrap(), flat(&it.givens));
            by!(runs, view.with_givens(givens.items()).unwrap(), size)
        }
        Puzzle::Binary(it) => {
            let givens = flat(&it.givens);
            let view = binary::Puzzle::new(size, givens.items()).unwrap();
            by!(binary, view.with_distinct_lines(it.distinct_lines != Some(false)), size)
        }
        Puzzle::Kakuro(it) => {
            let byte = |number: Option<u64>| number.map(|number| number as u8);
            let squares = it.squares.map(|&square| match square {
                Square::Black { down, across } => {
                    kakuro::Square::Black { down: byte(down), across: byte(across) }.to_bytes()
                }
                Square::White(given) => kakuro::Square::White(byte(given)).to_bytes(),
            });
            let view = kakuro::Puzzle::new(size, squares.items()).unwrap();
            by!(kakuro, view, size, view.white_cells(), view.run_count())
        }
        _ => unreachable!("the other families learn no clauses"),
    }
}

fn list(solver: &mut dyn Solve, work: u32) -> Listing {
    const BUDGET: u32 = 1000;
    let mut listing = Listing::default();
    for _ in 0..work / BUDGET {
        let step = solver.step_observed(BUDGET, &mut |event| match event {
            Event::Stage(Stage::Learning) => _ = listing.conflicts.get_or_insert(0),
            Event::Contradiction(None) => listing.conflicts = listing.conflicts.map(|it| it + 1),
            _ => {}
        });
        match step {
            Step::Working => {}
            Step::Solution => {
                let solution = Grid::from_fn(solver.size(), |cell| solver.value(cell).unwrap());
                listing.solutions.push(solution);
            }
            step => assert_eq!(step, Step::Exhausted),
        }
        listing.is_complete = step == Step::Exhausted;
        if listing.is_complete || listing.solutions.len() == MOST_LISTED {
            break;
        }
    }
    listing
}

/// A random board's clues, with cells given until its solutions can all be listed.
pub(super) fn nearly_unique(
    kind: Kind,
    size: Size,
    work: u32,
    rng: &mut Rng,
) -> (Puzzle, Solution) {
    let (mut puzzle, board) = planted(kind, size, rng);
    let cells = open_cells(&puzzle);
    let share = match kind {
        Kind::Runs => 0.4,
        Kind::Binary => 0.15,
        _ => 0.0,
    };
    for &cell in cells.iter().filter(|_| rng.f32() < share) {
        give(&mut puzzle, cell, board[cell]);
    }
    loop {
        let listing = search(&puzzle, Setting::roomy(work));
        if listing.is_complete {
            assert!(listing.solutions.contains(&board), "the planted solution was missed");
            return (puzzle, board);
        }
        // Give cells in which the other solutions differ or, if none was found in time, any.
        let differs = |&&cell: &&Cell| listing.solutions.iter().any(|it| it[cell] != board[cell]);
        let mut wanted: Vec<_> = cells.iter().filter(differs).collect();
        if wanted.is_empty() {
            wanted.extend(&cells);
        }
        rng.shuffle(&mut wanted);
        for &&cell in &wanted[..wanted.len().div_ceil(40)] {
            give(&mut puzzle, cell, board[cell]);
        }
    }
}

/// Gives a cell a wrong value that line logic does not refute, if it finds one.
pub(super) fn near_miss(puzzle: &Puzzle, board: &Solution, rng: &mut Rng) -> Puzzle {
    let (mut spoilt, mut cells) = (puzzle.clone(), open_cells(puzzle));
    rng.shuffle(&mut cells);
    for &cell in cells.iter().take(20) {
        let wrong = match puzzle.kind() {
            Kind::Kakuro => board[cell] % 9 + 1,
            _ => u64::from(board[cell] == 0),
        };
        spoilt = puzzle.clone();
        give(&mut spoilt, cell, wrong);
        if !search(&spoilt, Setting::roomy(1000)).is_complete {
            break;
        }
    }
    spoilt
}

/// A random board, and its clues.
pub(super) fn planted(kind: Kind, size: Size, rng: &mut Rng) -> (Puzzle, Solution) {
    let (density, colours) = (0.3 + 0.2 * rng.f32(), [1, 1, 2, 3][rng.usize(..4)]);
    let mut picture = |colours| {
        Grid::from_fn(size, |_| if rng.f32() < density { rng.u8(1..=colours) } else { 0 })
    };
    match kind {
        Kind::Nonogram => {
            let (picture, palette) = (picture(colours), vec![Colour::BLACK; 1 + colours as usize]);
            let board = picture.map(|&value| value.into());
            (Puzzle::Nonogram(Nonogram::from_picture(picture, palette)), board)
        }
        Kind::Runs => {
            let picture = picture(1);
            let board = picture.map(|&value| value.into());
            (Puzzle::Runs(Runs::from_picture(picture)), board)
        }
        Kind::Binary => planted_binary(size, rng),
        _ => planted_kakuro(size, rng),
    }
}

fn planted_binary(size: Size, rng: &mut Rng) -> (Puzzle, Solution) {
    loop {
        let mut blank = Binary::new(Grid::filled(size, None));
        blank.distinct_lines = Some(rng.bool());
        let blank = Puzzle::Binary(blank);
        let mut sprinkled = blank.clone();
        for cell in size.cells() {
            if rng.u8(..20) == 0 {
                give(&mut sprinkled, cell, rng.u64(..2));
            }
        }
        if let Some(board) = search(&sprinkled, Setting::roomy(200_000)).solutions.pop() {
            return (blank, board);
        }
    }
}

/// A cell is black by chance, or when its runs have left it no digit. A few clues are left out.
fn planted_kakuro(size: Size, rng: &mut Rng) -> (Puzzle, Solution) {
    let (mut board, black) = (Grid::filled(size, 0), 0.2 + 0.15 * rng.f32());
    for cell in size.cells().filter(|cell| cell.row() > 0 && cell.column() > 0) {
        let left = (0..cell.column()).rev().map(|column| board[Cell::new(cell.row(), column)]);
        let above = (0..cell.row()).rev().map(|row| board[Cell::new(row, cell.column())]);
        let used: Vec<_> =
            left.take_while(|&it| it > 0).chain(above.take_while(|&it| it > 0)).collect();
        let free: Vec<_> = (1..=9).filter(|digit| !used.contains(digit)).collect();
        board[cell] = rng.choice(free).filter(|_| rng.f32() > black).unwrap_or(0);
    }
    let mut clue = |cell, axis| {
        let onwards = Line::new(axis, cell, Size::MAX_SIDE);
        let digits = onwards.cells().skip(1).map_while(|it| board.get(it).filter(|&&it| it > 0));
        Some(digits.sum()).filter(|&sum| sum > 0 && rng.u8(..30) > 0)
    };
    let squares = Grid::from_fn(size, |cell| match board[cell] {
        0 => Square::Black { down: clue(cell, Axis::Column), across: clue(cell, Axis::Row) },
        _ => Square::White(None),
    });
    (Puzzle::Kakuro(SumBoard::new(squares)), board)
}

/// The cells to be filled that are not given.
pub(super) fn open_cells(puzzle: &Puzzle) -> Vec<Cell> {
    let is_open = |&cell: &Cell| match puzzle {
        Puzzle::Nonogram(Nonogram { givens, .. })
        | Puzzle::Runs(Runs { givens, .. })
        | Puzzle::Binary(Binary { givens, .. }) => givens[cell].is_none(),
        Puzzle::Kakuro(board) => board.squares[cell] == Square::White(None),
        _ => false,
    };
    puzzle.size().cells().filter(is_open).collect()
}

pub(super) fn give(puzzle: &mut Puzzle, cell: Cell, value: u64) {
    match puzzle {
        Puzzle::Nonogram(Nonogram { givens, .. })
        | Puzzle::Runs(Runs { givens, .. })
        | Puzzle::Binary(Binary { givens, .. }) => givens[cell] = Some(value as u8),
        Puzzle::Kakuro(board) => board.squares[cell] = Square::White(Some(value)),
        _ => {}
    }
}
