//! The words that people put above a list of clues or before a size.

use gridwright_core::Axis;

/// What a heading or a key says that its list is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Label {
    pub(crate) axis: Axis,
    pub(crate) trust: Trust,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Trust {
    /// Some call the rows' clues horizontal, and others those that stand side by side at the top.
    Direction,
    /// Where the clues are printed. A title may hold the same word.
    Place,
    Name,
}

/// The words for rows, then for columns. One that ends in `-` may go on in any way.
const WORDS: [(Trust, [&str; 2]); 3] = [
    (
        Trust::Name,
        [
            "r row- lines lignes zeile- fila- linha- righe rij rijen wiersz- radky строк- 行-",
            "c col cols colclu- colhint- colum- colon- colun- spalte- kolo- kolum- sloup- столб- 列-",
        ],
    ),
    (Trust::Place, ["left- side-", "top- up upper"]),
    (Trust::Direction, ["h hor horiz- across x", "v ver vert- down y"]),
];

/// The words of `rowClues`, `ROW_CLUES` or `[Row clues]`, in lower case.
fn words(key: &str) -> Vec<String> {
    const LONGEST_KEY: usize = 200;
    let (mut spaced, mut was_lower) = (String::new(), false);
    for letter in key.chars().take(LONGEST_KEY) {
        spaced.extend((was_lower && letter.is_uppercase()).then_some(' '));
        spaced.push(if letter.is_alphabetic() { letter } else { ' ' });
        was_lower = letter.is_lowercase();
    }
    spaced.split_whitespace().map(str::to_lowercase).collect()
}

fn is_among(word: &str, list: &str) -> bool {
    list.split(' ').any(|it| it.strip_suffix('-').map_or(it == word, |stem| word.starts_with(stem)))
}

impl Label {
    pub(crate) fn of(key: &str) -> Option<Self> {
        let mut words = words(key);
        // In a sentence, a lone letter is no name: `(c) 2001`.
        if words.len() > 2 || key.contains("(c)") {
            words.retain(|word| word.len() > 1);
        }
        let says = |list| words.iter().any(|word| is_among(word, list));
        let mut said = WORDS.iter().map(|&(trust, lists)| (trust, lists.map(says)));
        match said.find(|(_, says)| says.contains(&true))? {
            (trust, [true, false]) => Some(Self { axis: Axis::Row, trust }),
            (trust, [false, true]) => Some(Self { axis: Axis::Column, trust }),
            _ => None,
        }
    }
}

/// Whether a key states a size, and if so whether it counts the rows or the columns.
pub(crate) fn size_key(key: &str) -> Option<Option<Axis>> {
    const FILLERS: &str = "grid board puzzle count num number of nb n";
    let mut words = words(key);
    words.retain(|word| !is_among(word, FILLERS));
    let [word] = &words[..] else { return None };
    match word.strip_prefix("num").or(word.strip_prefix('n')).unwrap_or(word) {
        "height" | "rows" | "row" => Some(Some(Axis::Row)),
        "width" | "columns" | "column" | "cols" | "col" => Some(Some(Axis::Column)),
        "size" | "dimension" | "dimensions" | "dim" | "dims" => Some(None),
        _ => None,
    }
}
