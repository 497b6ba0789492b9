// Gridwright for C99 and C++11. Made by cbindgen from the gridwright-ffi crate: do not edit.
//
// A puzzle comes as a packet of bytes, which `gridwright convert` writes. Name a method, lend it
// memory with `gridwright_start`, call `gridwright_step` until it gives something other than
// WORKING, and read the cells with `gridwright_value`.
//
// To let someone play it, name a family's rules and call `gridwright_game_start`. Hints come from
// `gridwright_hint_start`, and new puzzles from `gridwright_generator_start`.
//
// Nothing is allocated and nothing is freed. No result may be written into memory that is lent.
// A null or misaligned pointer is an error, and a call that fails leaves its result unwritten
// unless it says otherwise.
//
// Later versions keep every name, value, signature and struct layout in this file. They may add
// families, methods, functions and errors, under the prefixes gridwright_, Gridwright and
// GRIDWRIGHT_. They may need other amounts of memory, so ask `gridwright_memory_needed`.

#ifndef GRIDWRIGHT_H
#define GRIDWRIGHT_H

#include <stddef.h>
#include <stdint.h>

// In a square's flags: a value is given or entered.
#define GRIDWRIGHT_SQUARE_HAS_VALUE 1

// In a square's flags: it is the puzzle's. With no value, it is a black square or a hole.
#define GRIDWRIGHT_SQUARE_GIVEN 2

// In a square's flags: it takes part in breaking a rule, as one of three equal neighbours, a
// repeated digit or entry, or a tour's fork, dead end or early end.
#define GRIDWRIGHT_SQUARE_AT_FAULT 4

// In a square's flags: the tour has to start or stop here.
#define GRIDWRIGHT_SQUARE_END 8

// In a game's flags: the board is a solution. A picture's background need not be crossed out.
#define GRIDWRIGHT_GAME_WON 1

// In a game's flags: a line is broken or a square at fault.
#define GRIDWRIGHT_GAME_HAS_FAULTS 2

// In a game's flags: no two rows and no two columns of a binary puzzle may be equal.
#define GRIDWRIGHT_GAME_DISTINCT_LINES 4

// In a game's flags: the tour has to be a loop.
#define GRIDWRIGHT_GAME_CLOSED_TOUR 8

// In a recipe's flags: a binary puzzle's rows, and its columns, may be equal.
#define GRIDWRIGHT_RECIPE_EQUAL_LINES 1

// The bytes at the start of a packet from which `gridwright_packet_length` reads its length.
#define GRIDWRIGHT_HEADER_BYTES 8

// The first part of the version that this header belongs to.
#define GRIDWRIGHT_VERSION_MAJOR 0

// The second part.
#define GRIDWRIGHT_VERSION_MINOR 1

// The third part.
#define GRIDWRIGHT_VERSION_PATCH 0

// All three as one number, to compare: version 1.2.3 is 10203.
#define GRIDWRIGHT_VERSION (((GRIDWRIGHT_VERSION_MAJOR * 10000) + (GRIDWRIGHT_VERSION_MINOR * 100)) + GRIDWRIGHT_VERSION_PATCH)

// What a call came to. Every error is negative, and later versions may add more: test for `< 0`.
// A function that succeeds gives `OK`, unless it lists other statuses.
enum GridwrightStatus
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : int32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // The call did what was asked.
  GRIDWRIGHT_STATUS_OK = 0,
  // The budget is spent. Step again.
  GRIDWRIGHT_STATUS_WORKING = 1,
  // The solver holds a new solution. Read it, or step again for the next.
  GRIDWRIGHT_STATUS_SOLUTION = 2,
  // There is no further solution, so the count is complete.
  GRIDWRIGHT_STATUS_EXHAUSTED = 3,
  // The method may not guess and can deduce no more. The decided cells can be read.
  GRIDWRIGHT_STATUS_STALLED = 4,
  // There was nothing to do, so the game is as it was.
  GRIDWRIGHT_STATUS_UNCHANGED = 5,
  // A pointer is null.
  GRIDWRIGHT_STATUS_NULL = -1,
  // A pointer is not aligned for its type, or the memory to 8 bytes.
  GRIDWRIGHT_STATUS_MISALIGNED = -2,
  // The memory, or the room for a result, is too small.
  GRIDWRIGHT_STATUS_TOO_SMALL = -3,
  // The bytes do not start as a packet does.
  GRIDWRIGHT_STATUS_NOT_A_PACKET = -4,
  // The packet or the save is of a version that came after this library.
  GRIDWRIGHT_STATUS_NEWER_VERSION = -5,
  // The bytes end before the packet or the save does.
  GRIDWRIGHT_STATUS_TRUNCATED = -6,
  // The checksum does not match, or the packet or the save cannot be as it says.
  GRIDWRIGHT_STATUS_DAMAGED = -7,
  // The packet is whole, but what it holds is no puzzle.
  GRIDWRIGHT_STATUS_BAD_PUZZLE = -8,
  // The puzzle is of another family than the method, the rules or the hints.
  GRIDWRIGHT_STATUS_OTHER_FAMILY = -9,
  // The pointer is not to a solver, game, hinter or generator that was started there.
  GRIDWRIGHT_STATUS_NOT_STARTED = -10,
  // The cell is off the board, or there is no such line, colour or item of a list.
  GRIDWRIGHT_STATUS_OUT_OF_RANGE = -11,
  // The cell's value, the count, the hint or the puzzle is not known yet.
  GRIDWRIGHT_STATUS_UNDECIDED = -12,
  // The board as it stands is no solution.
  GRIDWRIGHT_STATUS_NOT_SOLVED = -13,
  // Something that the call reads or writes lies in the memory that is lent.
  GRIDWRIGHT_STATUS_OVERLAP = -14,
  // The solver met an index out of range, and gives no verdict. Either something else has
  // written to the lent memory, or this is a bug in Gridwright.
  GRIDWRIGHT_STATUS_FAULTY = -15,
  // The cell, or the other end of a step, is a given, a black square or a hole.
  GRIDWRIGHT_STATUS_GIVEN = -16,
  // The puzzle has no such value, or its family no such move.
  GRIDWRIGHT_STATUS_NO_SUCH_MOVE = -17,
  // The bytes do not start as a saved game does.
  GRIDWRIGHT_STATUS_NOT_A_SAVE = -18,
  // The save is whole, but of another puzzle.
  GRIDWRIGHT_STATUS_OTHER_PUZZLE = -19,
  // The recipe asks for a size, colours, a difficulty or flags that the family cannot have.
  GRIDWRIGHT_STATUS_BAD_RECIPE = -20,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum GridwrightStatus GridwrightStatus;
#else
typedef int32_t GridwrightStatus;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// How a line stands against its rule, taken alone.
enum GridwrightStanding
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // It can be completed, and is not met yet.
  GRIDWRIGHT_STANDING_OPEN = 0,
  // It needs nothing more. In a picture, any cell of it that is untouched has to be background.
  GRIDWRIGHT_STANDING_MET = 1,
  // It cannot be completed; or it equals another line of a binary puzzle and may not.
  GRIDWRIGHT_STANDING_BROKEN = 2,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum GridwrightStanding GridwrightStanding;
#else
typedef uint32_t GridwrightStanding;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// The kinds of hint. Later versions may add more.
enum GridwrightAdvice
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // The moves hold in every solution that keeps the player's marks.
  GRIDWRIGHT_ADVICE_DEDUCTION = 1,
  // Nothing more is forced. The moves hold in some solutions and not in others.
  GRIDWRIGHT_ADVICE_CHOICE = 2,
  // The puzzle has a solution, but none that keeps the player's marks.
  GRIDWRIGHT_ADVICE_MISTAKE = 3,
  // The board is a solution.
  GRIDWRIGHT_ADVICE_SOLVED = 4,
  // The puzzle has no solution, whatever the player does.
  GRIDWRIGHT_ADVICE_UNSOLVABLE = 5,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum GridwrightAdvice GridwrightAdvice;
#else
typedef uint32_t GridwrightAdvice;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// The rule behind a deduction. Later versions may add more.
enum GridwrightTechnique
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // The hint is no deduction.
  GRIDWRIGHT_TECHNIQUE_NONE = 0,
  // Nonogram, runs: the clue asks for nothing.
  GRIDWRIGHT_TECHNIQUE_EMPTY_LINE = 1,
  // Nonogram: every block is in place, so the rest is empty.
  GRIDWRIGHT_TECHNIQUE_FINISHED_LINE = 2,
  // Nonogram, runs: the clue takes the whole line.
  GRIDWRIGHT_TECHNIQUE_FULL_LINE = 3,
  // Nonogram: a block covers some cells wherever it starts.
  GRIDWRIGHT_TECHNIQUE_OVERLAP = 4,
  // Nonogram: a cell's row and column have no colour in common.
  GRIDWRIGHT_TECHNIQUE_NO_SHARED_COLOUR = 5,
  // Nonogram: a block is as long as it can be, so it ends there.
  GRIDWRIGHT_TECHNIQUE_COMPLETE_BLOCK = 6,
  // Nonogram: no block fits between two empty cells.
  GRIDWRIGHT_TECHNIQUE_GAP_TOO_SMALL = 7,
  // Nonogram: the marks leave a block so little room that it covers some cells.
  GRIDWRIGHT_TECHNIQUE_CONFINED_BLOCK = 8,
  // Nonogram: no block, or none of some colour, reaches a cell.
  GRIDWRIGHT_TECHNIQUE_OUT_OF_REACH = 9,
  // Runs: every run has been found.
  GRIDWRIGHT_TECHNIQUE_ALL_RUNS_FOUND = 10,
  // Runs: the clue needs every run that still fits.
  GRIDWRIGHT_TECHNIQUE_EVERY_RUN_NEEDED = 11,
  // Binary: the cells beside two equal ones take the other value.
  GRIDWRIGHT_TECHNIQUE_PAIR = 12,
  // Binary: the cell between two equal ones takes the other value.
  GRIDWRIGHT_TECHNIQUE_SANDWICH = 13,
  // Binary: a line has all its 0s or all its 1s.
  GRIDWRIGHT_TECHNIQUE_COUNT_REACHED = 14,
  // Binary: a line may not become a copy of a finished one.
  GRIDWRIGHT_TECHNIQUE_DISTINCT_LINES = 15,
  // Kakuro, XOR Kakuro: a run has one cell left.
  GRIDWRIGHT_TECHNIQUE_LAST_CELL = 16,
  // Kakuro: the two runs through a cell have one digit in common.
  GRIDWRIGHT_TECHNIQUE_CROSSING_RUNS = 17,
  // Kakuro: only one set of digits makes a run's sum.
  GRIDWRIGHT_TECHNIQUE_ONLY_DIGIT_SET = 18,
  // Kakuro: some digits are in no set that makes a run's sum, or are in the run already.
  GRIDWRIGHT_TECHNIQUE_UNUSABLE_DIGITS = 19,
  // Kakuro: a run needs a digit that only one of its cells can take.
  GRIDWRIGHT_TECHNIQUE_HIDDEN_DIGIT = 20,
  // XOR Kakuro: an entry is the only link between two groups of runs.
  GRIDWRIGHT_TECHNIQUE_ONLY_LINK = 21,
  // Tour: a cell has no neighbour to spare.
  GRIDWRIGHT_TECHNIQUE_TWO_NEIGHBOURS = 22,
  // Tour: a cell has its steps and takes no more.
  GRIDWRIGHT_TECHNIQUE_FULL_CELL = 23,
  // Tour: a step would finish the tour too soon.
  GRIDWRIGHT_TECHNIQUE_NO_EARLY_LOOP = 24,
  // What all the ways of completing one line agree on.
  GRIDWRIGHT_TECHNIQUE_LINE_LOGIC = 25,
  // A value is tried, and followed to a contradiction.
  GRIDWRIGHT_TECHNIQUE_TRIAL = 26,
  // A search finds no solution with any other value.
  GRIDWRIGHT_TECHNIQUE_SEARCH = 27,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum GridwrightTechnique GridwrightTechnique;
#else
typedef uint32_t GridwrightTechnique;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// A family of puzzles, and what its cells' values mean. Later versions may add more.
enum GridwrightFamily
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // A value is a colour, and 0 the background.
  GRIDWRIGHT_FAMILY_NONOGRAM = 1,
  // A value is 0 for white or 1 for black.
  GRIDWRIGHT_FAMILY_RUNS = 2,
  // A value is 0 or 1.
  GRIDWRIGHT_FAMILY_BINARY = 3,
  // A value is a digit, or 0 in a black square.
  GRIDWRIGHT_FAMILY_KAKURO = 4,
  // A value is an entry of up to 60 bits, or 0 in a black square.
  GRIDWRIGHT_FAMILY_XOR_KAKURO = 5,
  // A value sums the sides by which the tour leaves the cell: 1 up, 2 right, 4 down, 8 left.
  GRIDWRIGHT_FAMILY_TOUR = 6,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum GridwrightFamily GridwrightFamily;
#else
typedef uint32_t GridwrightFamily;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// What a move does to a cell, with a `value`. Later versions may add more.
enum GridwrightAction
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // Enters the value in place of whatever was there. On a tour, draws these sides and no others.
  GRIDWRIGHT_ACTION_ENTER = 1,
  // Marks a picture's cell as background, which is to enter 0. It takes no value.
  GRIDWRIGHT_ACTION_CROSS_OUT = 2,
  // Takes away the entry and the pencil marks. It takes no value.
  GRIDWRIGHT_ACTION_CLEAR = 3,
  // Pencils the value in, or rubs it out if it is there. An entry goes.
  GRIDWRIGHT_ACTION_PENCIL = 4,
  // Makes the value the cell's whole `pencil`, less whatever the cell cannot hold.
  GRIDWRIGHT_ACTION_SET_PENCIL = 5,
  // On a tour, draws the step through one side: 1 up, 2 right, 4 down or 8 left.
  GRIDWRIGHT_ACTION_DRAW_STEP = 6,
  // On a tour, crosses out the step through one side.
  GRIDWRIGHT_ACTION_CROSS_OUT_STEP = 7,
  // On a tour, leaves the step through one side unmarked.
  GRIDWRIGHT_ACTION_ERASE_STEP = 8,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum GridwrightAction GridwrightAction;
#else
typedef uint32_t GridwrightAction;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// The direction of a line.
enum GridwrightAxis
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // No line but a single cell.
  GRIDWRIGHT_AXIS_NONE = 0,
  // Left to right.
  GRIDWRIGHT_AXIS_ROW = 1,
  // Top to bottom.
  GRIDWRIGHT_AXIS_COLUMN = 2,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum GridwrightAxis GridwrightAxis;
#else
typedef uint32_t GridwrightAxis;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// The reasoning that a new puzzle takes. A board too small for it gets an easier puzzle.
enum GridwrightDifficulty
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // The simplest rules are enough.
  GRIDWRIGHT_DIFFICULTY_EASY = 1,
  // It takes full reasoning about a line, one line at a time.
  GRIDWRIGHT_DIFFICULTY_MEDIUM = 2,
  // Somewhere a value has to be tried and refuted.
  GRIDWRIGHT_DIFFICULTY_HARD = 3,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum GridwrightDifficulty GridwrightDifficulty;
#else
typedef uint32_t GridwrightDifficulty;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// A puzzle and a player's board. It lies in the lent memory, which must not move or change while
// it is in use. To abandon it, just reuse the memory.
typedef struct GridwrightGame GridwrightGame;

// A puzzle in the making. It lies in the lent memory, on the terms of a `GridwrightSolver`.
typedef struct GridwrightGenerator GridwrightGenerator;

// The search for one hint. It lies in the lent memory, on the terms of a `GridwrightSolver`.
typedef struct GridwrightHinter GridwrightHinter;

// A way to hint at one family. Link with `--gc-sections`, and those not named take no flash.
//
// The plain one has a true hint for every position. `_LOGIC` takes less flash and memory. On a
// puzzle that line logic cannot finish, it notices a mistake only once that breaks a rule, and it
// may stall.
typedef struct GridwrightHints GridwrightHints;

// A way to make one family's puzzles. Link with `--gc-sections`, and those not named take no flash.
typedef struct GridwrightMaker GridwrightMaker;

// A way to solve one family. Link with `--gc-sections`, and methods not named take no flash.
//
// The plain method gives a true verdict for every puzzle. `_LOGIC` never guesses, so it may
// stall. `_FULL` takes more flash, and turns spare memory into speed on hard puzzles.
typedef struct GridwrightMethod GridwrightMethod;

// One family's rules of play. Link with `--gc-sections`, and those not named take no flash.
typedef struct GridwrightRules GridwrightRules;

// A solver at work. It lies in the lent memory, which must not move or change while it is in use.
// To abandon it, just reuse the memory. Solvers share nothing, so each may have its own thread.
typedef struct GridwrightSolver GridwrightSolver;

// What stands in a cell. This struct never grows, but later versions may add flags.
typedef struct GridwrightSquare {
  // The value, as `GridwrightFamily` defines it; 0 if there is none.
  uint64_t value;
  // Bit `v` for each value `v` that is pencilled in. On an XOR Kakuro it is one pencilled
  // number, and on a tour the sum of the sides that are crossed out.
  uint64_t pencil;
  // A sum of `GRIDWRIGHT_SQUARE_` flags.
  uint32_t flags;
  // The digits that each of a Kakuro square's two runs allows there, as bit `d` for digit `d`.
  uint32_t candidates;
} GridwrightSquare;

// A whole row or column, a run of a Kakuro or an XOR Kakuro, or one cell. This struct never grows.
typedef struct GridwrightLine {
  // A `GridwrightAxis`.
  uint32_t axis;
  // The row of the first cell.
  uint32_t row;
  // The column of the first cell.
  uint32_t column;
  // The number of cells.
  uint32_t length;
} GridwrightLine;

// One number of a clue. This struct never grows.
typedef struct GridwrightClue {
  // A block's length, a line's number of runs, or a run's sum or XOR. A block whose length is
  // hidden has 0.
  uint64_t number;
  // A block's colour, from 1; 0 in other families.
  uint32_t colour;
  // 1 for a block that is painted in full and can lie nowhere else, and for any other clue that
  // is met; else 0.
  uint32_t is_settled;
} GridwrightClue;

// What a game's history holds. This struct never grows.
typedef struct GridwrightReach {
  // 1 if there is a step to undo, else 0.
  uint32_t can_undo;
  // 1 if there is a step to redo, else 0.
  uint32_t can_redo;
  // The checkpoints that can still be reverted to.
  uint32_t checkpoints;
} GridwrightReach;

// The puzzle to make. It is the same on every machine, but a later version may make another from
// it: to keep a puzzle, keep its packet. This struct never grows, but later versions may add flags.
typedef struct GridwrightRecipe {
  // Chooses among the puzzles of this kind.
  uint64_t seed;
  // The number of columns; for a Kakuro or an XOR Kakuro, with the border of clues.
  uint32_t width;
  // The number of rows, likewise.
  uint32_t height;
  // A nonogram's number of colours besides the background, from 1. Other families ignore it.
  uint32_t colours;
  // A `GridwrightDifficulty`.
  uint32_t difficulty;
  // A sum of `GRIDWRIGHT_RECIPE_` flags.
  uint32_t flags;
} GridwrightRecipe;

// What a hint says. This struct never grows.
typedef struct GridwrightHint {
  // The kind of hint.
  GridwrightAdvice advice;
  // The rule behind it.
  GridwrightTechnique technique;
} GridwrightHint;

// The arguments of a `gridwright_game_move`. This struct never grows.
typedef struct GridwrightMove {
  // The value to enter, the values that are left to pencil in, or the side of a step.
  uint64_t value;
  // The cell's row.
  uint32_t row;
  // The cell's column.
  uint32_t column;
  // A `GridwrightAction`: `ENTER`, `SET_PENCIL`, `DRAW_STEP` or `CROSS_OUT_STEP`.
  uint32_t action;
} GridwrightMove;

// What a packet holds. This struct never grows: further facts come as further functions.
typedef struct GridwrightInfo {
  // The family.
  GridwrightFamily family;
  // The number of columns.
  uint32_t width;
  // The number of rows.
  uint32_t height;
  // A nonogram's number of colours besides the background; otherwise 0.
  uint32_t colours;
} GridwrightInfo;

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

// Plays a nonogram.
extern const struct GridwrightRules GRIDWRIGHT_NONOGRAM_RULES;

// Plays a run-count nonogram.
extern const struct GridwrightRules GRIDWRIGHT_RUNS_RULES;

// Plays a binary puzzle.
extern const struct GridwrightRules GRIDWRIGHT_BINARY_RULES;

// Plays a Kakuro.
extern const struct GridwrightRules GRIDWRIGHT_KAKURO_RULES;

// Plays an XOR Kakuro.
extern const struct GridwrightRules GRIDWRIGHT_XOR_KAKURO_RULES;

// Draws a tour.
extern const struct GridwrightRules GRIDWRIGHT_TOUR_RULES;

// Makes a nonogram.
extern const struct GridwrightMaker GRIDWRIGHT_NONOGRAM_MAKER;

// Makes a run-count nonogram.
extern const struct GridwrightMaker GRIDWRIGHT_RUNS_MAKER;

// Makes a binary puzzle.
extern const struct GridwrightMaker GRIDWRIGHT_BINARY_MAKER;

// Makes a Kakuro.
extern const struct GridwrightMaker GRIDWRIGHT_KAKURO_MAKER;

// Makes an XOR Kakuro.
extern const struct GridwrightMaker GRIDWRIGHT_XOR_KAKURO_MAKER;

// Makes a board with one closed tour.
extern const struct GridwrightMaker GRIDWRIGHT_TOUR_MAKER;

// Hints at a nonogram.
extern const struct GridwrightHints GRIDWRIGHT_NONOGRAM_HINTS;

// Hints at a nonogram without searching.
extern const struct GridwrightHints GRIDWRIGHT_NONOGRAM_HINTS_LOGIC;

// Hints at a run-count nonogram.
extern const struct GridwrightHints GRIDWRIGHT_RUNS_HINTS;

// Hints at a run-count nonogram without searching.
extern const struct GridwrightHints GRIDWRIGHT_RUNS_HINTS_LOGIC;

// Hints at a binary puzzle.
extern const struct GridwrightHints GRIDWRIGHT_BINARY_HINTS;

// Hints at a binary puzzle without searching.
extern const struct GridwrightHints GRIDWRIGHT_BINARY_HINTS_LOGIC;

// Hints at a Kakuro.
extern const struct GridwrightHints GRIDWRIGHT_KAKURO_HINTS;

// Hints at a Kakuro without searching.
extern const struct GridwrightHints GRIDWRIGHT_KAKURO_HINTS_LOGIC;

// Hints at an XOR Kakuro.
extern const struct GridwrightHints GRIDWRIGHT_XOR_KAKURO_HINTS;

// Hints at a tour.
extern const struct GridwrightHints GRIDWRIGHT_TOUR_HINTS;

// Hints at a tour without searching.
extern const struct GridwrightHints GRIDWRIGHT_TOUR_HINTS_LOGIC;

// Solves a nonogram.
extern const struct GridwrightMethod GRIDWRIGHT_NONOGRAM;

// Solves a nonogram as far as line logic goes.
extern const struct GridwrightMethod GRIDWRIGHT_NONOGRAM_LOGIC;

// Solves a nonogram with every stage.
extern const struct GridwrightMethod GRIDWRIGHT_NONOGRAM_FULL;

// Solves a run-count nonogram.
extern const struct GridwrightMethod GRIDWRIGHT_RUNS;

// Solves a run-count nonogram as far as line logic goes.
extern const struct GridwrightMethod GRIDWRIGHT_RUNS_LOGIC;

// Solves a run-count nonogram with every stage.
extern const struct GridwrightMethod GRIDWRIGHT_RUNS_FULL;

// Counts the solutions of a run-count nonogram that has a short side, without finding any.
extern const struct GridwrightMethod GRIDWRIGHT_RUNS_COUNT;

// Solves a binary puzzle.
extern const struct GridwrightMethod GRIDWRIGHT_BINARY;

// Solves a binary puzzle as far as line logic goes.
extern const struct GridwrightMethod GRIDWRIGHT_BINARY_LOGIC;

// Solves a binary puzzle with every stage.
extern const struct GridwrightMethod GRIDWRIGHT_BINARY_FULL;

// Solves a Kakuro.
extern const struct GridwrightMethod GRIDWRIGHT_KAKURO;

// Solves a Kakuro as far as line logic goes.
extern const struct GridwrightMethod GRIDWRIGHT_KAKURO_LOGIC;

// Solves a Kakuro with every stage.
extern const struct GridwrightMethod GRIDWRIGHT_KAKURO_FULL;

// Solves an XOR Kakuro. A board with a second solution has too many to step through.
extern const struct GridwrightMethod GRIDWRIGHT_XOR_KAKURO;

// Finds a board's tours one by one.
extern const struct GridwrightMethod GRIDWRIGHT_TOUR;

// Finds a board's tours one by one, with every stage.
extern const struct GridwrightMethod GRIDWRIGHT_TOUR_FULL;

// Counts a board's tours without finding any.
extern const struct GridwrightMethod GRIDWRIGHT_TOUR_COUNT;

// Counts a board's tours with routines tuned to the board.
extern const struct GridwrightMethod GRIDWRIGHT_TOUR_COUNT_FULL;

// Says how many bytes of memory a game takes, with its unpacked puzzle and a history of `undo`
// changes: one for each cell that a move changes, or on a tour for each step. It leaves any
// further memory alone.
//
// # Safety
// `rules` is one of this library's, `packet` leads to `length` bytes, and `needed` to room for the
// result.
GridwrightStatus gridwright_game_memory_needed(const struct GridwrightRules *rules,
                                               const uint8_t *packet,
                                               size_t length,
                                               size_t undo,
                                               size_t *needed);

// Starts a game with nothing marked in `memory`, on the terms of `gridwright_start`. With an
// `undo` of 0 it has no history.
//
// # Safety
// `rules` is one of this library's, `packet` leads to `length` bytes, `memory` to `memory_bytes`
// bytes that nothing else uses meanwhile, and `game` to room for the result.
GridwrightStatus gridwright_game_start(const struct GridwrightRules *rules,
                                       const uint8_t *packet,
                                       size_t length,
                                       size_t undo,
                                       void *memory,
                                       size_t memory_bytes,
                                       struct GridwrightGame **game);

// Says how many bytes are enough for any save of a puzzle's game.
//
// # Safety
// As for `gridwright_game_memory_needed`.
GridwrightStatus gridwright_game_longest_save(const struct GridwrightRules *rules,
                                              const uint8_t *packet,
                                              size_t length,
                                              size_t *needed);

// Writes the player's marks, without the puzzle or the history, and their number of bytes. On
// `TOO_SMALL` it writes only that number. The bytes need no alignment, and every later version
// restores them.
//
// # Safety
// `game` is from `gridwright_game_start`, and its memory is still lent. `save` leads to room for
// `capacity` bytes, and `length` to room for the result.
GridwrightStatus gridwright_game_save(const struct GridwrightGame *game,
                                      uint8_t *save,
                                      size_t capacity,
                                      size_t *length);

// Takes the marks from a save, which other bytes may follow, and forgets the history. On
// `NOT_A_SAVE`, `NEWER_VERSION`, `TRUNCATED`, `DAMAGED` or `OTHER_PUZZLE` the game is as it was.
//
// # Safety
// `game` is from `gridwright_game_start`, and its memory is still lent. `save` leads to `length`
// bytes.
GridwrightStatus gridwright_game_restore(struct GridwrightGame *game,
                                         const uint8_t *save,
                                         size_t length);

// Reads a cell, counted from 0 at the top left.
//
// # Safety
// `game` is from `gridwright_game_start`, and its memory is still lent. The last argument leads
// to room for the result.
GridwrightStatus gridwright_game_square(const struct GridwrightGame *game,
                                        uint32_t row,
                                        uint32_t column,
                                        struct GridwrightSquare *square);

// Reads a sum of `GRIDWRIGHT_GAME_` flags, such as whether the game is won. Later versions may add
// flags.
//
// # Safety
// As for `gridwright_game_square`.
GridwrightStatus gridwright_game_flags(const struct GridwrightGame *game, uint32_t *flags);

// Finds the line along a `GridwrightAxis` that a cell lies in. For a black square it is the run
// that follows. Gives `OUT_OF_RANGE` where there is none, as on a tour. The functions below find
// their line in the same way.
//
// # Safety
// As for `gridwright_game_square`.
GridwrightStatus gridwright_game_line(const struct GridwrightGame *game,
                                      uint32_t row,
                                      uint32_t column,
                                      uint32_t axis,
                                      struct GridwrightLine *line);

// Says how a line stands. That comes from the rules alone, and gives nothing away.
//
// # Safety
// As for `gridwright_game_square`.
GridwrightStatus gridwright_game_standing(const struct GridwrightGame *game,
                                          uint32_t row,
                                          uint32_t column,
                                          uint32_t axis,
                                          GridwrightStanding *standing);

// Reads one number of a line's clue, counted from 0. Gives `OUT_OF_RANGE` past the last.
//
// # Safety
// As for `gridwright_game_square`.
GridwrightStatus gridwright_game_clue(const struct GridwrightGame *game,
                                      uint32_t row,
                                      uint32_t column,
                                      uint32_t axis,
                                      uint32_t index,
                                      struct GridwrightClue *clue);

// Reads one of the sets of digits, counted from 0, that make a Kakuro run's sum and include what
// is entered there, as bit `d` for digit `d`. Gives `OUT_OF_RANGE` past the last.
//
// # Safety
// As for `gridwright_game_square`.
GridwrightStatus gridwright_game_combination(const struct GridwrightGame *game,
                                             uint32_t row,
                                             uint32_t column,
                                             uint32_t axis,
                                             uint32_t index,
                                             uint32_t *digits);

// Takes something that has changed since it was last taken, so that a slow display redraws little:
// a cell whose entry or fault has, or a line whose standing or settled blocks have. Gives `OK`, or
// `UNCHANGED` once there is nothing left, as in a new game.
//
// # Safety
// As for `gridwright_game_square`.
GridwrightStatus gridwright_game_take_changed(struct GridwrightGame *game,
                                              struct GridwrightLine *changed);

// Makes a move, with a `GridwrightAction`, as a new step of the history. Gives `OK` or
// `UNCHANGED`; or `OUT_OF_RANGE`, `GIVEN` or `NO_SUCH_MOVE`, and then the game is as it was.
//
// # Safety
// `game` is from `gridwright_game_start`, and its memory is still lent.
GridwrightStatus gridwright_game_move(struct GridwrightGame *game,
                                      uint32_t row,
                                      uint32_t column,
                                      uint32_t action,
                                      uint64_t value);

// The same as `gridwright_game_move`, as a further part of the last step: the rest of a drag.
//
// # Safety
// As for `gridwright_game_move`.
GridwrightStatus gridwright_game_extend(struct GridwrightGame *game,
                                        uint32_t row,
                                        uint32_t column,
                                        uint32_t action,
                                        uint64_t value);

// Takes back the last step. Gives `OK`, or `UNCHANGED` if the history holds none.
//
// # Safety
// As for `gridwright_game_move`.
GridwrightStatus gridwright_game_undo(struct GridwrightGame *game);

// Takes a step again that was undone. Gives `OK`, or `UNCHANGED` if there is none.
//
// # Safety
// As for `gridwright_game_move`.
GridwrightStatus gridwright_game_redo(struct GridwrightGame *game);

// Marks the position as one to revert to. It is forgotten when the moves since then outgrow the
// history. Gives `OK`, or `UNCHANGED` if the game has no history.
//
// # Safety
// As for `gridwright_game_move`.
GridwrightStatus gridwright_game_set_checkpoint(struct GridwrightGame *game);

// Undoes every step since the last checkpoint, and removes that. Gives `OK`, or `UNCHANGED` if
// there is none.
//
// # Safety
// As for `gridwright_game_move`.
GridwrightStatus gridwright_game_revert(struct GridwrightGame *game);

// Says how far the history reaches.
//
// # Safety
// As for `gridwright_game_move`, and `reach` leads to room for the result.
GridwrightStatus gridwright_game_reach(const struct GridwrightGame *game,
                                       struct GridwrightReach *reach);

// Says how many bytes of memory a recipe takes; `SIZE_MAX` if that is more than can be addressed.
//
// # Safety
// `maker` is one of this library's, `recipe` leads to one, and `needed` to room for the result.
GridwrightStatus gridwright_generator_memory_needed(const struct GridwrightMaker *maker,
                                                    const struct GridwrightRecipe *recipe,
                                                    size_t *needed);

// Starts a generator in `memory`, on the terms of `gridwright_start`.
//
// # Safety
// `maker` is one of this library's, `recipe` leads to one, `memory` to `memory_bytes` bytes that
// nothing else uses meanwhile, and `generator` to room for the result.
GridwrightStatus gridwright_generator_start(const struct GridwrightMaker *maker,
                                            const struct GridwrightRecipe *recipe,
                                            void *memory,
                                            size_t memory_bytes,
                                            struct GridwrightGenerator **generator);

// Works until the puzzle is made or about `budget` units are spent, as `gridwright_step` does.
// Gives `WORKING` or `OK`. The budgets chosen never change the puzzle.
//
// # Safety
// `generator` is from `gridwright_generator_start`, and its memory is still lent.
GridwrightStatus gridwright_generator_step(struct GridwrightGenerator *generator, uint32_t budget);

// Writes the puzzle as a packet with no palette, and the packet's length. On `TOO_SMALL` it writes
// only the length. Gives `UNDECIDED` until the puzzle is made.
//
// # Safety
// As for `gridwright_generator_step`. `packet` leads to room for `capacity` bytes, and `length` to
// room for the result.
GridwrightStatus gridwright_generator_packet(const struct GridwrightGenerator *generator,
                                             uint8_t *packet,
                                             size_t capacity,
                                             size_t *length);

// Says how many bytes of memory are enough for hints at a game, in any position.
//
// # Safety
// `hints` is one of this library's. `game` is from `gridwright_game_start`, and its memory is
// still lent. `needed` leads to room for the result.
GridwrightStatus gridwright_hint_memory_needed(const struct GridwrightHints *hints,
                                               const struct GridwrightGame *game,
                                               size_t *needed);

// Starts to look for a hint at a game's present position, on the terms of `gridwright_start`, in
// memory that is not the game's. Later moves do not reach the hinter, but it goes on reading the
// game's puzzle: do not use it once the game's memory has been reused.
//
// # Safety
// As for `gridwright_hint_memory_needed`. `memory` leads to `memory_bytes` bytes that nothing else
// uses meanwhile, and `hinter` to room for the result.
GridwrightStatus gridwright_hint_start(const struct GridwrightHints *hints,
                                       const struct GridwrightGame *game,
                                       void *memory,
                                       size_t memory_bytes,
                                       struct GridwrightHinter **hinter);

// Works until there is a hint or about `budget` units are spent, as `gridwright_step` does. Gives
// `WORKING`, `OK` or `STALLED`. The budgets chosen never change the hint.
//
// # Safety
// `hinter` is from `gridwright_hint_start`, and its memory and its game's are still lent.
GridwrightStatus gridwright_hint_step(struct GridwrightHinter *hinter, uint32_t budget);

// Reads what kind of hint it is. This and the functions below give `UNDECIDED` until a step has
// given `OK`.
//
// # Safety
// As for `gridwright_hint_step`, and the last argument leads to room for the result.
GridwrightStatus gridwright_hint_read(const struct GridwrightHinter *hinter,
                                      struct GridwrightHint *hint);

// Reads one of the moves that follow the hint, counted from 0. Only a deduction and a choice have
// any. Gives `OUT_OF_RANGE` past the last.
//
// # Safety
// As for `gridwright_hint_read`.
GridwrightStatus gridwright_hint_move(const struct GridwrightHinter *hinter,
                                      uint32_t index,
                                      struct GridwrightMove *found);

// Reads one of the cells to point at, counted from 0: those that the hint settles, or those that
// are wrong. Gives `OUT_OF_RANGE` past the last.
//
// # Safety
// As for `gridwright_hint_read`.
GridwrightStatus gridwright_hint_cell(const struct GridwrightHinter *hinter,
                                      uint32_t index,
                                      struct GridwrightLine *cell);

// Reads one of the lines that the reasoning looks at, counted from 0. One may come twice. Gives
// `OUT_OF_RANGE` past the last.
//
// # Safety
// As for `gridwright_hint_read`.
GridwrightStatus gridwright_hint_line(const struct GridwrightHinter *hinter,
                                      uint32_t index,
                                      struct GridwrightLine *line);

// Reads the length of a whole packet from its first `GRIDWRIGHT_HEADER_BYTES` bytes or more.
// The length is more than that, and may be more than you have room for. A packet of a newer
// version has one too, so that it can be skipped.
//
// # Safety
// `start` leads to `received` bytes, and `length` to room for the result.
GridwrightStatus gridwright_packet_length(const uint8_t *start, size_t received, size_t *length);

// Checks a packet's length and checksum, and says what it holds.
//
// # Safety
// `packet` leads to `length` bytes, and `info` to room for the result.
GridwrightStatus gridwright_describe(const uint8_t *packet,
                                     size_t length,
                                     struct GridwrightInfo *info);

// Reads the colour in which to show a nonogram's value, as `0xRRGGBB`. Gives
// `OUT_OF_RANGE` for a packet that has no palette.
//
// # Safety
// `packet` leads to `length` bytes, and `rgb` to room for the result.
GridwrightStatus gridwright_colour(const uint8_t *packet,
                                   size_t length,
                                   uint32_t value,
                                   uint32_t *rgb);

// Says how many bytes of memory are enough for a method and a puzzle; `SIZE_MAX` if that is more
// than can be addressed. More memory than that only buys speed. The figure covers the unpacked
// puzzle and the solver's own state, and may change from one version to the next.
//
// # Safety
// `method` is one of this library's, `packet` leads to `length` bytes, and `needed` to room for
// the result.
GridwrightStatus gridwright_memory_needed(const struct GridwrightMethod *method,
                                          const uint8_t *packet,
                                          size_t length,
                                          size_t *needed);

// Starts a solver in `memory`, which is aligned to 8 bytes and may hold anything. The packet is
// not needed afterwards, but may not lie in `memory`. On an error `*solver` is set to null, and
// any solver that was in `memory` must not be used again.
//
// # Safety
// `method` is one of this library's, `packet` leads to `length` bytes, `memory` to `memory_bytes`
// bytes that nothing else uses meanwhile, and `solver` to room for the result.
GridwrightStatus gridwright_start(const struct GridwrightMethod *method,
                                  const uint8_t *packet,
                                  size_t length,
                                  void *memory,
                                  size_t memory_bytes,
                                  struct GridwrightSolver **solver);

// Works until there is something to report or about `budget` units are spent. A unit is about the
// work of reasoning through one short line, and a budget of 0 still makes progress.
//
// Gives `WORKING`, `SOLUTION`, `EXHAUSTED` or `STALLED`; or `TOO_SMALL` if a count that was
// started in less memory than it asked for has run out; or `FAULTY`. A puzzle is unique if one
// `SOLUTION` is followed by `EXHAUSTED`.
//
// # Safety
// `solver` is from `gridwright_start`, and its memory is still lent.
GridwrightStatus gridwright_step(struct GridwrightSolver *solver, uint32_t budget);

// Reads the value of a cell, counted from 0 at the top left. After `SOLUTION` every cell has one,
// until the next step. A cell that has none gives `UNDECIDED`, as all do under a counting method.
//
// # Safety
// As for `gridwright_step`, and `value` leads to room for the result.
GridwrightStatus gridwright_value(const struct GridwrightSolver *solver,
                                  uint32_t row,
                                  uint32_t column,
                                  uint64_t *value);

// Checks the board as it stands against the rules, with code that the solver does not share.
// Gives `OK` or `NOT_SOLVED`.
//
// # Safety
// As for `gridwright_step`.
GridwrightStatus gridwright_verify(const struct GridwrightSolver *solver);

// Reads the number of solutions found so far, which after `EXHAUSTED` is the number there are.
// A counting method gives `UNDECIDED` until then, and `TOO_SMALL` for a number over 64 bits.
//
// # Safety
// As for `gridwright_step`, and `count` leads to room for the result.
GridwrightStatus gridwright_count(const struct GridwrightSolver *solver, uint64_t *count);

// The same number at any length: in base 2^32, least significant word first, padded with zeros.
// Gives `TOO_SMALL` if it has more words than `capacity`.
//
// # Safety
// As for `gridwright_step`, and `words` leads to room for `capacity` words.
GridwrightStatus gridwright_count_words(const struct GridwrightSolver *solver,
                                        uint32_t *words,
                                        size_t capacity);

// The `GRIDWRIGHT_VERSION` of the library that is linked. It serves any header that is no newer.
uint32_t gridwright_version(void);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* GRIDWRIGHT_H */
