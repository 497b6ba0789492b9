/* Solves a puzzle of each family in one static buffer. Link it with desktop.c or cortex_m0.c. */

#include "board.h"
#include "gridwright.h"
#include "puzzles.h"

/* Words, so that the buffer is aligned to 8 bytes. */
static uint64_t memory[9 * 1024 / sizeof(uint64_t)];

static void print_number(uint64_t number, const char *after) {
  char text[21];
  char *digit = &text[sizeof text - 1];
  *digit = '\0';
  do {
    *--digit = (char)('0' + number % 10);
    number /= 10;
  } while (number > 0);
  board_print(digit);
  board_print(after);
}

static GridwrightStatus print_board(const GridwrightSolver *solver, GridwrightInfo info) {
  for (uint32_t row = 0; row < info.height; row++) {
    for (uint32_t column = 0; column < info.width; column++) {
      uint64_t value;
      GridwrightStatus status = gridwright_value(solver, row, column, &value);
      if (status < 0) return status;
      print_number(value, column + 1 < info.width ? " " : "\n");
    }
  }
  return GRIDWRIGHT_STATUS_OK;
}

static GridwrightStatus advance(GridwrightSolver *solver) {
  GridwrightStatus status;
  while ((status = gridwright_step(solver, 100)) == GRIDWRIGHT_STATUS_WORKING) {
    /* Read the buttons, feed the watchdog. */
  }
  return status;
}

/* Prints a verified solution, or the count if the method only counts. */
static GridwrightStatus solve(const GridwrightMethod *method, const uint8_t *packet, size_t length) {
  GridwrightInfo info;
  GridwrightSolver *solver;
  size_t needed;
  uint64_t count;
  GridwrightStatus status;

  if ((status = gridwright_describe(packet, length, &info)) < 0) return status;
  if ((status = gridwright_memory_needed(method, packet, length, &needed)) < 0) return status;
  if (needed > sizeof memory) return GRIDWRIGHT_STATUS_TOO_SMALL;
  if ((status = gridwright_start(method, packet, length, memory, sizeof memory, &solver)) < 0) {
    return status;
  }
  if ((status = advance(solver)) < 0) return status;

  if (status == GRIDWRIGHT_STATUS_EXHAUSTED) {
    if ((status = gridwright_count(solver, &count)) < 0) return status;
    print_number(count, " solutions\n");
    return status;
  }
  if ((status = gridwright_verify(solver)) < 0) return status;
  return print_board(solver, info);
}

static const struct {
  const GridwrightMethod *method;
  const uint8_t *packet;
  size_t length;
} JOBS[] = {
    {&GRIDWRIGHT_NONOGRAM, PUZZLE_COLOURS, sizeof PUZZLE_COLOURS},
    {&GRIDWRIGHT_RUNS, PUZZLE_RUNS, sizeof PUZZLE_RUNS},
    {&GRIDWRIGHT_BINARY, PUZZLE_BINARY, sizeof PUZZLE_BINARY},
    {&GRIDWRIGHT_KAKURO, PUZZLE_KAKURO, sizeof PUZZLE_KAKURO},
    {&GRIDWRIGHT_XOR_KAKURO, PUZZLE_XOR_KAKURO, sizeof PUZZLE_XOR_KAKURO},
    {&GRIDWRIGHT_TOUR, PUZZLE_TOUR, sizeof PUZZLE_TOUR},
    {&GRIDWRIGHT_TOUR_COUNT, PUZZLE_TOUR, sizeof PUZZLE_TOUR},
};

int main(void) {
  for (size_t job = 0; job < sizeof JOBS / sizeof JOBS[0]; job++) {
    GridwrightStatus status = solve(JOBS[job].method, JOBS[job].packet, JOBS[job].length);
    if (status < 0) {
      board_print("error -");
      print_number((uint64_t)-status, "\n");
      return 1;
    }
    board_print("\n");
  }
  return 0;
}
