/* A handheld that plays all six families on a serial terminal, in 16 KiB of RAM and with no C
 * library. It makes its own puzzles. Link it with cortex_m0.c, or run `just handheld`. */

#include <stdbool.h>

#include "board.h"
#include "gridwright.h"

enum { UNDO = 128, BUDGET = 100, TOP = 3, LEFT = 3, MESSAGE_ROW = 20 };
enum { NONOGRAM, RUNS, BINARY, KAKURO, XOR_KAKURO, TOUR, FAMILIES };

/* A firmware with fewer rows here links less. Easy puzzles need no hints that search. */
static const struct Family {
  const char *title;
  const GridwrightRules *rules;
  const GridwrightHints *hints;
  const GridwrightMaker *maker;
  uint8_t side, cell_width, cell_height;
} FAMILY[FAMILIES] = {
#define PARTS(name, hints) &GRIDWRIGHT_##name##_RULES, &GRIDWRIGHT_##name##_##hints, &GRIDWRIGHT_##name##_MAKER
    {"Nonogram: paint each line's blocks, in order", PARTS(NONOGRAM, HINTS_LOGIC), 10, 3, 1},
    {"Runs: paint so many runs in each line", PARTS(RUNS, HINTS_LOGIC), 6, 3, 1},
    {"Binary: as many 0s as 1s, no three alike, no two lines alike", PARTS(BINARY, HINTS_LOGIC), 8, 3, 1},
    {"Kakuro: different digits add up to down\\across", PARTS(KAKURO, HINTS_LOGIC), 7, 10, 2},
    {"XOR Kakuro: numbers, all different, XOR to down\\across", PARTS(XOR_KAKURO, HINTS), 5, 10, 2},
    {"Tour: draw one loop through every dot, with WASD", PARTS(TOUR, HINTS_LOGIC), 8, 4, 2},
};

static uint64_t game_memory[3072 / 8];
static uint64_t work_memory[8192 / 8]; /* the generator's and the hinter's in turn */

/* A real handheld would keep `slot` in flash. */
static struct Puzzle { uint32_t family; size_t length; uint8_t packet[256]; } puzzle;
static struct { struct Puzzle puzzle; size_t length; uint8_t save[512]; } slot;

static GridwrightGame *game;
static GridwrightHinter *hinter; /* while a hint is on show */
static uint32_t cursor_row, cursor_column;
static uint64_t seed;
static bool is_pencil;

/* The terminal. */

static const char PLAIN[] = "\033[0m", BOLD[] = "\033[0;1m", DIM[] = "\033[0;2m", RED[] = "\033[0;1;4;31m",
                  BLUE[] = "\033[0;36m", CURSOR[] = "\033[7m", HINTED[] = "\033[30;43m";

static void put(const char *text) {
  while (*text) board_send(*text++);
}

static void put_number(uint32_t number, uint32_t width) {
  if (number > 9) put_number(number / 10, width ? width - 1 : 0);
  while (number <= 9 && width-- > 1) put(" ");
  board_send((char)('0' + number % 10));
}

static void go(uint32_t row, uint32_t column) {
  put("\033["), put_number(row, 0), put(";"), put_number(column, 0), put("H");
}

static void go_to_cell(uint32_t row, uint32_t column) {
  go(TOP + row * FAMILY[puzzle.family].cell_height, LEFT + column * FAMILY[puzzle.family].cell_width);
}

static void say(const char *text) { go(MESSAGE_ROW, 1), put(BOLD), put("\033[K"), put(text); }

/* Drawing. */

static const char *style_of_line(uint32_t row, uint32_t column, uint32_t axis, bool is_settled) {
  GridwrightStanding standing = GRIDWRIGHT_STANDING_OPEN;
  gridwright_game_standing(game, row, column, axis, &standing);
  if (standing == GRIDWRIGHT_STANDING_BROKEN) return RED;
  return is_settled || standing == GRIDWRIGHT_STANDING_MET ? DIM : BOLD;
}

static void draw_sum(uint32_t row, uint32_t column, uint32_t axis, const char *highlight) {
  GridwrightClue clue;
  bool has_clue = gridwright_game_clue(game, row, column, axis, 0, &clue) == GRIDWRIGHT_STATUS_OK;
  put(has_clue ? style_of_line(row, column, axis, false) : DIM), put(highlight);
  has_clue ? put_number((uint32_t)clue.number, 3) : put("###");
}

static void draw_cell(uint32_t row, uint32_t column, const char *highlight) {
  GridwrightSquare square;
  if (gridwright_game_square(game, row, column, &square) < 0) return;
  bool has_value = square.flags & GRIDWRIGHT_SQUARE_HAS_VALUE, is_given = square.flags & GRIDWRIGHT_SQUARE_GIVEN;
  if (row == cursor_row && column == cursor_column && !*highlight) highlight = CURSOR;
  go_to_cell(row, column);
  put(square.flags & GRIDWRIGHT_SQUARE_AT_FAULT ? RED : is_given ? BOLD : has_value ? BLUE : DIM);
  put(highlight);

  if (puzzle.family == TOUR) { /* A cell draws its step to the right, 2, and its step down, 4. */
    put(is_given ? "#" : has_value ? "+" : "."), put(BLUE);
    put(square.value & 2 ? "---" : square.pencil & 2 ? " x " : "   ");
    put("\033[B\033[4D"), put(square.value & 4 ? "|" : square.pencil & 4 ? "x" : " ");
  } else if (puzzle.family <= RUNS) {
    if (has_value) put(square.value ? (is_given ? "[@]" : "[#]") : is_given ? " X " : " x ");
    else put(square.pencil & 2 ? "(#)" : square.pencil ? "(x)" : " . ");
  } else if (puzzle.family == BINARY) {
    if (has_value) put(square.value ? " 1 " : " 0 ");
    else put(square.pencil & 2 ? "(1)" : square.pencil ? "(0)" : " . ");
  } else if (is_given && !has_value) {
    draw_sum(row, column, GRIDWRIGHT_AXIS_COLUMN, highlight), put(DIM), put(highlight), put("\\");
    draw_sum(row, column, GRIDWRIGHT_AXIS_ROW, highlight);
  } else if (has_value || (square.pencil && puzzle.family == XOR_KAKURO)) {
    put_number((uint32_t)(square.value | square.pencil), 4), put(has_value ? "     " : "?    ");
  } else if (square.pencil) {
    for (uint32_t digit = 1; digit <= 9; digit++) square.pencil >> digit & 1 ? put_number(digit, 0) : put(".");
  } else {
    put("   _     ");
  }
}

/* A row's clue stands to its right and a column's below it. A run's is in the square before it. */
static void draw_line(GridwrightLine line) {
  bool is_row = line.axis == GRIDWRIGHT_AXIS_ROW;
  GridwrightClue clue;
  if (puzzle.family >= KAKURO) {
    draw_cell(line.row - !is_row, line.column - is_row, "");
    return;
  }
  for (uint32_t index = 0;; index++) {
    go_to_cell(is_row ? line.row : line.length + index, is_row ? line.length + index : line.column);
    if (gridwright_game_clue(game, line.row, line.column, line.axis, index, &clue) < 0) {
      const char *style = style_of_line(line.row, line.column, line.axis, false);
      if (index == 0) put(style), put(style == RED ? " !" : style == DIM ? " =" : "  ");
      return;
    }
    put(style_of_line(line.row, line.column, line.axis, clue.is_settled)), put_number((uint32_t)clue.number, 2);
  }
}

static void draw_everything(void) {
  GridwrightLine line;
  put(PLAIN), put("\033[2J\033[?25l"), go(1, 1), put(FAMILY[puzzle.family].title), go(MESSAGE_ROW + 2, 1);
  put("arrows, wasd move   WASD drag   space paint   x cross   0-9 enter   . clear\r\n"
      "p pencil   u undo   r redo   c checkpoint   b back to it   h hint\r\n"
      "k keep (save)   l load   n next puzzle   f next family   q quit");
  for (uint32_t row = 0; row < FAMILY[puzzle.family].side; row++) {
    for (uint32_t column = 0; column < FAMILY[puzzle.family].side; column++) draw_cell(row, column, "");
    if (gridwright_game_line(game, row, 0, GRIDWRIGHT_AXIS_ROW, &line) >= 0) draw_line(line);
    if (gridwright_game_line(game, 0, row, GRIDWRIGHT_AXIS_COLUMN, &line) >= 0) draw_line(line);
  }
}

/* The sets of digits that a Kakuro's two runs through the cursor can still take. */
static void draw_combinations(uint32_t axis) {
  uint32_t digits, index = 0;
  go(MESSAGE_ROW - 4 + axis, 1), put(PLAIN), put("\033[K");
  for (; gridwright_game_combination(game, cursor_row, cursor_column, axis, index, &digits) >= 0; index++) {
    put(index ? " " : axis == GRIDWRIGHT_AXIS_ROW ? "across " : "down   ");
    for (uint32_t digit = 1; digit <= 9; digit++) digits >> digit & 1 ? put_number(digit, 0) : put("");
  }
}

/* A serial line is slow, so a move redraws only what the game says has changed. */
static void draw_changes(void) {
  GridwrightLine changed;
  GridwrightReach reach = {0, 0, 0};
  uint32_t flags = 0;
  while (gridwright_game_take_changed(game, &changed) == GRIDWRIGHT_STATUS_OK) {
    changed.axis == GRIDWRIGHT_AXIS_NONE ? draw_cell(changed.row, changed.column, "") : draw_line(changed);
  }
  if (puzzle.family == KAKURO) draw_combinations(GRIDWRIGHT_AXIS_ROW), draw_combinations(GRIDWRIGHT_AXIS_COLUMN);
  gridwright_game_reach(game, &reach);
  go(2, 1), put(DIM), put("\033[K"), put(is_pencil ? "pencil   " : ""), put(reach.checkpoints ? "checkpoint" : "");
  gridwright_game_flags(game, &flags);
  if (flags & GRIDWRIGHT_GAME_WON) say("Solved! Press n for the next puzzle.");
}

/* Puzzles and saves. */

static GridwrightStatus start_game(void) {
  GridwrightStatus status = gridwright_game_start(FAMILY[puzzle.family].rules, puzzle.packet, puzzle.length, UNDO,
                                                  game_memory, sizeof game_memory, &game);
  cursor_row = cursor_column = puzzle.family == KAKURO || puzzle.family == XOR_KAKURO;
  draw_everything();
  return status;
}

static GridwrightStatus next_puzzle(uint32_t family) {
  GridwrightRecipe recipe = {seed, FAMILY[family].side, FAMILY[family].side, 1, GRIDWRIGHT_DIFFICULTY_EASY, 0};
  GridwrightGenerator *generator;
  say("Making a puzzle...");
  GridwrightStatus status =
      gridwright_generator_start(FAMILY[family].maker, &recipe, work_memory, sizeof work_memory, &generator);
  if (status < 0) return status;
  while (gridwright_generator_step(generator, BUDGET) == GRIDWRIGHT_STATUS_WORKING) {
    /* Feed the watchdog, animate a spinner. */
  }
  status = gridwright_generator_packet(generator, puzzle.packet, sizeof puzzle.packet, &puzzle.length);
  puzzle.family = family;
  return status < 0 ? status : start_game();
}

static GridwrightStatus save(void) {
  slot.puzzle = puzzle;
  say("Saved.");
  return gridwright_game_save(game, slot.save, sizeof slot.save, &slot.length);
}

static GridwrightStatus load(void) {
  if (slot.length == 0) return GRIDWRIGHT_STATUS_UNCHANGED;
  puzzle = slot.puzzle;
  GridwrightStatus status = start_game();
  say("Restored.");
  return status < 0 ? status : gridwright_game_restore(game, slot.save, slot.length);
}

/* Hints come as data, so the words are ours. */

static const char *words_for(GridwrightHint hint) {
  if (hint.advice == GRIDWRIGHT_ADVICE_MISTAKE) return "there is a mistake.";
  if (hint.advice == GRIDWRIGHT_ADVICE_CHOICE) return "nothing is forced, but this will do.";
  if (hint.advice != GRIDWRIGHT_ADVICE_DEDUCTION) return "there is nothing more to find.";
  switch (hint.technique) {
    case GRIDWRIGHT_TECHNIQUE_OVERLAP: return "a block covers these cells wherever it starts.";
    case GRIDWRIGHT_TECHNIQUE_FINISHED_LINE: return "every block is in place.";
    case GRIDWRIGHT_TECHNIQUE_ALL_RUNS_FOUND: return "every run has been found.";
    case GRIDWRIGHT_TECHNIQUE_PAIR:
    case GRIDWRIGHT_TECHNIQUE_SANDWICH: return "there may not be three alike.";
    case GRIDWRIGHT_TECHNIQUE_COUNT_REACHED: return "one digit has all its cells.";
    case GRIDWRIGHT_TECHNIQUE_LAST_CELL: return "only one cell is left.";
    case GRIDWRIGHT_TECHNIQUE_CROSSING_RUNS: return "the two runs share only one digit.";
    case GRIDWRIGHT_TECHNIQUE_TWO_NEIGHBOURS: return "a cell has no neighbour to spare.";
    case GRIDWRIGHT_TECHNIQUE_FULL_CELL: return "a cell has both its steps.";
    default: return "the rules leave no choice here.";
  }
}

static void draw_hinted_cells(const char *highlight) {
  GridwrightLine cell;
  for (uint32_t index = 0; gridwright_hint_cell(hinter, index, &cell) >= 0; index++) {
    draw_cell(cell.row, cell.column, highlight);
  }
}

static GridwrightStatus show_hint(void) {
  GridwrightHint hint;
  GridwrightLine line;
  GridwrightMove move;
  GridwrightStatus status =
      gridwright_hint_start(FAMILY[puzzle.family].hints, game, work_memory, sizeof work_memory, &hinter);
  if (status < 0) return status;
  while ((status = gridwright_hint_step(hinter, BUDGET)) == GRIDWRIGHT_STATUS_WORKING) {
    /* Feed the watchdog, see whether the player has lost patience. */
  }
  if (status == GRIDWRIGHT_STATUS_STALLED) return GRIDWRIGHT_STATUS_UNCHANGED;
  if ((status = gridwright_hint_read(hinter, &hint)) < 0) return status;
  draw_hinted_cells(HINTED);
  say("Hint");
  if (gridwright_hint_line(hinter, 0, &line) >= 0) {
    bool is_row = line.axis == GRIDWRIGHT_AXIS_ROW;
    put(is_row ? " for row " : " for column "), put_number(1 + (is_row ? line.row : line.column), 0);
  }
  put(": "), put(words_for(hint));
  if (gridwright_hint_move(hinter, 0, &move) >= 0) put(" Enter accepts.");
  return status;
}

static void close_hint(bool is_accepted) {
  GridwrightMove move;
  for (uint32_t index = 0; is_accepted && gridwright_hint_move(hinter, index, &move) >= 0; index++) {
    (index ? gridwright_game_extend : gridwright_game_move)(game, move.row, move.column, move.action, move.value);
  }
  draw_hinted_cells("");
  hinter = NULL;
}

/* Keys. */

/* Enters a value, or clears it if it is there. An XOR Kakuro's numbers are typed digit by digit. */
static GridwrightStatus enter(uint64_t value) {
  GridwrightSquare square;
  gridwright_game_square(game, cursor_row, cursor_column, &square);
  uint32_t action = is_pencil ? GRIDWRIGHT_ACTION_PENCIL : GRIDWRIGHT_ACTION_ENTER;
  if (puzzle.family == TOUR) return GRIDWRIGHT_STATUS_NO_SUCH_MOVE;
  if (puzzle.family == XOR_KAKURO) value += 10 * ((uint32_t)(is_pencil ? square.pencil : square.value) % 100);
  else if (!is_pencil && square.flags & GRIDWRIGHT_SQUARE_HAS_VALUE && square.value == value) {
    action = GRIDWRIGHT_ACTION_CLEAR;
  }
  return gridwright_game_move(game, cursor_row, cursor_column, action, value);
}

/* Moves the cursor through a side. A drag takes the cell's entry along, or on a tour marks the step. */
static GridwrightStatus move_cursor(uint32_t side, bool is_drag) {
  uint32_t row = cursor_row, column = cursor_column;
  uint32_t to_row = row + (side == 4) - (side == 1), to_column = column + (side == 2) - (side == 8);
  GridwrightSquare from;
  if (to_row >= FAMILY[puzzle.family].side || to_column >= FAMILY[puzzle.family].side) return GRIDWRIGHT_STATUS_OK;
  cursor_row = to_row, cursor_column = to_column;
  draw_cell(row, column, ""), draw_cell(to_row, to_column, "");
  if (!is_drag) return GRIDWRIGHT_STATUS_OK;

  gridwright_game_square(game, row, column, &from);
  if (puzzle.family == TOUR) {
    uint32_t action = is_pencil ? GRIDWRIGHT_ACTION_CROSS_OUT_STEP : GRIDWRIGHT_ACTION_DRAW_STEP;
    if ((is_pencil ? from.pencil : from.value) & side) action = GRIDWRIGHT_ACTION_ERASE_STEP;
    return gridwright_game_move(game, row, column, action, side);
  }
  bool has_value = from.flags & GRIDWRIGHT_SQUARE_HAS_VALUE;
  uint32_t action = has_value ? GRIDWRIGHT_ACTION_ENTER : GRIDWRIGHT_ACTION_SET_PENCIL;
  return gridwright_game_extend(game, to_row, to_column, action, from.value | from.pencil);
}

static GridwrightStatus press(char key) {
  switch (key) {
    case 'w': case 'W': return move_cursor(1, key == 'W');
    case 'd': case 'D': return move_cursor(2, key == 'D');
    case 's': case 'S': return move_cursor(4, key == 'S');
    case 'a': case 'A': return move_cursor(8, key == 'A');
    case ' ': return enter(1);
    case 'x': return enter(0);
    case '.': case '\b': case 127: return gridwright_game_move(game, cursor_row, cursor_column, GRIDWRIGHT_ACTION_CLEAR, 0);
    case 'p': return is_pencil = !is_pencil, GRIDWRIGHT_STATUS_OK;
    case 'u': return gridwright_game_undo(game);
    case 'r': return gridwright_game_redo(game);
    case 'c': return gridwright_game_set_checkpoint(game);
    case 'b': return gridwright_game_revert(game);
    case 'h': return show_hint();
    case 'k': return save();
    case 'l': return load();
    case 'n': return next_puzzle(puzzle.family);
    case 'f': return next_puzzle((puzzle.family + 1) % FAMILIES);
    default: return key >= '0' && key <= '9' ? enter((uint64_t)(key - '0')) : GRIDWRIGHT_STATUS_OK;
  }
}

/* An arrow comes as ESC [ and a letter from A to D. Control-C quits. */
static char read_key(void) {
  char key = board_receive();
  if (key == '\033' && ((key = board_receive()) == '[' || key == 'O')) {
    while ((key = board_receive()) >= ' ' && key < '@') continue;
    return key >= 'A' && key <= 'D' ? "wsda"[key - 'A'] : '\0';
  }
  return key == 3 ? 'q' : key;
}

int main(void) {
  GridwrightStatus status = next_puzzle(NONOGRAM);
  for (char key; status >= 0 && (key = read_key()) != 'q';) {
    seed = 31 * seed + (uint8_t)key; /* A real handheld would mix in a timer. */
    say("");
    if (hinter) close_hint(key == '\r' || key == '\n');
    status = press(key);
    if (status == GRIDWRIGHT_STATUS_UNCHANGED) say("There is nothing to do.");
    if (status == GRIDWRIGHT_STATUS_GIVEN) say("That cell is part of the puzzle."), status = GRIDWRIGHT_STATUS_OK;
    if (status == GRIDWRIGHT_STATUS_NO_SUCH_MOVE) say("Not in this puzzle."), status = GRIDWRIGHT_STATUS_OK;
    draw_changes();
  }
  if (status < 0) say("Error -"), put_number((uint32_t)-status, 0);
  go(MESSAGE_ROW + 4, 1), put(PLAIN), put("\033[?25h\r\n");
  return status < 0;
}
