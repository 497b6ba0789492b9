// Gridwright for C99 and C++11. Made by cbindgen from the gridwright-ffi crate: do not edit.
//
// A puzzle comes as a packet of bytes, which `gridwright convert` writes. Name a method, lend it
// memory with `gridwright_start`, call `gridwright_step` until it gives something other than
// WORKING, and read the cells with `gridwright_value`. Nothing is allocated and nothing is freed.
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
  // A pointer is null.
  GRIDWRIGHT_STATUS_NULL = -1,
  // A pointer is not aligned for its type, or the memory to 8 bytes.
  GRIDWRIGHT_STATUS_MISALIGNED = -2,
  // The memory, or the room for a result, is too small.
  GRIDWRIGHT_STATUS_TOO_SMALL = -3,
  // The bytes do not start as a packet does.
  GRIDWRIGHT_STATUS_NOT_A_PACKET = -4,
  // The packet is of a version that came after this library.
  GRIDWRIGHT_STATUS_NEWER_VERSION = -5,
  // The bytes end before the packet does.
  GRIDWRIGHT_STATUS_TRUNCATED = -6,
  // The packet's checksum does not match, or its length is one that no packet has.
  GRIDWRIGHT_STATUS_DAMAGED = -7,
  // The packet is whole, but what it holds is no puzzle.
  GRIDWRIGHT_STATUS_BAD_PUZZLE = -8,
  // The packet holds a puzzle of another family than the method's.
  GRIDWRIGHT_STATUS_OTHER_FAMILY = -9,
  // The pointer is not to a solver that was started there.
  GRIDWRIGHT_STATUS_NOT_STARTED = -10,
  // The cell is off the board, or the palette has no such colour.
  GRIDWRIGHT_STATUS_OUT_OF_RANGE = -11,
  // The cell's value or the count is not known yet.
  GRIDWRIGHT_STATUS_UNDECIDED = -12,
  // The board as it stands is no solution.
  GRIDWRIGHT_STATUS_NOT_SOLVED = -13,
  // The packet, or the room for the solver's pointer, lies in the memory that is lent.
  GRIDWRIGHT_STATUS_OVERLAP = -14,
  // The solver met an index out of range, and gives no verdict. Either something else has
  // written to the lent memory, or this is a bug in Gridwright.
  GRIDWRIGHT_STATUS_FAULTY = -15,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum GridwrightStatus GridwrightStatus;
#else
typedef int32_t GridwrightStatus;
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

// A way to solve one family. Link with `--gc-sections`, and methods not named take no flash.
//
// The plain method gives a true verdict for every puzzle. `_LOGIC` never guesses, so it may
// stall. `_FULL` takes more flash, and turns spare memory into speed on hard puzzles.
typedef struct GridwrightMethod GridwrightMethod;

// A solver at work. It lies in the lent memory, which must not move or change while it is in use.
// To abandon it, just reuse the memory. Solvers share nothing, so each may have its own thread.
typedef struct GridwrightSolver GridwrightSolver;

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
