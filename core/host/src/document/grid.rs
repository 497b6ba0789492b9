//! A rectangle of anything.

use std::ops::{Index, IndexMut};

use gridwright_core::{Cell, Size};

/// One item for each cell of a board, indexed by [`Cell`].
///
/// Indexing with a cell off the board panics, as with a slice; [`get`](Self::get) does not.
///
/// ```
/// use gridwright_core::{Cell, Size};
/// use gridwright_host::document::Grid;
///
/// let mut grid = Grid::from_fn(Size::of::<3, 2>(), |cell| cell.column());
/// grid[Cell::new(1, 0)] = 7;
/// assert_eq!(grid.rows().collect::<Vec<_>>(), [[0, 1, 2], [7, 1, 2]]);
/// assert_eq!(grid.get(Cell::new(2, 0)), None);
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Grid<T> {
    size: Size,
    items: Vec<T>,
}

impl<T> Grid<T> {
    /// A grid with the same item everywhere.
    pub fn filled(size: Size, item: T) -> Self
    where
        T: Clone,
    {
        Self { size, items: vec![item; size.area()] }
    }

    /// A grid whose items are made in reading order.
    pub fn from_fn(size: Size, item: impl FnMut(Cell) -> T) -> Self {
        let mut items = Vec::with_capacity(size.area());
        size.cells().map(item).for_each(|item| items.push(item));
        Self { size, items }
    }

    /// A grid of items in reading order, or `None` if there is not one for each cell.
    pub fn from_vec(size: Size, items: Vec<T>) -> Option<Self> {
        (items.len() == size.area()).then_some(Self { size, items })
    }

    /// A grid of items that the caller has counted.
    pub(crate) fn from_items(size: Size, items: Vec<T>) -> Self {
        assert_eq!(items.len(), size.area());
        Self { size, items }
    }

    /// The width and height.
    pub fn size(&self) -> Size {
        self.size
    }

    /// The item of a cell, or `None` off the board.
    pub fn get(&self, cell: Cell) -> Option<&T> {
        self.size.contains(cell).then(|| &self.items[self.size.index_of(cell)])
    }

    /// The items in reading order.
    pub fn items(&self) -> &[T] {
        &self.items
    }

    /// The rows from the top.
    pub fn rows(&self) -> impl DoubleEndedIterator<Item = &[T]> + ExactSizeIterator {
        self.items.chunks_exact(self.size.width())
    }

    /// Each cell with its item, in reading order.
    pub fn iter(&self) -> impl Iterator<Item = (Cell, &T)> {
        self.size.cells().zip(&self.items)
    }

    /// A grid of the same size with each item converted.
    pub fn map<U>(&self, convert: impl FnMut(&T) -> U) -> Grid<U> {
        Grid { size: self.size, items: self.items.iter().map(convert).collect() }
    }

    /// Each row as a string of one character for each item.
    pub(crate) fn spelled(&self, symbol: impl Fn(&T) -> char) -> impl Iterator<Item = String> {
        self.rows().map(move |row| row.iter().map(&symbol).collect())
    }

    #[track_caller]
    fn place_of(&self, cell: Cell) -> usize {
        assert!(self.size.contains(cell), "{cell} is off a board of {}", self.size);
        self.size.index_of(cell)
    }
}

impl<T> Index<Cell> for Grid<T> {
    type Output = T;

    #[track_caller]
    fn index(&self, cell: Cell) -> &T {
        &self.items[self.place_of(cell)]
    }
}

impl<T> IndexMut<Cell> for Grid<T> {
    #[track_caller]
    fn index_mut(&mut self, cell: Cell) -> &mut T {
        let place = self.place_of(cell);
        &mut self.items[place]
    }
}
