/* Solves a puzzle of each family in one static buffer, and sizes a game's. With handheld.c it calls
 * every function of the library. It is C99 and C++11 alike.
 * Link it with desktop.c or cortex_m0.c. */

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

/* A nonogram's palette, from the background on. */
static GridwrightStatus print_palette(const uint8_t *packet, size_t length, GridwrightInfo info) {
  for (uint32_t value = 0; value <= info.colours; value++) {
    uint32_t rgb;
    GridwrightStatus status = gridwright_colour(packet, length, value, &rgb);
    if (status < 0) return status;
    print_number(rgb >> 16, ",");
    print_number(rgb >> 8 & 0xff, ",");
    print_number(rgb & 0xff, value < info.colours ? " " : "\n");
  }
  return GRIDWRIGHT_STATUS_OK;
}

static GridwrightStatus print_count(const GridwrightSolver *solver) {
  uint64_t count;
  uint32_t words[4];
  GridwrightStatus status = gridwright_count(solver, &count);
  if (status == GRIDWRIGHT_STATUS_OK) print_number(count, " solutions\n");
  if (status != GRIDWRIGHT_STATUS_TOO_SMALL) return status;

  /* The count has over 64 bits. */
  if ((status = gridwright_count_words(solver, words, 4)) < 0) return status;
  print_number((uint64_t)words[3] << 32 | words[2], " * 2^64 + ");
  print_number((uint64_t)words[1] << 32 | words[0], " solutions\n");
  return status;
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
static GridwrightStatus solve(const GridwrightMethod *method, const uint8_t *packet) {
  GridwrightInfo info;
  GridwrightSolver *solver;
  size_t length, needed;
  GridwrightStatus status;

  /* A receiver learns from the first bytes how many to wait for. In flash, sizeof does as well. */
  if ((status = gridwright_packet_length(packet, GRIDWRIGHT_HEADER_BYTES, &length)) < 0) return status;
  if ((status = gridwright_describe(packet, length, &info)) < 0) return status;
  if ((status = gridwright_memory_needed(method, packet, length, &needed)) < 0) return status;
  if (needed > sizeof memory) return GRIDWRIGHT_STATUS_TOO_SMALL;
  if ((status = gridwright_start(method, packet, length, memory, sizeof memory, &solver)) < 0) {
    return status;
  }
  if ((status = advance(solver)) < 0) return status;

  if (status == GRIDWRIGHT_STATUS_EXHAUSTED) return print_count(solver);
  if ((status = gridwright_verify(solver)) < 0) return status;
  if (info.family == GRIDWRIGHT_FAMILY_NONOGRAM) {
    if ((status = print_palette(packet, length, info)) < 0) return status;
  }
  return print_board(solver, info);
}

/* Asks how much memory to set aside for a 25x25 nonogram. That differs from board to board. */
static GridwrightStatus print_needs(void) {
  const GridwrightRules *rules = &GRIDWRIGHT_NONOGRAM_RULES;
  const GridwrightRecipe recipe = {0, 25, 25, 1, GRIDWRIGHT_DIFFICULTY_MEDIUM, 0};
  const uint8_t *packet = PUZZLE_LINE_LOGIC;
  size_t length = sizeof PUZZLE_LINE_LOGIC, needed;
  GridwrightGame *game;
  GridwrightStatus status;

  if ((status = gridwright_game_memory_needed(rules, packet, length, 128, &needed)) < 0) return status;
  board_print("cost-of-c-game "), print_number(needed, "\n");
  if ((status = gridwright_game_start(rules, packet, length, 128, memory, needed, &game)) < 0) return status;
  if ((status = gridwright_game_longest_save(rules, packet, length, &needed)) < 0) return status;
  board_print("cost-of-c-save "), print_number(needed, "\n");
  if ((status = gridwright_hint_memory_needed(&GRIDWRIGHT_NONOGRAM_HINTS_LOGIC, game, &needed)) < 0) return status;
  board_print("cost-of-c-hints "), print_number(needed, "\n");
  if ((status = gridwright_generator_memory_needed(&GRIDWRIGHT_NONOGRAM_MAKER, &recipe, &needed)) < 0) return status;
  board_print("cost-of-c-generator "), print_number(needed, "\n");
  return status;
}

static const struct {
  const GridwrightMethod *method;
  const uint8_t *packet;
} JOBS[] = {
    {&GRIDWRIGHT_NONOGRAM, PUZZLE_COLOURS},
    {&GRIDWRIGHT_RUNS, PUZZLE_RUNS},
    {&GRIDWRIGHT_BINARY, PUZZLE_BINARY},
    {&GRIDWRIGHT_KAKURO, PUZZLE_KAKURO},
    {&GRIDWRIGHT_XOR_KAKURO, PUZZLE_XOR_KAKURO},
    {&GRIDWRIGHT_TOUR, PUZZLE_TOUR},
    {&GRIDWRIGHT_TOUR_COUNT, PUZZLE_TOUR},
    {&GRIDWRIGHT_TOUR_COUNT, PUZZLE_BAND},
};

int main(void) {
  if (gridwright_version() < GRIDWRIGHT_VERSION) {
    board_print("the library is older than its header\n");
    return 1;
  }
  for (size_t job = 0; job < sizeof JOBS / sizeof JOBS[0]; job++) {
    GridwrightStatus status = solve(JOBS[job].method, JOBS[job].packet);
    if (status < 0) {
      board_print("error -");
      print_number((uint64_t)-status, "\n");
      return 1;
    }
    board_print("\n");
  }
  return print_needs() < 0;
}
